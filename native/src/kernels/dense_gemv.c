/* The product of a matrix and a vector. */
#include "dense.h"

/* Columns or rows at a time: enough to hide the latency of a multiply-add, and to pay for reading the vector. */
enum { GROUP = 8 };

VB_INLINE void add_columns_strip(matrix a, const vreal *x, char *y, int columns, int vectors, int lanes) {
    VB_UNROLL
    for (int v = 0; v < vectors; v++) {
        vreal sum = load_lanes(a.p + v * VECTOR, lanes) * x[0];
        VB_UNROLL
        for (int j = 1; j < columns; j++) {
            sum = v_fma(load_lanes(entry(a, 0, j) + v * VECTOR, lanes), x[j], sum);
        }
        store_lanes(y + v * VECTOR, load_lanes(y + v * VECTOR, lanes) + sum, lanes);
    }
}

VB_INLINE void add_columns(int m, real alpha, matrix a, matrix x, char *y, int columns) {
    vreal factors[GROUP];
    VB_UNROLL
    for (int j = 0; j < columns; j++) {
        factors[j] = v_splat(alpha * load_real(entry(x, j, 0)));
    }
    VB_FOR_STRIPS(m, 1, add_columns_strip(from(a, i, 0), factors, y + i * REAL, columns, vectors, lanes));
}

VB_INLINE void dot_rows_strip(matrix a, const char *x, vreal *sums, int rows, int vectors, int lanes) {
    VB_UNROLL
    for (int v = 0; v < vectors; v++) {
        vreal factor = load_lanes(x + v * VECTOR, lanes);
        VB_UNROLL
        for (int r = 0; r < rows; r++) {
            sums[r] = v_fma(load_lanes(entry(a, r, 0) + v * VECTOR, lanes), factor, sums[r]);
        }
    }
}

VB_INLINE void dot_rows(int n, real alpha, matrix a, const char *x, matrix y, int rows) {
    vreal sums[GROUP];
    VB_UNROLL
    for (int r = 0; r < rows; r++) {
        sums[r] = v_splat(0);
    }
    VB_FOR_STRIPS(n, 1, dot_rows_strip(from(a, 0, i), x + i * REAL, sums, rows, vectors, lanes));
    VB_UNROLL
    for (int r = 0; r < rows; r++) {
        store_real(entry(y, r, 0), load_real(entry(y, r, 0)) + alpha * sum_of_lanes(sums[r]));
    }
}

/* Runs a statement for each group of `count` columns or rows from `first` on, where `count` is a constant. */
#define FOR_GROUPS(total, ...)                                                                                         \
    do {                                                                                                               \
        int first = 0;                                                                                                 \
        for (const int count = GROUP; total - first >= count; first += count) {                                        \
            __VA_ARGS__;                                                                                               \
        }                                                                                                              \
        for (const int count = 3; total - first >= count; first += count) {                                            \
            __VA_ARGS__;                                                                                               \
        }                                                                                                              \
        for (const int count = 1; first < total; first++) {                                                            \
            __VA_ARGS__;                                                                                               \
        }                                                                                                              \
    } while (0)

void VB_KERNEL(gemv)(VB_ISA_PARAMETER, int32_t m, int32_t n, real alpha, const void *a, int64_t a_at, int64_t a_down,
                     int64_t a_across, const void *x, int64_t x_at, int64_t x_down, void *y, int64_t y_at,
                     int64_t y_down) {
    matrix left = VB_MATRIX(a), in = matrix_of(x, x_at, x_down, 0), out = matrix_of(y, y_at, y_down, 0);
    if (a_across == 1 && x_down == 1 && (a_down != 1 || n > m)) {
        left.across = REAL;
        FOR_GROUPS(m, dot_rows(n, alpha, from(left, first, 0), in.p, from(out, first, 0), count));
    } else if (a_down == 1 && y_down == 1) {
        left.down = REAL;
        FOR_GROUPS(n, add_columns(m, alpha, from(left, 0, first), from(in, first, 0), out.p, count));
    } else {
        for (int i = 0; i < m; i++) {
            real sum = 0;
            for (int j = 0; j < n; j++) {
                sum += load_real(entry(left, i, j)) * load_real(entry(in, j, 0));
            }
            store_real(entry(out, i, 0), load_real(entry(out, i, 0)) + alpha * sum);
        }
    }
}
