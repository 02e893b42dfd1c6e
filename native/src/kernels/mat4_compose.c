/* Matrices from translations, rotations and scales. */
#include "loop.h"
#include "rotation.h"

VB_INLINE void compose(const vreal *t, const vreal *q, const vreal *s, vreal *m) {
    rotation_matrix(q, m, 4);
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        m[4 * c] *= s[c], m[4 * c + 1] *= s[c], m[4 * c + 2] *= s[c];
        m[4 * c + 3] = v_splat(0), m[12 + c] = t[c];
    }
    m[15] = v_splat(1);
}

void VB_KERNEL(mat4_compose)(VB_ISA_PARAMETER, const void *translation, int64_t translation_stride,
                             const void *rotation, int64_t rotation_stride, const void *scale, int64_t scale_stride,
                             void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN(t, translation, 3), VB_IN_AHEAD(q, rotation, 4, 5, prepare_rotation(q)), VB_IN(s, scale, 3),
                   VB_OUT(m, dst, 16)),
                  compose(t, q, s, m));
}
