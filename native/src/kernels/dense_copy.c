/* Copies between matrices of any steps, which transposes and fills too. */
#include "dense.h"

VB_INLINE void copy_strip(const char *src, int64_t src_down, char *dst, int vectors, int lanes) {
    VB_UNROLL
    for (int v = 0; v < vectors; v++) {
        store_lanes(dst + v * VECTOR, src_down == 0 ? splat_from(src) : load_lanes(src + v * VECTOR, lanes), lanes);
    }
}

/* VB_LANES rows of VB_CHUNK entries, which lie along rows in `a` and along columns in `c`. */
VB_INLINE void transpose_tile(matrix a, matrix c) {
    vreal v[VB_CHUNK];
    load_transposing(a, VB_CHUNK, v);
    VB_UNROLL
    for (int j = 0; j < VB_CHUNK; j++) {
        v_store(entry(c, 0, j), v[j]);
    }
}

VB_INLINE void copy_one_by_one(int m, int n, matrix a, matrix c) {
    for (int j = 0; j < n; j++) {
        for (int i = 0; i < m; i++) {
            store_real(entry(c, i, j), load_real(entry(a, i, j)));
        }
    }
}

VB_INLINE void copy_transposing(int m, int n, matrix a, matrix c) {
    /* A cache line of each row at a time: with a step that is a power of two, no more would stay in the cache. */
    enum { LINE = 64 / REAL };
    int rows = m - m % VB_LANES, columns = n - n % VB_CHUNK;
    for (int first = 0; first < columns; first += LINE) {
        for (int i = 0; i < rows; i += VB_LANES) {
            for (int j = first; j < at_most(first + LINE, columns); j += VB_CHUNK) {
                transpose_tile(from(a, i, j), from(c, i, j));
            }
        }
    }
    if (columns < n) {
        copy_one_by_one(rows, n - columns, from(a, 0, columns), from(c, 0, columns));
    }
    if (rows < m) {
        copy_one_by_one(m - rows, n, from(a, rows, 0), from(c, rows, 0));
    }
}

void VB_KERNEL(copy)(VB_ISA_PARAMETER, int32_t m, int32_t n, const void *a, int64_t a_at, int64_t a_down,
                     int64_t a_across, void *c, int64_t c_at, int64_t c_down, int64_t c_across) {
    matrix src = VB_MATRIX(a), dst = VB_MATRIX(c);
    if (c_down == 1 && a_down == 1) {
        for (int j = 0; j < n; j++) {
            VB_FOR_STRIPS(m, 4, copy_strip(entry(src, i, j), 1, entry(dst, i, j), vectors, lanes));
        }
    } else if (c_down == 1 && a_down == 0) {
        for (int j = 0; j < n; j++) {
            VB_FOR_STRIPS(m, 4, copy_strip(entry(src, 0, j), 0, entry(dst, i, j), vectors, lanes));
        }
    } else if (c_down == 1 && a_across == 1) {
        copy_transposing(m, n, src, dst);
    } else {
        copy_one_by_one(m, n, src, dst);
    }
}
