/*
 * Spherical interpolation from the middle of the arc. For unit a and b, a + b and b - a are at right angles, and their
 * lengths are twice the cosine and the sine of half the arc. Neither loses digits when the arc is short, as the arc
 * cosine of a dot product does.
 */
#include "loop.h"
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

/* The registers of b - a are followed by the lengths of a + b and b - a, and the tangent of a quarter of the arc. */
enum { COSINE = 4, SINE, TANGENT, CHORD_REGISTERS };

/* Replaces a by a + b, and b by b - a and what follows it. */
VB_INLINE void measure_arc(vreal *a, vreal *b) {
    unit_rotation(a);
    unit_rotation(b);
    vreal dot = v_fma(a[0], b[0], a[1] * b[1]) + v_fma(a[2], b[2], a[3] * b[3]) + v_splat(0);
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        vreal near = v_flip_by(b[c], dot);
        b[c] = near - a[c], a[c] += near;
    }
    b[SINE] = v_sqrt(sum_of_squares(b, 4) + v_splat(VB_TINY_SUM));
    b[COSINE] = v_sqrt(sum_of_squares(a, 4));
    b[TANGENT] = b[SINE] / (b[COSINE] + v_splat(2));
}

VB_INLINE void slerp(const vreal *middle, const vreal *chord, vreal t, vreal *out) {
    vreal cosine = chord[COSINE], sine = chord[SINE], tangent = chord[TANGENT];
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
    times = times_stride == 0 ? &t : times;
    VB_EACH_BLOCK((VB_IN_AHEAD(p, a, 4, 4, (void)0), VB_IN_AHEAD(q, b, 4, CHORD_REGISTERS, measure_arc(p, q)),
                   VB_IN(time, times, 1), VB_OUT(out, dst, 4)),
                  slerp(p, q, time[0], out));
}
