/* Matrices combined entry by entry, or reduced to a number. */
#include "dense.h"
#include "vecbridge.h"

VB_INLINE vreal greater(vreal a, vreal b) {
    return -v_min(-a, -b);
}

VB_INLINE vreal magnitude(vreal v) {
#if VB_LANES == 1
    return VB_BY_BITS(__builtin_fabsf, __builtin_fabs)(v);
#else
    typedef VB_BY_BITS(uint32_t, uint64_t) bits __attribute__((vector_size(VECTOR)));
    return (vreal)((bits)v & ~(bits)v_splat((real)-0.0));
#endif
}

VB_INLINE vreal combined(int op, real alpha, vreal a, vreal b) {
    switch (op) {
    case VB_COMBINE_AXPY:
        return v_fma(v_splat(alpha), b, a);
    case VB_COMBINE_MUL:
        return a * b;
    case VB_COMBINE_DIV:
        return a / b;
    case VB_COMBINE_MIN:
        return v_min(a, b);
    case VB_COMBINE_MAX:
        return greater(a, b);
    default:
        return greater(a, magnitude(b));
    }
}

VB_INLINE void combine(int op, int m, int n, real alpha, matrix a, matrix b, matrix c) {
    int adjacent = a.down == REAL && c.down == REAL;
    for (int j = 0; j < n; j++) {
        int i = 0;
        for (; adjacent && b.down == REAL && m - i >= VB_LANES; i += VB_LANES) {
            v_store(entry(c, i, j), combined(op, alpha, v_load(entry(a, i, j)), v_load(entry(b, i, j))));
        }
        for (; adjacent && b.down == 0 && m - i >= VB_LANES; i += VB_LANES) {
            v_store(entry(c, i, j), combined(op, alpha, v_load(entry(a, i, j)), splat_from(entry(b, 0, j))));
        }
        for (; i < m; i++) {
            vreal result = combined(op, alpha, splat_from(entry(a, i, j)), splat_from(entry(b, i, j)));
            store_real(entry(c, i, j), lane(result, 0));
        }
    }
}

/* Runs a statement with the operation as the constant `known`, so that each gets a loop of its own. */
#define CASE(value, ...)                                                                                               \
    if (op == value) {                                                                                                 \
        const int known = value;                                                                                       \
        __VA_ARGS__;                                                                                                   \
    }
#define FOR_OP(...)                                                                                                    \
    CASE(0, __VA_ARGS__)                                                                                               \
    CASE(1, __VA_ARGS__) CASE(2, __VA_ARGS__) CASE(3, __VA_ARGS__) CASE(4, __VA_ARGS__) CASE(5, __VA_ARGS__)

void VB_KERNEL(combine)(VB_ISA_PARAMETER, int32_t op, int32_t m, int32_t n, real alpha, const void *a, int64_t a_at,
                        int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across,
                        void *c, int64_t c_at, int64_t c_down, int64_t c_across) {
    FOR_OP(combine(known, m, n, alpha, VB_MATRIX(a), VB_MATRIX(b), VB_MATRIX(c)));
}

/* A maximum is kept as the minimum of the opposites, which saves two negations a step. */
VB_INLINE vreal reduced(int op, vreal so_far, vreal a, vreal b) {
    switch (op) {
    case VB_REDUCE_DOT:
        return v_fma(a, b, so_far);
    case VB_REDUCE_SUM:
        return so_far + a;
    case VB_REDUCE_SUM_ABS:
        return so_far + magnitude(a);
    case VB_REDUCE_MIN:
        return v_min(so_far, a);
    case VB_REDUCE_MAX:
        return v_min(so_far, -a);
    default:
        return v_min(so_far, -magnitude(a));
    }
}

VB_INLINE double reduce(int op, int m, int n, matrix a, matrix b) {
    enum { CHAINS = 4, RUN = 16 * CHAINS * VB_LANES };
    const int sums = op < VB_REDUCE_MIN;
    const vreal start = v_splat(sums ? 0 : (real)__builtin_inf());
    vreal chains[CHAINS] = {start, start, start, start}, least = start, runs = start;
    double rest = 0;
    int vectors = a.down == REAL && b.down == REAL ? m - m % VB_LANES : 0;
    for (int j = 0; j < n; j++) {
        int i = 0;
        while (vectors - i >= CHAINS * VB_LANES) {
            VB_UNROLL
            for (int c = 0; c < CHAINS; c++, i += VB_LANES) {
                chains[c] = reduced(op, chains[c], v_load(entry(a, i, j)), v_load(entry(b, i, j)));
            }
            /* Short chains keep the terms near the size of their sum, so that fewer of their digits are lost. */
            if (sums && i % RUN == 0) {
                runs += (chains[0] + chains[1]) + (chains[2] + chains[3]);
                chains[0] = chains[1] = chains[2] = chains[3] = start;
            }
        }
        for (; i < vectors; i += VB_LANES) {
            chains[0] = reduced(op, chains[0], v_load(entry(a, i, j)), v_load(entry(b, i, j)));
        }
        for (; i < m; i++) {
            vreal next = reduced(op, sums ? start : least, splat_from(entry(a, i, j)), splat_from(entry(b, i, j)));
            least = next;
            rest += lane(next, 0);
        }
    }
    if (sums) {
        return sum_of_lanes(runs + ((chains[0] + chains[1]) + (chains[2] + chains[3]))) + rest;
    }
    vreal lanes = v_min(v_min(chains[0], chains[1]), v_min(chains[2], chains[3]));
    for (int i = 0; vectors > 0 && i < VB_LANES; i++) {
        least = v_min(least, v_splat(lane(lanes, i)));
    }
    return op == VB_REDUCE_MIN ? lane(least, 0) : -lane(least, 0);
}

double VB_KERNEL(reduce)(VB_ISA_PARAMETER, int32_t op, int32_t m, int32_t n, const void *a, int64_t a_at,
                         int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down,
                         int64_t b_across) {
    double result = 0;
    FOR_OP(result = reduce(known, m, n, VB_MATRIX(a), VB_MATRIX(b)));
    return result;
}
