/* Frustum culling: from bounding volumes to the indices of the visible ones. */
#include "kernel.h"

#define PLANE(type, i) type x##i, type y##i, type z##i, type d##i
#define PLANES(type) PLANE(type, 0), PLANE(type, 1), PLANE(type, 2), PLANE(type, 3), PLANE(type, 4), PLANE(type, 5)

#ifndef VB_HAS_STORE_SET_LANES
typedef uint32_t quad __attribute__((vector_size(16)));

/* For each four bits, the positions of the set ones, and how many there are. */
static const quad SET_LANES[16] = {{0}, {0},    {1},    {0, 1},    {2},    {0, 2},    {1, 2},    {0, 1, 2},
                                   {3}, {0, 3}, {1, 3}, {0, 1, 3}, {2, 3}, {0, 2, 3}, {1, 2, 3}, {0, 1, 2, 3}};
static const uint8_t SET_COUNT[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};

/* Stores first + lane for each set bit, packed, and returns their number. It may write VB_LANES entries in all. */
VB_INLINE int store_set_lanes(char *p, uint32_t bits, int32_t first) {
    int count = 0;
    VB_UNROLL
    for (int lane = 0; lane < VB_LANES; lane += 4) {
        uint32_t four = bits >> lane & 15;
        quad indices = SET_LANES[four] + (uint32_t)(first + lane);
        __builtin_memcpy(p + 4 * count, &indices, VB_LANES < 4 ? 4 * VB_LANES : 16);
        count += SET_COUNT[four];
    }
    return count;
}
#endif

/* Branch-free, since visibility is as good as random. What it writes past the visible indices is overwritten later. */
VB_INLINE int append_visible(char *dst, int64_t dst_stride, uint32_t visible, int32_t first, int n) {
    if (n == VB_LANES && __builtin_expect(dst_stride == 4, 1)) {
        return store_set_lanes(dst, visible, first);
    }
    int count = 0;
    for (int lane = 0; lane < n; lane++) {
        store_int(dst + count * dst_stride, first + lane);
        count += visible >> lane & 1;
    }
    return count;
}

VB_INLINE vmask is_behind(const vreal *plane, const vreal *sphere) {
    return v_less(plane[0] * sphere[0] + plane[1] * sphere[1] + plane[2] * sphere[2] + plane[3], -sphere[3]);
}

VB_INLINE uint32_t visible_spheres(const char *src, int64_t src_stride, int n, const vreal *planes) {
    vreal sphere[4];
    load_fields(src, src_stride, n, 4, sphere);
    vmask outside = is_behind(planes, sphere);
    VB_UNROLL
    for (int p = 1; p < 6; p++) {
        outside = m_or(outside, is_behind(planes + 4 * p, sphere));
    }
    return m_bits(outside) ^ ((1u << VB_LANES) - 1);
}

int64_t VB_KERNEL(cull_spheres)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                int64_t found, int64_t begin, int64_t end, PLANES(real)) {
    vreal planes[24];
    splat_all((const real[]){PLANES()}, 24, planes);
    VB_FOR_BLOCKS(
        i, n, found += append_visible(VB_OUT(dst, found), visible_spheres(VB_IN(src, i), n, planes), (int32_t)i, n));
    return found;
}
