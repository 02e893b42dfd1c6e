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

VB_INLINE real lane(vreal v, int i) {
#if VB_LANES == 1
    (void)i;
    return v;
#else
    return v[i];
#endif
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
#elif VB_CHUNKS == 2
VB_INLINE void store_square(char *p, int64_t stride, int n, const vreal *v) {
    vreal rows[VB_LANES];
    copy_registers(v, VB_LANES, rows);
    v_transpose(rows);
    v_transpose(rows + VB_CHUNK);
    VB_UNROLL
    for (int r = 0; r < VB_CHUNK; r++) {
        v_swap_chunks(&rows[r], &rows[VB_CHUNK + r]);
        v_store(p + element_offset(stride, n, r, 0), rows[r]);
        v_store(p + element_offset(stride, n, r, 1), rows[VB_CHUNK + r]);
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
        /* A whole chunk is the cheapest to load, so the last one reaches back over fields that it doesn't need. */
        int width = at_most(fields, VB_CHUNK), start = at_most(first, fields - width);
        vreal rows[VB_CHUNK];
        VB_UNROLL
        for (int r = 0; r < VB_CHUNK; r++) {
            const char *chunks[VB_CHUNKS];
            VB_UNROLL
            for (int c = 0; c < VB_CHUNKS; c++) {
                chunks[c] = p + element_offset(stride, n, r, c) + start * VB_REAL_BYTES;
            }
            rows[r] = v_load_chunks(chunks, width);
        }
        v_transpose(rows);
        VB_UNROLL
        for (int r = first - start; r < width; r++) {
            v[start + r] = rows[r];
        }
    }
}

/* Stores fewer fields than fill a chunk. That takes a store for each one or two anyway, so it needs no transposition.
 */
VB_INLINE void store_narrow(char *p, int64_t stride, int n, int fields, const vreal *v) {
#if VB_CHUNK == 4
    typedef double vpairs __attribute__((vector_size(sizeof(vreal))));
    vreal pairs[2] = {v[0], v[fields > 1]};
    v_zip(pairs);
#endif
    VB_UNROLL
    for (int e = 0; e < VB_LANES; e++) {
        char *element = p + at_most(e, n - 1) * stride;
#if VB_CHUNK == 4
        if (fields > 1) {
            double pair = ((vpairs)pairs[e / 2 % 2])[e / 4 * 2 + e % 2];
            __builtin_memcpy(element, &pair, sizeof pair);
        }
#endif
        if (fields % 2 == 1) {
            store_real(element + (fields - 1) * VB_REAL_BYTES, lane(v[fields - 1], e));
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
    const int whole = VB_CHUNKS == 2 ? fields / VB_LANES * VB_LANES : 0;
#if VB_CHUNKS == 2
    VB_UNROLL
    for (int first = 0; first < whole; first += VB_LANES) {
        store_square(p + first * VB_REAL_BYTES, stride, n, v + first);
    }
#endif
    VB_UNROLL
    for (int first = whole; first < fields; first += VB_CHUNK) {
        int width = at_most(fields - first, VB_CHUNK);
        /* AVX-512 stores three floats at once, under a mask. */
        if (width < VB_CHUNK && (width < 3 || VB_LANES < 16)) {
            store_narrow(p + first * VB_REAL_BYTES, stride, n, width, v + first);
            break;
        }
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

/*
 * A full block of packed elements, with its lanes in an order that depends on the number of fields. Whole loads and
 * stores then do, with fewer shuffles.
 */
VB_INLINE void load_any_order(const char *p, int fields, vreal *v) {
#ifdef VB_HAS_SHUFFLED3
    if (fields == 3) {
        v_load3_shuffled(p, v);
        return;
    }
#endif
    if (fields != VB_CHUNK) {
        load_fields(p, fields * VB_REAL_BYTES, VB_LANES, fields, v);
        return;
    }
    VB_UNROLL
    for (int r = 0; r < VB_CHUNK; r++) {
        v[r] = v_in_register(v_load(p + r * sizeof(vreal)));
    }
    v_transpose(v);
}

VB_INLINE void store_any_order(char *p, int fields, const vreal *v) {
#ifdef VB_HAS_SHUFFLED3
    if (fields == 3) {
        v_store3_shuffled(p, v);
        return;
    }
#endif
    if (fields != VB_CHUNK) {
        store_fields(p, fields * VB_REAL_BYTES, VB_LANES, fields, v);
        return;
    }
    vreal rows[VB_CHUNK];
    copy_registers(v, VB_CHUNK, rows);
    v_transpose(rows);
    VB_UNROLL
    for (int r = 0; r < VB_CHUNK; r++) {
        v_store(p + r * sizeof(vreal), rows[r]);
    }
}

VB_INLINE void splat_all(const real *scalars, int count, vreal *v) {
    VB_UNROLL
    for (int i = 0; i < count; i++) {
        v[i] = v_splat(scalars[i]);
    }
}
