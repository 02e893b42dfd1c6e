/* The box around many points. Its upper corner is kept negated, so that one minimum serves both. */
#include "loop.h"

VB_INLINE void grow(const vreal *p, vreal *least) {
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        least[c] = v_min(least[c], p[c]);
        least[3 + c] = v_min(least[3 + c], -p[c]);
    }
}

/* Takes v into `kept`, which then has the least and the greatest value of each lane so far, or a NaN. */
#if defined(VB_FORM_AVX512) || (defined(VB_FORM_AVX2) && VB_BITS == 32)
enum { KEPT = 3 };

#define INTEGERS(operation, a, b)                                                                                      \
    (vreal) VB_JOIN(VB_JOIN(VB_PREFIX, operation), VB_BITS)((VB_JOIN(VB_JOIN(__m, VB_WIDTH), i))(a),                   \
                                                            (VB_JOIN(VB_JOIN(__m, VB_WIDTH), i))(b))

/* As integers, floats of one sign are ordered by size. So these three find both ends of either sign, and any NaN. */
VB_INLINE void keep_extremes(vreal v, vreal *kept) {
    kept[0] = INTEGERS(max_epi, kept[0], v);
    kept[1] = INTEGERS(max_epu, kept[1], v);
    kept[2] = INTEGERS(min_epu, kept[2], v);
}
#else
enum { KEPT = 2 };

VB_INLINE void keep_extremes(vreal v, vreal *kept) {
    kept[0] = v_min(kept[0], v), kept[1] = v_max(kept[1], v);
}
#endif

/* Full blocks of packed points. Their three registers needn't be sorted into x, y and z until the end. */
VB_INLINE void grow_packed(const char *src, int64_t blocks, vreal *least) {
    vreal kept[3][KEPT], p[3];
    VB_UNROLL
    for (int k = 0; k < 3 * KEPT; k++) {
        kept[k % 3][k / 3] = v_load(src + k % 3 * sizeof(vreal));
    }
    while (--blocks > 0) {
        src += sizeof p;
        VB_UNROLL
        for (int k = 0; k < 3; k++) {
            keep_extremes(v_in_register(v_load(src + k * sizeof(vreal))), kept[k]);
        }
    }
    VB_UNROLL
    for (int k = 0; k < KEPT; k++) {
        const vreal points[3] = {kept[0][k], kept[1][k], kept[2][k]};
        load_fields((const char *)points, 3 * VB_REAL_BYTES, VB_LANES, 3, p);
        grow(p, least);
    }
}

/* Halves the number of lanes in each step. */
VB_INLINE real least_lane(vreal v) {
#if VB_LANES > 1
    VB_UNROLL
    for (int distance = VB_LANES / 2; distance > 0; distance /= 2) {
        vreal other;
        VB_UNROLL
        for (int lane = 0; lane < VB_LANES; lane++) {
            other[lane] = v[lane ^ distance];
        }
        v = v_min(v, other);
    }
#endif
    return load_real((const char *)&v);
}

void VB_KERNEL(bounds3)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *box, int64_t begin, int64_t end) {
    vreal least[6];
    VB_UNROLL
    for (int c = 0; c < 6; c++) {
        real bound = load_real((const char *)box + c * VB_REAL_BYTES);
        least[c] = v_splat(c < 3 ? bound : -bound);
    }
    int64_t blocks = (end - begin) / VB_LANES;
    if (VB_PACKED(src, 3) && blocks > KEPT) {
        grow_packed((const char *)src + begin * src_stride, blocks, least);
        begin += blocks * VB_LANES;
    }
    VB_EACH_BLOCK((VB_IN(p, src, 3)), grow(p, least));
    VB_UNROLL
    for (int c = 0; c < 6; c++) {
        real bound = least_lane(least[c]);
        store_real((char *)box + c * VB_REAL_BYTES, c < 3 ? bound : -bound);
    }
}
