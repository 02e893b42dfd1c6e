/*
 * Runs the kernels that kernel_test.c leaves out, on every layout and on each instruction set that the CPU has, and
 * compares each with its plain C form. The Java property test holds that form to a reference.
 */
#include "array.h"
#include "vecbridge.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#if VB_BITS == 32
typedef float real;
typedef double other;
#define KERNEL(name) vb_##name##_f32
#define TOLERANCE 1e-5
#else
typedef double real;
typedef float other;
#define KERNEL(name) vb_##name##_f64
#define TOLERANCE 1e-13
#endif

#define ARRAY(a) a.data, a.stride
#define FROM_START(a) a.data, 0, a.stride
#define NINE 2, -3, 5, 1, 7, 4, -2, 6, 99
#define TWELVE NINE, 8, -1, 3

/* Each length below SHORT is run twice. The long ones are around the runs of 64 and 128 that some kernels work in. */
enum { SHORT = 36, MOST = 273, MOST_FIELDS = 16 };
static const int LONG_COUNTS[] = {63, 64, 65, 127, 128, 129, 256, MOST};
enum { COUNTS = SHORT + sizeof LONG_COUNTS / sizeof *LONG_COUNTS };

/* One run. All that it draws follows from `state`, so a second run with another `isa` gets the same data. */
typedef struct {
    int32_t isa;
    layout layout; /* LAYOUTS stands for packed and misaligned arrays in one call. */
    int count;
    uint32_t state;
    array arrays[6];
    int made;
    double results[MOST * MOST_FIELDS];
    int found;
} run;

static int draw(run *r, int from, int to) {
    r->state = r->state * 1664525u + 1013904223u;
    return from + (int)((r->state >> 8) % (uint32_t)(to - from + 1));
}

static array bytes(run *r, int size) {
    layout kind = r->layout < LAYOUTS ? r->layout : (layout)draw(r, MISALIGNED, PACKED_BEFORE_GUARD);
    return r->arrays[r->made++] = array_new(kind, size, r->count);
}

/* Small whole numbers, none of them zero. */
static array reals(run *r, int fields) {
    array a = bytes(r, fields * (int)sizeof(real));
    for (int i = 0; i < r->count * fields; i++) {
        real value = (real)(2 * draw(r, -4, 3) + 1);
        memcpy(array_at(&a, i / fields) + i % fields * sizeof value, &value, sizeof value);
    }
    return a;
}

static array ints(run *r, int fields, int from, int to) {
    array a = bytes(r, 4 * fields);
    for (int i = 0; i < r->count * fields; i++) {
        memcpy(array_at(&a, i / fields) + i % fields * 4, &(int32_t){draw(r, from, to)}, 4);
    }
    return a;
}

#define KEEP(type, a, elements)                                                                                        \
    for (int i = 0; i < (elements); i++) {                                                                             \
        for (int at = 0; at < a.element_bytes; at += (int)sizeof(type)) {                                              \
            type value;                                                                                                \
            memcpy(&value, array_at(&a, i) + at, sizeof value);                                                        \
            r->results[r->found++] = value;                                                                            \
        }                                                                                                              \
    }

static void keep(run *r, array a) {
    KEEP(real, a, r->count)
}

static void componentwise(run *r) {
    int op = draw(r, 0, VB_OP_LERP), n = draw(r, 1, 4), kinds[] = {0, 1, n, n};
    int b_fields = op < VB_OP_ADD ? 0 : kinds[draw(r, 0, 3)], c_fields = op < VB_OP_FMA ? 0 : kinds[draw(r, 0, 3)];
    array a = reals(r, n), b = reals(r, b_fields ? b_fields : 1), c = reals(r, c_fields ? c_fields : 1),
          dst = reals(r, n);
    KERNEL(componentwise)
    (r->isa, op, n, FROM_START(a), FROM_START(b), b_fields, FROM_START(c), c_fields, FROM_START(dst), 0, r->count, 1, 2,
     3, 4, 5, 6, 7, 8);
    keep(r, dst);
}

static void geometric(run *r) {
    int op = draw(r, VB_OP_DOT, VB_OP_DISTANCE), n = draw(r, 2, op == VB_OP_CROSS ? 3 : 4);
    array a = reals(r, n), b = reals(r, n), dst = reals(r, op == VB_OP_CROSS && n == 3 ? 3 : 1);
    KERNEL(geometric)
    (r->isa, op, n, FROM_START(a), FROM_START(b), n * draw(r, 0, 1), FROM_START(dst), 0, r->count, 1, 2, 3, 4);
    keep(r, dst);
}

