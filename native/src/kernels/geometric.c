/* Products and lengths of vectors. */
#include "loop.h"
#include "range.h"

#if VB_BITS == 32
typedef double vwide __attribute__((vector_size(8 * VB_LANES)));
typedef float vnarrow __attribute__((vector_size(4 * VB_LANES)));
#define WIDE(v) __builtin_convertvector((vnarrow)v_bits(v), vwide)

/* a b - c d without cancellation: the products of floats are exact as doubles. */
static vreal difference_of_products(vreal a, vreal b, vreal c, vreal d) {
    return v_of_bits((vbits) __builtin_convertvector(WIDE(a) * WIDE(b) - WIDE(c) * WIDE(d), vnarrow));
}
#else
/* What rounding took from a b (Dekker, 1971). Splitting by a mask can't overflow, as splitting by a product can. */
VB_INLINE vreal product_error(vreal a, vreal b) {
    vreal a_high = v_of_bits(v_bits(a) >> 27 << 27), a_low = a - a_high;
    vreal b_high = v_of_bits(v_bits(b) >> 27 << 27), b_low = b - b_high;
    return a_high * b_high - a * b + a_high * b_low + a_low * b_high + a_low * b_low;
}

VB_INLINE vreal compensated(vreal a, vreal b, vreal c, vreal d) {
    return (a * b - c * d) + (product_error(a, b) - product_error(c, d));
}

/* a b - c d without cancellation, even where the two products overflow. */
static vreal difference_of_products(vreal a, vreal b, vreal c, vreal d) {
    vreal result = compensated(a, b, c, d);
    if (__builtin_expect(m_all(v_is_finite(result)), 1)) {
        return result;
    }
    vreal scale = v_splat(0x1p-513), scaled = compensated(a * scale, b * scale, c * scale, d * scale);
    return v_select(v_is_finite(result), result, v_select(v_is_finite(scaled), scaled / scale / scale, a * b - c * d));
}
#endif

/* The signed area that a and b span in the plane of the axes i and j. With FMA, it isn't finite if a product overflows.
 */
VB_INLINE vreal quick_area(const vreal *a, const vreal *b, int i, int j) {
#ifdef VB_HAS_FMA
    /* Kahan's method. */
    vreal product = a[j] * b[i];
    return v_fma(a[i], b[j], -product) + v_fma(-a[j], b[i], product);
#else
    return difference_of_products(a[i], b[j], a[j], b[i]);
#endif
}

VB_INLINE vreal area(const vreal *a, const vreal *b, int i, int j) {
    vreal result = quick_area(a, b, i, j);
    if (__builtin_expect(m_all(v_is_finite(result)), 1)) {
        return result;
    }
    return v_select(v_is_finite(result), result, difference_of_products(a[i], b[j], a[j], b[i]));
}

VB_INLINE void cross(const vreal *a, const vreal *b, vreal *out) {
    out[0] = quick_area(a, b, 1, 2), out[1] = quick_area(a, b, 2, 0), out[2] = quick_area(a, b, 0, 1);
    if (__builtin_expect(!m_all(v_is_finite(v_fma(out[0], out[1], out[2]))), 0)) {
        out[0] = area(a, b, 1, 2), out[1] = area(a, b, 2, 0), out[2] = area(a, b, 0, 1);
    }
}

VB_INLINE vreal dot(const vreal *a, const vreal *b, int components) {
    vreal sum = a[0] * b[0];
    VB_UNROLL
    for (int c = 1; c < components; c++) {
        sum += a[c] * b[c];
    }
    return sum;
}

VB_INLINE vreal length(vreal *v, int components) {
    vreal sum = dot(v, v, components);
    if (__builtin_expect(!any_out_of_range(sum), 1)) {
        return v_sqrt(sum);
    }
    vreal scale = range_scale(sum);
    VB_UNROLL
    for (int c = 0; c < components; c++) {
        v[c] *= scale;
    }
    return v_sqrt(dot(v, v, components)) / scale;
}

VB_INLINE vreal distance(vreal *a, const vreal *b, int components) {
    VB_UNROLL
    for (int c = 0; c < components; c++) {
        a[c] -= b[c];
    }
    return length(a, components);
}

/* Multiplied as they lie, only the products need sorting. Returns how far it got. */
VB_INLINE int64_t packed_dots(int components, const char *a, const char *b, char *dst, int64_t i, int64_t end) {
    for (; end - i >= VB_LANES; i += VB_LANES) {
        vreal flat[4], products[4];
        VB_UNROLL
        for (int k = 0; k < components; k++) {
            int64_t at = (i * components + k * VB_LANES) * VB_REAL_BYTES;
            flat[k] = v_load(a + at) * v_load(b + at);
        }
        load_fields((const char *)flat, components * VB_REAL_BYTES, VB_LANES, components, products);
        VB_UNROLL
        for (int c = 1; c < components; c++) {
            products[0] += products[c];
        }
        v_store(dst + i * VB_REAL_BYTES, products[0]);
    }
    return i;
}

VB_INLINE void run(int components, int op, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                   int64_t dst_stride, int64_t begin, int64_t end) {
#define TWO_TO(fields) (VB_IN(u, a, components), VB_IN(v, b, components), VB_OUT(out, dst, fields))
    if (op == VB_OP_DOT) {
        if (VB_PACKED(a, components) && VB_PACKED(b, components) && VB_PACKED(dst, 1)) {
            begin = packed_dots(components, a, b, dst, begin, end);
        }
        VB_EACH_BLOCK(TWO_TO(1), out[0] = dot(u, v, components));
    } else if (op == VB_OP_DISTANCE) {
        VB_EACH_BLOCK(TWO_TO(1), out[0] = distance(u, v, components));
    } else if (op == VB_OP_LENGTH) {
        VB_EACH_BLOCK((VB_IN(u, a, components), VB_OUT(out, dst, 1)), out[0] = length(u, components));
    } else if (components == 2) {
        VB_EACH_BLOCK(TWO_TO(1), out[0] = area(u, v, 0, 1));
    } else if (components == 3) {
        VB_EACH_BLOCK(TWO_TO(3), cross(u, v, out));
    }
}

void VB_KERNEL(geometric)(VB_ISA_PARAMETER, int32_t op, int32_t components, const void *a, int64_t a_at,
                          int64_t a_stride, const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields, void *dst,
                          int64_t dst_at, int64_t dst_stride, int64_t begin, int64_t end, real b0, real b1, real b2,
                          real b3) {
    a = (const char *)a + a_at, dst = (char *)dst + dst_at;
    if (op == VB_OP_NORMALIZE) {
        VB_KERNEL(normalize)(isa, components, a, a_stride, dst, dst_stride, begin, end);
        return;
    }
    const real constant[4] = {b0, b1, b2, b3};
    b = b_fields == 0 ? (const char *)constant : (const char *)b + b_at;
    b_stride = b_fields == 0 ? 0 : b_stride;
    switch (components) {
        VB_CASE(2, run, op, a, a_stride, b, b_stride, dst, dst_stride, begin, end);
        VB_CASE(3, run, op, a, a_stride, b, b_stride, dst, dst_stride, begin, end);
        VB_CASE(4, run, op, a, a_stride, b, b_stride, dst, dst_stride, begin, end);
    }
}
