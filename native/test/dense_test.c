/*
 * Runs the dense kernels of one precision on every instruction set that this CPU has, with each column or the whole
 * matrix against an inaccessible page. The entries are small integers, so every result is exact, fused or not.
 */
#include "array.h"
#include "vecbridge.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#if VB_BITS == 32
typedef float real;
#define KERNEL(name) vb_##name##_f32
#else
typedef double real;
#define KERNEL(name) vb_##name##_f64
#endif

typedef struct {
    array memory;
    int64_t down, across;
} matrix;

typedef struct {
    int32_t isa;
    layout layout;
    int m, n, k;
    /* Bits 0 and 1 say whether the first and second input lie along their rows. */
    int by_rows;
} trial;

#define MATRIX(a) a.memory.data, 0, a.down, a.across
#define COLUMNS(a) a.memory.data, 0, a.across
#define FOR_ENTRIES(m, n) for (int j = 0, i = 0; j < n; j += ++i / m, i %= m)

static real get(matrix a, int i, int j) {
    real value;
    memcpy(&value, a.memory.data + (i * a.down + j * a.across) * sizeof value, sizeof value);
    return value;
}

static void set(matrix a, int i, int j, real value) {
    memcpy(a.memory.data + (i * a.down + j * a.across) * sizeof value, &value, sizeof value);
}

/* From -4 to 4 but never zero, and the same for the same arguments. */
static real number(int seed, int i, int j) {
    uint32_t hash = ((uint32_t)seed * 7919u + (uint32_t)i * 104729u + (uint32_t)j * 1299709u) * 2654435761u;
    int value = (int)((hash ^ hash >> 15) * 2246822519u >> 29) - 4;
    return (real)(value < 0 ? value : value + 1);
}

static matrix matrix_new(trial t, int seed, int m, int n, int by_rows) {
    int length = by_rows ? n : m, lines = by_rows ? m : n, bytes = length * (int)sizeof(real);
    /* A step is a whole number of reals, which the odd stride of MISALIGNED isn't: there, only the start is odd. */
    array memory = t.layout == MISALIGNED ? array_new(t.layout, bytes * lines, 1) : array_new(t.layout, bytes, lines);
    int64_t step = t.layout == MISALIGNED ? length : memory.stride / (int64_t)sizeof(real);
    matrix a = {memory, by_rows ? step : 1, by_rows ? 1 : step};
    FOR_ENTRIES(m, n) {
        set(a, i, j, number(seed, i, j));
    }
    return a;
}

static real product_entry(int i, int j, int k) {
    real sum = 0;
    for (int p = 0; p < k; p++) {
        sum += number(1, i, p) * number(2, p, j);
    }
    return sum;
}

static void test_gemm(trial t, int pack, real beta) {
    matrix a = matrix_new(t, 1, t.m, t.k, t.by_rows & pack), b = matrix_new(t, 2, t.k, t.n, t.by_rows & 2);
    matrix c = matrix_new(t, 3, t.m, t.n, 0);
    array work = array_new(t.layout == MISALIGNED ? MISALIGNED : PACKED, (t.m + 80) * (t.k + 1) * (int)sizeof(real), 1);
    if (beta == 0) {
        set(c, t.m - 1, t.n - 1, NAN);
    }
    KERNEL(gemm)(t.isa, t.m, t.n, t.k, 2, MATRIX(a), MATRIX(b), beta, COLUMNS(c), pack, pack ? work.data : NULL);
    FOR_ENTRIES(t.m, t.n) {
        check(get(c, i, j) == 2 * product_entry(i, j, t.k) + beta * number(3, i, j), "gemm");
    }
    array_free(&a.memory), array_free(&b.memory), array_free(&c.memory), array_free(&work);
}

static void test_gemv(trial t, int m, int n) {
    matrix a = matrix_new(t, 1, m, n, t.by_rows & 1), x = matrix_new(t, 2, n, 1, t.by_rows & 2);
    matrix y = matrix_new(t, 3, m, 1, 0);
    KERNEL(gemv)(t.isa, m, n, -2, MATRIX(a), x.memory.data, 0, x.down, y.memory.data, 0, y.down);
    for (int i = 0; i < m; i++) {
        check(get(y, i, 0) == number(3, i, 0) - 2 * product_entry(i, 0, n), "gemv");
    }
    array_free(&a.memory), array_free(&x.memory), array_free(&y.memory);
}

