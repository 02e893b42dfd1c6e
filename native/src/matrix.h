/* Matrices whose entries each have a register. */
#pragma once

#include "simd/simd.h"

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
    VB_UNROLL
    for (int r = 0; r < divide * outputs; r++) {
        out[r] /= out[outputs];
    }
}
