/* Matrices times vectors, in the shapes that transform.c leaves out. */
#include "layouts.h"

/* A point has three components, and a vector four. */
VB_INLINE void by_4x4(int point, const void *matrices, int64_t matrices_stride, const void *src, int64_t src_stride,
                      void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_FOR_LAYOUTS(VB_PACKED(matrices, 16) && VB_PACKED(src, 4 - point) && VB_PACKED(dst, 4 - point), {
        vreal m[16], v[4], out[4];
        VB_LOAD(matrices, 16, m);
        VB_LOAD(src, 4 - point, v);
        matrix_times_vector(m, 4, 4 - point, 4 - point, point, v, out);
        VB_STORE(dst, 4 - point, out);
    });
}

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

void VB_KERNEL(mat_vec)(VB_ISA_PARAMETER, int32_t rows, int32_t inputs, int32_t outputs, int32_t point,
                        const void *matrices, int64_t matrices_stride, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end) {
    if (rows == 4 && inputs == 4) {
#if VB_BITS == 32 && VB_CHUNKS > 1
        if (VB_PACKED(src, 4) && VB_PACKED(dst, 4)) {
            begin = chunk_by_chunk(matrices, matrices_stride, src, dst, begin, end);
        }
#endif
        by_4x4(0, matrices, matrices_stride, src, src_stride, dst, dst_stride, begin, end);
    } else if (rows == 4 && point) {
        by_4x4(1, matrices, matrices_stride, src, src_stride, dst, dst_stride, begin, end);
    } else {
        /* The limits tell the compiler how far it may unroll. */
        rows = at_most(rows, 4), inputs = at_most(inputs, 4), outputs = at_most(outputs, 4);
        VB_EACH_BLOCK (i, n) {
            vreal m[16], v[4], out[4];
            load_any(VB_IN(matrices, i), n, (inputs + point) * rows, m);
            load_any(VB_IN(src, i), n, inputs, v);
            matrix_times_vector(m, rows, inputs, outputs, point, v, out);
            store_any(VB_OUT(dst, i), n, outputs, out);
        }
    }
}

VB_INLINE void shared_matrix(const real *entries, int rows, int components, const void *src, int64_t src_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    int point = components == 2;
    vreal m[16], v[4], out[4];
    splat_all(entries, (components + point) * rows, m);
    VB_FOR_LAYOUTS(VB_PACKED(src, components) && VB_PACKED(dst, components), {
        VB_LOAD(src, components, v);
        matrix_times_vector(m, rows, components, components, point, v, out);
        VB_STORE(dst, components, out);
    });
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
