/* The same numbers in another arrangement or precision. */
#include "block.h"

void VB_KERNEL(split)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, void *x,
                      int64_t x_stride, void *y, int64_t y_stride, void *z, int64_t z_stride, void *w, int64_t w_stride,
                      int64_t begin, int64_t end) {
    char *const parts[4] = {x, y, z, w};
    const int64_t strides[4] = {x_stride, y_stride, z_stride, w_stride};
    VB_EACH_BLOCK (i, n) {
        vreal v[4];
        load_any(VB_IN(src, i), n, components, v);
        for (int c = 0; c < components; c++) {
            store_any(parts[c] + i * strides[c], strides[c], n, 1, &v[c]);
        }
    }
}

void VB_KERNEL(interleave)(VB_ISA_PARAMETER, int32_t components, const void *x, int64_t x_stride, const void *y,
                           int64_t y_stride, const void *z, int64_t z_stride, const void *w, int64_t w_stride,
                           void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    const char *const parts[4] = {x, y, z, w};
    const int64_t strides[4] = {x_stride, y_stride, z_stride, w_stride};
    VB_EACH_BLOCK (i, n) {
        vreal v[4];
        for (int c = 0; c < components; c++) {
            load_any(parts[c] + i * strides[c], strides[c], n, 1, &v[c]);
        }
        store_any(VB_OUT(dst, i), n, components, v);
    }
}

void VB_KERNEL(transpose_each)(VB_ISA_PARAMETER, int32_t columns, int32_t rows, const void *src, int64_t src_stride,
                               void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK (i, n) {
        vreal m[16], row[4];
        load_any(VB_IN(src, i), n, columns * rows, m);
        for (int r = 0; r < rows; r++) {
            for (int c = 0; c < columns; c++) {
                row[c] = m[c * rows + r];
            }
            store_any(r * columns * VB_REAL_BYTES + (char *)dst + i * dst_stride, dst_stride, n, columns, row);
        }
    }
}

typedef VB_BY_BITS(double, float) other;

/* Converts the next `lanes` reals, for as long as there are so many. */
#define CONVERT(lanes)                                                                                                 \
    for (; count - done >= lanes; done += lanes) {                                                                     \
        typedef real before __attribute__((vector_size(lanes * sizeof(real))));                                        \
        typedef other after __attribute__((vector_size(lanes * sizeof(other))));                                       \
        before value;                                                                                                  \
        __builtin_memcpy(&value, from + done * sizeof(real), sizeof value);                                            \
        after converted = __builtin_convertvector(value, after);                                                       \
        __builtin_memcpy(to + done * sizeof(other), &converted, sizeof converted);                                     \
    }

VB_INLINE void convert_run(const char *from, char *to, int64_t count) {
    enum { WIDEST = sizeof(vreal) < 16 ? 2 : sizeof(vreal) / 8 };
    int64_t done = 0;
    CONVERT(WIDEST)
    CONVERT(2)
    CONVERT(1)
}

void VB_KERNEL(convert)(VB_ISA_PARAMETER, int32_t fields, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end) {
    int64_t run = VB_PACKED(src, fields) && dst_stride == fields * (int64_t)sizeof(other) ? end - begin : 1;
    for (int64_t i = begin; i < end; i += run) {
        convert_run((const char *)src + i * src_stride, (char *)dst + i * dst_stride, run * fields);
    }
}
