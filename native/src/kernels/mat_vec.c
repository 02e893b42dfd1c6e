/* Matrices times vectors, in the shapes that transform.c leaves out. */
#include "block.h"

#define EACH_MATRIX(load, store, rows, inputs, outputs, point)                                                         \
    VB_EACH_BLOCK (i, n) {                                                                                             \
        vreal m[16], v[4], out[4];                                                                                     \
        load(VB_IN(matrices, i), n, (inputs + point) * rows, m);                                                       \
        load(VB_IN(src, i), n, inputs, v);                                                                             \
        matrix_times_vector(m, rows, inputs, outputs, point, v, out);                                                  \
        store(VB_OUT(dst, i), n, outputs, out);                                                                        \
    }

/* A 4x4 matrix has loops of its own. */
void VB_KERNEL(mat_vec)(VB_ISA_PARAMETER, int32_t rows, int32_t inputs, int32_t outputs, int32_t point,
                        const void *matrices, int64_t matrices_stride, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end) {
    if (rows == 4 && inputs == 4) {
        EACH_MATRIX(load_block, store_block, 4, 4, 4, 0)
    } else if (rows == 4 && point) {
        EACH_MATRIX(load_block, store_block, 4, 3, 3, 1)
    } else {
        /* The limits tell the compiler how far it may unroll. */
        EACH_MATRIX(load_any, store_any, at_most(rows, 4), at_most(inputs, 4), at_most(outputs, 4), point)
    }
}

VB_INLINE void shared_matrix(const real *entries, int rows, int components, const void *src, int64_t src_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    int point = components == 2;
    vreal m[16], v[4], out[4];
    splat_all(entries, (components + point) * rows, m);
    VB_EACH_BLOCK (i, n) {
        load_block(VB_IN(src, i), n, components, v);
        matrix_times_vector(m, rows, components, components, point, v, out);
        store_block(VB_OUT(dst, i), n, components, out);
    }
}

void VB_KERNEL(transform4)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end, VB_MAT4(real)) {
    shared_matrix((const real[]){VB_MAT4()}, 4, 4, src, src_stride, dst, dst_stride, begin, end);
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
