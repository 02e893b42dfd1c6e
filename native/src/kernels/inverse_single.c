/*
 * The inverse of one 4x4 matrix, with a column in each register. Its 2x2 minors are cross products of the columns'
 * upper three entries (Lengyel, Foundations of Game Engine Development, 2016). The limits are those of Cofactors in
 * Java.
 */
#include "kernel.h"

/* Macros, since not every form can pass so wide a type to a function. */
typedef double quad __attribute__((vector_size(32)));
typedef uint64_t quad_bits __attribute__((vector_size(32)));
typedef real column __attribute__((vector_size(4 * VB_REAL_BYTES)));

#if defined(__clang__) || __GNUC__ >= 12
#define PICK(a, b, ...) __builtin_shufflevector(a, b, __VA_ARGS__)
#else
#define PICK(a, b, ...) __builtin_shuffle(a, b, (quad_bits){__VA_ARGS__})
#endif
#define YZX(v) PICK(v, v, 1, 2, 0, 3)
#define W(v) PICK(v, v, 3, 3, 3, 3)
#define ABS(v) ((quad)((quad_bits)(v)&INT64_MAX))
#define SUM3(v) ((v)[0] + (v)[1] + (v)[2])

/* The cross product, with its components in the order z, x, y. */
#define CROSS_ZXY(a, b) ((a)*YZX(b) - YZX(a) * (b))

/* Turns four rows into columns. */
#define TRANSPOSE(m)                                                                                                   \
    do {                                                                                                               \
        quad even01 = PICK(m[0], m[1], 0, 4, 2, 6), odd01 = PICK(m[0], m[1], 1, 5, 3, 7);                              \
        quad even23 = PICK(m[2], m[3], 0, 4, 2, 6), odd23 = PICK(m[2], m[3], 1, 5, 3, 7);                              \
        m[0] = PICK(even01, even23, 0, 1, 4, 5), m[2] = PICK(even01, even23, 2, 3, 6, 7);                              \
        m[1] = PICK(odd01, odd23, 0, 1, 4, 5), m[3] = PICK(odd01, odd23, 2, 3, 6, 7);                                  \
    } while (0)

#if defined(VB_FORM_AVX512) && VB_BITS == 32
#define LANES(v, ...) _mm512_permutexvar_pd((__m512i){__VA_ARGS__}, v)

/*
 * The six minors of two columns, for the rows 01, 02, 03, 12, 13 and 23, and the sums of their terms without signs.
 * Products of floats are exact as doubles. The last two lanes repeat the first.
 */
VB_INLINE __m512d minors(__m512d columns, __m512d *weights) {
    __m512d down = LANES(columns, 0, 0, 0, 1, 1, 2, 0, 0) * LANES(columns, 5, 6, 7, 6, 7, 7, 5, 5);
    __m512d up = LANES(columns, 1, 2, 3, 2, 3, 3, 1, 1) * LANES(columns, 4, 4, 4, 5, 5, 6, 4, 4);
    *weights = _mm512_abs_pd(down) + _mm512_abs_pd(up);
    return down - up;
}

/* The minors of the entries of two columns, from those entries and the 2x2 minors of the other two columns. */
VB_INLINE __m512d minors_of_entries(__m512d columns, __m512d others) {
    __m512d sum = LANES(columns, 5, 4, 4, 4, 1, 0, 0, 0) * LANES(others, 5, 5, 4, 3, 5, 5, 4, 3);
    sum = _mm512_fnmadd_pd(LANES(columns, 6, 6, 5, 5, 2, 2, 1, 1), LANES(others, 4, 2, 2, 1, 4, 2, 2, 1), sum);
    return _mm512_fmadd_pd(LANES(columns, 7, 7, 7, 6, 3, 3, 3, 2), LANES(others, 3, 1, 0, 0, 3, 1, 0, 0), sum);
}

/*
 * With two columns in each register, for all but the worst matrices. The limit leaves so many digits that the corner of
 * an affine matrix's inverse rounds to exactly 1. Four floats can't leave a double's range.
 */
