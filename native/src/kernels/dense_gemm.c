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

/* A matrix of at most half a tile's rows takes wider tiles, or too few sums would be under way at once. */
enum { WIDE_COLUMNS = 8 };

/* A result of no more entries is likely to be in the cache. */
enum { SMALL_RESULT = 4096 };

typedef struct {
    int m, k;
    real alpha, beta;
    /* A is in panels of TILE_ROWS rows, `panel` bytes apart. Each has its columns `a_across` bytes apart. */
    const char *a;
    int64_t panel, a_across;
    int64_t b_down, b_across, c_across;
    /* Whether alpha is 1 and beta 0; how many columns of a tile of C to fetch ahead, since it isn't in the cache. */
    int plain, prefetched_columns;
} product;

/* The last of a column's registers has `lanes` reals. */
VB_INLINE void store_tile(const product *g, vreal sums[][TILE_VECTORS], char *c, int columns, int vectors, int lanes,
                          int scales, int reads_c) {
    const vreal alpha = v_splat(g->alpha), beta = v_splat(g->beta);
    const int64_t c_across = g->c_across;
    VB_UNROLL
    for (int j = 0; j < columns; j++, c += c_across) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            int n = v + 1 < vectors ? VB_LANES : lanes;
            vreal sum = sums[j][v];
            store_lanes(c + v * VECTOR,
                        reads_c  ? v_fma(alpha, sum, beta * load_lanes(c + v * VECTOR, n))
                        : scales ? alpha * sum
                                 : sum,
                        n);
        }
    }
}

/* One entry, rounded as by store_tile. */
VB_INLINE void store_entry(const product *g, real sum, char *c) {
    store_real(c, g->beta == 0 ? g->alpha * sum
                               : lane(v_fma(v_splat(g->alpha), v_splat(sum), v_splat(g->beta * load_real(c))), 0));
}

VB_INLINE void tile(const product *g, const char *a, const char *b, char *c, int columns, int vectors, int lanes) {
    const int64_t a_across = g->a_across, b_down = g->b_down, b_across = g->b_across;
    for (int j = 0; j < g->prefetched_columns; j++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            __builtin_prefetch(c + j * g->c_across + v * VECTOR, 1);
        }
    }
    vreal sums[WIDE_COLUMNS][TILE_VECTORS];
    VB_UNROLL
    for (int j = 0; j < columns; j++) {
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            sums[j][v] = v_splat(0);
        }
    }
    int p = g->k;
    do {
        vreal left[TILE_VECTORS];
        VB_UNROLL
        for (int v = 0; v < vectors; v++) {
            left[v] = load_lanes(a + v * VECTOR, v + 1 < vectors ? VB_LANES : lanes);
        }
        VB_UNROLL
        for (int j = 0; j < columns; j++) {
            vreal right = splat_from(b + j * b_across);
            VB_UNROLL
            for (int v = 0; v < vectors; v++) {
                sums[j][v] = v_fma(left[v], right, sums[j][v]);
            }
        }
        a += a_across, b += b_down;
    } while (--p > 0);
    if (g->plain) {
        store_tile(g, sums, c, columns, vectors, lanes, 0, 0);
    } else {
        store_tile(g, sums, c, columns, vectors, lanes, 1, g->beta != 0);
    }
}

/* All rows of a few columns of C, in tiles that are at most `widest` registers high. */
VB_INLINE void tiles(const product *g, const char *b, char *c, int columns, int widest) {
    const char *a = g->a;
    int rows = g->m;
    for (; rows >= widest * VB_LANES; rows -= TILE_ROWS, a += g->panel, c += TILE_ROWS * REAL) {
        tile(g, a, b, c, columns, widest, VB_LANES);
    }
    VB_UNROLL
    for (int vectors = 1; vectors <= widest; vectors++) {
        int lanes = rows - (vectors - 1) * VB_LANES;
        if (lanes == VB_LANES && vectors < widest) {
            tile(g, a, b, c, columns, vectors, VB_LANES);
        } else if (lanes > 0 && lanes < VB_LANES) {
            tile(g, a, b, c, columns, vectors, lanes);
        }
    }
}

