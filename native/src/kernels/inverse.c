/*
 * Inverses by cofactors. Each element is also tested for whether rounding or range could spoil its result, and the
 * kernel stops at the first that fails, for the caller to invert with more digits.
 */
#include "loop.h"

#define LEAST_SHARE VB_BY_BITS(0x1p-8f, 0x1p-26)
#define LEAST_DETERMINANT VB_BY_BITS(0x1p-60f, 0x1p-400)
#define GREATEST_SIZE VB_BY_BITS(0x1p30f, 0x1p200)

/* Entry (r, c) of the matrix `m`, whose columns have SIDE rows. */
#define A(r, c) m[SIDE * (c) + (r)]

/*
 * Returns a bit for each lane that can be trusted. `permanent` is the sum of the determinant's terms
 * without their signs, and so bounds its rounding error.
 */
VB_INLINE uint32_t trusted(vreal determinant, vreal permanent, const vreal *m, int entries) {
    vreal sizes[2] = {v_abs(m[0]), v_abs(m[1])};
    VB_UNROLL
    for (int e = 2; e < entries; e++) {
        sizes[e % 2] += v_abs(m[e]);
    }
    vreal least = v_fma(permanent, v_splat(LEAST_SHARE), v_splat(LEAST_DETERMINANT));
    uint32_t good = m_bits(v_less(least, v_abs(determinant)));
    return good & m_bits(v_less(sizes[0] + sizes[1], v_splat(GREATEST_SIZE)));
}

/* The minor of rows r and s and columns c and d, and the same without signs. */
#define MINOR(r, s, c, d) v_fma(A(r, c), A(s, d), -(A(r, d) * A(s, c)))
#define WEIGHT(r, s, c, d) v_fma(v_abs(A(r, c)), v_abs(A(s, d)), v_abs(A(r, d)) * v_abs(A(s, c)))

VB_INLINE uint32_t invert2(const vreal *m, vreal *out) {
    enum { SIDE = 2 };
    vreal determinant = MINOR(0, 1, 0, 1), k = v_splat(1) / determinant;
    out[0] = m[3] * k, out[1] = -m[1] * k, out[2] = -m[2] * k, out[3] = m[0] * k;
    return trusted(determinant, WEIGHT(0, 1, 0, 1), m, 4);
}

VB_INLINE uint32_t invert3(const vreal *loaded, int rows, int transposed, vreal *out) {
    enum { SIDE = 3 };
    vreal m[9], cofactors[9], determinant = v_splat(0), permanent = v_splat(0);
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        m[e] = loaded[e / 3 * rows + e % 3];
    }
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        VB_UNROLL
        for (int r = 0; r < 3; r++) {
            cofactors[3 * c + r] = MINOR((r + 1) % 3, (r + 2) % 3, (c + 1) % 3, (c + 2) % 3);
        }
        determinant = v_fma(A(2, c), cofactors[3 * c + 2], determinant);
        permanent = v_fma(v_abs(A(2, c)), WEIGHT(0, 1, (c + 1) % 3, (c + 2) % 3), permanent);
    }
    vreal k = v_splat(1) / determinant;
    VB_UNROLL
    for (int e = 0; e < 8; e++) {
        out[e] = (transposed ? cofactors[e] : cofactors[e % 3 * 3 + e / 3]) * k;
    }
    out[8] = cofactors[8] / determinant;
    return trusted(determinant, permanent, m, 9);
}

/* The cofactors of one row: from the entries of the row it is paired with, and the minors of the other two rows. */
VB_INLINE void cofactor_row(const vreal *m, int paired, int r, int s, vreal *out) {
    enum { SIDE = 4 };
    vreal m01 = MINOR(r, s, 0, 1), m02 = MINOR(r, s, 0, 2), m03 = MINOR(r, s, 0, 3);
    vreal m12 = MINOR(r, s, 1, 2), m13 = MINOR(r, s, 1, 3), m23 = MINOR(r, s, 2, 3);
    out[0] = v_fma(A(paired, 1), m23, v_fma(-A(paired, 2), m13, A(paired, 3) * m12));
    out[1] = v_fma(-A(paired, 0), m23, v_fma(A(paired, 2), m03, -(A(paired, 3) * m02)));
    out[2] = v_fma(A(paired, 0), m13, v_fma(-A(paired, 1), m03, A(paired, 3) * m01));
    out[3] = v_fma(-A(paired, 0), m12, v_fma(A(paired, 1), m02, -(A(paired, 2) * m01)));
}

/* Adding +0 takes the sign from a zero, which is all that would tell the two ways to a 4x4 inverse apart. */
VB_INLINE void scale_cofactors(vreal k, int rows, vreal *out) {
    VB_UNROLL
    for (int e = 0; e < 15; e++) {
        if (e % 4 < rows) {
            out[e] = v_fma(out[e], e / 4 % 2 == 0 ? -k : k, v_splat(0));
        }
    }
}