VB_INLINE int invert_quickly(const char *src, char *dst) {
    __m512d left = _mm512_cvtps_pd(_mm256_loadu_ps((const void *)src)), left_weights, right_weights;
    __m512d right = _mm512_cvtps_pd(_mm256_loadu_ps((const void *)(src + 32)));
    __m512d s = minors(left, &left_weights), t = minors(right, &right_weights);
    __m512d terms = s * (__m512d){1, -1, 1, 1, -1, 1} * LANES(t, 5, 4, 3, 2, 1, 0, 0, 0);
    __m512d sizes = _mm512_maskz_mul_pd(0x3f, left_weights, LANES(right_weights, 5, 4, 3, 2, 1, 0, 0, 0));
    /* The determinant in the even lanes, and the permanent in the odd ones. */
    __m512d sums = _mm512_unpacklo_pd(terms, sizes) + _mm512_unpackhi_pd(terms, sizes);
    __m256d four = _mm512_castpd512_pd256(sums) + _mm512_extractf64x4_pd(sums, 1);
    __m128d two = _mm256_castpd256_pd128(four) + _mm256_extractf128_pd(four, 1);
    if (!(__builtin_fabs(two[0]) > 0x1p-22 * two[1])) {
        return 0;
    }
    __m512d k = _mm512_set1_pd(1 / two[0]) * (__m512d){1, -1, 1, -1, -1, 1, -1, 1};
    __m512 upper = _mm512_castps256_ps512(_mm512_cvtpd_ps(minors_of_entries(left, t) * k));
    __m512 lower = _mm512_castps256_ps512(_mm512_cvtpd_ps(minors_of_entries(right, s) * k));
    __m512i transposed = _mm512_setr_epi32(0, 4, 16, 20, 1, 5, 17, 21, 2, 6, 18, 22, 3, 7, 19, 23);
    v_store(dst, _mm512_permutex2var_ps(upper, transposed, lower));
    return 1;
}
#endif

__attribute__((noinline)) static int32_t invert_by_columns(const void *src, void *dst) {
    quad m[4];
    VB_UNROLL
    for (int i = 0; i < 4; i++) {
        column given;
        __builtin_memcpy(&given, (const char *)src + i * sizeof given, sizeof given);
        m[i] = (quad){given[0], given[1], given[2], given[3]};
    }
    quad a = m[0], b = m[1], c = m[2], d = m[3];
    quad s = CROSS_ZXY(a, b), t = CROSS_ZXY(c, d), u = a * W(b) - b * W(a), v = c * W(d) - d * W(c);
    s = YZX(s), t = YZX(t);
    quad terms = s * v + t * u;
    double determinant = SUM3(terms);

    quad s_size = ABS(a * YZX(b)) + ABS(YZX(a) * b), t_size = ABS(c * YZX(d)) + ABS(YZX(c) * d);
    quad sizes = YZX(s_size) * (ABS(c * W(d)) + ABS(d * W(c))) + YZX(t_size) * (ABS(a * W(b)) + ABS(b * W(a)));
    quad entries = ABS(a) + ABS(b) + ABS(c) + ABS(d);
    double permanent = SUM3(sizes);
    if (!(__builtin_fabs(determinant) > 0x1p-26 * permanent && permanent > 0x1p-400 &&
          SUM3(entries) + entries[3] < 0x1p200)) {
        return 0;
    }

    quad rows[4] = {CROSS_ZXY(b, v), CROSS_ZXY(v, a), CROSS_ZXY(d, u), CROSS_ZXY(u, c)};
    rows[0] = YZX(rows[0]) + t * W(b), rows[1] = YZX(rows[1]) - t * W(a);
    rows[2] = YZX(rows[2]) + s * W(d), rows[3] = YZX(rows[3]) - s * W(c);
    quad last[4] = {-b * t, a * t, -d * s, c * s};
    TRANSPOSE(rows);
    TRANSPOSE(last);
    double k = 1 / determinant;
    /* The last column is divided, so that an affine matrix gets an exactly affine inverse. */
    const quad out[4] = {rows[0] * k, rows[1] * k, rows[2] * k, (last[0] + last[1] + last[2]) / determinant};
    VB_UNROLL
    for (int i = 0; i < 4; i++) {
        column found = __builtin_convertvector(out[i], column);
        __builtin_memcpy((char *)dst + i * sizeof found, &found, sizeof found);
    }
    return 1;
}

int32_t VB_KERNEL(invert_single)(VB_ISA_PARAMETER, const void *src, void *dst) {
#if defined(VB_FORM_AVX512) && VB_BITS == 32
    if (__builtin_expect(invert_quickly(src, dst), 1)) {
        return 1;
    }
#endif
    return invert_by_columns(src, dst);
}
