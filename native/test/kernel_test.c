/*
 * Runs every kernel of one precision and instruction set on lengths 0 to 67 and on every layout, against formulas
 * written out here. Its job is memory safety and putting each lane in its place: the inputs are small integers, which
 * keep sums and products exact. The Java property test measures accuracy.
 */
#include "array.h"
#include "vecbridge.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

#if VB_BITS == 32
typedef float real;
#define KERNEL(name) vb_##name##_f32
#define EPSILON FLT_EPSILON
#else
typedef double real;
#define KERNEL(name) vb_##name##_f64
#define EPSILON DBL_EPSILON
#endif

#define ARRAY(a) a.data, a.stride
#define FOUR(m, i) m[i], m[i + 1], m[i + 2], m[i + 3]
#define THREE(m, i) m[i], m[i + 1], m[i + 2]
#define SIXTEEN(m) FOUR(m, 0), FOUR(m, 4), FOUR(m, 8), FOUR(m, 12)

typedef struct {
    int32_t isa;
    layout layout;
    int count;
} trial;

static const real M[16] = {2, -3, 5, 1, 7, 11, -13, 2, -17, 19, 23, 3, 29, 31, -37, 100};

static int next_random(int bound) {
    static uint32_t state = 1;
    state = state * 1664525u + 1013904223u;
    return (int)((state >> 8) % (uint32_t)bound);
}

static real get(const array *a, int i, int field) {
    real value;
    memcpy(&value, array_at(a, i) + field * sizeof value, sizeof value);
    return value;
}

static int32_t get_int(const array *a, int64_t i) {
    int32_t value;
    memcpy(&value, array_at(a, i), sizeof value);
    return value;
}

static array random_reals(trial t, int fields) {
    array a = array_new(t.layout, fields * (int)sizeof(real), t.count);
    for (int i = 0; i < t.count * fields; i++) {
        real value = (real)(next_random(19) - 9);
        memcpy(array_at(&a, i / fields) + i % fields * sizeof value, &value, sizeof value);
    }
    return a;
}

static void check_near(real actual, double expected, double size, const char *what) {
    check(fabs(actual - expected) <= 8 * EPSILON * size, what);
}

static void test_transform(trial t) {
    array src = random_reals(t, 3), affine = random_reals(t, 3), projected = random_reals(t, 3);
    KERNEL(transform_affine)
    (t.isa, ARRAY(src), ARRAY(affine), 0, t.count, THREE(M, 0), THREE(M, 4), THREE(M, 8), THREE(M, 12));
    KERNEL(transform_projective)(t.isa, ARRAY(src), ARRAY(projected), 0, t.count, SIXTEEN(M));
    for (int i = 0; i < t.count; i++) {
        real p[4];
        for (int r = 0; r < 4; r++) {
            p[r] = M[r] * get(&src, i, 0) + M[4 + r] * get(&src, i, 1) + M[8 + r] * get(&src, i, 2) + M[12 + r];
        }
        for (int r = 0; r < 3; r++) {
            check(get(&affine, i, r) == p[r], "transform_affine");
            check(get(&projected, i, r) == p[r] / p[3], "transform_projective");
        }
    }
    array_free(&src), array_free(&affine), array_free(&projected);
}

static void test_normalize(trial t) {
    for (int fields = 2; fields <= 4; fields++) {
        array src = random_reals(t, fields), dst = random_reals(t, fields);
        KERNEL(normalize)(t.isa, fields, ARRAY(src), ARRAY(dst), 0, t.count);
        for (int i = 0; i < t.count; i++) {
            double length = 0;
            for (int c = 0; c < fields; c++) {
                length = hypot(length, get(&src, i, c));
            }
            for (int c = 0; c < fields; c++) {
                check_near(get(&dst, i, c), length == 0 ? 0 : get(&src, i, c) / length, 1, "normalize");
            }
        }
        array_free(&src), array_free(&dst);
    }
}

