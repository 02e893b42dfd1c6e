/* GPU formats, to and from floats. An element's codes lie in one or two 32-bit words, the first in the lowest bits. */
#include "block.h"
#include "range.h"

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

VB_INLINE vbits choose(vmask m, vbits a, vbits b) {
    return v_bits(v_select(m, v_of_bits(a), v_of_bits(b)));
}

/* Rounds to the nearest half float, ties to even. */
VB_INLINE vbits to_half(vreal x) {
    vreal size = v_lesser(v_splat(0x1p16f), v_abs(x));
    vbits bits = v_bits(size), normal = (bits - (112u << 23) + 0xfff + (bits >> 13 & 1)) >> 13;
    /* The last place of a float near 1/2 is that of a subnormal half. */
    vbits code = choose(v_less(size, v_splat(0x1p-14f)), v_bits(size + v_splat(0.5f)) & 0x7ff, normal);
    return choose(v_is_finite(size), code | (v_bits(x) >> 16 & 0x8000), (vbits){0} + 0x7e00);
}

VB_INLINE vreal from_half(vbits code) {
    vbits moved = (code & 0x7fff) << 13;
    vreal normal = v_of_bits(moved + (112u << 23));
    vreal subnormal = v_of_bits(moved + (113u << 23)) - v_splat(0x1p-14f);
    vreal size = v_select(v_less(normal, v_splat(0x1p-14f)), subnormal, normal);
    size = v_select(v_less(normal, v_splat(0x1p16f)), size, v_of_bits(moved | 0x7f800000));
    return v_of_bits(v_bits(size) | (code & 0x8000) << 16);
}

VB_INLINE vbits to_normalized(vreal x, uint32_t mask, int is_signed) {
    vreal clamped = v_min(v_max(x, v_splat(is_signed ? -1 : 0)), v_splat(1));
    clamped = v_select(v_is_finite(clamped), clamped, v_splat(0));
    /* Times 2^k - 1. If that was rounded onto a tie between two codes, what it lost says which is nearer. */
    vreal whole = clamped * v_splat((real)((mask >> is_signed) + 1)), scaled = whole - clamped;
    vreal lost = whole - scaled - clamped, nearest = scaled + v_splat(VB_ROUNDER) - v_splat(VB_ROUNDER);
    vreal nudge = v_select(v_less(v_splat(0), v_abs(lost)), v_flip_by(v_splat(0.25f), lost), v_splat(0));
    scaled = v_select(v_less(v_abs(scaled - nearest), v_splat(0.5f)), scaled, scaled + nudge);
    return v_bits(scaled + v_splat(VB_ROUNDER)) & mask;
}

VB_INLINE vreal from_normalized(vbits code, uint32_t mask, int is_signed) {
    uint32_t sign = is_signed ? mask / 2 + 1 : 0;
    vreal whole = v_of_bits(v_bits(v_splat(VB_ROUNDER)) + (code ^ sign) - sign) - v_splat(VB_ROUNDER);
    return v_max(whole / v_splat((real)(mask >> is_signed)), v_splat(-1));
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

/* Elements that aren't whole words go a byte at a time. */
static void store_words(char *p, int64_t stride, int n, int bytes, const vreal *words) {
    if (bytes % 4 == 0) {
        store_any(p, stride, n, bytes / 4, words);
        return;
    }
    for (int b = 0; b < bytes; b++) {
        for (int lane = 0; lane < n; lane++) {
            p[lane * stride + b] = ((const char *)&words[b / 4])[4 * lane + b % 4];
        }
    }
}

static void load_words(const char *p, int64_t stride, int n, int bytes, vreal *words) {
    if (bytes % 4 == 0) {
        load_any(p, stride, n, bytes / 4, words);
        return;
    }
    words[0] = words[1] = v_splat(0);
    for (int b = 0; b < bytes; b++) {
        for (int lane = 0; lane < n; lane++) {
            ((char *)&words[b / 4])[4 * lane + b % 4] = p[lane * stride + b];
        }
    }
}

static void pack(format f, const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int64_t end) {
    int64_t begin = 0;
    VB_EACH_BLOCK (i, n) {
        vreal v[4], words[2] = {v_splat(0), v_splat(0)};
        load_any(VB_IN(src, i), n, f.components, v);
        if (f.encoding == VB_PACK_OCTAHEDRAL) {
            to_octahedron(v);
        }
        for (int c = 0, at = 0; c < codes_of(f); c++, at += f.bits) {
            vbits code = f.encoding == VB_PACK_HALF ? to_half(v[c])
                                                    : to_normalized(v[c], mask_of(f, c), f.encoding != VB_PACK_UNORM);
            words[at / 32] = v_of_bits(v_bits(words[at / 32]) | code << at % 32);
        }
        store_words(VB_OUT(dst, i), n, bytes_of(f), words);
    }
}

static void unpack(format f, const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int64_t end) {
    int64_t begin = 0;
    VB_EACH_BLOCK (i, n) {
        vreal v[4], words[2];
        load_words(VB_IN(src, i), n, bytes_of(f), words);
        for (int c = 0, at = 0; c < codes_of(f); c++, at += f.bits) {
            vbits code = v_bits(words[at / 32]) >> at % 32 & mask_of(f, c);
            v[c] = f.encoding == VB_PACK_HALF ? from_half(code)
                                              : from_normalized(code, mask_of(f, c), f.encoding != VB_PACK_UNORM);
        }
        if (f.encoding == VB_PACK_OCTAHEDRAL) {
            from_octahedron(v);
        }
        store_any(VB_OUT(dst, i), n, f.components, v);
    }
}

typedef void conversion(format, const char *, int64_t, char *, int64_t, int64_t);

/* Without gaps, any four components in a row are as good as an element, and make whole words. */
VB_INLINE void run(conversion *convert, format f, int packed, const char *src, int64_t src_stride, char *dst,
                   int64_t dst_stride, int64_t count) {
    int64_t done = 0;
    if (packed && f.bits != 10 && f.encoding != VB_PACK_OCTAHEDRAL) {
        done = count / 4 * 4;
        convert((format){f.encoding, f.bits, 4}, src, src_stride / f.components * 4, dst, dst_stride / f.components * 4,
                count / 4 * f.components);
    }
    if (done < count) {
        convert(f, VB_IN(src, done), VB_OUT(dst, done), count - done);
    }
}

void VB_UNTYPED_KERNEL(pack)(VB_ISA_PARAMETER, int32_t encoding, int32_t bits, int32_t components, const void *src,
                             int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    format f = {encoding, bits, components};
    int packed = VB_PACKED(src, components) && dst_stride == bytes_of(f);
    run(pack, f, packed, VB_IN(src, begin), VB_OUT(dst, begin), end - begin);
}

void VB_UNTYPED_KERNEL(unpack)(VB_ISA_PARAMETER, int32_t encoding, int32_t bits, int32_t components, const void *src,
                               int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    format f = {encoding, bits, components};
    int packed = src_stride == bytes_of(f) && VB_PACKED(dst, components);
    run(unpack, f, packed, VB_IN(src, begin), VB_OUT(dst, begin), end - begin);
}
#endif
