/* Matrices from translations, rotations and scales. */
#include "kernel.h"
#include "rotation.h"

VB_INLINE void compose_block(const char *translation, int64_t translation_stride, const char *rotation,
                             int64_t rotation_stride, const char *scale, int64_t scale_stride, char *dst,
                             int64_t dst_stride, int n) {
    vreal t[3], q[4], s[3];
    load_fields(translation, translation_stride, n, 3, t);
    load_fields(rotation, rotation_stride, n, 4, q);
    load_fields(scale, scale_stride, n, 3, s);

    vreal zero = v_splat(0), m[9];
    rotation_matrix(q, m, 3);
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        const vreal column[4] = {m[3 * c] * s[c], m[3 * c + 1] * s[c], m[3 * c + 2] * s[c], zero};
        store_fields(dst + 4 * c * VB_REAL_BYTES, dst_stride, n, 4, column);
    }
    store_fields(dst + 12 * VB_REAL_BYTES, dst_stride, n, 4, (const vreal[]){t[0], t[1], t[2], v_splat(1)});
}

void VB_KERNEL(mat4_compose)(VB_ISA_PARAMETER, const void *translation, int64_t translation_stride,
                             const void *rotation, int64_t rotation_stride, const void *scale, int64_t scale_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_FOR_BLOCKS(i, n, compose_block(VB_IN(translation, i), VB_IN(rotation, i), VB_IN(scale, i), VB_OUT(dst, i), n));
}
