/* GPU formats, to and from floats. An element's codes lie in one or two 32-bit words, the first in the lowest bits. */
#include "loop.h"
#include "range.h"
#include "words.h"

#if VB_BITS == 32
typedef struct {
    int encoding, bits, components;
} format;

VB_INLINE int codes_of(format f) {
    return f.encoding == VB_PACK_OCTAHEDRAL ? 2 : f.components;
}

VB_INLINE int bytes_of(format f) {
    return f.bits == 10 ? 4 : codes_of(f) * f.bits / 8;
}

/* All bits of code c, of which the last in a 10-10-10-2 word has only two. */
VB_INLINE uint32_t mask_of(format f, int c) {
    return f.bits == 10 && c == 3 ? 3 : (1u << f.bits) - 1;
}

#ifndef VB_HAS_HALVES
VB_INLINE vbits choose(vmask m, vbits a, vbits b) {
    return v_bits(v_select(m, v_of_bits(a), v_of_bits(b)));
}

/* Rounds to the nearest half float, ties to even. */
VB_INLINE vshort v_to_halves(vreal x) {
    vreal size = v_lesser(v_splat(0x1p16f), v_abs(x));
    vbits bits = v_bits(size), normal = (bits - (112u << 23) + 0xfff + (bits >> 13 & 1)) >> 13;
    /* The last place of a float near 1/2 is that of a subnormal half. */
    vbits code = choose(v_less(size, v_splat(0x1p-14f)), v_bits(size + v_splat(0.5f)) & 0x7ff, normal);
    code = choose(v_is_finite(size), code, (vbits){0} + 0x7e00);
    return __builtin_convertvector(code | (v_bits(x) >> 16 & 0x8000), vshort);
}

VB_INLINE vreal v_from_halves(vshort halves) {
    vbits code = __builtin_convertvector(halves, vbits), moved = (code & 0x7fff) << 13;
    vreal normal = v_of_bits(moved + (112u << 23));
    vreal subnormal = v_of_bits(moved + (113u << 23)) - v_splat(0x1p-14f);
    vreal size = v_select(v_less(normal, v_splat(0x1p-14f)), subnormal, normal);
    size = v_select(v_less(normal, v_splat(0x1p16f)), size, v_of_bits(moved | 0x7f800000));
    return v_of_bits(v_bits(size) | (code & 0x8000) << 16);
}
#endif

/* Every NaN gets the one code that it gets in Java. */
VB_INLINE vshort to_halves(vreal x) {
    return v_to_halves(v_select(v_is_nan(x), v_splat(__builtin_nanf("")), x));
}

VB_INLINE vbits to_normalized(vreal x, uint32_t mask, int is_signed) {
    /* Both give 0 for NaN. */
    vreal clamped = is_signed ? v_greater(v_select(v_is_nan(x), v_splat(0), x), v_splat(-1)) : v_greater(x, v_splat(0));
    clamped = v_lesser(clamped, v_splat(1));
#ifdef VB_HAS_FMA
    return v_bits(v_fma(clamped, v_splat((real)(mask >> is_signed)), v_splat(VB_ROUNDER))) & mask;
#else
    /* Times 2^k - 1. If that was rounded onto a tie between two codes, what it lost says which is nearer. */
    vreal whole = clamped * v_splat((real)((mask >> is_signed) + 1)), scaled = whole - clamped;
    vreal lost = whole - scaled - clamped, nearest = scaled + v_splat(VB_ROUNDER) - v_splat(VB_ROUNDER);
    vreal nudge = v_select(v_less(v_splat(0), v_abs(lost)), v_flip_by(v_splat(0.25f), lost), v_splat(0));
    scaled = v_select(v_less(v_abs(scaled - nearest), v_splat(0.5f)), scaled, scaled + nudge);
    return v_bits(scaled + v_splat(VB_ROUNDER)) & mask;
#endif
}

VB_INLINE vreal from_normalized(vbits code, uint32_t mask, int is_signed) {
    uint32_t sign = is_signed ? mask / 2 + 1 : 0;
    vreal whole = v_of_bits(v_bits(v_splat(VB_ROUNDER)) + (code ^ sign) - sign) - v_splat(VB_ROUNDER);
    vreal value = whole / v_splat((real)(mask >> is_signed));
    return is_signed ? v_greater(value, v_splat(-1)) : value;
}

/* Turns the lower half of the octahedron out over the corners of the square, or back. */
VB_INLINE void fold(vreal *v, vmask lower) {
    vreal x = v[0], y = v[1];
    v[0] = v_select(lower, v_flip_by(v_splat(1) - v_abs(y), x), x);
    v[1] = v_select(lower, v_flip_by(v_splat(1) - v_abs(x), y), y);
}

VB_INLINE void to_octahedron(vreal *v) {
    squared_length_in_range(v, 3);
    vreal size = v_abs(v[0]) + v_abs(v[1]) + v_abs(v[2]);
    v[0] /= size, v[1] /= size;
    fold(v, v_less(v[2] / size, v_splat(0)));
}

VB_INLINE void from_octahedron(vreal *v) {
    v[2] = v_splat(1) - v_abs(v[0]) - v_abs(v[1]);
    fold(v, v_less(v[2], v_splat(0)));
    vreal length = v_sqrt(sum_of_squares(v, 3));
    v[0] /= length, v[1] /= length, v[2] /= length;
}

