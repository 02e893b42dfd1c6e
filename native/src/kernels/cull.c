/* Frustum culling: from bounding volumes to the indices of the visible ones. */
#include "loop.h"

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
#if defined(VB_FORM_AVX512) && VB_BITS == 32
    if (dst_stride == 4) {
        vreal indices;
        int count = store_set_lanes((char *)&indices, visible & ((1u << n) - 1), first);
        v_store_first(dst, indices, count);
        return count;
    }
#endif
    int count = 0;
    for (int lane = 0; lane < n; lane++) {
        store_int(dst + count * dst_stride, first + lane);
        count += visible >> lane & 1;
    }
    return count;
}

/*
 * For each of one or two blocks, how far a center is behind the worst plane, or its radius if that is more. The planes
 * are negated. A NaN distance never becomes the greatest, and a NaN radius stays it: neither culls.
 */
VB_INLINE void depths_behind(vreal (*spheres)[4], int blocks, const real *planes, vreal *depths) {
    VB_UNROLL
    for (const real *p = planes; p < planes + 24; p += 4) {
        vreal d = v_splat(p[3]), distances[2] = {d, d};
        VB_UNROLL
        for (int axis = 0; axis < 3; axis++) {
            vreal normal = v_splat(p[axis]);
            VB_UNROLL
            for (int b = 0; b < blocks; b++) {
                distances[b] = v_fma(normal, spheres[b][axis], distances[b]);
            }
        }
        VB_UNROLL
        for (int b = 0; b < blocks; b++) {
            depths[b] = v_greater(distances[b], p == planes ? spheres[b][3] : depths[b]);
        }
    }
}

VB_INLINE uint32_t visible_spheres(const vreal *sphere, const real *planes) {
    vreal spheres[1][4], depth;
    copy_registers(sphere, 4, spheres[0]);
    depths_behind(spheres, 1, planes, &depth);
    return m_bits(v_less(sphere[3], depth)) ^ ((1u << VB_LANES) - 1);
}

#if VB_BITS == 32 && VB_CHUNKS > 1
/*
 * Packed floats on AVX2 and AVX-512. Whole loads and shuffles inside chunks leave the elements out of order. AVX2
 * puts that right in its table of indices, and AVX-512 in the bits of the result.
 */
#if VB_LANES == 8
#define SHUFFLED(e) ((e) % 2 * 4 + (e) / 2)
#define FIRST_INDICES ((vuint){0})

VB_INLINE uint32_t visible_shuffled(vreal depth, vreal radius) {
    return m_bits(_mm256_cmp_ps(depth, radius, _CMP_NGT_UQ));
}

VB_INLINE uint32_t in_order(uint32_t bits) {
    return bits;
}

VB_INLINE int store_shuffled(char *p, uint32_t visible, vuint indices) {
    static const uint64_t TABLE[256] = VB_SET_LANES_TABLE(SHUFFLED);
    return store_table_lanes(p, TABLE, visible, (__m256i)indices);
}
#else
#define FIRST_INDICES ((vuint){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})

VB_INLINE uint32_t visible_shuffled(vreal depth, vreal radius) {
    return _mm512_cmp_ps_mask(depth, radius, _CMP_NGT_UQ);
}

/* Transposes the bits of two blocks, as two 4x4 matrices. */
VB_INLINE uint32_t in_order(uint32_t bits) {
    uint32_t swapped = (bits ^ bits >> 3) & 0x0a0a0a0a;
    bits ^= swapped | swapped << 3;
    swapped = (bits ^ bits >> 6) & 0x00cc00cc;
    return bits ^ (swapped | swapped << 6);
}

VB_INLINE int store_shuffled(char *p, uint32_t visible, vuint indices) {
    _mm512_storeu_si512(p, _mm512_maskz_compress_epi32((vmask)visible, (__m512i)indices));
    return __builtin_popcount(visible);
}
#endif

