/* Runs the operations of vb_componentwise on arrays of any layout, with an element in each chunk of a register. */
#pragma once

#include "operations.h"

/* Chunk j gets `width` fields, from `first` on, of element j, or of the last of n. */
VB_INLINE vreal load_piece(const char *p, int64_t stride, int n, int first, int width, int single) {
    const char *chunks[VB_CHUNKS];
    VB_UNROLL
    for (int j = 0; j < VB_CHUNKS; j++) {
        chunks[j] = p + at_most(j, n - 1) * stride + (single ? 0 : first * VB_REAL_BYTES);
    }
    if (!single) {
        return v_load_chunks(chunks, width);
    }
    vreal v[2] = {v_load_chunks(chunks, 1)};
#if VB_CHUNK > 1
    for (int filled = 1; filled < width; filled *= 2) {
        v[1] = v[0];
        v_zip(v);
    }
#endif
    return v[0];
}

/* Does n elements, one in each chunk. Since all fields are treated alike, they need no transposition. */
VB_INLINE void apply_to_chunks(int op, int components, const call *k, int n) {
    vreal out[4];
    VB_UNROLL
    for (int first = 0; first < components; first += VB_CHUNK) {
        int width = at_most(components - first, VB_CHUNK);
        vreal a = load_piece(k->a, k->a_stride, n, first, width, 0);
        vreal b = op < VB_OP_ADD ? a : load_piece(k->b, k->b_stride, n, first, width, k->b_single);
        vreal c = op < VB_OP_FMA ? a : load_piece(k->c, k->c_stride, n, first, width, k->c_single);
        out[first] = apply(op, a, b, c, k->b_weight, k->c_weight);
    }
    VB_UNROLL
    for (int first = 0; first < components; first += VB_CHUNK) {
        char *chunks[VB_CHUNKS];
        VB_UNROLL
        for (int j = 0; j < VB_CHUNKS; j++) {
            chunks[j] = k->dst + at_most(j, n - 1) * k->dst_stride + first * VB_REAL_BYTES;
        }
        v_store_chunks(chunks, out[first], at_most(components - first, VB_CHUNK));
    }
}

VB_INLINE void advance(call *k, int64_t n) {
    k->a += n * k->a_stride, k->b += n * k->b_stride, k->c += n * k->c_stride, k->dst += n * k->dst_stride;
}

VB_INLINE void run_chunks(int op, int components, call k, int b_single, int c_single, int64_t count) {
    k.b_single = b_single, k.c_single = c_single;
    for (; count >= VB_CHUNKS; count -= VB_CHUNKS, advance(&k, VB_CHUNKS)) {
        apply_to_chunks(op, components, &k, VB_CHUNKS);
    }
    if (VB_CHUNKS > 1 && count > 0) {
        apply_to_chunks(op, components, &k, (int)count);
    }
}

/* Takes any layout. */
VB_INLINE void chunks_by_operation(int components, const call *k, int64_t count) {
    const int op = k->op, b_single = components > 1 && k->b_single, c_single = components > 1 && k->c_single;
    if (op < VB_OP_FMA && !b_single) {
        OF_ONE_OR_TWO(run_chunks, components, *k, 0, 0, count);
    } else if (op < VB_OP_FMA) {
        OF_ONE_OR_TWO(run_chunks, components, *k, 1, 0, count);
    } else if (!b_single && !c_single) {
        OF_THREE(run_chunks, components, *k, 0, 0, count);
    } else {
        OF_THREE(run_chunks, components, *k, b_single, c_single, count);
    }
}