/* Each width is a function of its own, so that the compiler gives all registers to its loop. */
#define DEFINE_TILES(columns, widest)                                                                                  \
    static __attribute__((noinline)) void tiles##columns(const product *g, const char *b, char *c) {                   \
        tiles(g, b, c, columns, widest);                                                                               \
    }
DEFINE_TILES(1, TILE_VECTORS)
DEFINE_TILES(2, TILE_VECTORS)
DEFINE_TILES(3, TILE_VECTORS)
DEFINE_TILES(4, TILE_VECTORS)
DEFINE_TILES(5, TILE_VECTORS)
DEFINE_TILES(6, TILE_VECTORS)
DEFINE_TILES(8, TILE_VECTORS / 2)

static void (*const tiles_of_width[TILE_COLUMNS])(const product *, const char *, char *) = {tiles1, tiles2, tiles3,
                                                                                            tiles4, tiles5, tiles6};

/*
 * A few last rows would leave most lanes of a tile idle, so there the lanes take columns of C. Each sum keeps its
 * order, so the bits are those of a tile, and a product with its own transpose stays exactly symmetric.
 */
enum { LAST_ROWS = VB_LANES == 16 ? 6 : VB_LANES == 8 ? 2 : 0, GROUPS = 2, MOST_ROWS = 6 };

/* Adds `terms` terms, from term p on. `b` is the transpose of B, for each group of VB_LANES columns. */
VB_INLINE void add_terms(const char *const *a, int64_t a_across, const matrix *b, int64_t p, vreal sums[][GROUPS],
                         int rows, int groups, int terms) {
    VB_UNROLL
    for (int h = 0; h < groups; h++) {
        vreal right[VB_CHUNK];
        load_transposing(from(b[h], 0, p), terms, right);
        VB_UNROLL
        for (int q = 0; q < terms; q++) {
            VB_UNROLL
            for (int i = 0; i < rows; i++) {
                sums[i][h] = v_fma(splat_from(a[i] + (p + q) * a_across), right[q], sums[i][h]);
            }
        }
    }
}

/* The columns from `first` to `end`. A group that isn't full starts early, and spare rows repeat the last one. */
VB_INLINE void across_tile(const product *g, int m, matrix a, matrix b, matrix c, int first, int end, int rows,
                           int groups) {
    const char *left[MOST_ROWS];
    matrix right[GROUPS];
    vreal sums[MOST_ROWS][GROUPS];
    VB_UNROLL
    for (int h = 0; h < groups; h++) {
        right[h] = (matrix){entry(b, 0, at_most(first + h * VB_LANES, end - VB_LANES)), b.across, REAL};
        VB_UNROLL
        for (int i = 0; i < rows; i++) {
            left[i] = entry(a, at_most(i, m - 1), 0), sums[i][h] = v_splat(0);
        }
    }
    int p = 0;
    for (; g->k - p >= VB_CHUNK; p += VB_CHUNK) {
        add_terms(left, a.across, right, p, sums, rows, groups, VB_CHUNK);
    }
    for (; p < g->k; p++) {
        add_terms(left, a.across, right, p, sums, rows, groups, 1);
    }
    char results[MOST_ROWS][GROUPS * VECTOR];
    VB_UNROLL
    for (int i = 0; i < rows; i++) {
        VB_UNROLL
        for (int h = 0; h < groups; h++) {
            v_store(results[i] + h * VECTOR, sums[i][h]);
        }
    }
    for (int h = 0; h < groups; h++) {
        int j = first + h * VB_LANES, start = at_most(j, end - VB_LANES);
        for (; j < start + VB_LANES; j++) {
            VB_UNROLL
            for (int i = 0; i < rows; i++) {
                if (i < m) {
                    store_entry(g, load_real(results[i] + h * VECTOR + (j - start) * REAL), entry(c, i, j));
                }
            }
        }
    }
}

