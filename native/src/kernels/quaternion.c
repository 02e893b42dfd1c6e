/* Quaternions (x, y, z, w) as factors and as rotations. */
#include "loop.h"
#include "matrix.h"
#include "rotation.h"

void VB_KERNEL(quat_mul)(VB_ISA_PARAMETER, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                         int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN(p, a, 4), VB_IN(q, b, 4), VB_OUT(product, dst, 4)), {
        product[0] = p[3] * q[0] + p[0] * q[3] + p[1] * q[2] - p[2] * q[1];
        product[1] = p[3] * q[1] - p[0] * q[2] + p[1] * q[3] + p[2] * q[0];
        product[2] = p[3] * q[2] + p[0] * q[1] - p[1] * q[0] + p[2] * q[3];
        product[3] = p[3] * q[3] - p[0] * q[0] - p[1] * q[1] - p[2] * q[2];
    });
}

void VB_KERNEL(quat_rotate)(VB_ISA_PARAMETER, const void *rotation, int64_t rotation_stride, const void *src,
                            int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN_AHEAD(q, rotation, 4, 5, prepare_rotation(q)), VB_IN(v, src, 3), VB_OUT(out, dst, 3)), {
        vreal m[9];
        rotation_matrix(q, m, 3);
        matrix_times_vector(m, 3, 3, 3, 0, v, out);
    });
}

VB_INLINE void to_matrix(int side, const void *rotation, int64_t rotation_stride, void *dst, int64_t dst_stride,
                         int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN_AHEAD(q, rotation, 4, 5, prepare_rotation(q)), VB_OUT(m, dst, side * side)), {
        m[3] = m[7] = m[11] = m[12] = m[13] = m[14] = v_splat(0), m[15] = v_splat(1);
        rotation_matrix(q, m, side);
    });
}

void VB_KERNEL(quat_matrix)(VB_ISA_PARAMETER, int32_t side, const void *rotation, int64_t rotation_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end) {
    switch (side) {
        VB_CASE(3, to_matrix, rotation, rotation_stride, dst, dst_stride, begin, end);
        VB_CASE(4, to_matrix, rotation, rotation_stride, dst, dst_stride, begin, end);
    }
}