static void sum(run *r) {
    int n = draw(r, 1, 4);
    array src = reals(r, n);
    r->found = 2 * n;
    KERNEL(sum)(r->isa, n, ARRAY(src), r->results, 0, r->count, 1);
}

static void srgb(run *r) {
    array src = reals(r, 4), dst = reals(r, 4);
    KERNEL(srgb)(r->isa, draw(r, 0, 1), ARRAY(src), ARRAY(dst), 0, r->count);
    keep(r, dst);
}

static void rearrange(run *r) {
    int n = draw(r, 2, 4);
    array src = reals(r, n), x = reals(r, 1), y = reals(r, 1), z = reals(r, 1), w = reals(r, 1), dst = reals(r, n);
    KERNEL(split)(r->isa, n, ARRAY(src), ARRAY(x), ARRAY(y), ARRAY(z), ARRAY(w), 0, r->count);
    KERNEL(interleave)(r->isa, n, ARRAY(y), ARRAY(x), ARRAY(z), ARRAY(w), ARRAY(dst), 0, r->count);
    keep(r, x), keep(r, dst);
}

static void transpose_copy_convert(run *r) {
    int columns = draw(r, 2, 4), rows = draw(r, 2, 4), n = columns * rows;
    array src = reals(r, n), turned = reals(r, n), dst = bytes(r, n * (int)sizeof(other));
    KERNEL(transpose_each)(r->isa, columns, rows, ARRAY(src), ARRAY(turned), 0, r->count);
    vb_copy_elements(r->isa, src.element_bytes, ARRAY(turned), ARRAY(src), 0, r->count);
    KERNEL(convert)(r->isa, n, ARRAY(src), ARRAY(dst), 0, r->count);
    KEEP(other, dst, r->count)
}

static void fill(run *r) {
    array a = bytes(r, draw(r, 0, 1) ? 4 * draw(r, 1, 16) : draw(r, 1, 15));
    for (int b = 0; r->count > 0 && b < a.element_bytes; b++) {
        a.data[b] = (char)draw(r, 0, 127);
    }
    vb_copy_elements(r->isa, a.element_bytes, a.data, 0, ARRAY(a), 0, r->count);
    for (int i = 0; i < r->count; i++) {
        check(memcmp(array_at(&a, i), a.data, (size_t)a.element_bytes) == 0, "fill");
    }
}

/* An input with a stride of 0 gives what an array full of its first element gives. */
static void shared(run *r) {
    array t = reals(r, 3), q = reals(r, 4), s = reals(r, 3), once = reals(r, 16), each = reals(r, 16);
    array *chosen = (array *[]){&t, &q, &s}[draw(r, 0, 2)], full = *chosen;
    for (int i = 1; i < r->count; i++) {
        memcpy(array_at(&full, i), full.data, (size_t)full.element_bytes);
    }
    KERNEL(mat4_compose)(r->isa, ARRAY(t), ARRAY(q), ARRAY(s), ARRAY(each), 0, r->count);
    for (int i = 1; i < r->count; i++) {
        memset(array_at(&full, i), 0, (size_t)full.element_bytes);
    }
    chosen->stride = 0;
    KERNEL(mat4_compose)(r->isa, ARRAY(t), ARRAY(q), ARRAY(s), ARRAY(once), 0, r->count);
    for (int i = 0; i < r->count; i++) {
        check(memcmp(array_at(&once, i), array_at(&each, i), 16 * sizeof(real)) == 0, "shared");
    }
}

/* A block of affine matrices takes a shortcut, which must not show: one other matrix among them changes no bit. */
static void invert_affine(run *r) {
    array src = reals(r, 16), alone = reals(r, 16), mixed = reals(r, 16);
    for (int i = 0; i < r->count * 4; i++) {
        int c = i % 4;
        real *column = memcpy((real[4]){0}, array_at(&src, i / 4) + 4 * c * sizeof(real), 4 * sizeof(real));
        column[draw(r, 0, 2)] = 0, column[c] = (real)(draw(r, 0, 1) ? 30.1 : -30.1), column[3] = c == 3;
        memcpy(array_at(&src, i / 4) + 4 * c * sizeof(real), column, 4 * sizeof(real));
    }
    check(KERNEL(invert4)(r->isa, ARRAY(src), ARRAY(alone), 0, r->count) == r->count, "an affine matrix was declined");
    for (int i = 0; i < r->count; i += 2) {
        memcpy(array_at(&src, i) + 15 * sizeof(real), &(real){2}, sizeof(real));
    }
    KERNEL(invert4)(r->isa, ARRAY(src), ARRAY(mixed), 0, r->count);
    for (int i = 1; i < r->count; i += 2) {
        check(memcmp(array_at(&alone, i), array_at(&mixed, i), 16 * sizeof(real)) == 0, "invert_affine");
    }
    keep(r, alone);
}

