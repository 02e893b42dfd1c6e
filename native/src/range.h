/* Keeps sums of squares in range. The numbers are those of Scalars.rangeScale in Java. */
#pragma once

#include "simd/simd.h"

#define VB_TINY_SUM VB_BY_BITS(0x1p-100f, 0x1p-900)
#define VB_HUGE_SUM VB_BY_BITS(0x1p126f, 0x1p1020)
#define VB_SCALE_UP VB_BY_BITS(0x1p100f, 0x1p700)
#define VB_SCALE_DOWN VB_BY_BITS(0x1p-66f, 0x1p-514)

VB_INLINE vreal sum_of_squares(const vreal *v, int components) {
    vreal sum = v[0] * v[0];
    VB_UNROLL
    for (int c = 1; c < components; c++) {
        sum += v[c] * v[c];
    }
    return sum;
}

VB_INLINE int any_out_of_range(vreal sum) {
    return m_bits(m_or(v_less(sum, v_splat(VB_TINY_SUM)), v_less(v_splat(VB_HUGE_SUM), sum))) != 0;
}

/* The power of two by which to multiply components whose squares have this sum. */
VB_INLINE vreal range_scale(vreal sum) {
    vreal unless_tiny = v_select(v_less(v_splat(VB_HUGE_SUM), sum), v_splat(VB_SCALE_DOWN), v_splat(1));
    return v_select(v_less(sum, v_splat(VB_TINY_SUM)), v_splat(VB_SCALE_UP), unless_tiny);
}

/*
 * Returns the squared length of each vector, fit to divide by: a vector too long or too short for that is first scaled
 * by a power of two, in place, and a zero vector gives 1.
 */
VB_INLINE vreal squared_length_in_range(vreal *v, int components) {
    vreal sum = sum_of_squares(v, components);
    if (__builtin_expect(any_out_of_range(sum), 0)) {
        vreal scale = range_scale(sum);
        VB_UNROLL
        for (int c = 0; c < components; c++) {
            v[c] *= scale;
        }
        sum = sum_of_squares(v, components);
        sum = v_select(v_less(sum, v_splat(VB_TINY_SUM)), v_splat(1), sum);
    }
    return sum;
}
