/*
 * Runs the ray kernels of one precision on every instruction set, length and layout. Rays go along z, and triangles lie
 * across it, with small numbers that keep the arithmetic exact. The Java property test covers the general case.
 */
#include "array.h"
#include "vecbridge.h"

#include <math.h>
#include <string.h>

#if VB_BITS == 32
typedef float real;
typedef int32_t hit_id;
#define KERNEL(name) vb_##name##_f32
#else
typedef double real;
typedef int64_t hit_id;
#define KERNEL(name) vb_##name##_f64
#endif

#define ARRAY(a) a.data, a.stride

enum { ROW = 8 * sizeof(real), NODE_ROWS = 8, LEAF_ROWS = 10, LEAVES = 8, ROWS = NODE_ROWS + LEAVES * LEAF_ROWS };

static real get(const array *a, int i, int field) {
    real value;
    memcpy(&value, array_at(a, i) + field * sizeof value, sizeof value);
    return value;
}

/* Ray i starts at height 0 and x = i % 5 - 1, and its range ends at t = 9. Every seventh has a NaN in it. */
static array new_rays(layout kind, int count) {
    array rays = array_new(kind, 9 * sizeof(real), count);
    for (int i = 0; i < count; i++) {
        real ray[9] = {(real)(i % 5 - 1), 1, 0, 0, 0, 2, 0, 9, (real)i};
        if (i % 7 == 6) {
            ray[7 - i / 7] = NAN;
        }
        memcpy(array_at(&rays, i), ray, sizeof ray);
    }
    return rays;
}

/* Triangle i lies at height 20 - i. */
static void triangle(int i, real *corners) {
    const real z = (real)(20 - i), values[9] = {0, 0, z, 2, 0, z, 0, 2, z};
    memcpy(corners, values, sizeof values);
}

static real expected_t(int ray, int i) {
    return (ray % 5 == 1 || ray % 5 == 2) && ray % 7 != 6 && i >= 2 && i <= 20 ? (real)(20 - i) / 2 : (real)INFINITY;
}

static void test_triangles(int32_t isa, layout kind, int count) {
    array rays = new_rays(kind, count), three = new_rays(kind, 3), triangles = array_new(kind, 9 * sizeof(real), count);
    array pairs = array_new(kind, sizeof(real), count), table = array_new(kind, sizeof(real), 3 * count);
    for (int i = 0; i < count; i++) {
        real corners[9];
        triangle(i, corners);
        memcpy(array_at(&triangles, i), corners, sizeof corners);
    }
    for (int quick = 0; quick < 2; quick++) {
        KERNEL(ray_triangle_pairs)(isa, quick, ARRAY(rays), ARRAY(triangles), ARRAY(pairs), 0, count);
        KERNEL(ray_triangle_table)
        (isa, quick, ARRAY(three), 0, 3, ARRAY(triangles), ARRAY(table), count * table.stride, 0, count);
        for (int i = 0; i < count; i++) {
            check(get(&pairs, i, 0) == expected_t(i, i), "ray_triangle_pairs");
            for (int r = 0; r < 3; r++) {
                check(get(&table, r * count + i, 0) == expected_t(r, i), "ray_triangle_table");
            }
        }
    }
    array_free(&rays), array_free(&three), array_free(&triangles), array_free(&pairs), array_free(&table);
}

static void set_real(array *tree, int row, int lane, real value) {
    memcpy(tree->data + row * ROW + lane * sizeof value, &value, sizeof value);
}

static void set_int(array *tree, int row, int lane, int32_t value) {
    memcpy(tree->data + row * ROW + lane * sizeof value, &value, sizeof value);
}

/* One node over the first 64 triangles. */
static array new_tree(void) {
    array tree = array_new(PACKED_BEFORE_GUARD, ROW, ROWS);
    for (int leaf = 0; leaf < LEAVES; leaf++) {
        const real box[6] = {0, 2, 0, 2, (real)(13 - 8 * leaf), (real)(20 - 8 * leaf)};
        int row = NODE_ROWS + leaf * LEAF_ROWS;
        for (int side = 0; side < 6; side++) {
            set_real(&tree, side, leaf, box[side]);
        }
        set_int(&tree, 6, leaf, ~row);
        for (int lane = 0; lane < 8; lane++) {
            real corners[9];
            triangle(8 * leaf + lane, corners);
            for (int field = 0; field < 9; field++) {
                set_real(&tree, row + field, lane, corners[field]);
            }
            set_int(&tree, row + 9, lane, 8 * leaf + lane);
        }
    }
    return tree;
}

static void test_tree(int32_t isa, layout kind, int count) {
    array tree = new_tree(), rays = new_rays(kind, count);
    array hits = array_new(kind, 18 * sizeof(real), count), any = array_new(kind, 4, count);
    check(KERNEL(bvh_trace)(isa, 0, tree.data, ROWS, 9999, ARRAY(rays), ARRAY(hits), 0, count) == count, "bvh: end");
    check(KERNEL(bvh_trace)(isa, 1, tree.data, ROWS, 9999, ARRAY(rays), ARRAY(any), 0, count) == count, "bvh: end");
    for (int i = 0; i < count; i++) {
        int32_t found, expected = expected_t(i, 20) == 0;
        hit_id id;
        memcpy(&found, array_at(&any, i), sizeof found);
        memcpy(&id, array_at(&hits, i) + 17 * sizeof id, sizeof id);
        check(found == expected, "bvh: any hit");
        check(get(&hits, i, 0) == expected_t(i, 20) && id == (expected ? 20 : -1), "bvh: nearest hit");
        check(!expected || (get(&hits, i, 6) == 1 && get(&hits, i, 8) == 0.5 && get(&hits, i, 16) == i), "bvh: fields");
    }
    if (count > 1) {
        check(KERNEL(bvh_trace)(isa, 0, tree.data, ROWS, 1, ARRAY(rays), ARRAY(hits), 1, count) == 1, "bvh: budget");
        const int32_t damage[] = {0, ROWS, ~(ROWS - 1), INT32_MIN, INT32_MAX};
        set_int(&tree, 6, 2, damage[count % 5]);
        check(KERNEL(bvh_trace)(isa, 0, tree.data, ROWS, 9999, ARRAY(rays), ARRAY(hits), 1, count) == 1, "bvh: damage");
    }
    array_free(&tree), array_free(&rays), array_free(&hits), array_free(&any);
}

int main(void) {
    for (int32_t isa = VB_ISA_PLAIN; isa <= VB_ISA_NEON; isa++) {
        for (layout kind = PACKED; kind < LAYOUTS && (vb_supported_isas() >> isa & 1); kind++) {
            for (int count = 0; count <= (kind >= EACH_BEFORE_GUARD ? 19 : 35); count++) {
                test_triangles(isa, kind, count);
                test_tree(isa, kind, count);
            }
        }
    }
    return 0;
}
