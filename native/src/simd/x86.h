/* What the three x86 forms share. Each first defines VB_WIDTH, the size of its registers in bits, and VB_PREFIX. */
#pragma once

#include <immintrin.h>

#define VB_LANES (VB_WIDTH / VB_BITS)
#define VB_CHUNK (128 / VB_BITS)

/* An intrinsic at this width and precision: VB_X86(sqrt) is, say, _mm256_sqrt_ps. */
#define VB_X86(operation) VB_JOIN(VB_PREFIX, VB_BY_BITS(operation##_ps, operation##_pd))

typedef real vreal __attribute__((vector_size(VB_WIDTH / 8)));
typedef uint16_t vshort __attribute__((vector_size(2 * VB_LANES)));
typedef real chunk __attribute__((vector_size(16)));

VB_UNALIGNED(chunk, load_whole_chunk, store_whole_chunk)
VB_UNALIGNED(double, load_64_bits, store_64_bits)

VB_INLINE vreal v_splat(real x) {
    return VB_X86(set1)(x);
}

VB_INLINE vreal v_sqrt(vreal v) {
    return VB_X86(sqrt)(v);
}

VB_INLINE vreal v_fma(vreal a, vreal b, vreal c) {
#if VB_WIDTH > 128
    return VB_X86(fmadd)(a, b, c);
#else
    return a * b + c;
#endif
}

VB_INLINE vreal v_lesser(vreal a, vreal b) {
    return VB_X86(min)(a, b);
}

VB_INLINE vreal v_greater(vreal a, vreal b) {
    return VB_X86(max)(a, b);
}

VB_INLINE vreal v_min(vreal a, vreal b) {
    /* For a NaN or two zeros, the instruction gives its second operand. Or-ing both orders keeps the NaN, and -0. */
    return VB_X86(or)(VB_X86(min)(a, b), VB_X86(min)(b, a));
}

/* For floats. An integer shuffle with a constant, which AMD's CPUs run on twice as many ports as VPERMILPS. */
#define VB_SHUFFLE_INTS(v, pattern)                                                                                    \
    (vreal) VB_JOIN(VB_PREFIX, shuffle_epi32)((VB_JOIN(VB_JOIN(__m, VB_WIDTH), i))(v), pattern)
#define VB_SPREAD_IN_CHUNKS(v, k)                                                                                      \
    (k == 0   ? VB_SHUFFLE_INTS(v, 0x00)                                                                               \
     : k == 1 ? VB_SHUFFLE_INTS(v, 0x55)                                                                               \
     : k == 2 ? VB_SHUFFLE_INTS(v, 0xaa)                                                                               \
              : VB_SHUFFLE_INTS(v, 0xff))

VB_INLINE vreal load_once(const char *p) {
    return v_in_register(VB_X86(loadu)((const void *)p));
}

VB_INLINE chunk load_chunk(const char *p, int n) {
    if (n == VB_CHUNK) {
        return load_whole_chunk(p);
    }
#if VB_BITS == 32 && VB_WIDTH == 512
    if (n == 3) {
        return _mm_maskz_loadu_ps(7, p);
    }
#elif VB_BITS == 32 && VB_WIDTH == 256
    if (n == 3) {
        return _mm_maskload_ps((const void *)p, _mm_setr_epi32(-1, -1, -1, 0));
    }
#endif
#if VB_BITS == 32
    __m128 low = n == 1 ? _mm_set_ss(load_real(p)) : _mm_castpd_ps(_mm_set_sd(load_64_bits(p)));
    return n == 3 ? _mm_movelh_ps(low, _mm_set_ss(load_real(p + 8))) : low;
#else
    return _mm_set_sd(load_real(p));
#endif
}

VB_INLINE void store_chunk(char *p, chunk c, int n) {
    if (n == VB_CHUNK) {
        store_whole_chunk(p, c);
        return;
    }
#if VB_BITS == 32 && VB_WIDTH == 512
    /* AVX2 has masked stores too, but on AMD's CPUs they are slower than two plain ones. */
    if (n == 3) {
        /* Or GCC makes it one VEXTRACTF32X4 to memory, which faults on the lane that is masked off. */
        __asm__("" : "+v"(c));
        _mm_mask_storeu_ps(p, 7, c);
        return;
    }
#endif
    if (n >= 2) {
        store_64_bits(p, ((__m128d)c)[0]);
    }
    if (n % 2 == 1) {
        store_real(p + (n - 1) * VB_REAL_BYTES, c[n - 1]);
    }
}

VB_INLINE void v_zip(vreal *v) {
    vreal low = VB_X86(unpacklo)(v[0], v[1]);
    v[1] = VB_X86(unpackhi)(v[0], v[1]);
    v[0] = low;
}

VB_INLINE void v_transpose(vreal *v) {
#if VB_BITS == 32
    vreal low01 = VB_X86(unpacklo)(v[0], v[1]), high01 = VB_X86(unpackhi)(v[0], v[1]);
    vreal low23 = VB_X86(unpacklo)(v[2], v[3]), high23 = VB_X86(unpackhi)(v[2], v[3]);
    v[0] = VB_X86(shuffle)(low01, low23, 0x44);
    v[1] = VB_X86(shuffle)(low01, low23, 0xee);
    v[2] = VB_X86(shuffle)(high01, high23, 0x44);
    v[3] = VB_X86(shuffle)(high01, high23, 0xee);
#else
    v_zip(v);
#endif
}

#if VB_BITS == 32 && VB_WIDTH > 128
#define VB_HAS_HALVES
typedef VB_JOIN(VB_JOIN(__m, VB_HALF_WIDTH), i) half_register;

VB_INLINE vshort v_to_halves(vreal v) {
    return (vshort)VB_JOIN(VB_PREFIX, cvtps_ph)(v, _MM_FROUND_TO_NEAREST_INT);
}

VB_INLINE vreal v_from_halves(vshort halves) {
    return VB_X86(cvtph)((half_register)halves);
}
#endif
