/* From quaternions to rotation matrices. */
#pragma once

#include "range.h"

/* A diagonal entry is both 1 - across and along - 1. The smaller of the two has the smaller rounding error. */
VB_INLINE vreal diagonal(vreal across, vreal along) {
    return v_select(v_less(along, across), along - v_splat(1), v_splat(1) - across);
}

/*
 * Sets q[4] to 2 over the squared length of q, which it may scale. Dividing by that keeps a drifted quaternion from
 * scaling.
 */
VB_INLINE void prepare_rotation(vreal *q) {
    q[4] = v_splat(2) / squared_length_in_range(q, 4);
}

/* Sets the upper left 3x3 block of m, whose columns are `rows` apart, from a prepared q. */
VB_INLINE void rotation_matrix(const vreal *q, vreal *m, int rows) {
    vreal k = q[4];
    vreal kx = q[0] * k, ky = q[1] * k, kz = q[2] * k;
    vreal xx = q[0] * kx, yy = q[1] * ky, zz = q[2] * kz, ww = q[3] * (q[3] * k);
    vreal xy = q[0] * ky, xz = q[0] * kz, yz = q[1] * kz;
    vreal wx = q[3] * kx, wy = q[3] * ky, wz = q[3] * kz;
    vreal *c0 = m, *c1 = m + rows, *c2 = m + 2 * rows;
    c0[0] = diagonal(yy + zz, xx + ww), c0[1] = xy + wz, c0[2] = xz - wy;
    c1[0] = xy - wz, c1[1] = diagonal(xx + zz, yy + ww), c1[2] = yz + wx;
    c2[0] = xz + wy, c2[1] = yz - wx, c2[2] = diagonal(xx + yy, zz + ww);
}