static void test_bounds(trial t) {
    array src = random_reals(t, 3), box = array_new(t.layout, 6 * sizeof(real), 1);
    real expected[6] = {INFINITY, INFINITY, INFINITY, -INFINITY, -INFINITY, -INFINITY};
    memcpy(box.data, expected, sizeof expected);
    KERNEL(bounds3)(t.isa, ARRAY(src), box.data, 0, t.count);
    for (int c = 0; c < 3; c++) {
        for (int i = 0; i < t.count; i++) {
            expected[c] = (real)fmin(expected[c], get(&src, i, c));
            expected[3 + c] = (real)fmax(expected[3 + c], get(&src, i, c));
        }
        check(get(&box, 0, c) == expected[c] && get(&box, 0, 3 + c) == expected[3 + c], "bounds3");
    }
    array_free(&src), array_free(&box);
}

static void test_products(trial t) {
    array a = random_reals(t, 16), b = random_reals(t, 16);
    array ab = random_reals(t, 16), ma = random_reals(t, 16), am = random_reals(t, 16);
    KERNEL(mat4_mul)(t.isa, ARRAY(a), ARRAY(b), ARRAY(ab), 0, t.count);
    if (t.count > 0) {
        int last = t.count - 1;
        KERNEL(mat4_mul_single)(t.isa, array_at(&a, last), array_at(&b, last), array_at(&ma, last));
        for (int e = 0; e < 16; e++) {
            check(get(&ma, last, e) == get(&ab, last, e), "mat4_mul_single");
        }
    }
    KERNEL(mat4_premul)(t.isa, ARRAY(a), ARRAY(ma), 0, t.count, SIXTEEN(M));
    KERNEL(mat4_postmul)(t.isa, ARRAY(a), ARRAY(am), 0, t.count, SIXTEEN(M));
    for (int i = 0; i < t.count; i++) {
        for (int e = 0; e < 16; e++) {
            real sum_ab = 0, sum_ma = 0, sum_am = 0;
            for (int k = 0; k < 4; k++) {
                int left = 4 * k + e % 4, right = e / 4 * 4 + k;
                sum_ab += get(&a, i, left) * get(&b, i, right);
                sum_ma += M[left] * get(&a, i, right);
                sum_am += get(&a, i, left) * M[right];
            }
            check(get(&ab, i, e) == sum_ab, "mat4_mul");
            check(get(&ma, i, e) == sum_ma, "mat4_premul");
            check(get(&am, i, e) == sum_am, "mat4_postmul");
        }
    }
    array_free(&a), array_free(&b), array_free(&ab), array_free(&ma), array_free(&am);
}

/* Rodrigues' formula, in the terms of a quaternion (v, w): ((w w - v.v) I + 2 v v' + 2 w [v]x) / |q|^2. */
static double rotation_entry(const double *q, int r, int c) {
    double vv = q[0] * q[0] + q[1] * q[1] + q[2] * q[2], ww = q[3] * q[3];
    double rest = r == c ? ww - vv : 2 * q[3] * q[3 - r - c] * ((c + 1) % 3 == r ? 1 : -1);
    return vv + ww == 0 ? r == c : (2 * q[r] * q[c] + rest) / (vv + ww);
}

static void test_compose(trial t) {
    array move = random_reals(t, 3), turn = random_reals(t, 4), scale = random_reals(t, 3), dst = random_reals(t, 16);
    KERNEL(mat4_compose)(t.isa, ARRAY(move), ARRAY(turn), ARRAY(scale), ARRAY(dst), 0, t.count);
    for (int i = 0; i < t.count; i++) {
        double q[4] = {get(&turn, i, 0), get(&turn, i, 1), get(&turn, i, 2), get(&turn, i, 3)};
        for (int c = 0; c < 3; c++) {
            double s = get(&scale, i, c);
            for (int r = 0; r < 3; r++) {
                check_near(get(&dst, i, 4 * c + r), rotation_entry(q, r, c) * s, fabs(s), "mat4_compose: rotation");
            }
            check(get(&dst, i, 4 * c + 3) == 0 && get(&dst, i, 12 + c) == get(&move, i, c), "mat4_compose: border");
        }
        check(get(&dst, i, 15) == 1, "mat4_compose: corner");
    }
    array_free(&move), array_free(&turn), array_free(&scale), array_free(&dst);
}

