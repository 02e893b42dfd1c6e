/*
 * The product of two matrices, after Goto and van de Geijn. The caller cuts it so that A fits the second-level cache.
 * Six columns of B at a time stay in the first level while all of A goes by, and a tile of C stays in registers. B is
 * only ever read one number at a time, so it needs packing only where its columns don't lie along cache lines.
 */
#include "dense.h"

/* The tile takes 24 of 32 registers, or 12 of 16. */
#if defined(VB_FORM_AVX512) || defined(VB_FORM_NEON)
#define TILE_VECTORS 4
#else
#define TILE_VECTORS 2
#endif
enum { TILE_ROWS = TILE_VECTORS * VB_LANES, TILE_COLUMNS = 6 };

typedef struct {
    int m, k;
    real alpha, beta;
    /* A is in panels of TILE_ROWS rows, `panel` bytes apart. Each has its columns `a_across` bytes apart. */
    const char *a;
    int64_t panel, a_across;
    int64_t b_down, b_across, c_across;
} product;

VB_INLINE void tile(const product *g, const char *a, const char *b, char *c, int columns, int vectors, int lanes) {
    const int64_t a_across = g->a_across, b_down = g->b_down, b_across = g->b_across, c_across = g->c_across;
    vreal sums[TILE_COLUMNS][TILE_VECTORS];
    VB_UNROLL
    for (int j = 0; j < columns; j++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            sums[j][v] = v_splat(0);
            __builtin_prefetch(c + j * c_across + v * VECTOR, 1);
        }
    }
    for (int64_t p = 0, k = g->k; p < k; p++) {
        vreal left[TILE_VECTORS];
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            left[v] = load_lanes(a + p * a_across + v * VECTOR, lanes);
        }
        VB_UNROLL
        for (int j = 0; j < columns; j++) {
            vreal right = splat_from(b + p * b_down + j * b_across);
            VB_UNROLL
            for (int v = 0; v < vectors; v++) {
                sums[j][v] = v_fma(left[v], right, sums[j][v]);
            }
        }
    }
    const vreal alpha = v_splat(g->alpha), beta = v_splat(g->beta);
    const int reads_c = g->beta != 0;
    VB_UNROLL
    for (int j = 0; j < columns; j++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            char *out = c + j * c_across + v * VECTOR;
            store_lanes(out, reads_c ? v_fma(alpha, sums[j][v], beta * load_lanes(out, lanes)) : alpha * sums[j][v],
                        lanes);
        }
    }
}

/* All rows of a few columns of C. */
VB_INLINE void tiles(const product *g, const char *b, char *c, int columns) {
    const char *a = g->a;
    int rows = g->m;
    for (; rows >= TILE_ROWS; rows -= TILE_ROWS, a += g->panel, c += TILE_ROWS * REAL) {
        tile(g, a, b, c, columns, TILE_VECTORS, VB_LANES);
    }
    if (TILE_VECTORS > 2 && rows >= 2 * VB_LANES) {
        tile(g, a, b, c, columns, 2, VB_LANES);
        rows -= 2 * VB_LANES, a += 2 * VECTOR, c += 2 * VECTOR;
    }
    if (rows >= VB_LANES) {
        tile(g, a, b, c, columns, 1, VB_LANES);
        rows -= VB_LANES, a += VECTOR, c += VECTOR;
    }
    if (VB_LANES > 1 && rows > 0) {
        tile(g, a, b, c, columns, 1, rows & (VB_LANES - 1));
    }
}

/* Each width is a function of its own, so that the compiler gives all registers to its loop. */
#define DEFINE_TILES(columns)                                                                                          \
    static __attribute__((noinline)) void tiles##columns(const product *g, const char *b, char *c) {                   \
        tiles(g, b, c, columns);                                                                                       \
    }
DEFINE_TILES(1)
DEFINE_TILES(2)
DEFINE_TILES(4)
DEFINE_TILES(6)

VB_INLINE void pack_a(int m, int k, matrix a, char *packed) {
    /* A few columns of all panels at a time, so that A is read in the order in which it lies in memory. */
    int group = a.down == REAL ? 16 : k;
    for (int j = 0; j < k; j += group) {
        for (int i = 0; i < m; i += TILE_ROWS) {
            VB_KERNEL(copy)
            (0, lesser(TILE_ROWS, m - i), lesser(group, k - j), entry(a, i, j), 0, a.down / REAL, a.across / REAL,
             packed, (int64_t)i * k + j * TILE_ROWS, 1, TILE_ROWS);
        }
    }
}

void VB_KERNEL(gemm)(VB_ISA_PARAMETER, int32_t m, int32_t n, int32_t k, real alpha, const void *a, int64_t a_at,
                     int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across,
                     real beta, void *c, int64_t c_at, int64_t c_across, int32_t pack, void *work) {
    matrix left = VB_MATRIX(a), right = VB_MATRIX(b), out = matrix_of(c, c_at, 1, c_across);
    product g = {m, k, alpha, beta, left.p, TILE_ROWS * REAL, left.across, right.down, right.across, out.across};
    char *packed_b = 0;
    if (pack) {
        char *packed = (char *)work + (-(uintptr_t)work & 63);
        pack_a(m, k, left, packed);
        g.a = packed, g.panel = (int64_t)k * TILE_ROWS * REAL, g.a_across = TILE_ROWS * REAL;
        if (b_down != 1 && b_across == 1) {
            packed_b = packed + (m + TILE_ROWS - 1) / TILE_ROWS * g.panel;
        }
    }
    for (int j = 0; j < n;) {
        /* Eight columns go faster as four and four than as six and two. */
        int rest = n - j, columns = rest >= 6 && rest != 8 ? 6 : rest >= 4 ? 4 : lesser(rest, 2);
        const char *panel = entry(right, 0, j);
        g.b_down = right.down;
        if (packed_b && columns == TILE_COLUMNS) {
            for (int p = 0; p < k; p++) {
                __builtin_memcpy(packed_b + p * TILE_COLUMNS * REAL, entry(right, p, j), TILE_COLUMNS * REAL);
            }
            panel = packed_b, g.b_down = TILE_COLUMNS * REAL;
        }
        (columns == 6 ? tiles6 : columns == 4 ? tiles4 : columns == 2 ? tiles2 : tiles1)(&g, panel, entry(out, 0, j));
        j += columns;
    }
}
