/* Sums of products of finite doubles, with no rounding and no limit on their range until the end. */
#pragma once

#include "simd/simd.h"

/* A product of three digits has 54 bits, which leaves an int64 room for 500 of them. Four digits hold any double. */
enum { DIGIT_BITS = 18, DIGITS = 4, PLACES = 2046 / DIGIT_BITS + DIGITS + 1 };

/* A double in digits that all have its sign. The first is at `place`, counted from that of the least subnormal. */
typedef struct {
    int32_t digits[DIGITS];
    int place;
} spelled;

/* A sum of products of two or of three doubles. The places from `low` up to `high` are in use. */
typedef struct {
    int64_t digits[3 * PLACES + 4];
    int low, high;
} exact_sum;

/* A rounded sum: `digits` times the worth of `place`. */
typedef struct {
    double digits;
    int place;
} rounded_sum;

static inline spelled spell(double x) {
    uint64_t bits;
    __builtin_memcpy(&bits, &x, sizeof bits);
    int exponent = (int)(bits >> 52 & 0x7ff), normal = exponent > 0;
    uint64_t rest = (bits & ((UINT64_C(1) << 52) - 1)) | (uint64_t)normal << 52;
    spelled number;
    number.place = (exponent - normal) / DIGIT_BITS;
    for (int d = 0, shift = (exponent - normal) % DIGIT_BITS; d < DIGITS; d++, shift = 0) {
        int32_t digit = (int32_t)(rest << shift & ((1 << DIGIT_BITS) - 1));
        number.digits[d] = x < 0 ? -digit : digit;
        rest >>= DIGIT_BITS - shift;
    }
    return number;
}

static inline int is_zero(const spelled *x) {
    return (x->digits[0] | x->digits[1] | x->digits[2] | x->digits[3]) == 0;
}

static inline void start_sum(exact_sum *sum) {
    sum->low = sum->high = 0;
}

/* Adds factor a b at a place. The factor is at most a digit. */
static inline void add_product(exact_sum *sum, int64_t factor, int place, const spelled *a, const spelled *b) {
    if (factor == 0 || is_zero(a) || is_zero(b)) {
        return;
    }
    place += a->place + b->place;
    if (sum->low == sum->high) {
        sum->low = sum->high = place;
    }
    while (sum->low > place) {
        sum->digits[--sum->low] = 0;
    }
    /* With three places more, for what is carried. */
    while (sum->high < place + 2 * DIGITS + 2) {
        sum->digits[sum->high++] = 0;
    }
    for (int i = 0; i < DIGITS; i++) {
        for (int j = 0; j < DIGITS; j++) {
            sum->digits[place + i + j] += factor * a->digits[i] * b->digits[j];
        }
    }
}

static inline rounded_sum round_sum(exact_sum *sum) {
    const int64_t base = 1 << DIGIT_BITS;
    int top = sum->low - 1;
    int64_t carry = 0;
    /* Each digit ends up at most half the base either way, so the later ones can't cancel the first. */
    for (int p = sum->low; p < sum->high; p++) {
        int64_t total = sum->digits[p] + carry;
        carry = (total + base / 2) >> DIGIT_BITS;
        sum->digits[p] = total - carry * base;
        top = sum->digits[p] != 0 ? p : top;
    }
    double digits = 0;
    for (int p = top - DIGITS > sum->low ? top - DIGITS : sum->low; p <= top; p++) {
        digits = digits / (double)base + (double)sum->digits[p];
    }
    return (rounded_sum){digits, top};
}

/* A sum of products of two over a sum of products of three, which isn't zero. */
static inline double divide_sums(rounded_sum of_two, rounded_sum of_three) {
    /* The divisor has one factor more, whose place 0 is worth 2^-1074. */
    int exponent = DIGIT_BITS * (of_two.place - of_three.place) + 1074;
    exponent = exponent < -2000 ? -2000 : exponent > 2000 ? 2000 : exponent;
    double quotient = of_two.digits / of_three.digits;
    for (int half = 0; half < 2; half++) {
        uint64_t bits = (uint64_t)(1023 + (half ? exponent - exponent / 2 : exponent / 2)) << 52;
        double power;
        __builtin_memcpy(&power, &bits, sizeof power);
        quotient *= power;
    }
    return quotient;
}