static void test_cull(trial t) {
    static const real P[24] = {1, 0, 0, 9, -1, 0, 0, 8, 0, 1, 0, 10, 0, -1, 0, 7, 1, 1, 2, 25, -2, 1, -1, 24};
    array src = random_reals(t, 4), dst = array_new(t.layout, 4, t.count);
    int64_t found = 0, expected = 0, ends[] = {0, t.count / 3, t.count};
    for (int part = 0; part < 2; part++) {
        found = KERNEL(cull_spheres)(t.isa, ARRAY(src), ARRAY(dst), found, ends[part], ends[part + 1], SIXTEEN(P),
                                     FOUR(P, 16), FOUR(P, 20));
    }
    for (int i = 0; i < t.count; i++) {
        int visible = 1;
        for (const real *p = P; p < P + 24; p += 4) {
            visible &=
                p[0] * get(&src, i, 0) + p[1] * get(&src, i, 1) + p[2] * get(&src, i, 2) + p[3] >= -get(&src, i, 3);
        }
        if (visible) {
            check(expected < found && get_int(&dst, expected++) == i, "cull_spheres: an index");
        }
    }
    check(found == expected, "cull_spheres: the count");
    array_free(&src), array_free(&dst);
}

static void test_gather(trial t) {
    static const int FIELDS[] = {1, 2, 3, 4, 6, 9, 16, 24};
    int fields = FIELDS[next_random(8)];
    int32_t last = t.count - 1;
    array src = random_reals(t, fields), dst = random_reals(t, fields), indices = array_new(t.layout, 4, t.count);
    for (int i = 0; i < t.count; i++) {
        memcpy(array_at(&indices, i), &(int32_t){next_random(t.count)}, 4);
    }
    check(vb_find_bad_index(t.isa, ARRAY(indices), last, 0, t.count) == -1, "find_bad_index: none");
    if (t.count > 0) {
        const int32_t bad[] = {-1, t.count, INT32_MIN, INT32_MAX};
        int spoiled = next_random(t.count);
        memcpy(array_at(&indices, spoiled), &bad[next_random(4)], 4);
        check(vb_find_bad_index(t.isa, ARRAY(indices), last, 0, t.count) == spoiled, "find_bad_index: one");
        vb_gather(t.isa, src.element_bytes, ARRAY(src), last, ARRAY(indices), ARRAY(dst), 0, t.count);
        for (int i = 0; i < t.count; i++) {
            const char *expected = array_at(&src, i == spoiled ? last : get_int(&indices, i));
            check(memcmp(array_at(&dst, i), expected, src.element_bytes) == 0, "gather");
        }
    }
    array_free(&src), array_free(&dst), array_free(&indices);
}

static void test_all(trial t) {
    test_transform(t);
    test_normalize(t);
    test_bounds(t);
    test_products(t);
    test_compose(t);
    test_cull(t);
    test_gather(t);
}

int main(int argc, char **argv) {
    static const char *const NAMES[] = {[VB_ISA_PLAIN] = "plain",
                                        [VB_ISA_SSE2] = "sse2",
                                        [VB_ISA_AVX2] = "avx2",
                                        [VB_ISA_AVX512] = "avx512",
                                        [VB_ISA_NEON] = "neon"};
    int32_t isa = VB_ISA_NEON;
    while (argc == 2 && isa >= 0 && strcmp(argv[1], NAMES[isa]) != 0) {
        isa--;
    }
    check(argc == 2 && isa >= 0, "usage: kernel_test INSTRUCTION_SET");
    if (!(vb_supported_isas() >> isa & 1)) {
        return 77;
    }
    for (layout kind = PACKED; kind < LAYOUTS; kind++) {
        /* A page for each element is slow; two blocks of the widest form and a tail are enough there. */
        for (int count = 0; count <= (kind >= EACH_BEFORE_GUARD ? 35 : 67); count++) {
            test_all((trial){isa, kind, count});
        }
    }
    for (layout kind = PACKED; kind < EACH_BEFORE_GUARD; kind++) {
        test_all((trial){isa, kind, 1031});
    }
    return 0;
}
