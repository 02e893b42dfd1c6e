/* Sums as pairs of doubles, so that a million terms lose no more than one does. */
#include "loop.h"

/* A register of doubles, and as many reals. */
enum { WIDE_LANES = VB_LANES == 1 ? 1 : sizeof(vreal) / 8, PARTS = VB_LANES / WIDE_LANES };
typedef double vwide __attribute__((vector_size(8 * WIDE_LANES)));
typedef real vpart __attribute__((vector_size(VB_REAL_BYTES * WIDE_LANES)));

VB_UNALIGNED(double, load_double, store_double)

/*
 * Adds a term times `scale` to `high`, and what that rounds away to `low` (Knuth's two-sum). The scale is a power of
 * two, so `multiply_add` is exact but for its sum. Some CPUs have as many ports for that as for additions again.
 */
#define ACCUMULATE(type, multiply_add, high, low, term, scale, one)                                                    \
    do {                                                                                                               \
        type sum = multiply_add(term, scale, high), part = sum - high;                                                 \
        low += multiply_add(high - (sum - part), one, multiply_add(term, scale, -part));                               \
        high = sum;                                                                                                    \
    } while (0)
#define TWICE_ROUNDED(a, b, c) ((a) * (b) + (c))
#if defined(VB_FORM_AVX2) || defined(VB_FORM_AVX512)
#define WIDE_FMA VB_JOIN(VB_PREFIX, fmadd_pd)
#elif defined(VB_FORM_NEON)
#define WIDE_FMA(a, b, c) vfmaq_f64(c, a, b)
#else
#define WIDE_FMA TWICE_ROUNDED
#endif

/* Adds the lanes of a register to the totals: lane e to component (first + e step) % components. */
static void add_lanes(vwide highs, vwide lows, int first, int step, int components, char *totals) {
    for (int e = 0; e < WIDE_LANES; e++) {
        char *total = totals + 16 * ((first + e * step) % components);
        double high = load_double(total), low = load_double(total + 8);
        ACCUMULATE(double, TWICE_ROUNDED, high, low, highs[e], 1, 1);
        store_double(total, high);
        store_double(total + 8, low + lows[e]);
    }
}

/* Packed reals are added as they lie, since 12 of them hold whole elements. A run is 16 such terms for each lane. */
enum { PERIOD = WIDE_LANES >= 4 ? 3 : 12 / WIDE_LANES, TERMS = 16, RUN = TERMS * PERIOD * WIDE_LANES };

VB_INLINE vwide load_wide(const char *p, int index) {
    vpart some;
    __builtin_memcpy(&some, p + index * sizeof some, sizeof some);
#if VB_BITS == 32 && defined(VB_FORM_AVX2)
    return _mm256_cvtps_pd(some);
#else
    return __builtin_convertvector(some, vwide);
#endif
}

/*
 * Tells whether doubles add any 16 floats of a run with no rounding. They have 29 bits more, so they do if the
 * exponents of those that aren't zero differ by 25 at most. That costs less to find out than what rounding took.
 */
VB_INLINE int adds_exactly(const char *p) {
    uint32_t greatest = 0, least = UINT32_MAX;
    for (int k = 0; k < RUN; k++) {
        uint32_t size = (uint32_t)load_int(p + 4 * k) << 1;
        greatest = size > greatest ? size : greatest;
        least = size - 1 < least ? size - 1 : least;
    }
    return (greatest >> 24) <= (least >> 24) + 25;
}

VB_INLINE void add_run(const char *p, vwide *highs, vwide *lows, vwide scales, vwide ones) {
    if (VB_BITS == 32 && adds_exactly(p)) {
        VB_UNROLL
        for (int k = 0; k < PERIOD; k++) {
            vwide term = load_wide(p, k);
            VB_UNROLL
            for (int t = 1; t < TERMS; t++) {
                term += load_wide(p, t * PERIOD + k);
            }
            ACCUMULATE(vwide, WIDE_FMA, highs[k], lows[k], term, scales, ones);
        }
        return;
    }
    for (int t = 0; t < TERMS; t++) {
        VB_UNROLL
        for (int k = 0; k < PERIOD; k++) {
            vwide term = load_wide(p, t * PERIOD + k);
            ACCUMULATE(vwide, WIDE_FMA, highs[k], lows[k], term, scales, ones);
        }
    }
}

/* Adds whole runs, and returns how far it got. For floats, that pays even if they must first be packed. */
static int64_t add_runs(int components, const char *src, int64_t src_stride, char *totals, int64_t i, int64_t end,
                        double scale) {
    const int64_t elements = RUN / components;
    if (end - i < elements || (VB_BITS == 64 && !VB_PACKED(src, components))) {
        return i;
    }
    vwide highs[PERIOD], lows[PERIOD], scales = (vwide){0} + scale, ones = (vwide){0} + 1;
    VB_UNROLL
    for (int k = 0; k < PERIOD; k++) {
        highs[k] = lows[k] = (vwide){0};
    }
    for (; end - i >= elements; i += elements) {
        real packed[RUN];
        const char *run = src + i * src_stride;
        if (!VB_PACKED(src, components)) {
            const int bytes = components * VB_REAL_BYTES;
            VB_UNTYPED_KERNEL(copy_elements)(0, bytes, run, src_stride, packed, bytes, 0, elements);
            run = (const char *)packed;
        }
        add_run(run, highs, lows, scales, ones);
    }
    VB_UNROLL
    for (int k = 0; k < PERIOD; k++) {
        add_lanes(highs[k], lows[k], k * WIDE_LANES, 1, components, totals);
    }
    return i;
}

VB_INLINE void add_up(int components, const void *src, int64_t src_stride, char *totals, int64_t begin, int64_t end,
                      double scale) {
    static const real LANE_NUMBERS[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    vwide highs[4], lows[4], scales = (vwide){0} + scale, ones = (vwide){0} + 1;
    VB_UNROLL
    for (int c = 0; c < components; c++) {
        highs[c] = lows[c] = (vwide){0};
    }
    VB_EACH_BLOCK((VB_IN(v, src, components)), {
        vmask used = v_less(v_load((const char *)LANE_NUMBERS), v_splat((real)n));
        VB_UNROLL
        for (int k = 0; k < components * PARTS; k++) {
            int c = k % components;
            vreal terms = n == VB_LANES ? v[c] : v_select(used, v[c], v_splat(0));
            vwide term = load_wide((const char *)&terms, k / components);
            ACCUMULATE(vwide, WIDE_FMA, highs[c], lows[c], term, scales, ones);
        }
    });
    VB_UNROLL
    for (int c = 0; c < components; c++) {
        add_lanes(highs[c], lows[c], c, 0, components, totals);
    }
}

void VB_KERNEL(sum)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, void *totals,
                    int64_t begin, int64_t end, double scale) {
    begin = add_runs(components, src, src_stride, totals, begin, end, scale);
    switch (components) {
        VB_CASE(1, add_up, src, src_stride, totals, begin, end, scale);
        VB_CASE(2, add_up, src, src_stride, totals, begin, end, scale);
        VB_CASE(3, add_up, src, src_stride, totals, begin, end, scale);
        VB_CASE(4, add_up, src, src_stride, totals, begin, end, scale);
    }
}