VB_INLINE uint32_t invert4(const vreal *m, vreal *out) {
    enum { SIDE = 4 };
    vreal permanent = WEIGHT(0, 1, 0, 1) * WEIGHT(2, 3, 2, 3);
    permanent = v_fma(WEIGHT(0, 1, 0, 2), WEIGHT(2, 3, 1, 3), permanent);
    permanent = v_fma(WEIGHT(0, 1, 0, 3), WEIGHT(2, 3, 1, 2), permanent);
    permanent = v_fma(WEIGHT(0, 1, 1, 2), WEIGHT(2, 3, 0, 3), permanent);
    permanent = v_fma(WEIGHT(0, 1, 1, 3), WEIGHT(2, 3, 0, 2), permanent);
    permanent = v_fma(WEIGHT(0, 1, 2, 3), WEIGHT(2, 3, 0, 1), permanent);
    cofactor_row(m, 2, 0, 1, out + 12);
    /* Along the bottom row, and with the corner divided, so that an affine matrix gets an exactly affine inverse. */
    vreal negated = v_fma(A(3, 0), out[12], A(3, 1) * out[13]) + v_fma(A(3, 2), out[14], A(3, 3) * out[15]);
    vreal k = v_splat(1) / negated;
    uint32_t good = trusted(negated, permanent, m, 16);
    cofactor_row(m, 3, 0, 1, out + 8);
    cofactor_row(m, 0, 2, 3, out + 4);
    cofactor_row(m, 1, 2, 3, out);
    scale_cofactors(k, 4, out);
    out[15] /= negated;
    return good;
}

/* What invert4 gives, bit for bit, if the bottom row is 0, 0, 0, 1. Those terms are left out. */
VB_INLINE uint32_t invert_affine(const vreal *m, vreal *out) {
    enum { SIDE = 4 };
    vreal permanent = WEIGHT(0, 1, 0, 1) * v_abs(A(2, 2));
    permanent = v_fma(WEIGHT(0, 1, 0, 2), v_abs(A(2, 1)), permanent);
    permanent = v_fma(WEIGHT(0, 1, 1, 2), v_abs(A(2, 0)), permanent);
    cofactor_row(m, 2, 0, 1, out + 12);
    vreal k = v_splat(1) / out[15];
    uint32_t good = trusted(out[15], permanent, m, 16);
    out[8] = MINOR(0, 1, 1, 2), out[9] = -MINOR(0, 1, 0, 2), out[10] = MINOR(0, 1, 0, 1);
    VB_UNROLL
    for (int r = 0; r < 2; r++) {
        vreal *row = out + 4 * (1 - r);
        row[0] = MINOR(r, 2, 1, 2), row[1] = -MINOR(r, 2, 0, 2), row[2] = MINOR(r, 2, 0, 1);
    }
    scale_cofactors(k, 3, out);
    out[3] = out[7] = out[11] = v_splat(0), out[15] = v_splat(1);
    return good;
}

VB_INLINE int all_affine(const vreal *m) {
    vreal off = v_of_bits(v_bits(m[3]) | v_bits(m[7]) | v_bits(m[11]) | v_bits(m[15] - v_splat(1)));
    return m_all(v_less(v_abs(off), v_splat(VB_LEAST_POSITIVE)));
}

/*
 * Stores the lanes before the first doubtful one, and returns their number. A 4x4 matrix of floats first gets a second
 * try as doubles, which costs far less than a return to the caller.
 */
__attribute__((noinline)) static int store_until_doubt(const char *src, int64_t src_stride, char *dst,
                                                       int64_t dst_stride, int n, uint32_t good, int fields,
                                                       const vreal *out) {
    for (int e = 0; e < n; e++, src += src_stride, dst += dst_stride) {
        if (good >> e & 1) {
            for (int f = 0; f < fields; f++) {
                store_real(dst + f * VB_REAL_BYTES, load_real((const char *)&out[f] + e * VB_REAL_BYTES));
            }
        } else if (VB_BITS == 64 || fields != 16 || !VB_KERNEL(invert_single)(0, src, dst)) {
            return e;
        }
    }
    return n;
}

/* Has `invert` turn `m`, of so many fields, into `out`. */
#define UNTIL_DOUBT(fields, outputs, invert)                                                                           \
    VB_EACH_BLOCK((VB_IN(m, src, fields), VB_OUT_IN_ORDER(out, dst, outputs)), {                                       \
        uint32_t good = invert;                                                                                        \
        if (__builtin_expect(good != (1u << VB_LANES) - 1, 0)) {                                                       \
            vreal copy[outputs]; /* So that `out` can stay in registers. */                                            \
            copy_registers(out, outputs, copy);                                                                        \
            int done = store_until_doubt(VB_FROM(src, i), VB_TO(dst, i), n, good, outputs, copy);                      \
            if (done < n) {                                                                                            \
                return i + done;                                                                                       \
            }                                                                                                          \
            continue;                                                                                                  \
        }                                                                                                              \
    });                                                                                                                \
    return end

int64_t VB_KERNEL(invert2)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end) {
    UNTIL_DOUBT(4, 4, invert2(m, out));
}

int64_t VB_KERNEL(invert3)(VB_ISA_PARAMETER, int32_t rows, int32_t transposed, const void *src, int64_t src_stride,
                           void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    if (rows == 3) {
        UNTIL_DOUBT(9, 9, invert3(m, 3, transposed, out));
    }
    UNTIL_DOUBT(16, 9, invert3(m, 4, transposed, out));
}

int64_t VB_KERNEL(invert4)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end) {
    UNTIL_DOUBT(16, 16, all_affine(m) ? invert_affine(m, out) : invert4(m, out));
}
