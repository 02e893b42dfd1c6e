/* The form that every x86-64 CPU runs. See simd.h. */
#pragma once

#define VB_WIDTH 128
#define VB_PREFIX _mm_
#include "x86.h"

typedef vreal vmask;

VB_INLINE vmask v_less(vreal a, vreal b) {
    return VB_X86(cmplt)(a, b);
}

VB_INLINE vmask v_is_nan(vreal v) {
    return VB_X86(cmpunord)(v, v);
}

VB_INLINE vmask m_or(vmask m, vmask n) {
    return VB_X86(or)(m, n);
}

VB_INLINE uint32_t m_bits(vmask m) {
    return (uint32_t)VB_X86(movemask)(m);
}

VB_INLINE vreal v_select(vmask m, vreal a, vreal b) {
    return VB_X86(or)(VB_X86(and)(m, a), VB_X86(andnot)(m, b));
}

VB_INLINE vreal v_load_chunks(const char *const *p, int n) {
    return load_chunk(p[0], n);
}

VB_INLINE void v_store_chunks(char *const *p, vreal v, int n) {
    store_chunk(p[0], v, n);
}

#include "x86_packed.h"
