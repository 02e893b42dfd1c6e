/* Matrices times vectors, in the shapes that transform.c leaves out. */
#include "loop.h"
#include "matrix.h"

#if VB_BITS == 32 && VB_CHUNKS > 1
/* Register k gets column k of a matrix in each chunk. */
VB_INLINE void load_columns(const char *matrices, int64_t stride, int64_t i, vreal *columns) {
    VB_UNROLL
    for (int k = 0; k < 4; k++) {
#ifdef VB_HAS_TRANSPOSE_CHUNKS
        columns[k] = load_once(matrices + (i + k) * stride);
#else
        const char *first = matrices + i * stride + 16 * k;
        columns[k] = v_load_chunks((const char *[]){first, first + stride}, 4);
#endif
    }
#ifdef VB_HAS_TRANSPOSE_CHUNKS
    v_transpose_chunks(columns);
#endif
}

/* A packed vector is a chunk, and so is a column of its matrix. Returns how far it got. */
VB_INLINE int64_t chunk_by_chunk(const void *matrices, int64_t matrices_stride, const char *src, char *dst, int64_t i,
                                 int64_t end) {
    for (; end - i >= VB_CHUNKS; i += VB_CHUNKS) {
        vreal columns[4], v = load_once(src + 16 * i);
        load_columns(matrices, matrices_stride, i, columns);
        v_store(dst + 16 * i, columns[0] * v_spread(v, 0) + columns[1] * v_spread(v, 1) + columns[2] * v_spread(v, 2) +
                                  columns[3] * v_spread(v, 3));
    }
    return i;
}
#endif

/* Out of line, so that the short way doesn't pay for its frame. */
__attribute__((noinline)) static void by_shape(int rows, int inputs, int outputs, int point, const void *matrices,
                                               int64_t matrices_stride, const void *src, int64_t src_stride, void *dst,
                                               int64_t dst_stride, int64_t begin, int64_t end) {
#define SHAPE(r, in, out, p)                                                                                           \
    if (rows == r && inputs == in && outputs == out && point == p) {                                                   \
        VB_EACH_BLOCK((VB_IN(m, matrices, r * (in + p)), VB_IN(v, src, in), VB_OUT(product, dst, out)),                \
                      matrix_times_vector(m, r, in, out, p, v, product));                                              \
    }                                                                                                                  \
    (void)0
    /* Each matrix times a vector; vectors of the plane and of space under a larger matrix; and their points. */
    SHAPE(2, 2, 2, 0);
    SHAPE(2, 3, 2, 0);
    SHAPE(2, 4, 2, 0);
    SHAPE(3, 2, 3, 0);
    SHAPE(3, 3, 3, 0);
    SHAPE(3, 4, 3, 0);
    SHAPE(4, 2, 4, 0);
    SHAPE(4, 3, 4, 0);
    SHAPE(4, 4, 4, 0);
    SHAPE(3, 2, 2, 0);
    SHAPE(4, 3, 3, 0);
    SHAPE(2, 2, 2, 1);
    SHAPE(3, 2, 2, 1);
    SHAPE(3, 3, 3, 1);
    SHAPE(4, 3, 3, 1);
}

void VB_KERNEL(mat_vec)(VB_ISA_PARAMETER, int32_t rows, int32_t inputs, int32_t outputs, int32_t point,
                        const void *matrices, int64_t matrices_stride, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end) {
#if VB_BITS == 32 && VB_CHUNKS > 1
    if (inputs == 4 && outputs == 4 && VB_PACKED(src, 4) && VB_PACKED(dst, 4)) {
        begin = chunk_by_chunk(matrices, matrices_stride, src, dst, begin, end);
    }
#endif
    if (begin < end) {
        by_shape(rows, inputs, outputs, point, matrices, matrices_stride, src, src_stride, dst, dst_stride, begin, end);
    }
}

VB_INLINE void shared_matrix(const real *entries, int rows, int components, const void *src, int64_t src_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    int point = components == 2;
    vreal m[16];
    splat_all(entries, (components + point) * rows, m);
    VB_EACH_BLOCK((VB_IN(v, src, components), VB_OUT(out, dst, components)),
                  matrix_times_vector(m, rows, components, components, point, v, out));
}

void VB_KERNEL(transform4)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end, VB_MAT4(real)) {
#if defined(VB_FORM_AVX2) && VB_BITS == 64
    /* A column fills a register, and a load spreads a component for nothing. */
    const vreal columns[4] = {{VB_COLUMN4(, c0)}, {VB_COLUMN4(, c1)}, {VB_COLUMN4(, c2)}, {VB_COLUMN4(, c3)}};
    VB_UNROLL_BY(2)
    for (int64_t i = begin; i < end; i++) {
        vreal v[4];
        load_shared((const char *)src + i * src_stride, 4, v);
        v_store((char *)dst + i * dst_stride,
                columns[0] * v[0] + columns[1] * v[1] + columns[2] * v[2] + columns[3] * v[3]);
    }
#else
    shared_matrix((const real[]){VB_MAT4()}, 4, 4, src, src_stride, dst, dst_stride, begin, end);
#endif
}

void VB_KERNEL(transform2)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end, VB_COLUMN3(real, c0), VB_COLUMN3(real, c1),
                           VB_COLUMN3(real, c2)) {
    if (c0r2 == 0 && c1r2 == 0 && c2r2 == 1) {
        const real m[6] = {c0r0, c0r1, c1r0, c1r1, c2r0, c2r1};
        shared_matrix(m, 2, 2, src, src_stride, dst, dst_stride, begin, end);
    } else {
        const real m[9] = {VB_COLUMN3(, c0), VB_COLUMN3(, c1), VB_COLUMN3(, c2)};
        shared_matrix(m, 3, 2, src, src_stride, dst, dst_stride, begin, end);
    }
}
