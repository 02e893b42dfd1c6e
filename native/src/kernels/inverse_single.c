/*
 * The inverse of one 4x4 matrix, with a column in each register. Its 2x2 minors are cross products of the columns'
 * upper three entries (Lengyel, Foundations of Game Engine Development, 2016). The limits are those of Cofactors in
 * Java.
 */
#include "kernel.h"
#include "lanes.h"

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
/* Two columns fill a register. Lane r of own[k] gets row r ^ (k + 1) of its column, and other[k] that of the other. */
VB_INLINE void other_rows(__m512d columns, __m512d *own, __m512d *other) {
    const __m512i LANE = {0, 1, 2, 3, 4, 5, 6, 7};
    own[0] = _mm512_shuffle_pd(columns, columns, 0x55);
    own[1] = _mm512_permutexvar_pd(LANE ^ 2, columns);
    other[0] = _mm512_permutexvar_pd(LANE ^ 5, columns);
    other[1] = _mm512_permutexvar_pd(LANE ^ 6, columns);
    own[2] = _mm512_shuffle_pd(own[1], own[1], 0x55);
    other[2] = _mm512_shuffle_pd(other[1], other[1], 0x55);
}

/* The rows r, r ^ 1, r ^ 2, r ^ 3 are an even permutation for every r, so each cofactor is a plain triple product. */
VB_INLINE __m512d cofactors(const __m512d *a, const __m512d *b, const __m512d *c) {
    __m512d sum = a[0] * _mm512_fmsub_pd(b[1], c[2], b[2] * c[1]);
    sum = _mm512_fmadd_pd(a[1], _mm512_fmsub_pd(b[2], c[0], b[0] * c[2]), sum);
    return _mm512_fmadd_pd(a[2], _mm512_fmsub_pd(b[0], c[1], b[1] * c[0]), sum);
}

/* The product of the columns' sums of magnitudes is at least the permanent. The addend keeps it from underflowing. */
VB_INLINE float permanent_bound(vreal m) {
    vreal sums = v_abs(m) + v_splat(0x1p-32f);
    sums += VB_SHUFFLE_INTS(sums, 0xb1);
    sums += VB_SHUFFLE_INTS(sums, 0x4e);
    __m256 two = _mm512_castps512_ps256(sums) * _mm512_extractf32x8_ps(sums, 1);
    return two[0] * two[4];
}

/* For most matrices. The limit leaves so many digits that the corner of an affine inverse rounds to exactly 1. */
VB_INLINE int invert_quickly(const char *src, char *dst) {
    __m512d left = _mm512_cvtps_pd(_mm256_loadu_ps((const void *)src)), rows[4][3];
    other_rows(left, rows[0], rows[1]);
    other_rows(_mm512_cvtps_pd(_mm256_loadu_ps((const void *)(src + 32))), rows[2], rows[3]);
    __m512d upper = cofactors(rows[1], rows[2], rows[3]), lower = cofactors(rows[3], rows[0], rows[1]);
    __m256d terms = _mm512_castpd512_pd256(left) * _mm512_castpd512_pd256(upper);
    __m128d two = _mm256_castpd256_pd128(terms) + _mm256_extractf128_pd(terms, 1);
    double determinant = two[0] + two[1];
    if (!(__builtin_fabs(determinant) > 0x1p-22 * permanent_bound(v_load(src)))) {
        return 0;
    }
    __m512d k = _mm512_set1_pd(1 / determinant);
    const __m512i TRANSPOSED = {0, 4, 8, 12, 1, 5, 9, 13};
    _mm256_storeu_ps((void *)dst, _mm512_cvtpd_ps(_mm512_permutex2var_pd(upper, TRANSPOSED, lower) * k));
    _mm256_storeu_ps((void *)(dst + 32), _mm512_cvtpd_ps(_mm512_permutex2var_pd(upper, TRANSPOSED + 2, lower) * k));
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
