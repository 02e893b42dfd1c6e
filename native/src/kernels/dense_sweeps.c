/* Kernels that go from column to column, each depending on those before. Rows are independent, so they fill the lanes.
 */
#include "dense.h"

enum { STRIP = 4 };

/* Columns that are solved together, so that each one before them is loaded once for all. */
#if defined(VB_FORM_AVX512) || defined(VB_FORM_NEON)
enum { GROUP = 4 };
#else
enum { GROUP = 2 };
#endif

VB_INLINE void solve_columns(int first, int count, int unit, matrix t, matrix b, int vectors, int lanes) {
    vreal x[GROUP][STRIP];
    VB_UNROLL
    for (int j = 0; j < count; j++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            x[j][v] = load_lanes(entry(b, 0, first + j) + v * VECTOR, lanes);
        }
    }
    for (int p = 0; p < first; p++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            vreal known = v_in_register(load_lanes(entry(b, 0, p) + v * VECTOR, lanes));
            VB_UNROLL
            for (int j = 0; j < count; j++) {
                x[j][v] = v_fma(-known, splat_from(entry(t, p, first + j)), x[j][v]);
            }
        }
    }
    VB_UNROLL
    for (int j = 0; j < count; j++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            VB_UNROLL
            for (int p = 0; p < j; p++) {
                x[j][v] = v_fma(-x[p][v], splat_from(entry(t, first + p, first + j)), x[j][v]);
            }
            /* A reciprocal would round twice, and overflow for a tiny diagonal. */
            x[j][v] = unit ? x[j][v] : x[j][v] / splat_from(entry(t, first + j, first + j));
            store_lanes(entry(b, 0, first + j) + v * VECTOR, x[j][v], lanes);
        }
    }
}

VB_INLINE void solve_strip(int n, int unit, matrix t, matrix b, int vectors, int lanes) {
    int j = 0;
    for (; n - j >= GROUP; j += GROUP) {
        solve_columns(j, GROUP, unit, t, b, vectors, lanes);
    }
    for (; j < n; j++) {
        solve_columns(j, 1, unit, t, b, vectors, lanes);
    }
}

void VB_KERNEL(trsm)(VB_ISA_PARAMETER, int32_t m, int32_t n, int32_t unit, const void *t, int64_t t_at, int64_t t_down,
                     int64_t t_across, void *b, int64_t b_at, int64_t b_across) {
    matrix x = matrix_of(b, b_at, 1, b_across);
    VB_FOR_STRIPS(m, STRIP, solve_strip(n, unit, VB_MATRIX(t), from(x, i, 0), vectors, lanes));
}

/* The column that two rotations share stays in registers, so each entry is read and written once. */
VB_INLINE void rotate_strip(int n, matrix a, const char *pairs, int vectors, int lanes) {
    vreal x[STRIP];
    VB_UNROLL
    for (int v = 0; v < vectors; v++) {
        x[v] = load_lanes(a.p + v * VECTOR, lanes);
    }
    for (int j = 0; j + 1 < n; j++) {
        vreal c = splat_from(pairs + 2 * j * REAL), s = splat_from(pairs + (2 * j + 1) * REAL);
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            vreal y = load_lanes(entry(a, 0, j + 1) + v * VECTOR, lanes);
            store_lanes(entry(a, 0, j) + v * VECTOR, v_fma(c, x[v], s * y), lanes);
            x[v] = v_fma(-s, x[v], c * y);
        }
    }
    VB_UNROLL
    for (int v = 0; v < vectors; v++) {
        store_lanes(entry(a, 0, n - 1) + v * VECTOR, x[v], lanes);
    }
}

void VB_KERNEL(rotate)(VB_ISA_PARAMETER, int32_t m, int32_t n, void *a, int64_t a_at, int64_t a_across,
                       const void *pairs, int64_t pairs_at) {
    matrix x = matrix_of(a, a_at, 1, a_across);
    VB_FOR_STRIPS(m, STRIP, rotate_strip(n, from(x, i, 0), (const char *)pairs + pairs_at * REAL, vectors, lanes));
}
