/* Quaternions (x, y, z, w) as factors and as rotations. */
#include "block.h"
#include "rotation.h"

void VB_KERNEL(quat_mul)(VB_ISA_PARAMETER, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                         int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK (i, n) {
        vreal p[4], q[4];
        load_block(VB_IN(a, i), n, 4, p);
        load_block(VB_IN(b, i), n, 4, q);
        const vreal product[4] = {
            p[3] * q[0] + p[0] * q[3] + p[1] * q[2] - p[2] * q[1],
            p[3] * q[1] - p[0] * q[2] + p[1] * q[3] + p[2] * q[0],
            p[3] * q[2] + p[0] * q[1] - p[1] * q[0] + p[2] * q[3],
            p[3] * q[3] - p[0] * q[0] - p[1] * q[1] - p[2] * q[2],
        };
        store_block(VB_OUT(dst, i), n, 4, product);
    }
}

void VB_KERNEL(quat_rotate)(VB_ISA_PARAMETER, const void *rotation, int64_t rotation_stride, const void *src,
                            int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK (i, n) {
        vreal q[4], m[9], v[3], out[3];
        load_block(VB_IN(rotation, i), n, 4, q);
        load_block(VB_IN(src, i), n, 3, v);
        rotation_matrix(q, m, 3);
        matrix_times_vector(m, 3, 3, 3, 0, v, out);
        store_block(VB_OUT(dst, i), n, 3, out);
    }
}

void VB_KERNEL(quat_matrix)(VB_ISA_PARAMETER, int32_t side, const void *rotation, int64_t rotation_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end) {
    vreal q[4], m[16];
    m[3] = m[7] = m[11] = m[12] = m[13] = m[14] = v_splat(0);
    m[15] = v_splat(1);
    VB_EACH_BLOCK (i, n) {
        load_any(VB_IN(rotation, i), n, 4, q);
        rotation_matrix(q, m, side);
        store_any(VB_OUT(dst, i), n, side * side, m);
    }
}
