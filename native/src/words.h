/* Moves a block of elements of 1 to 8 bytes between memory and one or two registers of 32-bit words, as fields.h does.
 */
#pragma once

#include "lanes.h"
#include "simd/fields.h"

#if VB_BITS == 32
typedef uint8_t vbyte __attribute__((vector_size(VB_LANES)));

VB_UNALIGNED(vshort, load_shorts, store_shorts)
VB_UNALIGNED(vbyte, load_bytes, store_bytes)

/* GCC splits these conversions into halves or lanes on AVX2. To be narrowed, a word must fit. */
#ifdef VB_FORM_AVX2
VB_INLINE vbits widen_shorts(vshort v) {
    return (vbits)_mm256_cvtepu16_epi32((__m128i)v);
}

VB_INLINE vshort narrow_to_shorts(vbits v) {
    return (vshort)_mm_packus_epi32(_mm256_castsi256_si128((__m256i)v), _mm256_extracti128_si256((__m256i)v, 1));
}

VB_INLINE vbits load_widened_bytes(const char *p) {
    return (vbits)_mm256_cvtepu8_epi32(_mm_loadl_epi64((const void *)p));
}

VB_INLINE void store_narrowed_to_bytes(char *p, vbits v) {
    __m128i shorts = (__m128i)narrow_to_shorts(v);
    _mm_storel_epi64((void *)p, _mm_packus_epi16(shorts, shorts));
}
#else
VB_INLINE vbits widen_shorts(vshort v) {
    return __builtin_convertvector(v, vbits);
}

VB_INLINE vshort narrow_to_shorts(vbits v) {
    return __builtin_convertvector(v, vshort);
}

VB_INLINE vbits load_widened_bytes(const char *p) {
    return widen_shorts(__builtin_convertvector(load_bytes(p), vshort));
}

VB_INLINE void store_narrowed_to_bytes(char *p, vbits v) {
    store_bytes(p, __builtin_convertvector(narrow_to_shorts(v), vbyte));
}
#endif

/* The first 1 to 3 bytes of a word. Every platform of ours has the lowest first. */
VB_INLINE uint32_t load_part_of_word(const char *p, int bytes) {
    uint16_t low = 0;
    if (bytes > 1) {
        __builtin_memcpy(&low, p, 2);
    }
    return bytes == 2 ? low : low | (uint32_t)(uint8_t)p[bytes - 1] << 8 * (bytes - 1);
}

VB_INLINE void store_part_of_word(char *p, int bytes, uint32_t word) {
    if (bytes > 1) {
        __builtin_memcpy(p, &(uint16_t){(uint16_t)word}, 2);
    }
    if (bytes != 2) {
        p[bytes - 1] = (char)(word >> 8 * (bytes - 1));
    }
}

VB_INLINE void load_words(const char *p, int64_t stride, int n, int bytes, vbits *words) {
    const int whole = bytes / 4;
    if (bytes <= 2 && n == VB_LANES && stride == bytes) {
        words[0] = bytes == 1 ? load_widened_bytes(p) : widen_shorts(load_shorts(p));
        return;
    }
    vreal v[2];
    if (whole > 0) {
        load_fields(p, stride, n, whole, v);
        words[0] = v_bits(v[0]), words[whole - 1] = v_bits(v[whole - 1]);
    }
    if (bytes % 4 != 0) {
        vbits rest = v_bits(v_splat(0));
        VB_UNROLL
        for (int e = 0; e < VB_LANES; e++) {
            rest[e] = load_part_of_word(p + at_most(e, n - 1) * stride + 4 * whole, bytes % 4);
        }
        words[whole] = rest;
    }
}

VB_INLINE void store_words(char *p, int64_t stride, int n, int bytes, const vbits *words) {
    const int whole = bytes / 4;
    if (bytes <= 2 && n == VB_LANES && stride == bytes) {
        bytes == 1 ? store_narrowed_to_bytes(p, words[0]) : store_shorts(p, narrow_to_shorts(words[0]));
        return;
    }
    if (whole > 0) {
        store_fields(p, stride, n, whole, (const vreal[]){v_of_bits(words[0]), v_of_bits(words[whole - 1])});
    }
    if (bytes % 4 != 0) {
        /* Through memory, since taking a lane out of a register costs more than a load. */
        uint32_t rest[VB_LANES];
        __builtin_memcpy(rest, &words[whole], sizeof rest);
        __asm__("" : "+m"(rest));
        VB_UNROLL_BY(8)
        for (int e = 0; e < n; e++) {
            store_part_of_word(p + e * stride + 4 * whole, bytes % 4, rest[e]);
        }
    }
}
#endif
