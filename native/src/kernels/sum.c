/* Sums as pairs of doubles, so that a million terms lose no more than one does. */
#include "block.h"

/* A register of doubles, and as many reals. */
enum { WIDE_LANES = VB_LANES == 1 ? 1 : sizeof(vreal) / 8, PARTS = VB_LANES / WIDE_LANES };
typedef double vwide __attribute__((vector_size(8 * WIDE_LANES)));
typedef real vpart __attribute__((vector_size(VB_REAL_BYTES * WIDE_LANES)));

VB_UNALIGNED(double, load_double, store_double)

/* Adds a term to `high`, and what that rounds away to `low` (Knuth's two-sum). */
#define ACCUMULATE(type, high, low, term)                                                                              \
    do {                                                                                                               \
        type sum = high + term, part = sum - high;                                                                     \
        low += (high - (sum - part)) + (term - part);                                                                  \
        high = sum;                                                                                                    \
    } while (0)

void VB_KERNEL(sum)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, void *totals,
                    int64_t begin, int64_t end, double scale) {
    static const real LANE_NUMBERS[16] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    vwide highs[4], lows[4];
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        highs[c] = lows[c] = (vwide){0};
    }
    VB_EACH_BLOCK (i, n) {
        vreal v[4];
        load_any(VB_IN(src, i), n, components, v);
        vmask used = v_less(v_load((const char *)LANE_NUMBERS), v_splat((real)n));
        for (int c = 0; c < components; c++) {
            vreal terms = v_select(used, v[c], v_splat(0));
            VB_UNROLL
            for (int p = 0; p < PARTS; p++) {
                vpart some;
                __builtin_memcpy(&some, (char *)&terms + p * sizeof some, sizeof some);
                vwide term = __builtin_convertvector(some, vwide) * scale;
                ACCUMULATE(vwide, highs[c], lows[c], term);
            }
        }
    }
    for (int c = 0; c < components; c++) {
        char *total = (char *)totals + 16 * c;
        double high = load_double(total), low = load_double(total + 8);
        for (int lane = 0; lane < WIDE_LANES; lane++) {
            ACCUMULATE(double, high, low, highs[c][lane]);
            low += lows[c][lane];
        }
        store_double(total, high);
        store_double(total + 8, low);
    }
}
