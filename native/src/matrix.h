/* Matrices whose entries each have a register. */
#pragma once

#include "lanes.h"

/* Returns 1 for w where the last row is that of an affine matrix: its zeros don't count, even for an endless point. */
VB_INLINE vreal unless_affine(const vreal *m, int rows, vreal w) {
    vreal off = v_abs(m[rows * rows - 1] - v_splat(1));
    VB_UNROLL
    for (int k = 1; k < rows; k++) {
        off += v_abs(m[k * rows - 1]);
    }
    return v_select(v_less(off, v_splat(VB_LEAST_POSITIVE)), v_splat(1), w);
}

/* The product of a matrix, whose columns are `rows` apart, and a vector. See vb_mat_vec for `point`. */
VB_INLINE void matrix_times_vector(const vreal *m, int rows, int inputs, int outputs, int point, const vreal *v,
                                   vreal *out) {
    int divide = point && rows > outputs;
    VB_UNROLL
    for (int r = 0; r < outputs + divide; r++) {
        vreal sum = m[r] * v[0];
        VB_UNROLL
        for (int k = 1; k < inputs; k++) {
            sum += m[k * rows + r] * v[k];
        }
        out[r] = point ? sum + m[inputs * rows + r] : sum;
    }
    if (divide && __builtin_expect(m_bits(v_is_nan(out[outputs])) != 0, 0)) {
        out[outputs] = unless_affine(m, rows, out[outputs]);
    }
    VB_UNROLL
    for (int r = 0; r < divide * outputs; r++) {
        out[r] /= out[outputs];
    }
}
