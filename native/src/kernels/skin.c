/* Linear-blend skinning. A matrix fills whole registers as it lies in memory, so the blend goes vertex by vertex. */
#include "block.h"

enum { REGISTERS = 16 / VB_LANES, MATRIX_BYTES = 16 * VB_REAL_BYTES };

/* Reads the joints of a block, and limits them to `last`. */
VB_INLINE void load_joints(const char *joints, int64_t stride, int n, uint32_t last, uint32_t *indices) {
    if (n == VB_LANES && stride == 16) {
        __builtin_memcpy(indices, joints, 16 * VB_LANES);
    } else {
        for (int lane = 0; lane < VB_LANES; lane++) {
            __builtin_memcpy(indices + 4 * lane, joints + at_most(lane, n - 1) * stride, 16);
        }
    }
    /* Or the compiler might read them again, after another thread has changed them. */
    __asm__("" : "+m"(*(uint32_t(*)[4 * VB_LANES]) indices));
    for (int j = 0; j < 4 * VB_LANES; j++) {
        indices[j] = indices[j] < last ? indices[j] : last;
    }
}

VB_INLINE void blend(const char *bones, int64_t bones_stride, const uint32_t *indices, const char *weights, vreal *m) {
    VB_UNROLL
    for (int k = 0; k < 4; k++) {
        const char *bone = bones + indices[k] * bones_stride;
        vreal weight = v_splat(load_real(weights + k * VB_REAL_BYTES));
        VB_UNROLL
        for (int r = 0; r < REGISTERS; r++) {
            vreal part = v_load(bone + r * sizeof(vreal));
            m[r] = k == 0 ? part * weight : v_fma(part, weight, m[r]);
        }
    }
}

/*
 * The inverse transpose of the upper left block of m times v: the cofactors times v, over the determinant. It first
 * scales m, to keep that determinant in range.
 */
VB_INLINE void transform_normal(vreal *m, const vreal *v, vreal *out) {
    vreal cofactors[9], size = v_splat(0);
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        size += v_abs(m[e + e / 3]);
    }
    vreal scale = v_splat(1) / size;
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        m[e + e / 3] *= scale;
    }
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        const vreal *a = m + (e / 3 + 1) % 3 * 4, *b = m + (e / 3 + 2) % 3 * 4;
        cofactors[e] = a[(e + 1) % 3] * b[(e + 2) % 3] - a[(e + 2) % 3] * b[(e + 1) % 3];
    }
    vreal determinant = m[0] * cofactors[0] + m[1] * cofactors[1] + m[2] * cofactors[2];
    determinant = v_select(v_less(v_splat(0), v_abs(determinant)), determinant, v_splat((real)__builtin_nan("")));
    VB_UNROLL
    for (int r = 0; r < 3; r++) {
        out[r] = (cofactors[r] * v[0] + cofactors[3 + r] * v[1] + cofactors[6 + r] * v[2]) / determinant * scale;
    }
}

void VB_KERNEL(skin)(VB_ISA_PARAMETER, int32_t kind, const void *bones, int64_t bones_stride, int32_t last,
                     const void *joints, int64_t joints_stride, const void *weights, int64_t weights_stride,
                     const void *src, int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK (i, n) {
        vreal blended[VB_LANES][REGISTERS], m[16], v[3], out[3];
        uint32_t indices[4 * VB_LANES];
        load_joints(VB_IN(joints, i), n, (uint32_t)last, indices);
        const char *weight = (const char *)weights + i * weights_stride;
        _Pragma("GCC unroll 2") for (int lane = 0; lane < VB_LANES; lane++) {
            blend(bones, bones_stride, indices + 4 * lane, weight, blended[lane]);
            weight += lane + 1 < n ? weights_stride : 0;
        }
        load_block(VB_IN(src, i), n, 3, v);
        load_fields((const char *)blended, MATRIX_BYTES, VB_LANES, 16, m);
        if (kind == VB_SKIN_NORMALS) {
            transform_normal(m, v, out);
        } else {
            VB_UNROLL
            for (int r = 0; r < 3; r++) {
                vreal start = kind == VB_SKIN_POINTS ? m[12 + r] : v_splat(0);
                out[r] = v_fma(m[8 + r], v[2], v_fma(m[4 + r], v[1], v_fma(m[r], v[0], start)));
            }
        }
        store_block(VB_OUT(dst, i), n, 3, out);
    }
}
