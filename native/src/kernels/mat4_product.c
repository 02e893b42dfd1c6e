/* Products of 4x4 matrices. A matrix fills whole registers as it lies in memory, so these go one element at a time. */
#include "kernel.h"
#include "indices.h"

enum { REGISTERS = 16 / VB_LANES };

/* Term k of the entries from position `first` on: a(row, k) b(k, column), with each lane's own row and column. */
VB_INLINE vreal term(const char *a, const char *b, int first, int k) {
#if VB_LANES > 4
    return v_load_quad(a + 4 * k * VB_REAL_BYTES) * v_spread(v_load(b + first * VB_REAL_BYTES), k);
#else
    vreal column = v_load(a + (4 * k + first % 4) * VB_REAL_BYTES);
    return column * v_splat(load_real(b + (first / 4 * 4 + k) * VB_REAL_BYTES));
#endif
}

VB_INLINE void products(const char *a, int64_t a_stride, const char *b, int64_t b_stride, char *dst, int64_t dst_stride,
                        int64_t count) {
    for (int64_t i = 0; i < count; i++) {
        const char *left = a + i * a_stride, *right = b + i * b_stride;
        vreal out[REGISTERS];
        VB_UNROLL
        for (int r = 0; r < REGISTERS; r++) {
            int first = r * VB_LANES;
            out[r] = term(left, right, first, 0) + term(left, right, first, 1) + term(left, right, first, 2) +
                     term(left, right, first, 3);
        }
        /* Only now, since the destination may be an operand. */
        VB_UNROLL
        for (int r = 0; r < REGISTERS; r++) {
            v_store(dst + i * dst_stride + r * VB_LANES * VB_REAL_BYTES, out[r]);
        }
    }
}

void VB_KERNEL(mat4_mul)(VB_ISA_PARAMETER, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                         int64_t dst_stride, int64_t begin, int64_t end) {
    products(VB_FROM(a, begin), VB_FROM(b, begin), VB_TO(dst, begin), end - begin);
}

void VB_KERNEL(mat4_mul_single)(VB_ISA_PARAMETER, const void *a, const void *b, void *dst) {
    products(a, 0, b, 0, dst, 0, 1);
}

void VB_KERNEL(mat4_premul)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                            int64_t begin, int64_t end, VB_MAT4(real)) {
    const real m[16] = {VB_MAT4()};
    products((const char *)m, 0, VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
}

void VB_KERNEL(mat4_postmul)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                             int64_t begin, int64_t end, VB_MAT4(real)) {
    const real m[16] = {VB_MAT4()};
    products(VB_FROM(src, begin), (const char *)m, 0, VB_TO(dst, begin), end - begin);
}

void VB_KERNEL(mat4_propagate)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, const void *parents,
                               int64_t parents_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    for (int64_t i = begin; i < end; i++) {
        int64_t parent = load_index((const char *)parents + i * parents_stride);
        if (__builtin_expect(parent < i, 1)) {
            products(VB_FROM(dst, parent), VB_FROM(src, i), VB_TO(dst, i), 1);
            continue;
        }
        VB_UNROLL
        for (int r = 0; r < REGISTERS; r++) {
            int at = r * (int)sizeof(vreal);
            v_store((char *)dst + i * dst_stride + at, v_load((const char *)src + i * src_stride + at));
        }
    }
}