static void mat_vec(run *r) {
    int point = draw(r, 0, 1), inputs = draw(r, 2, 4 - point), rows = point ? inputs + draw(r, 0, 1) : draw(r, 2, 4);
    int outputs = point || (rows == inputs + 1 && draw(r, 0, 1)) ? inputs : rows;
    array m = reals(r, rows * (inputs + point)), src = reals(r, inputs), dst = reals(r, outputs);
    KERNEL(mat_vec)(r->isa, rows, inputs, outputs, point, ARRAY(m), ARRAY(src), ARRAY(dst), 0, r->count);
    keep(r, dst);
}

static void transform(run *r) {
    array two = reals(r, 2), four = reals(r, 4);
    KERNEL(transform2)(r->isa, ARRAY(two), ARRAY(two), 0, r->count, NINE);
    KERNEL(transform4)(r->isa, ARRAY(four), ARRAY(four), 0, r->count, TWELVE, 1, 2, 3, 4);
    keep(r, two), keep(r, four);
}

static void invert(run *r) {
    int rows = draw(r, 2, 4), side = rows == 4 ? draw(r, 3, 4) : rows;
    array src = reals(r, rows * rows), dst = reals(r, side * side);
    for (int i = 0; i < r->count * rows; i++) {
        memcpy(array_at(&src, i / rows) + i % rows * (rows + 1) * sizeof(real), &(real){30}, sizeof(real));
    }
    int64_t done = side == 2   ? KERNEL(invert2)(r->isa, ARRAY(src), ARRAY(dst), 0, r->count)
                   : side == 3 ? KERNEL(invert3)(r->isa, rows, draw(r, 0, 1), ARRAY(src), ARRAY(dst), 0, r->count)
                               : KERNEL(invert4)(r->isa, ARRAY(src), ARRAY(dst), 0, r->count);
    check(done == r->count, "a well-conditioned matrix was declined");
    if (side == 4 && r->count > 0) {
        check(KERNEL(invert_single)(r->isa, array_at(&src, r->count - 1), array_at(&dst, r->count - 1)),
              "invert_single");
    }
    keep(r, dst);
}

static void propagate(run *r) {
    array src = reals(r, 16), parents = ints(r, 1, -2, 3), dst = reals(r, 16);
    KERNEL(mat4_propagate)(r->isa, ARRAY(src), ARRAY(parents), ARRAY(dst), 0, r->count);
    keep(r, dst);
}

static void find_bad(run *r) {
    array parents = ints(r, 1, -1, draw(r, -1, 9)), joints = ints(r, 4, 0, 50);
    r->results[r->found++] = (double)vb_find_bad_parent(r->isa, ARRAY(parents), 0, r->count);
    r->results[r->found++] = (double)vb_find_bad_joints(r->isa, ARRAY(joints), 49, 0, r->count);
}

static void quaternions(run *r) {
    int side = draw(r, 3, 4);
    array a = reals(r, 4), b = reals(r, 4), v = reals(r, 3), m = reals(r, side * side);
    KERNEL(quat_mul)(r->isa, ARRAY(a), ARRAY(b), ARRAY(a), 0, r->count);
    KERNEL(quat_rotate)(r->isa, ARRAY(a), ARRAY(v), ARRAY(v), 0, r->count);
    KERNEL(quat_matrix)(r->isa, side, ARRAY(a), ARRAY(m), 0, r->count);
    keep(r, draw(r, 0, 1) ? v : m);
}

static void slerp(run *r) {
    array a = reals(r, 4), b = reals(r, 4), times = reals(r, 1);
    for (int i = 0; i < r->count; i++) {
        /* Never at right angles, where rounding would choose between two arcs. */
        memcpy(array_at(&b, i), &(real){0.5}, sizeof(real));
    }
    KERNEL(slerp)(r->isa, ARRAY(a), ARRAY(b), times.data, times.stride * draw(r, 0, 1), ARRAY(a), 0, r->count, 0.25);
    keep(r, a);
}

