/* What the kernels of dense linear algebra share. */
#pragma once

#include "kernel.h"

enum { REAL = VB_REAL_BYTES, VECTOR = VB_LANES * VB_REAL_BYTES };

/* Where a matrix starts, and its steps in bytes. */
typedef struct {
    char *p;
    int64_t down, across;
} matrix;

VB_INLINE matrix matrix_of(const void *p, int64_t at, int64_t down, int64_t across) {
    return (matrix){(char *)p + at * REAL, down * REAL, across * REAL};
}

/* The matrix whose parameters start with `name`. */
#define VB_MATRIX(name) matrix_of(name, name##_at, name##_down, name##_across)

VB_INLINE char *entry(matrix a, int64_t i, int64_t j) {
    return a.p + i * a.down + j * a.across;
}

VB_INLINE matrix from(matrix a, int64_t i, int64_t j) {
    return (matrix){entry(a, i, j), a.down, a.across};
}

#ifndef VB_HAS_FIRST_LANES
/* The first n reals at p, and zeros in the other lanes. */
VB_INLINE vreal v_load_first(const char *p, int n) {
#if VB_LANES == 1
    (void)n;
    return load_real(p);
#else
    vreal v = v_splat(0);
    VB_UNROLL
    for (int i = 0; i < VB_LANES; i++) {
        v[i] = i < n ? load_real(p + i * REAL) : 0;
    }
    return v;
#endif
}

VB_INLINE void v_store_first(char *p, vreal v, int n) {
    VB_UNROLL
    for (int i = 0; i < VB_LANES; i++) {
        if (i < n) {
            store_real(p + i * REAL, lane(v, i));
        }
    }
}
#endif

/* For code that is compiled twice: where n is the constant VB_LANES, and where it is known to be less. */
VB_INLINE vreal load_lanes(const char *p, int n) {
    return n == VB_LANES ? v_load(p) : v_load_first(p, n);
}

VB_INLINE void store_lanes(char *p, vreal v, int n) {
    if (n == VB_LANES) {
        v_store(p, v);
    } else {
        v_store_first(p, v, n);
    }
}

VB_INLINE vreal splat_from(const char *p) {
    return v_splat(load_real(p));
}

/* Takes VB_LANES rows of n entries that lie along rows, where n is at most VB_CHUNK, and gives v[j] column j. */
VB_INLINE void load_transposing(matrix a, int n, vreal v[VB_CHUNK]) {
    VB_UNROLL
    for (int i = 0; i < VB_CHUNK; i++) {
        const char *rows[VB_CHUNKS];
        VB_UNROLL
        for (int h = 0; h < VB_CHUNKS; h++) {
            rows[h] = entry(a, h * VB_CHUNK + i, 0);
        }
        v[i] = v_load_chunks(rows, n);
    }
    v_transpose(v);
}

/* Adds up the lanes as a tree, which is quicker and more accurate than one by one. */
VB_INLINE real sum_of_lanes(vreal v) {
#if VB_LANES == 1
    return v;
#else
    typedef real part __attribute__((vector_size(16)));
    union {
        vreal whole;
        part parts[VB_CHUNKS];
    } u = {v};
    VB_UNROLL
    for (int half = VB_CHUNKS / 2; half > 0; half /= 2) {
        VB_UNROLL
        for (int i = 0; i < half; i++) {
            u.parts[i] += u.parts[i + half];
        }
    }
    part p = u.parts[0];
    return VB_BY_BITS((p[0] + p[2]) + (p[1] + p[3]), p[0] + p[1]);
#endif
}

/*
 * Runs a statement for each strip of rows, from row `i` on, that has `vectors` registers of `lanes` reals. Both are
 * constants, but for the lanes of the last strip.
 */
#define VB_FOR_STRIPS(m, widest, ...)                                                                                  \
    do {                                                                                                               \
        int64_t i = 0;                                                                                                 \
        for (; m - i >= widest * VB_LANES; i += widest * VB_LANES) {                                                   \
            const int vectors = widest, lanes = VB_LANES;                                                              \
            __VA_ARGS__;                                                                                               \
        }                                                                                                              \
        for (; m - i >= VB_LANES; i += VB_LANES) {                                                                     \
            const int vectors = 1, lanes = VB_LANES;                                                                   \
            __VA_ARGS__;                                                                                               \
        }                                                                                                              \
        if (VB_LANES > 1 && i < m) {                                                                                   \
            const int vectors = 1, lanes = (int)(m - i) & (VB_LANES - 1);                                              \
            __VA_ARGS__;                                                                                               \
        }                                                                                                              \
    } while (0)