/* Two blocks at a time. Indices are stored some rounds late, so that the CPU needn't wait for their bits. */
VB_INLINE int64_t cull_packed(const char *src, char *dst, int64_t found, int64_t begin, int64_t end,
                              const real *planes) {
    enum { DELAY = 16 };
    uint16_t visible[DELAY];
    uint64_t blocks = (uint64_t)(end - begin) / VB_LANES;
    vuint indices = FIRST_INDICES + (uint32_t)begin;
    const char *p = src + 16 * begin;
    for (uint64_t b = 0; b < blocks; b += 2, p += 8 * sizeof(vreal)) {
        vreal spheres[2][4], depths[2];
        VB_UNROLL
        for (int r = 0; r < 8; r++) {
            spheres[r / 4][r % 4] = load_once(p + r * sizeof(vreal));
        }
        v_transpose(spheres[0]);
        v_transpose(spheres[1]);
        if (VB_LANES == 8) {
            __asm__ volatile("" : "+r"(planes)); /* Or their 24 loads are hoisted out of the loop, and spilled. */
        }
        uint16_t *slot = visible + b % DELAY;
        if (__builtin_expect(b >= DELAY, 1)) {
            VB_UNROLL
            for (int k = 0; k < 2; k++, indices += VB_LANES) {
                found += store_shuffled(dst + 4 * found, slot[k], indices);
            }
        }
        depths_behind(spheres, 2, planes, depths);
        uint32_t both =
            in_order(visible_shuffled(depths[0], spheres[0][3]) | visible_shuffled(depths[1], spheres[1][3]) << 16);
        slot[0] = (uint16_t)both, slot[1] = (uint16_t)(both >> 16);
    }
    for (uint64_t b = blocks < DELAY ? 0 : blocks - DELAY; b < blocks; b++, indices += VB_LANES) {
        found += store_shuffled(dst + 4 * found, visible[b % DELAY], indices);
    }
    return found;
}
#endif

int64_t VB_KERNEL(cull_spheres)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                int64_t found, int64_t begin, int64_t end, PLANES(real)) {
    const real planes[24] = {PLANES(-)};
#if VB_BITS == 32 && VB_CHUNKS > 1
    int64_t pairs_end = end - (end - begin) % (2 * VB_LANES);
    if (VB_PACKED(src, 4) && dst_stride == 4 && pairs_end > begin) {
        found = cull_packed(src, dst, found, begin, pairs_end, planes);
        begin = pairs_end;
    }
#endif
    VB_EACH_BLOCK((VB_IN(sphere, src, 4)),
                  found += append_visible(VB_TO(dst, found), visible_spheres(sphere, planes), (int32_t)i, n));
    return found;
}

enum { BOX_BLOCKS = 4 };

VB_INLINE void load_box_blocks(int packed, const char *src, int64_t src_stride, int64_t i, vreal (*fields)[6]) {
    VB_UNROLL
    for (int b = 0; b < BOX_BLOCKS; b++) {
        load_block(packed, 0, src, src_stride, i + b * VB_LANES, VB_LANES, 6, fields[b]);
    }
}

/* Boxes are sorted into fields on the stack, where a plane can pick the corner that lies farthest in front of it. */
VB_INLINE int cull_box_blocks(vreal (*fields)[6], int blocks, char *dst, int64_t dst_stride, int32_t first, int n,
                              const real *planes) {
    vreal margins[BOX_BLOCKS];
    VB_UNROLL
    for (int b = 0; b < blocks; b++) {
        const vreal *box = fields[b];
        /* An empty box has a side of negative length. */
        margins[b] = v_lesser(box[3] - box[0], v_lesser(box[4] - box[1], v_lesser(box[5] - box[2], v_splat(0))));
    }
    VB_UNROLL
    for (const real *p = planes; p < planes + 24; p += 4) {
        int x = p[0] < 0 ? 0 : 3, y = p[1] < 0 ? 1 : 4, z = p[2] < 0 ? 2 : 5;
        VB_UNROLL
        for (int b = 0; b < blocks; b++) {
            vreal distance = v_fma(v_splat(p[0]), fields[b][x], v_splat(p[3]));
            distance = v_fma(v_splat(p[2]), fields[b][z], v_fma(v_splat(p[1]), fields[b][y], distance));
            margins[b] = v_lesser(distance, margins[b]);
        }
    }
    int found = 0;
    VB_UNROLL
    for (int b = 0; b < blocks; b++) {
        uint32_t visible = m_bits(v_less(margins[b], v_splat(0))) ^ ((1u << VB_LANES) - 1);
        found += append_visible(dst + found * dst_stride, dst_stride, visible, first + b * VB_LANES, n);
    }
    return found;
}

int64_t VB_KERNEL(cull_boxes)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t found, int64_t begin, int64_t end, PLANES(real)) {
    const real planes[24] = {PLANES()};
    vreal fields[BOX_BLOCKS][6];
    for (; end - begin >= BOX_BLOCKS * VB_LANES; begin += BOX_BLOCKS * VB_LANES) {
        if (VB_PACKED(src, 6)) {
            load_box_blocks(1, src, src_stride, begin, fields);
        } else {
            load_box_blocks(0, src, src_stride, begin, fields);
        }
        found += cull_box_blocks(fields, BOX_BLOCKS, VB_TO(dst, found), (int32_t)begin, VB_LANES, planes);
    }
    VB_EACH_BLOCK((VB_IN(box, src, 6)), {
        copy_registers(box, 6, fields[0]);
        found += cull_box_blocks(fields, 1, VB_TO(dst, found), (int32_t)i, n, planes);
    });
    return found;
}