static void skin(run *r) {
    array bones = reals(r, 16), joints = ints(r, 4, -1, r->count), weights = reals(r, 4), src = reals(r, 3);
    KERNEL(skin)
    (r->isa, draw(r, 0, 2), ARRAY(bones), r->count - 1, ARRAY(joints), ARRAY(weights), ARRAY(src), ARRAY(src), 0,
     r->count);
    keep(r, src);
}

static void boxes(run *r) {
    array src = reals(r, 6), m = reals(r, 16), dst = reals(r, 6), visible = bytes(r, 4);
    for (int i = 0; i < r->count * 3; i++) {
        memcpy(array_at(&src, i / 3) + (3 + i % 3) * sizeof(real), &(real){6}, sizeof(real));
    }
    int64_t found = KERNEL(cull_boxes)(r->isa, ARRAY(src), ARRAY(visible), 0, 0, r->count, TWELVE, TWELVE);
    KEEP(int32_t, visible, found)
    KERNEL(transform_boxes)(r->isa, ARRAY(src), ARRAY(dst), 0, r->count, TWELVE);
    if (draw(r, 0, 1)) {
        KERNEL(transform_each_box)(r->isa, ARRAY(m), ARRAY(dst), ARRAY(src), 0, r->count);
    } else {
        KERNEL(project_boxes)(r->isa, ARRAY(src), ARRAY(src), 0, r->count, TWELVE, 1, 2, 3, 600);
    }
    keep(r, src);
}

static void pack(run *r) {
    int encoding = draw(r, 0, VB_PACK_OCTAHEDRAL), octahedral = encoding == VB_PACK_OCTAHEDRAL;
    int bits = encoding == VB_PACK_HALF ? 16 : (const int[]){8, 16, 10}[draw(r, 0, 2 - octahedral)];
    int n = octahedral ? 3 : draw(r, bits == 10 ? 3 : 1, 4);
    array src = bytes(r, 4 * n), codes = bytes(r, bits == 10 ? 4 : (n - octahedral) * bits / 8);
    for (int i = 0; i < r->count * n; i++) {
        memcpy(array_at(&src, i / n) + i % n * 4, &(float){(float)draw(r, -1200, 1200) / 1000}, 4);
    }
    vb_pack(r->isa, encoding, bits, n, ARRAY(src), ARRAY(codes), 0, r->count);
    vb_unpack(r->isa, encoding, bits, n, ARRAY(codes), ARRAY(src), 0, r->count);
    KEEP(uint8_t, codes, r->count)
    KEEP(float, src, r->count)
}

static void perform(void (*test)(run *), run *r) {
    test(r);
    while (r->made > 0) {
        array_free(&r->arrays[--r->made]);
    }
}

static void compare(void (*test)(run *), const char *name) {
    static run plain, simd;
    for (int trial = 0; trial < (LAYOUTS + 1) * (COUNTS + SHORT); trial++) {
        int length = trial / (LAYOUTS + 1) % COUNTS;
        run start = {.layout = (layout)(trial % (LAYOUTS + 1)),
                     .count = length < SHORT ? length : LONG_COUNTS[length - SHORT],
                     .state = (uint32_t)trial * 2654435761u};
        plain = start;
        perform(test, &plain);
        for (start.isa = VB_ISA_SSE2; start.isa <= VB_ISA_NEON; start.isa++) {
            if (vb_supported_isas() >> start.isa & 1) {
                simd = start;
                perform(test, &simd);
                check(simd.found == plain.found, name);
                for (int i = 0; i < plain.found; i++) {
                    double a = plain.results[i], b = simd.results[i];
                    check(a == b || (isnan(a) && isnan(b)) || fabs(a - b) <= TOLERANCE * fmax(1, fabs(a)), name);
                }
            }
        }
    }
}

#define COMPARE(test) compare(test, #test)

int main(void) {
    COMPARE(componentwise), COMPARE(geometric), COMPARE(sum), COMPARE(srgb), COMPARE(rearrange);
    COMPARE(transpose_copy_convert), COMPARE(mat_vec), COMPARE(transform), COMPARE(invert), COMPARE(propagate);
    COMPARE(find_bad), COMPARE(quaternions), COMPARE(slerp), COMPARE(skin), COMPARE(boxes), COMPARE(pack);
    COMPARE(fill), COMPARE(shared), COMPARE(invert_affine);
    return 0;
}
