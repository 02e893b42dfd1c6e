/*
 * Moves blocks as fields.h does, but through functions that are compiled once. A kernel that uses them has one copy of
 * its body for every layout and for the tail, and its number of fields needn't be a constant.
 */
#pragma once

#include "kernel.h"
#include "lanes.h"

#define load_any VB_KERNEL(load_any)
#define store_any VB_KERNEL(store_any)

/* Loads n >= 1 elements. The spare lanes repeat the last one. */
void load_any(const char *p, int64_t stride, int n, int fields, vreal *v);

/* Stores the first n >= 0 lanes, whatever the others hold. */
void store_any(char *p, int64_t stride, int n, int fields, const vreal *v);

/* The same for a constant number of fields, at most 16, with a full block inline: for where a benchmark pays for it. */
VB_INLINE void load_block(const char *p, int64_t stride, int n, int fields, vreal *v) {
    if (__builtin_expect(n == VB_LANES, 1)) {
        load_fields(p, stride, VB_LANES, fields, v);
        return;
    }
    /* Or v would have an address, and so stay in memory for full blocks too. */
    vreal tail[16];
    load_any(p, stride, n, fields, tail);
    copy_registers(tail, fields, v);
}

VB_INLINE void store_block(char *p, int64_t stride, int n, int fields, const vreal *v) {
    if (__builtin_expect(n == VB_LANES, 1)) {
        store_fields(p, stride, VB_LANES, fields, v);
        return;
    }
    vreal tail[16];
    copy_registers(v, fields, tail);
    store_any(p, stride, n, fields, tail);
}

VB_INLINE int block_size(int64_t i, int64_t end) {
    return end - i < VB_LANES ? (int)(end - i) : VB_LANES;
}

/* Heads a loop over the blocks of `n` elements from element `i` on, between the kernel's `begin` and `end`. */
#define VB_EACH_BLOCK(i, n) for (int64_t i = begin, n; n = block_size(i, end), i < end; i += VB_LANES)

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
