/* Quaternions (x, y, z, w) as factors and as rotations. */
#include "layouts.h"
#include "rotation.h"

void VB_KERNEL(quat_mul)(VB_ISA_PARAMETER, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                         int64_t dst_stride, int64_t begin, int64_t end) {
    VB_FOR_LAYOUTS(VB_PACKED(a, 4) && VB_PACKED(b, 4) && VB_PACKED(dst, 4), {
        vreal p[4], q[4];
        VB_LOAD_QUADS(a, p);
        VB_LOAD_QUADS(b, q);
        const vreal product[4] = {
            p[3] * q[0] + p[0] * q[3] + p[1] * q[2] - p[2] * q[1],
            p[3] * q[1] - p[0] * q[2] + p[1] * q[3] + p[2] * q[0],
            p[3] * q[2] + p[0] * q[1] - p[1] * q[0] + p[2] * q[3],
            p[3] * q[3] - p[0] * q[0] - p[1] * q[1] - p[2] * q[2],
        };
        VB_STORE_QUADS(dst, product);
    });
}

void VB_KERNEL(quat_rotate)(VB_ISA_PARAMETER, const void *rotation, int64_t rotation_stride, const void *src,
                            int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    int all_packed = VB_PACKED(rotation, 4) && VB_PACKED(src, 3) && VB_PACKED(dst, 3);
    VB_FOR_LAYOUTS_STAGED(all_packed, 5, (VB_LOAD(rotation, 4, stage), prepare_rotation(stage)), {
        vreal m[9], v[3], out[3];
        VB_LOAD(src, 3, v);
        rotation_matrix(stage, m, 3);
        matrix_times_vector(m, 3, 3, 3, 0, v, out);
        VB_STORE(dst, 3, out);
    });
}

void VB_KERNEL(quat_matrix)(VB_ISA_PARAMETER, int32_t side, const void *rotation, int64_t rotation_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end) {
    vreal q[5], m[16];
    m[3] = m[7] = m[11] = m[12] = m[13] = m[14] = v_splat(0);
    m[15] = v_splat(1);
    VB_EACH_BLOCK (i, n) {
        load_any(VB_IN(rotation, i), n, 4, q);
        prepare_rotation(q);
        rotation_matrix(q, m, side);
        store_any(VB_OUT(dst, i), n, side * side, m);
    }
}
