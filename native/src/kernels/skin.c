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
#if VB_LANES > 4
    vreal four = v_in_register(v_load_quad(weights));
#endif
    VB_UNROLL
    for (int k = 0; k < 4; k++) {
        const char *bone = bones + indices[k] * bones_stride;
#if VB_LANES > 4
        vreal weight = v_spread(four, k);
#else
        vreal weight = v_splat(load_real(weights + k * VB_REAL_BYTES));
#endif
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

#if defined(VB_FORM_AVX512) && VB_BITS == 32
/*
 * A matrix is one register here, with a column in each chunk. So each chunk is multiplied by its coordinate, and the
 * chunks of four vertices are added up at once, which is cheaper than giving each entry a register.
 */
VB_INLINE void multiply_four(int point, const char *bones, int64_t bones_stride, const uint32_t *indices,
                             const char *weights, int64_t weights_stride, vreal v, int spacing, int n, vreal *terms) {
    static const vuint COLUMN = {0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2};
    VB_UNROLL
    for (int k = 0; k < 4; k++) {
        vreal m, coordinates = _mm512_permutexvar_ps((__m512i)(COLUMN + (uint32_t)(k * spacing)), v);
        blend(bones, bones_stride, indices + 4 * k, weights + at_most(k, n - 1) * weights_stride, &m);
        terms[k] = point ? _mm512_mask_mul_ps(m, 0xfff, m, coordinates) : _mm512_maskz_mul_ps(0xfff, m, coordinates);
    }
}

VB_INLINE vreal add_four(const vreal *terms) {
    vreal low = _mm512_shuffle_f32x4(terms[0], terms[1], 0x44) + _mm512_shuffle_f32x4(terms[0], terms[1], 0xee);
    vreal high = _mm512_shuffle_f32x4(terms[2], terms[3], 0x44) + _mm512_shuffle_f32x4(terms[2], terms[3], 0xee);
    return _mm512_shuffle_f32x4(low, high, 0x88) + _mm512_shuffle_f32x4(low, high, 0xdd);
}

VB_INLINE void skin_four(int point, const char *bones, int64_t bones_stride, const uint32_t *indices,
                         const char *weights, int64_t weights_stride, const char *src, int64_t src_stride, char *dst,
                         int64_t dst_stride, int n) {
    const char *from[4];
    char *to[4];
    VB_UNROLL
    for (int k = 0; k < 4; k++) {
        from[k] = src + at_most(k, n - 1) * src_stride, to[k] = dst + at_most(k, n - 1) * dst_stride;
    }
    vreal terms[4];
    multiply_four(point, bones, bones_stride, indices, weights, weights_stride, v_load_chunks(from, 3), 4, n, terms);
    v_store_chunks(to, add_four(terms), 3);
}

/* The joints of a run first become byte offsets, which must fit 32 bits. Returns how far it got. */
VB_INLINE int64_t skin_packed_points(const char *bones, uint32_t last, const char *joints, const char *weights,
                                     const char *src, char *dst, int64_t i, int64_t end) {
    enum { RUN = 128 };

    while (end - i >= 4) {
        int count = end - i < RUN ? (int)(end - i) & ~3 : RUN;
        uint32_t offsets[4 * RUN];
        for (int k = 0; k < count; k += 4) {
            __m512i four = _mm512_min_epu32(_mm512_loadu_si512(joints + 16 * (i + k)), _mm512_set1_epi32((int)last));
            _mm512_storeu_si512(offsets + 4 * k, _mm512_slli_epi32(four, 6));
        }
        for (int k = 0; k < count; k += 4, i += 4) {
            vreal terms[4];
            multiply_four(1, bones, 1, offsets + 4 * k, weights + 16 * i, 16, v_load_first(src + 12 * i, 12), 3, 4,
                          terms);
            v_store_chunks_packed(dst + 12 * i, add_four(terms), 3);
        }
    }
    return i;
}
#elif defined(VB_FORM_AVX2) && VB_BITS == 32
/* A matrix is two registers here, with a column in each chunk. Each chunk is multiplied by its coordinate. */
VB_INLINE void skin_each(int point, const char *bones, int64_t bones_stride, uint32_t last, const char *joints,
                         int64_t joints_stride, const char *weights, int64_t weights_stride, const char *src,
                         int64_t src_stride, char *dst, int64_t dst_stride, int64_t count) {
    for (; count > 0;
         count--, joints += joints_stride, weights += weights_stride, src += src_stride, dst += dst_stride) {
        uint32_t indices[4];
        VB_UNROLL
        for (int k = 0; k < 4; k++) {
            uint32_t joint = (uint32_t)load_int(joints + 4 * k);
            __asm__("" : "+r"(joint)); /* Read once, as in load_joints. */
            indices[k] = joint < last ? joint : last;
        }
        vreal m[REGISTERS];
        blend(bones, bones_stride, indices, weights, m);
        vreal xy = _mm256_blend_ps(v_splat(load_real(src)), v_splat(load_real(src + 4)), 0xf0);
        vreal rest = _mm256_blend_ps(m[1] * v_splat(load_real(src + 8)), point ? m[1] : v_splat(0), 0xf0);
        vreal terms = v_fma(m[0], xy, rest);
        store_chunk(dst, _mm256_castps256_ps128(terms) + _mm256_extractf128_ps(terms, 1), 3);
    }
}
#endif

void VB_KERNEL(skin)(VB_ISA_PARAMETER, int32_t kind, const void *bones, int64_t bones_stride, int32_t last,
                     const void *joints, int64_t joints_stride, const void *weights, int64_t weights_stride,
                     const void *src, int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
#if defined(VB_FORM_AVX512) && VB_BITS == 32
    if (kind == VB_SKIN_POINTS && VB_PACKED(src, 3) && VB_PACKED(dst, 3) && VB_PACKED(weights, 4) &&
        VB_PACKED(bones, 16) && joints_stride == 16 && (uint32_t)last <= UINT32_MAX / MATRIX_BYTES) {
        begin = skin_packed_points(bones, (uint32_t)last, joints, weights, src, dst, begin, end);
    }
#elif defined(VB_FORM_AVX2) && VB_BITS == 32
    if (kind != VB_SKIN_NORMALS) {
        skin_each(kind == VB_SKIN_POINTS, VB_IN(bones, 0), (uint32_t)last, VB_IN(joints, begin), VB_IN(weights, begin),
                  VB_IN(src, begin), VB_OUT(dst, begin), end - begin);
        return;
    }
#endif
    VB_EACH_BLOCK (i, n) {
        vreal blended[VB_LANES][REGISTERS], m[16], v[3], out[3];
        uint32_t indices[4 * VB_LANES];
        load_joints(VB_IN(joints, i), n, (uint32_t)last, indices);
#if defined(VB_FORM_AVX512) && VB_BITS == 32
        if (kind != VB_SKIN_NORMALS) {
            for (int k = 0; k < n; k += 4) {
                skin_four(kind == VB_SKIN_POINTS, VB_IN(bones, 0), indices + 4 * k, VB_IN(weights, i + k),
                          VB_IN(src, i + k), VB_OUT(dst, i + k), at_most(n - k, 4));
            }
            continue;
        }
#endif
        const char *weight = (const char *)weights + i * weights_stride;
        VB_UNROLL_BY(2)
        for (int lane = 0; lane < VB_LANES; lane++) {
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
