/* The form for AVX-512 F, DQ, BW and VL. See simd.h. */
#pragma once

#define VB_WIDTH 512
#define VB_PREFIX _mm512_
#include "x86.h"

typedef VB_BY_BITS(__mmask16, __mmask8) vmask;

/* Lane numbers for the permutes. Arithmetic on LANE folds to a constant. */
typedef VB_BY_BITS(int32_t, int64_t) vlanes __attribute__((vector_size(64)));
#if VB_BITS == 32
#define LANE ((vlanes){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
#else
#define LANE ((vlanes){0, 1, 2, 3, 4, 5, 6, 7})
#endif

#define VB_HAS_FIRST_LANES
VB_INLINE vreal v_load_first(const char *p, int n) {
    return VB_X86(maskz_loadu)((vmask)((1u << n) - 1), p);
}

VB_INLINE void v_store_first(char *p, vreal v, int n) {
    VB_X86(mask_storeu)(p, (vmask)((1u << n) - 1), v);
}

VB_INLINE vmask v_less(vreal a, vreal b) {
    return VB_BY_BITS(_mm512_cmp_ps_mask, _mm512_cmp_pd_mask)(a, b, _CMP_LT_OQ);
}

VB_INLINE vmask m_or(vmask m, vmask n) {
    return VB_BY_BITS(_kor_mask16, _kor_mask8)(m, n);
}

VB_INLINE uint32_t m_bits(vmask m) {
    return m;
}

VB_INLINE vreal v_select(vmask m, vreal a, vreal b) {
    return VB_X86(mask_blend)(m, b, a);
}

VB_INLINE vreal v_load_chunks(const char *const *p, int n) {
    __m512 v = _mm512_castps128_ps512((__m128)load_chunk(p[0], n));
    v = _mm512_insertf32x4(v, (__m128)load_chunk(p[1], n), 1);
    v = _mm512_insertf32x4(v, (__m128)load_chunk(p[2], n), 2);
    return (vreal)_mm512_insertf32x4(v, (__m128)load_chunk(p[3], n), 3);
}

VB_INLINE void v_store_chunks(char *const *p, vreal v, int n) {
    store_chunk(p[0], (chunk)_mm512_castps512_ps128((__m512)v), n);
    store_chunk(p[1], (chunk)_mm512_extractf32x4_ps((__m512)v, 1), n);
    store_chunk(p[2], (chunk)_mm512_extractf32x4_ps((__m512)v, 2), n);
    store_chunk(p[3], (chunk)_mm512_extractf32x4_ps((__m512)v, 3), n);
}

/* Each lane gets the lane that `from` names, counting through a and then b. */
VB_INLINE vreal pick2(vreal a, vreal b, vlanes from) {
    return VB_X86(permutex2var)(a, (__m512i)from, b);
}

/* The same, counting on through c. */
VB_INLINE vreal pick3(vreal a, vreal b, vreal c, vlanes from) {
    vmask in_c = VB_BY_BITS(_mm512_movepi32_mask, _mm512_movepi64_mask)((__m512i)(2 * VB_LANES - 1 - from));
    return VB_X86(mask_permutexvar)(pick2(a, b, from), in_c, (__m512i)from, c);
}

VB_INLINE void v_load3(const char *p, vreal *v) {
    vreal a = load_once(p), b = load_once(p + 64), c = load_once(p + 128);
    VB_UNROLL
    for (int field = 0; field < 3; field++) {
        v[field] = pick3(a, b, c, LANE * 3 + field);
    }
}

VB_INLINE void v_store3(char *p, const vreal *v) {
    VB_UNROLL
    for (int third = 0; third < 3; third++) {
        vlanes position = LANE + third * VB_LANES;
        VB_X86(storeu)(p + 64 * third, pick3(v[0], v[1], v[2], position % 3 * VB_LANES + position / 3));
    }
}

#define VB_HAS_LOAD4
VB_INLINE void v_load4(const char *p, vreal *v) {
    vreal a = load_once(p), b = load_once(p + 64), c = load_once(p + 128), d = load_once(p + 192);
    VB_UNROLL
    for (int odd = 0; odd < 2; odd++) {
        vreal low = pick2(a, b, LANE * 2 + odd), high = pick2(c, d, LANE * 2 + odd);
        v[odd] = pick2(low, high, LANE * 2);
        v[odd + 2] = pick2(low, high, LANE * 2 + 1);
    }
}

VB_INLINE vreal v_load_quad(const char *p) {
#if VB_BITS == 32
    return _mm512_broadcast_f32x4(load_whole_chunk(p));
#else
    return _mm512_broadcast_f64x4(_mm256_loadu_pd((const void *)p));
#endif
}

VB_INLINE vreal v_spread(vreal v, int k) {
#if VB_BITS == 32
    return _mm512_permutevar_ps(v, _mm512_set1_epi32(k));
#else
    return _mm512_permutexvar_pd((__m512i)(LANE / 4 * 4 + k), v);
#endif
}

#define VB_HAS_STORE_SET_LANES
VB_INLINE int store_set_lanes(char *p, uint32_t bits, int32_t first) {
    /* Compressing in a register and storing all of it is far faster than the compressing store on AMD's CPUs. */
#if VB_BITS == 32
    _mm512_storeu_si512(p, _mm512_maskz_compress_epi32((vmask)bits, (__m512i)(LANE + first)));
#else
    __m256i indices = _mm256_add_epi32(_mm512_cvtepi64_epi32((__m512i)LANE), _mm256_set1_epi32(first));
    _mm256_storeu_si256((void *)p, _mm256_maskz_compress_epi32((vmask)bits, indices));
#endif
    return __builtin_popcount(bits);
}

#undef LANE
