/* The box around many points. Its upper corner is kept negated, so that one minimum serves both. */
#include "kernel.h"

VB_INLINE void bounds_block(const char *src, int64_t src_stride, int n, vreal *least) {
    vreal p[3];
    load_fields(src, src_stride, n, 3, p);
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        least[c] = v_min(least[c], p[c]);
        least[3 + c] = v_min(least[3 + c], -p[c]);
    }
}

VB_INLINE real least_lane(vreal v) {
    real lanes[VB_LANES];
    v_store((char *)lanes, v);
    for (int lane = 1; lane < VB_LANES; lane++) {
        v = v_min(v, v_splat(lanes[lane]));
    }
    return load_real((const char *)&v);
}

void VB_KERNEL(bounds3)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *box, int64_t begin, int64_t end) {
    vreal least[6];
    VB_UNROLL
    for (int c = 0; c < 6; c++) {
        real bound = load_real((const char *)box + c * VB_REAL_BYTES);
        least[c] = v_splat(c < 3 ? bound : -bound);
    }
    VB_FOR_BLOCKS_OFTEN(VB_PACKED(src, 3), i, n, bounds_block(VB_IN(src, i), n, least));
    VB_UNROLL
    for (int c = 0; c < 6; c++) {
        real bound = least_lane(least[c]);
        store_real((char *)box + c * VB_REAL_BYTES, c < 3 ? bound : -bound);
    }
}
