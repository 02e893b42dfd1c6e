/* The form for AVX-512 F, DQ, BW and VL. See simd.h. */
#pragma once

#define VB_WIDTH 512
#define VB_HALF_WIDTH 256
#define VB_PREFIX _mm512_
#include "x86.h"

typedef VB_BY_BITS(__mmask16, __mmask8) vmask;

/* Lane numbers for the permutes. Arithmetic on LANE folds to a constant. */
typedef VB_BY_BITS(int32_t, int64_t) vlanes __attribute__((vector_size(64)));
#if VB_BITS == 32
#define LANE ((vlanes){0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15})
#else
#define LANE ((vlanes){0, 1, 2, 3, 4, 5, 6, 7})
#endif

#define VB_HAS_FIRST_LANES
VB_INLINE vreal v_load_first(const char *p, int n) {
    return VB_X86(maskz_loadu)((vmask)((1u << n) - 1), p);
}

VB_INLINE void v_store_first(char *p, vreal v, int n) {
    VB_X86(mask_storeu)(p, (vmask)((1u << n) - 1), v);
}

VB_INLINE vmask v_less(vreal a, vreal b) {
    return VB_BY_BITS(_mm512_cmp_ps_mask, _mm512_cmp_pd_mask)(a, b, _CMP_LT_OQ);
}

VB_INLINE vmask v_is_nan(vreal v) {
    return VB_BY_BITS(_mm512_cmp_ps_mask, _mm512_cmp_pd_mask)(v, v, _CMP_UNORD_Q);
}

VB_INLINE vmask m_or(vmask m, vmask n) {
    return VB_BY_BITS(_kor_mask16, _kor_mask8)(m, n);
}

VB_INLINE uint32_t m_bits(vmask m) {
    return m;
}

VB_INLINE vreal v_select(vmask m, vreal a, vreal b) {
    return VB_X86(mask_blend)(m, b, a);
}

VB_INLINE vreal v_load_chunks(const char *const *p, int n) {
    __m512 v = _mm512_castps128_ps512((__m128)load_chunk(p[0], n));
    v = _mm512_insertf32x4(v, (__m128)load_chunk(p[1], n), 1);
    v = _mm512_insertf32x4(v, (__m128)load_chunk(p[2], n), 2);
    return (vreal)_mm512_insertf32x4(v, (__m128)load_chunk(p[3], n), 3);
}

VB_INLINE void v_store_chunks(char *const *p, vreal v, int n) {
    store_chunk(p[0], (chunk)_mm512_castps512_ps128((__m512)v), n);
    store_chunk(p[1], (chunk)_mm512_extractf32x4_ps((__m512)v, 1), n);
    store_chunk(p[2], (chunk)_mm512_extractf32x4_ps((__m512)v, 2), n);
    store_chunk(p[3], (chunk)_mm512_extractf32x4_ps((__m512)v, 3), n);
}

#if VB_BITS == 32
/* The same for four elements that follow each other, of three or four floats. */
VB_INLINE void v_store_chunks_packed(char *p, vreal v, int n) {
    v_store_first(p, n == 4 ? v : (vreal)_mm512_permutexvar_ps((__m512i)(LANE + LANE / 3), v), 4 * n);
}
#endif

/* Each lane gets the lane that `from` names, counting through a and then b. */
VB_INLINE vreal pick2(vreal a, vreal b, vlanes from) {
    return VB_X86(permutex2var)(a, (__m512i)from, b);
}

/* The same, counting on through c. */
VB_INLINE vreal pick3(vreal a, vreal b, vreal c, vlanes from) {
    vmask in_c = VB_BY_BITS(_mm512_movepi32_mask, _mm512_movepi64_mask)((__m512i)(2 * VB_LANES - 1 - from));
    return VB_X86(mask_permutexvar)(pick2(a, b, from), in_c, (__m512i)from, c);
}

/* The same for one, two or three registers. */
VB_INLINE vreal pick(const vreal *v, int ways, vlanes from) {
    return ways == 1   ? (vreal)VB_X86(permutexvar)((__m512i)from, v[0])
           : ways == 2 ? pick2(v[0], v[1], from)
                       : pick3(v[0], v[1], v[2], from);
}

/*
 * Three registers of triples never have a field in the same lane twice, so two blends collect it: that of triple e in
 * lane (3 e + field) % VB_LANES. Blends have twice as many ports as permutes. These are register k's lanes of a field.
 */
VB_INLINE vmask lanes_of(int field, int k) {
    return (vmask)(0x9249u << (field + 3 - k * VB_LANES % 3) % 3);
}

VB_INLINE vreal collected(const vreal *triples, int field) {
    return v_select(lanes_of(field, 2), triples[2], v_select(lanes_of(field, 1), triples[1], triples[0]));
}

/* The reverse, for register k. */
VB_INLINE vreal scattered(const vreal *fields, int k) {
    return v_select(lanes_of(2, k), fields[2], v_select(lanes_of(1, k), fields[1], fields[0]));
}

/*
 * Packed elements of 6 fields are packed triples, and the first, second and third of each triple are packed pairs
 * again. So two rounds sort the fields into registers: one into streams, and one within each stream.
 */
#define VB_HAS_PACKED(fields) ((fields) <= 4 || (fields) == 6 || (fields) == 9)
#define VB_HAS_SHORT_PACKED 1

VB_INLINE int streams_of(int fields) {
    return fields % 3 == 0 ? 3 : fields == 4 ? 2 : 1;
}

