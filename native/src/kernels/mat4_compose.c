/* Matrices from translations, rotations and scales. */
#include "layouts.h"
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
    int all_packed = VB_PACKED(translation, 3) && VB_PACKED(rotation, 4) && VB_PACKED(scale, 3) && VB_PACKED(dst, 16);
    VB_FOR_LAYOUTS_STAGED(all_packed, 5, (VB_LOAD(rotation, 4, stage), prepare_rotation(stage)), {
        vreal t[3], s[3], m[16];
        VB_LOAD(translation, 3, t);
        VB_LOAD(scale, 3, s);
        compose(t, stage, s, m);
        VB_STORE(dst, 16, m);
    });
}
