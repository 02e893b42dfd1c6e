/*
 * The inverse transpose of the upper left block of any 4x4 matrix, or NaNs if it is singular or isn't finite. As in
 * Java's Mat3f, cofactors serve while the determinant keeps enough of its terms, and then exact arithmetic does.
 */
#pragma once

#include "exact.h"

/* Of the entries that are left without row e % 3 and column e / 3, the one i rows and j columns further on. */
#define BEYOND(m, rows, e, i, j) m[((e) / 3 + (j)) % 3 * (rows) + ((e) + (i)) % 3]

/* The cofactor of entry e is the first of these less the second. */
#define FALLING(m, rows, e) (BEYOND(m, rows, e, 1, 1) * BEYOND(m, rows, e, 2, 2))
#define RISING(m, rows, e) (BEYOND(m, rows, e, 2, 1) * BEYOND(m, rows, e, 1, 2))

static inline void add_cofactor(exact_sum *sum, int64_t factor, int place, const spelled *m, int e) {
    add_product(sum, factor, place, &BEYOND(m, 3, e, 1, 1), &BEYOND(m, 3, e, 2, 2));
    add_product(sum, -factor, place, &BEYOND(m, 3, e, 2, 1), &BEYOND(m, 3, e, 1, 2));
}

/* These two replace nine entries and return 1, or return 0. */
static __attribute__((noinline)) int invert_exactly(double *m) {
    spelled entries[9];
    for (int e = 0; e < 9; e++) {
        if (!(m[e] - m[e] == 0)) {
            return 0;
        }
        entries[e] = spell(m[e]);
    }
    exact_sum sum;
    start_sum(&sum);
    for (int e = 0; e < 3; e++) {
        for (int d = 0; d < DIGITS; d++) {
            add_cofactor(&sum, entries[e].digits[d], entries[e].place + d, entries, e);
        }
    }
    rounded_sum determinant = round_sum(&sum);
    for (int e = 0; e < 9 && determinant.digits != 0; e++) {
        start_sum(&sum);
        add_cofactor(&sum, 1, 0, entries, e);
        m[e] = divide_sums(round_sum(&sum), determinant);
    }
    return determinant.digits != 0;
}

/* For floats, whose products of three are all in a double's range. */
static inline int invert_as_doubles(double *m) {
    double cofactors[9], determinant = 0, permanent = 0;
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        cofactors[e] = FALLING(m, 3, e) - RISING(m, 3, e);
        if (e % 3 == 0) {
            determinant += m[e] * cofactors[e];
            permanent += __builtin_fabs(m[e]) * (__builtin_fabs(FALLING(m, 3, e)) + __builtin_fabs(RISING(m, 3, e)));
        }
    }
    if (!(__builtin_fabs(determinant) > 0x1p-26 * permanent)) {
        return 0;
    }
    for (int e = 0; e < 9; e++) {
        m[e] = cofactors[e] * (1 / determinant);
    }
    return 1;
}

/* Writes the results of the lanes that `trusted` has no bit for. */
static __attribute__((noinline)) void mend_lanes(uint32_t trusted, const char *matrices, char *results) {
    for (int lane = 0; lane < VB_LANES; lane++) {
        if (trusted >> lane & 1) {
            continue;
        }
        double m[9];
        for (int e = 0; e < 9; e++) {
            m[e] = load_real(matrices + (16 * lane + e + e / 3) * VB_REAL_BYTES);
        }
        int exists = (VB_BITS == 32 && invert_as_doubles(m)) || invert_exactly(m);
        for (int e = 0; e < 9; e++) {
            store_real(results + (e * VB_LANES + lane) * VB_REAL_BYTES, (real)(exists ? m[e] : __builtin_nan("")));
        }
    }
}

/* `m` has the entries of the VB_LANES packed `matrices`, a lane for each. */
VB_INLINE void normal_matrix(const vreal *m, const char *matrices, vreal *out) {
    vreal determinant = v_splat(0), permanent = v_splat(0), size = v_splat(0);
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        vreal entry = m[e + e / 3];
        out[e] = FALLING(m, 4, e) - RISING(m, 4, e);
        size = e == 0 ? v_abs(entry) : size + v_abs(entry);
        if (e % 3 == 0) {
            determinant = e == 0 ? entry * out[e] : determinant + entry * out[e];
            permanent = v_fma(v_abs(entry), v_abs(FALLING(m, 4, e)) + v_abs(RISING(m, 4, e)), permanent);
        }
    }
    vreal k = v_splat(1) / determinant;
    VB_UNROLL
    for (int e = 0; e < 9; e++) {
        out[e] *= k;
    }
    /* The last two numbers keep overflow out, and underflow far below the last digit. */
    vreal least = v_fma(permanent, v_splat(VB_BY_BITS(0x1p-4f, 0x1p-26)), v_splat(VB_BY_BITS(0x1p-60f, 0x1p-400)));
    uint32_t trusted = m_bits(v_less(least, v_abs(determinant)));
    trusted &= m_bits(v_less(size, v_splat(VB_BY_BITS(0x1p30f, 0x1p200))));
    if (__builtin_expect(trusted != (1u << VB_LANES) - 1, 0)) {
        vreal mended[9];
        copy_registers(out, 9, mended);
        mend_lanes(trusted, matrices, (char *)mended);
        copy_registers(mended, 9, out);
    }
}
