/* Matrices from translations, rotations and scales. */
#include "kernel.h"
#include "range.h"

/* A diagonal entry is both 1 - across and along - 1. The smaller of the two has the smaller rounding error. */
VB_INLINE vreal diagonal(vreal across, vreal along) {
    return v_select(v_less(along, across), along - v_splat(1), v_splat(1) - across);
}

VB_INLINE void compose_block(const char *translation, int64_t translation_stride, const char *rotation,
                             int64_t rotation_stride, const char *scale, int64_t scale_stride, char *dst,
                             int64_t dst_stride, int n) {
    vreal t[3], q[4], s[3];
    load_fields(translation, translation_stride, n, 3, t);
    load_fields(rotation, rotation_stride, n, 4, q);
    load_fields(scale, scale_stride, n, 3, s);

    /* Dividing by the squared length keeps a drifted quaternion from scaling. */
    vreal zero = v_splat(0), one = v_splat(1), k = v_splat(2) / squared_length_in_range(q, 4);
    vreal kx = q[0] * k, ky = q[1] * k, kz = q[2] * k;
    vreal xx = q[0] * kx, yy = q[1] * ky, zz = q[2] * kz, ww = q[3] * (q[3] * k);
    vreal xy = q[0] * ky, xz = q[0] * kz, yz = q[1] * kz;
    vreal wx = q[3] * kx, wy = q[3] * ky, wz = q[3] * kz;
    vreal columns[4][4] = {
        {diagonal(yy + zz, xx + ww) * s[0], (xy + wz) * s[0], (xz - wy) * s[0], zero},
        {(xy - wz) * s[1], diagonal(xx + zz, yy + ww) * s[1], (yz + wx) * s[1], zero},
        {(xz + wy) * s[2], (yz - wx) * s[2], diagonal(xx + yy, zz + ww) * s[2], zero},
        {t[0], t[1], t[2], one},
    };
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        store_fields(dst + 4 * c * VB_REAL_BYTES, dst_stride, n, 4, columns[c]);
    }
}

void VB_KERNEL(mat4_compose)(VB_ISA_PARAMETER, const void *translation, int64_t translation_stride,
                             const void *rotation, int64_t rotation_stride, const void *scale, int64_t scale_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_FOR_BLOCKS(i, n, compose_block(VB_IN(translation, i), VB_IN(rotation, i), VB_IN(scale, i), VB_OUT(dst, i), n));
}
