/*
 * Spherical interpolation from the middle of the arc. For unit a and b, a + b and b - a are at right angles, and their
 * lengths are twice the cosine and the sine of half the arc. Neither loses digits when the arc is short, as the arc
 * cosine of a dot product does.
 */
#include "layouts.h"
#include "range.h"

#define PI 3.14159265358979323846

/* Enough terms of each Taylor series for the last digit, on the range that it is used for. */
enum { ARC_TERMS = VB_BY_BITS(9, 20), WAVE_TERMS = VB_BY_BITS(7, 11) };

/* atan(z) / z, given z z, for z up to tan(pi / 8). */
VB_INLINE vreal arc_tangent_ratio(vreal square) {
    vreal sum = v_splat((real)(1.0 / (2 * ARC_TERMS - 1)));
    VB_UNROLL
    for (int k = ARC_TERMS - 2; k >= 0; k--) {
        sum = v_fma(-square, sum, v_splat((real)(1.0 / (2 * k + 1))));
    }
    return sum;
}

/* cos(x) if `odd` is 0 and sin(x) / x if it is 1, given x x, for x up to pi / 2. */
VB_INLINE vreal wave(vreal square, int odd) {
    double terms[WAVE_TERMS];
    terms[0] = 1;
    VB_UNROLL
    for (int k = 1; k < WAVE_TERMS; k++) {
        terms[k] = terms[k - 1] / ((2 * k + odd - 1) * (2 * k + odd));
    }
    vreal sum = v_splat((real)terms[WAVE_TERMS - 1]);
    VB_UNROLL
    for (int k = WAVE_TERMS - 2; k >= 0; k--) {
        sum = v_fma(-square, sum, v_splat((real)terms[k]));
    }
    return sum;
}

/* Brings q to length 1. The zero quaternion doesn't rotate, so it becomes the identity. */
VB_INLINE void unit_rotation(vreal *q) {
    vreal sum = sum_of_squares(q, 4);
    if (__builtin_expect(any_out_of_range(sum), 0)) {
        sum = squared_length_in_range(q, 4);
        q[3] = v_select(v_less(sum_of_squares(q, 4), v_splat(VB_TINY_SUM)), v_splat(1), q[3]);
    }
    vreal k = v_splat(1) / v_sqrt(sum);
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        q[c] *= k;
    }
}

/* The registers that describe an arc: a + b and b - a, their lengths, and the tangent of a quarter of it. */
enum { MIDDLE = 0, CHORD = 4, COSINE = 8, SINE, TANGENT, ARC_REGISTERS };

/* Replaces the two quaternions at the start of `arc` by those. */
VB_INLINE void measure_arc(vreal *arc) {
    vreal *a = arc + MIDDLE, *b = arc + CHORD;
    unit_rotation(a);
    unit_rotation(b);
    vreal dot = v_fma(a[0], b[0], a[1] * b[1]) + v_fma(a[2], b[2], a[3] * b[3]) + v_splat(0);
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        vreal near = v_flip_by(b[c], dot);
        b[c] = near - a[c], a[c] += near;
    }
    arc[SINE] = v_sqrt(sum_of_squares(arc + CHORD, 4) + v_splat(VB_TINY_SUM));
    arc[COSINE] = v_sqrt(sum_of_squares(arc + MIDDLE, 4));
    arc[TANGENT] = arc[SINE] / (arc[COSINE] + v_splat(2));
}

VB_INLINE void slerp(const vreal *arc, vreal t, vreal *out) {
    const vreal *middle = arc + MIDDLE, *chord = arc + CHORD, cosine = arc[COSINE], sine = arc[SINE],
                tangent = arc[TANGENT];
    vreal angle = v_fma(t, v_splat(4), v_splat(-2)) * tangent * arc_tangent_ratio(tangent * tangent);

    /* Only a t far outside 0 to 1 makes half turns, each of which changes the sign. */
    vreal rounded = v_fma(angle, v_splat((real)(1 / PI)), v_splat(VB_ROUNDER));
    vreal sign = v_of_bits(v_bits(rounded) << (VB_BITS - 1));
    angle = v_fma(rounded - v_splat(VB_ROUNDER), v_splat((real)-PI), angle);
    angle = v_lesser(v_splat((real)(PI / 2)), -v_lesser(v_splat((real)(PI / 2)), -angle));
    vreal along = v_flip_by(wave(angle * angle, 0) / cosine, sign);
    vreal across = v_flip_by(wave(angle * angle, 1) * angle / sine, sign);
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        out[c] = v_fma(middle[c], along, chord[c] * across);
    }
}

void VB_KERNEL(slerp)(VB_ISA_PARAMETER, const void *a, int64_t a_stride, const void *b, int64_t b_stride,
                      const void *times, int64_t times_stride, void *dst, int64_t dst_stride, int64_t begin,
                      int64_t end, real t) {
    int all_packed =
        VB_PACKED(a, 4) && VB_PACKED(b, 4) && VB_PACKED(dst, 4) && (times_stride == 0 || VB_PACKED(times, 1));
    VB_FOR_LAYOUTS_STAGED(all_packed, ARC_REGISTERS,
                          (VB_LOAD(a, 4, stage), VB_LOAD(b, 4, stage + 4), measure_arc(stage)), {
                              vreal out[4], time = v_splat(t);
                              if (times_stride != 0) {
                                  VB_LOAD(times, 1, &time);
                              }
                              slerp(stage, time, out);
                              VB_STORE(dst, 4, out);
                          });
}
