/* The form for AVX2 with FMA. See simd.h. */
#pragma once

#define VB_WIDTH 256
#define VB_HALF_WIDTH 128
#define VB_PREFIX _mm256_
#include "x86.h"

typedef vreal vmask;

VB_INLINE __m256i first_lanes(int n) {
    return _mm256_cmpgt_epi32(_mm256_set1_epi32(n * (VB_BITS / 32)), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

#define VB_HAS_FIRST_LANES
VB_INLINE vreal v_load_first(const char *p, int n) {
    return VB_X86(maskload)((const void *)p, first_lanes(n));
}

VB_INLINE void v_store_first(char *p, vreal v, int n) {
    VB_X86(maskstore)((void *)p, first_lanes(n), v);
}

VB_INLINE vmask v_less(vreal a, vreal b) {
    return VB_X86(cmp)(a, b, _CMP_LT_OQ);
}

VB_INLINE vmask v_is_nan(vreal v) {
    return VB_X86(cmp)(v, v, _CMP_UNORD_Q);
}

VB_INLINE vmask m_or(vmask m, vmask n) {
    return VB_X86(or)(m, n);
}

VB_INLINE uint32_t m_bits(vmask m) {
    return (uint32_t)VB_X86(movemask)(m);
}

VB_INLINE vreal v_select(vmask m, vreal a, vreal b) {
    return VB_X86(blendv)(b, a, m);
}

VB_INLINE vreal v_load_chunks(const char *const *p, int n) {
    vreal low = VB_BY_BITS(_mm256_castps128_ps256, _mm256_castpd128_pd256)(load_chunk(p[0], n));
    return VB_X86(insertf128)(low, load_chunk(p[1], n), 1);
}

VB_INLINE void v_store_chunks(char *const *p, vreal v, int n) {
    store_chunk(p[0], VB_BY_BITS(_mm256_castps256_ps128, _mm256_castpd256_pd128)(v), n);
    store_chunk(p[1], VB_X86(extractf128)(v, 1), n);
}

/* Transposes the chunks of two registers. A whole store costs no more than that of a chunk, so this halves them. */
VB_INLINE void v_swap_chunks(vreal *a, vreal *b) {
    vreal low = VB_X86(insertf128)(*a, VB_BY_BITS(_mm256_castps256_ps128, _mm256_castpd256_pd128)(*b), 1);
    *b = VB_X86(permute2f128)(*a, *b, 0x31);
    *a = low;
}

#include "x86_packed.h"

#if VB_BITS == 32
VB_INLINE vreal v_load_quad(const char *p) {
    /* Not the broadcast intrinsic, which GCC doesn't hoist out of a loop. */
    chunk quad = load_whole_chunk(p);
    return _mm256_set_m128(quad, quad);
}

VB_INLINE vreal v_spread(vreal v, int k) {
    return VB_SPREAD_IN_CHUNKS(v, k);
}

/*
 * Eight triples fill three registers, and no field is in the same lane twice. So two blends collect a field, and
 * turning y and z by one and two lanes lines them up with x.
 */
#define MIX(a, b, from_b, c, from_c) _mm256_blend_ps(_mm256_blend_ps(a, b, from_b), c, from_c)

VB_INLINE vreal turned(vreal v, int by) {
    return _mm256_permutevar8x32_ps(v,
                                    _mm256_add_epi32(_mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7), _mm256_set1_epi32(by)));
}

#define VB_HAS_SHUFFLED3
VB_INLINE void v_load3_shuffled(const char *p, vreal *v) {
    vreal a = load_once(p), b = load_once(p + 32), c = load_once(p + 64);
    v[0] = MIX(a, b, 0x92, c, 0x24);
    v[1] = turned(MIX(a, b, 0x24, c, 0x49), 1);
    v[2] = turned(MIX(a, b, 0x49, c, 0x92), 2);
}

VB_INLINE void v_store3_shuffled(char *p, const vreal *v) {
    vreal y = turned(v[1], -1), z = turned(v[2], -2);
    _mm256_storeu_ps((void *)p, MIX(v[0], y, 0x92, z, 0x24));
    _mm256_storeu_ps((void *)(p + 32), MIX(v[0], y, 0x24, z, 0x49));
    _mm256_storeu_ps((void *)(p + 64), MIX(v[0], y, 0x49, z, 0x92));
}

#undef MIX

/*
 * A table of the positions of each byte's set bits, a byte each. `bit(lane)` says which bit stands for a lane. Every
 * PUSH puts one lane in front of the higher ones.
 */
#define VB_SET_LANES_TABLE(bit)                                                                                        \
    { VB_SET_64(bit, 0), VB_SET_64(bit, 64), VB_SET_64(bit, 128), VB_SET_64(bit, 192) }
#define VB_SET_64(f, m) VB_SET_16(f, m), VB_SET_16(f, m + 16), VB_SET_16(f, m + 32), VB_SET_16(f, m + 48)
#define VB_SET_16(f, m) VB_SET_4(f, m), VB_SET_4(f, m + 4), VB_SET_4(f, m + 8), VB_SET_4(f, m + 12)
#define VB_SET_4(f, m) VB_SET_1(f, m), VB_SET_1(f, m + 1), VB_SET_1(f, m + 2), VB_SET_1(f, m + 3)
#define VB_SET_1(f, m) VB_PUSH_2(f, m, 0, VB_PUSH_2(f, m, 2, VB_PUSH_2(f, m, 4, VB_PUSH_2(f, m, 6, 0))))
#define VB_PUSH_2(f, m, lane, higher) VB_PUSH(f, m, lane, VB_PUSH(f, m, (lane + 1), higher))
#define VB_PUSH(f, m, lane, higher) ((uint64_t)(higher) << 8 * ((m) >> f(lane) & 1) | lane * ((m) >> f(lane) & 1))

VB_INLINE int store_table_lanes(char *p, const uint64_t *table, uint32_t bits, __m256i first) {
    __m256i lanes = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)&table[bits]));
    _mm256_storeu_si256((void *)p, _mm256_add_epi32(lanes, first));
    return __builtin_popcount(bits);
}

#define VB_HAS_STORE_SET_LANES
VB_INLINE int store_set_lanes(char *p, uint32_t bits, int32_t first) {
    static const uint64_t TABLE[256] = VB_SET_LANES_TABLE();
    return store_table_lanes(p, TABLE, bits, _mm256_set1_epi32(first));
}
#endif
