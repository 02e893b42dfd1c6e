/* The form for AVX2 with FMA. See simd.h. */
#pragma once

#define VB_WIDTH 256
#define VB_PREFIX _mm256_
#include "x86.h"

typedef vreal vmask;

VB_INLINE vmask v_less(vreal a, vreal b) {
    return VB_X86(cmp)(a, b, _CMP_LT_OQ);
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

#include "x86_triples.h"

#if VB_BITS == 32
VB_INLINE vreal v_load_quad(const char *p) {
    return _mm256_broadcast_ps((const void *)p);
}

VB_INLINE vreal v_spread(vreal v, int k) {
    return _mm256_permutevar_ps(v, _mm256_set1_epi32(k));
}

VB_INLINE vreal v_interleave_chunks(vreal v) {
    return _mm256_permutevar8x32_ps(v, _mm256_setr_epi32(0, 4, 1, 5, 2, 6, 3, 7));
}

/* The positions of the set bits of m, a byte each: every step puts one lane in front of the higher ones. */
#define PUSH(m, lane, higher) ((uint64_t)(higher) << 8 * ((m) >> lane & 1) | lane * ((m) >> lane & 1))
#define SET_1(m) PUSH(m, 0, PUSH(m, 1, PUSH(m, 2, PUSH(m, 3, PUSH(m, 4, PUSH(m, 5, PUSH(m, 6, PUSH(m, 7, 0))))))))
#define SET_4(m) SET_1(m), SET_1(m + 1), SET_1(m + 2), SET_1(m + 3)
#define SET_16(m) SET_4(m), SET_4(m + 4), SET_4(m + 8), SET_4(m + 12)
#define SET_64(m) SET_16(m), SET_16(m + 16), SET_16(m + 32), SET_16(m + 48)

#define VB_HAS_STORE_SET_LANES
VB_INLINE int store_set_lanes(char *p, uint32_t bits, int32_t first) {
    static const uint64_t SET_LANES[256] = {SET_64(0), SET_64(64), SET_64(128), SET_64(192)};
    __m256i lanes = _mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)&SET_LANES[bits]));
    _mm256_storeu_si256((void *)p, _mm256_add_epi32(lanes, _mm256_set1_epi32(first)));
    return __builtin_popcount(bits);
}

#undef PUSH
#undef SET_1
#undef SET_4
#undef SET_16
#undef SET_64
#endif
