/* Linear-blend skinning. A matrix fills whole registers as it lies in memory, so the blend goes vertex by vertex. */
#include "loop.h"
#include "normal_matrix.h"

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

/* The blended matrix of each vertex of a block. */
static void blend_block(const char *bones, int64_t bones_stride, uint32_t last, const char *joints,
                        int64_t joints_stride, const char *weights, int64_t weights_stride, int n,
                        vreal (*blended)[REGISTERS]) {
    uint32_t indices[4 * VB_LANES];
    load_joints(joints, joints_stride, n, last, indices);
    VB_UNROLL_BY(2)
    for (int e = 0; e < VB_LANES; e++) {
        vreal m[REGISTERS];
        blend(bones, bones_stride, indices + 4 * e, weights, m);
        copy_registers(m, REGISTERS, blended[e]);
        weights += e + 1 < n ? weights_stride : 0;
    }
}

VB_INLINE void transform_affine(int point, const vreal *m, const vreal *v, vreal *out) {
    VB_UNROLL
    for (int r = 0; r < 3; r++) {
        out[r] = v_fma(m[8 + r], v[2], v_fma(m[4 + r], v[1], v_fma(m[r], v[0], point ? m[12 + r] : v_splat(0))));
    }
}

VB_INLINE void transform_normal(const vreal *m, const char *matrices, const vreal *v, vreal *out) {
    vreal normal[9];
    normal_matrix(m, matrices, normal);
    VB_UNROLL
    for (int r = 0; r < 3; r++) {
        out[r] = normal[r] * v[0] + normal[3 + r] * v[1] + normal[6 + r] * v[2];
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
#elif defined(VB_FORM_AVX2)
/* Multiplies each column by its coordinate. With floats, a register has two columns. */
VB_INLINE void transform_columns(int point, const vreal *m, const char *src, char *dst) {
    vreal v[3];
    load_shared(src, 3, v);
#if VB_BITS == 32
    vreal rest = _mm256_blend_ps(m[1] * v[2], point ? m[1] : v_splat(0), 0xf0);
    vreal terms = v_fma(m[0], _mm256_blend_ps(v[0], v[1], 0xf0), rest);
    store_chunk(dst, _mm256_castps256_ps128(terms) + _mm256_extractf128_ps(terms, 1), 3);
#else
    vreal out = v_fma(m[2], v[2], v_fma(m[1], v[1], v_fma(m[0], v[0], point ? m[3] : v_splat(0))));
    store_chunk(dst, _mm256_castpd256_pd128(out), 2);
    store_real(dst + 16, out[2]);
#endif
}

/* The joints of a run first become byte offsets, which must fit 32 bits. */
VB_INLINE void skin_each(int kind, const char *bones, uint32_t bones_stride, uint32_t last, const char *joints,
                         int64_t joints_stride, const char *weights, int64_t weights_stride, const char *src,
                         int64_t src_stride, char *dst, int64_t dst_stride, int64_t count) {
    enum { RUN = 64 };
    for (; count > 0; count -= RUN) {
        const int n = count < RUN ? (int)count : RUN;
        uint32_t offsets[RUN][4];
        VB_UNROLL_BY(4)
        for (int e = 0; e < n; e++, joints += joints_stride) {
            __m128i four = _mm_min_epu32(_mm_loadu_si128((const void *)joints), _mm_set1_epi32((int)last));
            _mm_storeu_si128((void *)offsets[e], _mm_mullo_epi32(four, _mm_set1_epi32((int)bones_stride)));
        }
        VB_UNROLL_BY(2)
        for (int e = 0; e < n; e++, weights += weights_stride, src += src_stride, dst += dst_stride) {
            vreal m[REGISTERS];
            blend(bones, 1, offsets[e], weights, m);
            transform_columns(kind == VB_SKIN_POINTS, m, src, dst);
        }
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
    for (; kind != VB_SKIN_NORMALS && begin < end; begin += VB_LANES) {
        int n = end - begin < VB_LANES ? (int)(end - begin) : VB_LANES;
        uint32_t indices[4 * VB_LANES];
        load_joints(VB_FROM(joints, begin), n, (uint32_t)last, indices);
        for (int k = 0; k < n; k += 4) {
            skin_four(kind == VB_SKIN_POINTS, VB_FROM(bones, 0), indices + 4 * k, VB_FROM(weights, begin + k),
                      VB_FROM(src, begin + k), VB_TO(dst, begin + k), at_most(n - k, 4));
        }
    }
#elif defined(VB_FORM_AVX2)
    if (kind != VB_SKIN_NORMALS && bones_stride <= UINT32_MAX &&
        (uint64_t)bones_stride * (uint32_t)last <= UINT32_MAX) {
        switch (kind) {
            VB_CASE(VB_SKIN_POINTS, skin_each, bones, (uint32_t)bones_stride, (uint32_t)last, VB_FROM(joints, begin),
                    VB_FROM(weights, begin), VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
            VB_CASE(VB_SKIN_VECTORS, skin_each, bones, (uint32_t)bones_stride, (uint32_t)last, VB_FROM(joints, begin),
                    VB_FROM(weights, begin), VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
        }
        return;
    }
#endif
    VB_EACH_BLOCK((VB_IN(v, src, 3), VB_OUT_IN_ORDER(out, dst, 3)), {
        vreal blended[VB_LANES][REGISTERS], m[16];
        blend_block(VB_FROM(bones, 0), (uint32_t)last, VB_FROM(joints, i), VB_FROM(weights, i), n, blended);
        load_fields((const char *)blended, MATRIX_BYTES, VB_LANES, 16, m);
        if (kind == VB_SKIN_NORMALS) {
            transform_normal(m, (const char *)blended, v, out);
        } else {
            transform_affine(kind == VB_SKIN_POINTS, m, v, out);
        }
    });
}