VB_INLINE void across_tiles(const product *g, int m, int n, matrix a, matrix b, matrix c, int rows) {
    int j = 0;
    for (; n - j > VB_LANES; j += GROUPS * VB_LANES) {
        across_tile(g, m, a, b, c, j, n, rows, GROUPS);
    }
    if (j < n) {
        across_tile(g, m, a, b, c, j, n, rows, 1);
    }
}

/* For at most LAST_ROWS rows and at least VB_LANES columns, where B lies along its columns. */
static __attribute__((noinline)) void last_rows(product g, int m, int n, matrix a, matrix b, matrix c) {
    if (m == 1) {
        across_tiles(&g, m, n, a, b, c, 1);
    } else if (m == 2 || LAST_ROWS <= 2) {
        across_tiles(&g, m, n, a, b, c, 2);
    } else if (m <= 4) {
        across_tiles(&g, m, n, a, b, c, 4);
    } else {
        across_tiles(&g, m, n, a, b, c, MOST_ROWS);
    }
}

VB_INLINE void pack_a(int m, int k, matrix a, char *packed) {
    /* A few columns of all panels at a time, so that A is read in the order in which it lies in memory. */
    int group = a.down == REAL ? 16 : k;
    for (int j = 0; j < k; j += group) {
        for (int i = 0; i < m; i += TILE_ROWS) {
            VB_KERNEL(copy)
            (0, at_most(TILE_ROWS, m - i), at_most(group, k - j), entry(a, i, j), 0, a.down / REAL, a.across / REAL,
             packed, (int64_t)i * k + j * TILE_ROWS, 1, TILE_ROWS);
        }
    }
}

void VB_KERNEL(gemm)(VB_ISA_PARAMETER, int32_t m, int32_t n, int32_t k, real alpha, const void *a, int64_t a_at,
                     int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across,
                     real beta, void *c, int64_t c_at, int64_t c_across, int32_t pack, void *work) {
    matrix left = VB_MATRIX(a), right = VB_MATRIX(b), out = matrix_of(c, c_at, 1, c_across);
    product g = {m,
                 k,
                 alpha,
                 beta,
                 left.p,
                 TILE_ROWS * REAL,
                 left.across,
                 right.down,
                 right.across,
                 out.across,
                 alpha == 1 && beta == 0,
                 0};
    /* Transposing B pays only for long sums, and where the last tile would be a low one. */
    int last = m % (TILE_ROWS / 2);
    if (last > 0 && last <= LAST_ROWS && b_down == 1 && n >= 2 * VB_LANES && k >= 32 && k >= 10 * last) {
        g.m = m -= last;
        last_rows(g, last, n, from(left, m, 0), right, from(out, m, 0));
    }
    char *packed_b = 0;
    if (pack) {
        char *packed = (char *)work + (-(uintptr_t)work & 63);
        pack_a(m, k, left, packed);
        g.a = packed, g.panel = (int64_t)k * TILE_ROWS * REAL, g.a_across = TILE_ROWS * REAL;
        if (b_down != 1 && b_across == 1) {
            packed_b = packed + (m + TILE_ROWS - 1) / TILE_ROWS * g.panel;
        }
    }
    int j = 0;
    for (; m <= TILE_ROWS / 2 && n - j >= WIDE_COLUMNS; j += WIDE_COLUMNS) {
        tiles8(&g, entry(right, 0, j), entry(out, 0, j));
    }
    while (j < n) {
        /* A narrow tile waits for its loads, so the last columns are shared out: 13 go as 5, 4 and 4. */
        int rest = n - j, columns = rest > 13 ? 6 : rest == 13 ? 5 : rest > 6 ? (rest + 1) / 2 : rest;
        const char *panel = entry(right, 0, j);
        g.b_down = right.down, g.prefetched_columns = m * n > SMALL_RESULT ? columns : 0;
        if (packed_b && columns == TILE_COLUMNS) {
            for (int p = 0; p < k; p++) {
                __builtin_memcpy(packed_b + p * TILE_COLUMNS * REAL, entry(right, p, j), TILE_COLUMNS * REAL);
            }
            panel = packed_b, g.b_down = TILE_COLUMNS * REAL;
        }
        tiles_of_width[columns - 1](&g, panel, entry(out, 0, j));
        j += columns;
    }
}
