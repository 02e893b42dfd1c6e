/* One matrix applied to many points, vectors or normals. */
#include "loop.h"

/* `m` has four columns of `rows` rows. With a fourth row, the result is divided by it. */
VB_INLINE void transform_block(const vreal *m, int rows, const vreal *p, vreal *out) {
    VB_UNROLL
    for (int r = 0; r < rows; r++) {
        out[r] = v_fma(m[2 * rows + r], p[2], v_fma(m[rows + r], p[1], v_fma(m[r], p[0], m[3 * rows + r])));
    }
    if (rows == 4) {
        out[0] /= out[3];
        out[1] /= out[3];
        out[2] /= out[3];
    }
}

VB_INLINE void transform(const void *src, int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end,
                         const real *entries, int rows) {
    vreal m[16];
    splat_all(entries, 4 * rows, m);
    VB_EACH_BLOCK((VB_IN(p, src, 3), VB_OUT(out, dst, 3)), transform_block(m, rows, p, out));
}

#if defined(VB_FORM_AVX512) && VB_BITS == 32
/* `first` has, for each lane, the lane of its vertex's x. */
VB_INLINE void transform_register(const vreal *columns, vuint first, vmask used, const char *src, char *dst) {
    vreal v = _mm512_maskz_loadu_ps(used, src), out = columns[3];
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        out = v_fma(columns[c], _mm512_permutexvar_ps((__m512i)(first + (uint32_t)c), v), out);
    }
    _mm512_mask_storeu_ps(dst, used, out);
}

/*
 * Interleaved vertices that stay in their places. A register takes as many as fit, as they lie, with the other
 * attributes masked off. */
VB_INLINE void transform_interleaved(const char *src, char *dst, int64_t stride, int64_t i, int64_t end,
                                     const real *m) {
    static const vuint LANE = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    /* With this many floats in a stride, 256 / floats rounded up. Multiplying by it divides the numbers up to 15. */
    static const uint8_t RECIPROCALS[14] = {[4] = 64, 52, 43, 37, 32, 29, 26, 24, 22, 20};
    uint32_t floats = (uint32_t)stride / 4, count = (13u * RECIPROCALS[floats] >> 8) + 1;
    vuint first = (LANE * (uint32_t)RECIPROCALS[floats] >> 8) * floats, row = LANE - first;
    vmask used =
        _mm512_cmplt_epu32_mask((__m512i)row, _mm512_set1_epi32(3)) & (vmask)((1u << ((count - 1) * floats + 3)) - 1);
    vmask row0 = _mm512_cmpeq_epu32_mask((__m512i)row, _mm512_setzero_si512());
    vreal columns[4];
    VB_UNROLL
    for (int c = 0; c < 4; c++) {
        columns[c] = v_select(row0, v_splat(m[3 * c]),
                              v_select((vmask)(row0 << 1), v_splat(m[3 * c + 1]), v_splat(m[3 * c + 2])));
    }
    for (; end - i >= count; i += count) {
        transform_register(columns, first, used, src + i * stride, dst + i * stride);
    }
    if (i < end) {
        used &= (vmask)((1u << (end - i) * floats) - 1);
        transform_register(columns, first, used, src + i * stride, dst + i * stride);
    }
}
#endif

void VB_KERNEL(transform_affine)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t begin, int64_t end, VB_MAT4X3(real)) {

#if defined(VB_FORM_AVX512) && VB_BITS == 32
    if (src_stride == dst_stride && src_stride >= 16 && src_stride <= 52 && src_stride % 4 == 0) {
        transform_interleaved(src, dst, src_stride, begin, end, (const real[]){VB_MAT4X3()});
        return;
    }
#endif
    transform(src, src_stride, dst, dst_stride, begin, end, (const real[]){VB_MAT4X3()}, 3);
}

void VB_KERNEL(transform_projective)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst,
                                     int64_t dst_stride, int64_t begin, int64_t end, VB_MAT4(real)) {
    transform(src, src_stride, dst, dst_stride, begin, end, (const real[]){VB_MAT4()}, 4);
}