/* Of `count` packed reals, how many are in register k: VB_LANES at most, and none if that is 0 or less. */
VB_INLINE int in_register(int count, int k) {
    return count - k * VB_LANES < VB_LANES ? count - k * VB_LANES : VB_LANES;
}

VB_INLINE void v_load_packed(const char *p, int n, int fields, vreal *v) {
    int count = streams_of(fields), length = fields / count;
    vreal loaded[9], streams[3][3];
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        int reals = in_register(n * fields, f);
        loaded[f] = n == VB_LANES         ? load_once(p + 64 * f)
                    : f == 0 || reals > 0 ? v_load_first(p + 64 * f, reals)
                                          : loaded[0];
    }
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        const vreal *group = loaded + f / count * count;
        streams[f % count][f / count] = count == 3   ? collected(group, f % 3)
                                        : count == 2 ? pick(group, 2, LANE * 2 + f % 2)
                                                     : group[0];
    }
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        vlanes at = LANE * length + f / count;
        v[f] = fields == 1 ? loaded[0]
                           : pick(streams[f % count], length,
                                  count == 3 ? at - at % VB_LANES + (3 * at + f % 3) % VB_LANES : at);
        if (n < VB_LANES) {
            vlanes last = LANE * 0 + (n - 1);
            v[f] = pick(&v[f], 1, (vlanes)VB_BY_BITS(_mm512_min_epi32, _mm512_min_epi64)((__m512i)LANE, (__m512i)last));
        }
    }
}

VB_INLINE void v_store_packed(char *p, int n, int fields, const vreal *v) {
    int count = streams_of(fields), length = fields / count;
    vreal sorted[3][3], streams[9];
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        sorted[f % count][f / count] = v[f];
    }
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        /* Modulo VB_LANES, multiplying by 11 divides by 3. */
        vlanes at = (count == 3 ? (LANE + VB_LANES - f % 3) * 11 % VB_LANES : LANE) + f / count * VB_LANES;
        streams[f] = fields == 1 ? v[0] : pick(sorted[f % count], length, at % length * VB_LANES + at / length);
    }
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        const vreal *group = streams + f / count * count;
        vlanes at = LANE + f % 2 * VB_LANES;
        vreal out = count == 3   ? scattered(group, f % 3)
                    : count == 2 ? pick(group, 2, at % 2 * VB_LANES + at / 2)
                                 : group[0];
        int reals = in_register(n * fields, f);
        if (reals > 0) {
            v_store_first(p + 64 * f, out, reals);
        }
    }
}

/* Turning the collected y and z by one and two lanes lines them up with x. */
#define VB_HAS_SHUFFLED3
#define TURNED(v, by) (vreal) VB_BY_BITS(_mm512_alignr_epi32, _mm512_alignr_epi64)((__m512i)(v), (__m512i)(v), by)

VB_INLINE void v_load3_shuffled(const char *p, vreal *v) {
    const vreal triples[3] = {load_once(p), load_once(p + 64), load_once(p + 128)};
    v[0] = collected(triples, 0), v[1] = collected(triples, 1), v[2] = collected(triples, 2);
    v[1] = TURNED(v[1], 1), v[2] = TURNED(v[2], 2);
}

VB_INLINE void v_store3_shuffled(char *p, const vreal *v) {
    const vreal fields[3] = {v[0], TURNED(v[1], VB_LANES - 1), TURNED(v[2], VB_LANES - 2)};
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        VB_X86(storeu)(p + 64 * k, scattered(fields, k));
    }
}

#undef TURNED

#define VB_HAS_TRANSPOSE_CHUNKS
VB_INLINE void v_transpose_chunks(vreal *v) {
#define TWO_AND_TWO(a, b, chunks) (vreal) _mm512_shuffle_f32x4((__m512)(a), (__m512)(b), chunks)
    vreal low01 = TWO_AND_TWO(v[0], v[1], 0x44), high01 = TWO_AND_TWO(v[0], v[1], 0xee);
    vreal low23 = TWO_AND_TWO(v[2], v[3], 0x44), high23 = TWO_AND_TWO(v[2], v[3], 0xee);
    v[0] = TWO_AND_TWO(low01, low23, 0x88), v[1] = TWO_AND_TWO(low01, low23, 0xdd);
    v[2] = TWO_AND_TWO(high01, high23, 0x88), v[3] = TWO_AND_TWO(high01, high23, 0xdd);
#undef TWO_AND_TWO
}

VB_INLINE vreal v_load_quad(const char *p) {
#if VB_BITS == 32
    return _mm512_broadcast_f32x4(load_whole_chunk(p));
#else
    return _mm512_broadcast_f64x4(_mm256_loadu_pd((const void *)p));
#endif
}

VB_INLINE vreal v_spread(vreal v, int k) {
#if VB_BITS == 32
    return VB_SPREAD_IN_CHUNKS(v, k);
#else
    return _mm512_permutexvar_pd((__m512i)(LANE / 4 * 4 + k), v);
#endif
}

#define VB_HAS_STORE_SET_LANES
VB_INLINE int store_set_lanes(char *p, uint32_t bits, int32_t first) {
    /* Compressing in a register and storing all of it is far faster than the compressing store on AMD's CPUs. */
#if VB_BITS == 32
    _mm512_storeu_si512(p, _mm512_maskz_compress_epi32((vmask)bits, (__m512i)(LANE + first)));
#else
    __m256i indices = _mm256_add_epi32(_mm512_cvtepi64_epi32((__m512i)LANE), _mm256_set1_epi32(first));
    _mm256_storeu_si256((void *)p, _mm256_maskz_compress_epi32((vmask)bits, indices));
#endif
    return __builtin_popcount(bits);
}

#undef LANE
