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

int32_t VB_KERNEL(invert_single)(VB_ISA_PARAMETER, const void *src, void *dst) {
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
