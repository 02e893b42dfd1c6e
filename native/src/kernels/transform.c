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

#if defined(VB_FORM_AVX512) && VB_BITS == 32
/*
 * Interleaved vertices that stay in their places. A register takes as many as fit, as they lie, with the other
 * attributes masked off. Returns how far it got.
 */
VB_INLINE int64_t transform_interleaved(const char *src, char *dst, int64_t stride, int64_t i, int64_t end,
                                        const real *m) {
    static const vuint LANE = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    uint32_t floats = (uint32_t)stride / 4, count = 13 / floats + 1;
    /* LANE / floats, for lanes up to 15. */
    vuint first = (LANE * (256 / floats + 1) >> 8) * floats, row = LANE - first;
    vmask used =
        _mm512_cmplt_epu32_mask((__m512i)row, _mm512_set1_epi32(3)) & (vmask)((1u << ((count - 1) * floats + 3)) - 1);
    vreal entries = _mm512_maskz_loadu_ps(0xfff, m), columns[4];
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        columns[c] = _mm512_permutexvar_ps((__m512i)(row + 3 * (uint32_t)c), entries);
    }
    _Pragma("GCC unroll 2") for (; end - i >= count; i += count) {
        vreal v = _mm512_maskz_loadu_ps(used, src + i * stride), out = columns[3];
        VB_UNROLL
        for (int c = 0; c < 3; c++) {
            out = v_fma(columns[c], _mm512_permutexvar_ps((__m512i)(first + (uint32_t)c), v), out);
        }
        _mm512_mask_storeu_ps(dst + i * stride, used, out);
    }
    return i;
}
#endif

void VB_KERNEL(transform_affine)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t begin, int64_t end, VB_MAT4X3(real)) {
    vreal m[12];
    const real entries[12] = {VB_MAT4X3()};
#if defined(VB_FORM_AVX512) && VB_BITS == 32
    if (src_stride == dst_stride && src_stride >= 16 && src_stride <= 52 && src_stride % 4 == 0) {
        begin = transform_interleaved(src, dst, src_stride, begin, end, entries);
    }
#endif
    splat_all(entries, 12, m);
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