static void test_trsm(trial t, int unit) {
    matrix triangle = matrix_new(t, 2, t.n, t.n, t.by_rows & 1), b = matrix_new(t, 0, t.m, t.n, 0);
    FOR_ENTRIES(t.m, t.n) {
        set(b, i, j, product_entry(i, j, j) + number(1, i, j) * (unit ? 1 : number(2, j, j)));
    }
    KERNEL(trsm)(t.isa, t.m, t.n, unit, MATRIX(triangle), COLUMNS(b));
    FOR_ENTRIES(t.m, t.n) {
        check(get(b, i, j) == number(1, i, j), "trsm");
    }
    array_free(&triangle.memory), array_free(&b.memory);
}

static void test_rotate(trial t) {
    int n = t.n % 7 + 1;
    matrix a = matrix_new(t, 1, t.m, n, 0), pairs = matrix_new(t, 2, 2 * n, 1, 0);
    KERNEL(rotate)(t.isa, t.m, n, COLUMNS(a), pairs.memory.data, 2);
    for (int i = 0; i < t.m; i++) {
        real x = number(1, i, 0);
        for (int j = 1; j < n; j++) {
            real c = number(2, 2 * j, 0), s = number(2, 2 * j + 1, 0), y = number(1, i, j);
            check(get(a, i, j - 1) == c * x + s * y, "rotate");
            x = c * y - s * x;
        }
        check(get(a, i, n - 1) == x, "rotate: the last column");
    }
    array_free(&a.memory), array_free(&pairs.memory);
}

static void test_entries(trial t) {
    matrix a = matrix_new(t, 1, t.m, t.n, t.by_rows & 1), b = matrix_new(t, 2, t.m, t.n, 0);
    matrix c = matrix_new(t, 3, t.m, t.n, 0), other = b;
    other.down = t.by_rows & 2 ? 0 : 1;
    KERNEL(copy)(t.isa, t.m, t.n, MATRIX(other), MATRIX(c));
    FOR_ENTRIES(t.m, t.n) {
        check(get(c, i, j) == get(other, i, j), "copy: columns, or fill");
    }
    KERNEL(copy)(t.isa, t.m, t.n, MATRIX(a), MATRIX(c));
    FOR_ENTRIES(t.m, t.n) {
        check(get(c, i, j) == number(1, i, j), "copy");
    }
    for (int op = 0; op < 6; op++) {
        KERNEL(combine)(t.isa, op, t.m, t.n, 3, MATRIX(a), MATRIX(other), MATRIX(c));
        double all[] = {0, 0, 0, INFINITY, -INFINITY, 0};
        FOR_ENTRIES(t.m, t.n) {
            real x = get(a, i, j), y = get(other, i, j);
            double expected[] = {x + 3 * y, x * y, x / y, fmin(x, y), fmax(x, y), fmax(x, fabs(y))};
            check(get(c, i, j) == expected[op], "combine");
            all[0] += x * get(b, i, j), all[1] += x, all[2] += fabs(x);
            all[3] = fmin(all[3], x), all[4] = fmax(all[4], x), all[5] = fmax(all[5], fabs(x));
        }
        check(KERNEL(reduce)(t.isa, op, t.m, t.n, MATRIX(a), MATRIX(b)) == all[op], "reduce");
    }
    set(a, t.k % t.m, t.k % t.n, NAN);
    for (int op = 0; op < 6; op++) {
        check(isnan(KERNEL(reduce)(t.isa, op, t.m, t.n, MATRIX(a), MATRIX(b))), "reduce: NaN");
    }
    array_free(&a.memory), array_free(&b.memory), array_free(&c.memory);
}

int main(void) {
    for (int32_t isa = VB_ISA_PLAIN; isa <= VB_ISA_NEON; isa++) {
        /* The cycles have no common factor, so that heights past two of the widest tiles meet every other choice. */
        for (int count = 0; count < 420 && vb_supported_isas() >> isa & 1; count++) {
            trial t = {isa, (layout)(count % LAYOUTS), count % 139 + 1, count % 17 + 1, count % 19 + 1, count % 4};
            test_gemm(t, count % 3 > 0, count % 7 < 3 ? 0 : -3);
            test_gemv(t, t.m, t.n);
            test_gemv(t, t.n, t.m);
            test_trsm(t, count % 3 == 0);
            test_rotate(t);
            test_entries(t);
        }
        /* A few last rows, with sums long enough that the lanes take columns. */
        for (int count = 0; count < 40 && vb_supported_isas() >> isa & 1; count++) {
            trial t = {isa,       (layout)(count % LAYOUTS), count % 7 + 1 + count % 2 * 32, count + 32, count % 5 + 60,
                       count / 20};
            test_gemm(t, count % 3 > 0, count % 11 < 5 ? 0 : -3);
        }
    }
    return 0;
}
