/* The sRGB transfer function. Its powers, 12/5 and 5/12, need only a fifth root, a cube root and square roots. */
#include "loop.h"

#define REAL(x) v_splat((real)(x))
#define KNEE 0.04045
#define SLOPE 12.92

/* The bits of a number are nearly its logarithm, so dividing them gives a root to within 7%. */
VB_INLINE vreal root(vreal x, int degree) {
    /* 1/3 is 5/16 and 1/5 is 3/16, times 1 + 1/16 + 1/256 + ... */
    vbits part = (v_bits(x) >> 4) + (v_bits(x) >> (degree == 3 ? 2 : 3));
    part += part >> 4;
    part += part >> 8;
    part += part >> 16;
    vreal y = v_of_bits(part + v_bits(v_splat(1))[0] / degree * (degree - 1));
    for (int newton = 0; newton < VB_BY_BITS(4, 5); newton++) {
        vreal square = y * y;
        y += (x / (degree == 3 ? square : square * square) - y) * REAL(1.0 / degree);
    }
    return y;
}

VB_INLINE vreal decode(vreal size) {
    vreal x = (size + REAL(0.055)) / (v_splat(1) + REAL(0.055)), half_power = x * root(x, 5);
    return v_select(v_less(REAL(KNEE), size), half_power * half_power, size / REAL(SLOPE));
}

VB_INLINE vreal encode(vreal size) {
    vreal third = root(size, 3), power = third * v_sqrt(v_sqrt(third));
    return v_select(v_less(REAL(KNEE / SLOPE), size), power + (power - v_splat(1)) * REAL(0.055), size * REAL(SLOPE));
}

/* The three channels in one stretch of code, so that their chains of quotients overlap. */
VB_INLINE void convert(int to_linear, const vreal *rgba, vreal *out) {
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        vreal size = v_abs(rgba[c]), mapped = to_linear ? decode(size) : encode(size);
        out[c] = v_select(v_is_finite(size), v_flip_by(mapped, rgba[c]), rgba[c]);
    }
    out[3] = rgba[3];
}

void VB_KERNEL(srgb)(VB_ISA_PARAMETER, int32_t to_linear, const void *src, int64_t src_stride, void *dst,
                     int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN(rgba, src, 4), VB_OUT(out, dst, 4)), {
        if (to_linear) {
            convert(1, rgba, out);
        } else {
            convert(0, rgba, out);
        }
    });
}
