/* Matrices from translations, rotations and scales. */
#include "block.h"
#include "rotation.h"

VB_INLINE void compose_block(const char *translation, int64_t translation_stride, const char *rotation,
                             int64_t rotation_stride, const char *scale, int64_t scale_stride, char *dst,
                             int64_t dst_stride, int n) {
    vreal t[3], q[4], s[3];
    load_block(translation, translation_stride, n, 3, t);
    load_block(rotation, rotation_stride, n, 4, q);
    load_block(scale, scale_stride, n, 3, s);

    vreal m[16];
    rotation_matrix(q, m, 4);
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        m[4 * c] *= s[c], m[4 * c + 1] *= s[c], m[4 * c + 2] *= s[c];
        m[4 * c + 3] = v_splat(0), m[12 + c] = t[c];
    }
    m[15] = v_splat(1);
    store_block(dst, dst_stride, n, 16, m);
}

void VB_KERNEL(mat4_compose)(VB_ISA_PARAMETER, const void *translation, int64_t translation_stride,
                             const void *rotation, int64_t rotation_stride, const void *scale, int64_t scale_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK (i, n) {
        compose_block(VB_IN(translation, i), VB_IN(rotation, i), VB_IN(scale, i), VB_OUT(dst, i), n);
    }
}
