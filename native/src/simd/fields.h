/*
 * Moves a block of n <= VB_LANES elements between memory and registers: register f holds field f of every element.
 *
 * In a short block the spare lanes repeat the last element. So a tail needs no scalar code, reads nothing past the end,
 * and stores its last element several times over with the same value.
 */
#pragma once

#include "simd.h"

VB_INLINE int at_most(int value, int limit) {
    return value < limit ? value : limit;
}

VB_INLINE void copy_registers(const vreal *from, int count, vreal *to) {
    VB_UNROLL
    for (int i = 0; i < count; i++) {
        to[i] = from[i];
    }
}

/* The offset of the element that goes in chunk c of row r of a transposition. */
VB_INLINE int64_t element_offset(int64_t stride, int n, int r, int c) {
    return at_most(c * VB_CHUNK + r, n - 1) * stride;
}

#ifdef VB_HAS_TRANSPOSE_CHUNKS
/* VB_LANES fields of each element fill a register, so they move with whole loads and stores. */
VB_INLINE void load_square(const char *p, int64_t stride, int n, int fields, vreal *v) {
    VB_UNROLL
    for (int r = 0; r < VB_CHUNK; r++) {
        vreal four[4];
        VB_UNROLL
        for (int c = 0; c < 4; c++) {
            const char *element = p + element_offset(stride, n, r, c);
            four[c] = fields == VB_LANES ? load_once(element) : v_load_first(element, fields);
        }
        v_transpose_chunks(four);
        VB_UNROLL
        for (int c = 0; c < 4; c++) {
            v[c * VB_CHUNK + r] = four[c];
        }
    }
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        v_transpose(v + c * VB_CHUNK);
    }
}

VB_INLINE void store_square(char *p, int64_t stride, int n, const vreal *v) {
    vreal rows[VB_LANES];
    copy_registers(v, VB_LANES, rows);
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        v_transpose(rows + c * VB_CHUNK);
    }
    VB_UNROLL
    for (int r = 0; r < VB_CHUNK; r++) {
        vreal four[4] = {rows[r], rows[VB_CHUNK + r], rows[2 * VB_CHUNK + r], rows[3 * VB_CHUNK + r]};
        v_transpose_chunks(four);
        VB_UNROLL
        for (int c = 0; c < 4; c++) {
            v_store(p + element_offset(stride, n, r, c), four[c]);
        }
    }
}
#endif

VB_INLINE int moves_packed(int64_t stride, int n, int fields) {
    return VB_HAS_PACKED(fields) && (n == VB_LANES || VB_HAS_SHORT_PACKED) &&
           __builtin_expect(stride == fields * VB_REAL_BYTES, 1);
}

VB_INLINE void load_fields(const char *p, int64_t stride, int n, int fields, vreal *v) {
    if (fields == 1 && n == VB_LANES && stride == VB_REAL_BYTES) {
        v[0] = v_load(p);
        return;
    }
    if (moves_packed(stride, n, fields)) {
        v_load_packed(p, n, fields, v);
        return;
    }
#ifdef VB_HAS_TRANSPOSE_CHUNKS
    if (fields == 12 || fields == 16) {
        vreal all[16];
        load_square(p, stride, n, at_most(fields, VB_LANES), all);
        if (VB_LANES == 8) {
            load_square(p + sizeof(vreal), stride, n, fields - 8, all + 8);
        }
        copy_registers(all, fields, v);
        return;
    }
#endif
    VB_UNROLL
    for (int first = 0; first < fields; first += VB_CHUNK) {
        int width = at_most(fields - first, VB_CHUNK);
        vreal rows[VB_CHUNK];
        VB_UNROLL
        for (int r = 0; r < VB_CHUNK; r++) {
            const char *chunks[VB_CHUNKS];
            VB_UNROLL
            for (int c = 0; c < VB_CHUNKS; c++) {
                chunks[c] = p + element_offset(stride, n, r, c) + first * VB_REAL_BYTES;
            }
            rows[r] = v_load_chunks(chunks, width);
        }
        v_transpose(rows);
        VB_UNROLL
        for (int r = 0; r < width; r++) {
            v[first + r] = rows[r];
        }
    }
}

VB_INLINE void store_fields(char *p, int64_t stride, int n, int fields, const vreal *v) {
    if (fields == 1 && n == VB_LANES && stride == VB_REAL_BYTES) {
        v_store(p, v[0]);
        return;
    }
    if (moves_packed(stride, n, fields)) {
        v_store_packed(p, n, fields, v);
        return;
    }
#ifdef VB_HAS_TRANSPOSE_CHUNKS
    if (fields == 16) {
        store_square(p, stride, n, v);
        if (VB_LANES == 8) {
            store_square(p + sizeof(vreal), stride, n, v + 8);
        }
        return;
    }
#endif
    VB_UNROLL
    for (int first = 0; first < fields; first += VB_CHUNK) {
        int width = at_most(fields - first, VB_CHUNK);
        vreal rows[VB_CHUNK];
        VB_UNROLL
        for (int r = 0; r < VB_CHUNK; r++) {
            rows[r] = v[first + at_most(r, width - 1)];
        }
        v_transpose(rows);
        VB_UNROLL
        for (int r = 0; r < VB_CHUNK; r++) {
            char *chunks[VB_CHUNKS];
            VB_UNROLL
            for (int c = 0; c < VB_CHUNKS; c++) {
                chunks[c] = p + element_offset(stride, n, r, c) + first * VB_REAL_BYTES;
            }
            v_store_chunks(chunks, rows[r], width);
        }
    }
}

VB_INLINE void splat_all(const real *scalars, int count, vreal *v) {
    VB_UNROLL
    for (int i = 0; i < count; i++) {
        v[i] = v_splat(scalars[i]);
    }
}
