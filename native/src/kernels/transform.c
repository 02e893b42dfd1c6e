/* One matrix applied to many points, vectors or normals. */
#include "kernel.h"

/* `m` has four columns of `rows` rows. With a fourth row, the result is divided by it. */
VB_INLINE void transform_block(const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int n,
                               const vreal *m, int rows) {
    vreal p[3], out[4];
    int packed = n == VB_LANES && src_stride == 3 * VB_REAL_BYTES && dst_stride == src_stride;
    load_triples(src, src_stride, n, packed, p);
    VB_UNROLL
    for (int r = 0; r < rows; r++) {
        out[r] = v_fma(m[2 * rows + r], p[2], v_fma(m[rows + r], p[1], v_fma(m[r], p[0], m[3 * rows + r])));
    }
    if (rows == 4) {
        out[0] /= out[3];
        out[1] /= out[3];
        out[2] /= out[3];
    }
    store_triples(dst, dst_stride, n, packed, out);
}

void VB_KERNEL(transform_affine)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t begin, int64_t end, VB_MAT4X3(real)) {
    vreal m[12];
    splat_all((const real[]){VB_MAT4X3()}, 12, m);
    VB_FOR_BLOCKS_OFTEN(VB_PACKED(src, 3) && VB_PACKED(dst, 3), i, n,
                        transform_block(VB_IN(src, i), VB_OUT(dst, i), n, m, 3));
}

void VB_KERNEL(transform_projective)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst,
                                     int64_t dst_stride, int64_t begin, int64_t end, VB_MAT4(real)) {
    vreal m[16];
    splat_all((const real[]){VB_MAT4()}, 16, m);
    VB_FOR_BLOCKS_OFTEN(VB_PACKED(src, 3) && VB_PACKED(dst, 3), i, n,
                        transform_block(VB_IN(src, i), VB_OUT(dst, i), n, m, 4));
}
