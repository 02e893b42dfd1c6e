/* Operations that every form gets from those of simd.h and from plain arithmetic on bits. */
#pragma once

#include "simd/simd.h"

/* The bits of each lane of a vreal, with the operators of an unsigned integer. */
typedef VB_BY_BITS(uint32_t, uint64_t) vbits __attribute__((vector_size(sizeof(vreal))));

#define VB_SIGN_BIT (VB_BY_BITS(UINT32_C(1) << 31, UINT64_C(1) << 63))
#define VB_INFINITY ((real)__builtin_inf())
#define VB_LEAST_POSITIVE VB_BY_BITS(0x1p-149f, 0x1p-1074)

/* Adding this to a number of less than a third its size rounds it to an integer, which is then in the low bits. */
#define VB_ROUNDER VB_BY_BITS(0x1.8p23f, 0x1.8p52)

VB_INLINE vbits v_bits(vreal v) {
    vbits bits;
    __builtin_memcpy(&bits, &v, sizeof bits);
    return bits;
}

VB_INLINE vreal v_of_bits(vbits bits) {
    return v_load((const char *)&bits);
}

VB_INLINE vreal v_abs(vreal v) {
    return v_of_bits(v_bits(v) & ~VB_SIGN_BIT);
}

/* Changes the sign of v in the lanes where `sign` has its sign bit set. */
VB_INLINE vreal v_flip_by(vreal v, vreal sign) {
    return v_of_bits(v_bits(v) ^ (v_bits(sign) & VB_SIGN_BIT));
}

/* IEEE maximum: NaN if either is, and +0 above -0. */
VB_INLINE vreal v_max(vreal a, vreal b) {
    return -v_min(-a, -b);
}

VB_INLINE vmask v_is_finite(vreal v) {
    return v_less(v_abs(v), v_splat(VB_INFINITY));
}

VB_INLINE int m_all(vmask m) {
    return m_bits(m) == (1u << VB_LANES) - 1;
}

#if VB_LANES > 1
/* Lane j gets lane from[j] of v. That is one shuffle or two, if `from` is a constant. */
VB_INLINE vreal v_permute(vreal v, vbits from) {
#ifdef __clang__
    vreal picked = v;
    VB_UNROLL
    for (int j = 0; j < VB_LANES; j++) {
        picked[j] = v[from[j]];
    }
    return picked;
#else
    return __builtin_shuffle(v, from);
#endif
}
#endif
