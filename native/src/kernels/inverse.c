/*
 * Inverses by cofactors. Each element is also tested for whether rounding or range could spoil its result, and the
 * kernel stops at the first that fails, for the caller to invert with more digits.
 */
#include "block.h"

#define LEAST_SHARE VB_BY_BITS(0x1p-8f, 0x1p-26)
#define LEAST_DETERMINANT VB_BY_BITS(0x1p-60f, 0x1p-400)
#define GREATEST_SIZE VB_BY_BITS(0x1p30f, 0x1p200)

/* Entry (r, c) of the matrix `m`, whose columns have SIDE rows. */
#define A(r, c) m[SIDE * (c) + (r)]

/*
 * Returns how many lanes from the first on can be trusted, at most n. `permanent` is the sum of the determinant's terms
 * without their signs, and so bounds its rounding error.
 */
VB_INLINE int trusted(vreal determinant, vreal permanent, const vreal *m, int entries, int n) {
    vreal sizes[2] = {v_abs(m[0]), v_abs(m[1])};
    VB_UNROLL
    for (int e = 2; e < entries; e++) {
        sizes[e % 2] += v_abs(m[e]);
    }
    vreal least = v_fma(permanent, v_splat(LEAST_SHARE), v_splat(LEAST_DETERMINANT));
    uint32_t good = m_bits(v_less(least, v_abs(determinant)));
    good &= m_bits(v_less(sizes[0] + sizes[1], v_splat(GREATEST_SIZE)));
    return at_most(__builtin_ctz(~good), n);
}

/* The minor of rows r and s and columns c and d, and the same without signs. */
#define MINOR(r, s, c, d) v_fma(A(r, c), A(s, d), -(A(r, d) * A(s, c)))
#define WEIGHT(r, s, c, d) v_fma(v_abs(A(r, c)), v_abs(A(s, d)), v_abs(A(r, d)) * v_abs(A(s, c)))

VB_INLINE int invert2(const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int n) {
    enum { SIDE = 2 };
    vreal m[4];
    load_any(src, src_stride, n, 4, m);
    vreal determinant = MINOR(0, 1, 0, 1), k = v_splat(1) / determinant;
    n = trusted(determinant, WEIGHT(0, 1, 0, 1), m, 4, n);
    store_any(dst, dst_stride, n, 4, (const vreal[]){m[3] * k, -m[1] * k, -m[2] * k, m[0] * k});
    return n;
}

VB_INLINE int invert3(const char *src, int64_t src_stride, int rows, int transposed, char *dst, int64_t dst_stride,
                      int n) {
    enum { SIDE = 3 };
    vreal loaded[12], m[9], cofactors[9], out[9], determinant = v_splat(0), permanent = v_splat(0);
    load_block(src, src_stride, n, 3 * rows, loaded);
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
    n = trusted(determinant, permanent, m, 9, n);
    store_block(dst, dst_stride, n, 9, out);
    return n;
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

VB_INLINE int invert4(const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int n) {
    enum { SIDE = 4 };
    vreal m[16], out[16];
    load_block(src, src_stride, n, 16, m);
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
    n = trusted(negated, permanent, m, 16, n);
    cofactor_row(m, 3, 0, 1, out + 8);
    cofactor_row(m, 0, 2, 3, out + 4);
    cofactor_row(m, 1, 2, 3, out);
    VB_UNROLL
    for (int e = 0; e < 15; e++) {
        out[e] *= e / 4 % 2 == 0 ? -k : k;
    }
    out[15] /= negated;
    store_block(dst, dst_stride, n, 16, out);
    return n;
}

#define UNTIL_DOUBT(invert)                                                                                            \
    VB_EACH_BLOCK (i, n) {                                                                                             \
        int done = invert;                                                                                             \
        if (done < n) {                                                                                                \
            return i + done;                                                                                           \
        }                                                                                                              \
    }                                                                                                                  \
    return end

int64_t VB_KERNEL(invert2)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end) {
    UNTIL_DOUBT(invert2(VB_IN(src, i), VB_OUT(dst, i), n));
}

int64_t VB_KERNEL(invert3)(VB_ISA_PARAMETER, int32_t rows, int32_t transposed, const void *src, int64_t src_stride,
                           void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    if (rows == 3) {
        UNTIL_DOUBT(invert3(VB_IN(src, i), 3, transposed, VB_OUT(dst, i), n));
    }
    UNTIL_DOUBT(invert3(VB_IN(src, i), 4, transposed, VB_OUT(dst, i), n));
}

int64_t VB_KERNEL(invert4)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                           int64_t begin, int64_t end) {
    UNTIL_DOUBT(invert4(VB_IN(src, i), VB_OUT(dst, i), n));
}
