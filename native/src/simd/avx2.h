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
#endif
