/* The same numbers in another arrangement. */
#include "loop.h"

#define PART(type, p) type p, int64_t p##_stride
#define PARTS(type) PART(type, x), PART(type, y), PART(type, z), PART(type, w)

void VB_KERNEL(split)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, PARTS(void *),
                      int64_t begin, int64_t end) {
    if (components == 2) {
        VB_EACH_BLOCK((VB_IN(v, src, 2), VB_OUT(a, x, 1), VB_OUT(b, y, 1)), a[0] = v[0], b[0] = v[1]);
    } else if (components == 3) {
        VB_EACH_BLOCK((VB_IN(v, src, 3), VB_OUT(a, x, 1), VB_OUT(b, y, 1), VB_OUT(c, z, 1)), a[0] = v[0], b[0] = v[1],
                      c[0] = v[2]);
    } else {
        VB_EACH_BLOCK((VB_IN(v, src, 4), VB_OUT(a, x, 1), VB_OUT(b, y, 1), VB_OUT(c, z, 1), VB_OUT(d, w, 1)),
                      a[0] = v[0], b[0] = v[1], c[0] = v[2], d[0] = v[3]);
    }
}

void VB_KERNEL(interleave)(VB_ISA_PARAMETER, int32_t components, PARTS(const void *), void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end) {
    if (components == 2) {
        VB_EACH_BLOCK((VB_IN(a, x, 1), VB_IN(b, y, 1), VB_OUT(v, dst, 2)), v[0] = a[0], v[1] = b[0]);
    } else if (components == 3) {
        VB_EACH_BLOCK((VB_IN(a, x, 1), VB_IN(b, y, 1), VB_IN(c, z, 1), VB_OUT(v, dst, 3)), v[0] = a[0], v[1] = b[0],
                      v[2] = c[0]);
    } else {
        VB_EACH_BLOCK((VB_IN(a, x, 1), VB_IN(b, y, 1), VB_IN(c, z, 1), VB_IN(d, w, 1), VB_OUT(v, dst, 4)), v[0] = a[0],
                      v[1] = b[0], v[2] = c[0], v[3] = d[0]);
    }
}

typedef real piece __attribute__((vector_size(VB_CHUNK * VB_REAL_BYTES)));

VB_INLINE piece piece_of(const real *e) {
#if VB_CHUNK == 4 && defined(__x86_64__)
    /* Three shuffles of two registers each. Left to itself, GCC loads the entries one by one. */
    piece low = {e[0], e[0], e[1], e[1]}, high = {e[2], e[2], e[3], e[3]};
    __asm__("" : "+x"(low), "+x"(high));
    return _mm_shuffle_ps(low, high, 0x88);
#else
    piece whole;
    VB_UNROLL
    for (int k = 0; k < VB_CHUNK; k++) {
        whole[k] = e[k];
    }
    return whole;
#endif
}

/* The entries only change places, so this goes matrix by matrix: sorting them into registers would be all the work. */
VB_INLINE void transpose(int rows, int columns, const char *src, int64_t src_stride, char *dst, int64_t dst_stride,
                         int64_t count) {
    enum { width = VB_CHUNK };
    const int size = rows * columns, pieces = (size + width - 1) / width;
    for (; count > 0; count--, src += src_stride, dst += dst_stride) {
        /* The last piece reaches back, if the entries don't fill it. */
        piece in[16], out[16];
        VB_UNROLL
        for (int k = 0; k < pieces; k++) {
            __builtin_memcpy(&in[k], src + at_most(k * width, size - width) * VB_REAL_BYTES, sizeof(piece));
#if VB_CHUNK == 4 && defined(__x86_64__)
            __asm__("" : "+x"(in[k]));
#endif
        }
        VB_UNROLL
        for (int k = 0; k < pieces; k++) {
            real entries[4];
            VB_UNROLL
            for (int e = 0; e < width; e++) {
                int to = at_most(k * width, size - width) + e, from = to % columns * rows + to / columns;
                entries[e] = in[from / width][from - at_most(from / width * width, size - width)];
            }
            out[k] = piece_of(entries);
        }
        VB_UNROLL
        for (int k = 0; k < pieces; k++) {
            __builtin_memcpy(dst + at_most(k * width, size - width) * VB_REAL_BYTES, &out[k], sizeof(piece));
        }
    }
}

VB_INLINE void transpose_columns(int columns, int rows, const char *src, int64_t src_stride, char *dst,
                                 int64_t dst_stride, int64_t count) {
    switch (rows) {
        VB_CASE(2, transpose, columns, src, src_stride, dst, dst_stride, count);
        VB_CASE(3, transpose, columns, src, src_stride, dst, dst_stride, count);
        VB_CASE(4, transpose, columns, src, src_stride, dst, dst_stride, count);
    }
}

void VB_KERNEL(transpose_each)(VB_ISA_PARAMETER, int32_t columns, int32_t rows, const void *src, int64_t src_stride,
                               void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    switch (columns) {
        VB_CASE(2, transpose_columns, rows, VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
        VB_CASE(3, transpose_columns, rows, VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
        VB_CASE(4, transpose_columns, rows, VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
    }
}