VB_INLINE void encode(int encoding, int bits, int components, vreal *v, char *dst, int64_t dst_stride, int n) {
    const format f = {encoding, bits, components};
    if (encoding == VB_PACK_HALF && components == 1 && n == VB_LANES && dst_stride == 2) {
        store_shorts(dst, to_halves(v[0]));
        return;
    }
    if (encoding == VB_PACK_OCTAHEDRAL) {
        to_octahedron(v);
    }
    vbits words[2] = {v_bits(v_splat(0)), v_bits(v_splat(0))};
    VB_UNROLL
    for (int c = 0; c < codes_of(f); c++) {
        vbits code = encoding == VB_PACK_HALF ? widen_shorts(to_halves(v[c]))
                                              : to_normalized(v[c], mask_of(f, c), encoding != VB_PACK_UNORM);
        words[c * bits / 32] |= code << c * bits % 32;
    }
    store_words(dst, dst_stride, n, bytes_of(f), words);
}

VB_INLINE void decode(int encoding, int bits, int components, vreal *v, const char *src, int64_t src_stride, int n) {
    const format f = {encoding, bits, components};
    if (encoding == VB_PACK_HALF && components == 1 && n == VB_LANES && src_stride == 2) {
        v[0] = v_from_halves(load_shorts(src));
        return;
    }
    vbits words[2];
    load_words(src, src_stride, n, bytes_of(f), words);
    VB_UNROLL
    for (int c = 0; c < codes_of(f); c++) {
        vbits code = words[c * bits / 32] >> c * bits % 32 & mask_of(f, c);
        v[c] = encoding == VB_PACK_HALF ? v_from_halves(narrow_to_shorts(code))
                                        : from_normalized(code, mask_of(f, c), encoding != VB_PACK_UNORM);
    }
    if (encoding == VB_PACK_OCTAHEDRAL) {
        from_octahedron(v);
    }
}

/* Calls a function with the format first, as constants. */
#define BY_FORMAT(function, components, ...)                                                                           \
    if (encoding == VB_PACK_HALF) {                                                                                    \
        function(VB_PACK_HALF, 16, components, __VA_ARGS__);                                                           \
    } else if (encoding == VB_PACK_SNORM) {                                                                            \
        BY_BITS(function, VB_PACK_SNORM, components >= 3, components, __VA_ARGS__)                                     \
    } else if (components != 3 || encoding == VB_PACK_UNORM) {                                                         \
        BY_BITS(function, VB_PACK_UNORM, components >= 3, components, __VA_ARGS__)                                     \
    } else {                                                                                                           \
        BY_BITS(function, VB_PACK_OCTAHEDRAL, 0, 3, __VA_ARGS__)                                                       \
    }
#define BY_BITS(function, encoding, may_be_10, ...)                                                                    \
    if (bits == 8) {                                                                                                   \
        function(encoding, 8, __VA_ARGS__);                                                                            \
    } else if (may_be_10 && bits == 10) {                                                                              \
        function(encoding, 10, __VA_ARGS__);                                                                           \
    } else {                                                                                                           \
        function(encoding, 16, __VA_ARGS__);                                                                           \
    }

/* One loop serves all formats, since a few branches for each block cost little beside its shuffles. */
VB_INLINE void pack(int components, int encoding, int bits, const void *src, int64_t src_stride, void *dst,
                    int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN(v, src, components)), BY_FORMAT(encode, components, v, VB_TO(dst, i), n));
}

VB_INLINE void unpack(int components, int encoding, int bits, const void *src, int64_t src_stride, void *dst,
                      int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_OUT_IN_ORDER(v, dst, components)), BY_FORMAT(decode, components, v, VB_FROM(src, i), n));
}

/* Without gaps, each component is as good as an element, and needs no shuffle. */
VB_INLINE void pack_flat(int encoding, int bits, int components, const char *src, char *dst, int64_t count) {
    VB_UNROLL_BY(4)
    for (; count > 0; count -= VB_LANES, src += sizeof(vreal), dst += VB_LANES * bits / 8) {
        vreal v = v_load(src);
        encode(encoding, bits, components, &v, dst, bits / 8, VB_LANES);
    }
}

VB_INLINE void unpack_flat(int encoding, int bits, int components, const char *src, char *dst, int64_t count) {
    VB_UNROLL_BY(4)
    for (; count > 0; count -= VB_LANES, src += VB_LANES * bits / 8, dst += sizeof(vreal)) {
        vreal v;
        decode(encoding, bits, components, &v, src, bits / 8, VB_LANES);
        v_store(dst, v);
    }
}

#define KERNEL(name, floats, codes)                                                                                    \
    void VB_UNTYPED_KERNEL(name)(VB_ISA_PARAMETER, int32_t encoding, int32_t bits, int32_t components,                 \
                                 const void *src, int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin,    \
                                 int64_t end) {                                                                        \
        if (bits != 10 && encoding != VB_PACK_OCTAHEDRAL && VB_PACKED(floats, components) &&                           \
            codes##_stride == components * bits / 8) {                                                                 \
            int64_t flat = (end - begin) / VB_LANES * VB_LANES;                                                        \
            BY_FORMAT(name##_flat, 1, (const char *)src + begin * src_stride, (char *)dst + begin * dst_stride,        \
                      flat * components)                                                                               \
            begin += flat;                                                                                             \
        }                                                                                                              \
        switch (components) {                                                                                          \
            VB_CASE(1, name, encoding, bits, src, src_stride, dst, dst_stride, begin, end);                            \
            VB_CASE(2, name, encoding, bits, src, src_stride, dst, dst_stride, begin, end);                            \
            VB_CASE(3, name, encoding, bits, src, src_stride, dst, dst_stride, begin, end);                            \
            VB_CASE(4, name, encoding, bits, src, src_stride, dst, dst_stride, begin, end);                            \
        }                                                                                                              \
    }

KERNEL(pack, src, dst)
KERNEL(unpack, dst, src)
#endif
