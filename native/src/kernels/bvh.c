/*
 * Traces one ray at a time through a tree, against eight boxes or eight triangles at once. FloatBvhLayout describes the
 * tree, and JavaFloatBvhKernels explains the arithmetic.
 */

/* Eight floats fill half of an AVX-512 register, so that form is the AVX2 one with twice the registers. */
#if defined(VB_FORM_AVX512) && VB_BITS == 32
#undef VB_FORM_AVX512
#define VB_FORM_AVX2
#endif

#include "hit.h"

enum { WIDTH = 8, MAX_DEPTH = 28, NODE_ROWS = 8, LEAF_ROWS = 10, CHILDREN_ROW = 6, IDS_ROW = 9 };
enum { ROW = WIDTH * VB_REAL_BYTES, STACK = (WIDTH - 1) * MAX_DEPTH + WIDTH };

#define LARGEST VB_BY_BITS(0x1.fffffep127f, 0x1.fffffffffffffp1023)

/* What the box test needs of a ray. `near` is the offset in a node of the side that it comes in by. */
typedef struct {
    vreal origin[3], to_near[3], to_far[3];
    int64_t near[3];
} slab_ray;

typedef struct {
    real t, u, v;
    int32_t id;
    const char *corners;
} nearest_hit;

/* Children that wait for their turn, the nearest on top. Entry 0 is not used. */
typedef struct {
    real t[STACK];
    int32_t child[STACK];
} waiting;

VB_INLINE int is_valid(const real *ray) {
    const real *d = ray + RAY_DIRECTION;
    real fault = (ray[0] * 0 + ray[1] * 0 + ray[2] * 0) + (d[0] * 0 + d[1] * 0 + d[2] * 0);
    return (fault < greatest(ABS(d[0]), ABS(d[1]), ABS(d[2]))) & (ray[RAY_T_MIN] <= ray[RAY_T_MAX]);
}

VB_INLINE void prepare_slabs(const real *ray, slab_ray *s) {
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        real inverse = 1 / ray[RAY_DIRECTION + k];
        vreal finite = v_lesser(v_splat(inverse), v_splat(LARGEST));
        s->origin[k] = v_splat(ray[RAY_ORIGIN + k]);
        s->to_near[k] = v_greater(finite, v_splat(-LARGEST)) * (1 - SLACK);
        s->to_far[k] = v_splat(inverse) * (1 + SLACK);
        s->near[k] = (2 * k + (inverse < 0)) * ROW;
    }
}

/* Also sets the offset of each axis within a corner of a leaf. */
VB_INLINE void prepare_shear(const char *ray, const real *fields, sheared_ray *s, int64_t *axes) {
    const real *d = fields + RAY_DIRECTION;
    real x = ABS(d[0]), y = ABS(d[1]), z = ABS(d[2]);
    int along_z = (x < z) & (y < z), kz = 2 * along_z + ((x < y) & !along_z);
    const int order[3] = {0x09 >> 2 * kz & 3, 0x12 >> 2 * kz & 3, kz};
    real turned[3];
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        axes[k] = order[k] * ROW;
        s->origin[k] = v_splat(load_real(ray + (RAY_ORIGIN + order[k]) * VB_REAL_BYTES));
        turned[k] = load_real(ray + (RAY_DIRECTION + order[k]) * VB_REAL_BYTES);
    }
    s->shear[0] = v_splat(turned[0] / turned[2]);
    s->shear[1] = v_splat(turned[1] / turned[2]);
    s->dz = v_splat(turned[2]);
    s->sign = v_splat(VB_BY_BITS(__builtin_copysignf, __builtin_copysign)(1, turned[2]));
}

/* Returns a bit for each box of a node that the ray may meet, and writes where it enters them. */
VB_INLINE uint32_t meet_boxes(const char *node, const slab_ray *s, vreal t_min, vreal t_max, real *entries) {
    uint32_t missed = 0;
    VB_UNROLL
    for (int lane = 0; lane < WIDTH; lane += VB_LANES) {
        vreal near[3], far[3];
        VB_UNROLL
        for (int k = 0; k < 3; k++) {
            near[k] = (v_load(node + s->near[k] + lane * VB_REAL_BYTES) - s->origin[k]) * s->to_near[k];
            far[k] = (v_load(node + (s->near[k] ^ ROW) + lane * VB_REAL_BYTES) - s->origin[k]) * s->to_far[k];
        }
        vreal enter = v_greater(v_greater(near[0], near[1]), v_greater(near[2], t_min));
        vreal leave = v_lesser(v_lesser(far[0], far[1]), v_lesser(far[2], t_max));
        v_store((char *)(entries + lane), enter);
        missed |= m_bits(v_less(leave, enter)) << lane;
    }
    return missed ^ ((1u << WIDTH) - 1);
}

/* Of equally near triangles the one with the lowest index wins, so the order of the visits doesn't matter. */
VB_INLINE void meet_leaf(const char *leaf, sheared_ray *ray, const int64_t *axes, nearest_hit *best) {
    for (int lane = 0; lane < WIDTH; lane += VB_LANES) {
        const char *first = leaf + lane * VB_REAL_BYTES;
        vreal corners[TRIANGLE_FIELDS], u, v;
        VB_UNROLL
        for (int f = 0; f < TRIANGLE_FIELDS; f++) {
            corners[f] = v_load(first + f / 3 * 3 * ROW + axes[f % 3]);
        }
        sheared_triangle s;
        uint32_t hits = shear_triangle(ray, corners, &s);
        if (!hits) {
            continue;
        }
        vreal t = meet_sheared(ray, &s, &u, &v);
        for (hits &= m_bits(v_less(t, v_splat(INFINITE))); hits; hits &= hits - 1) {
            int i = __builtin_ctz(hits), at = i * VB_REAL_BYTES;
            int32_t id = load_int(leaf + IDS_ROW * ROW + 4 * (lane + i));
            real found = load_real((const char *)&t + at);
            if (found < best->t || (found == best->t && id < best->id)) {
                real found_u = load_real((const char *)&u + at), found_v = load_real((const char *)&v + at);
                *best = (nearest_hit){found, found_u, found_v, id, first + at};
                ray->t_max = v_splat(found);
            }
        }
    }
}

/* Returns the nearest of the children in `met`, which has two bits or more, and puts the others on the stack. */
VB_INLINE int32_t sort_children(const char *children, uint32_t met, const real *entries, waiting *stack, int *top) {
    int nearest = __builtin_ctz(met), base = *top;
    met &= met - 1;
    do {
        int other = __builtin_ctz(met);
        /* Which is nearer is as good as random, so they are exchanged without a branch. */
        int exchange = (nearest ^ other) & -(entries[other] < entries[nearest]);
        nearest ^= exchange, other ^= exchange;
        int at = ++*top;
        for (; at > base + 1 && stack->t[at - 1] < entries[other]; at--) {
            stack->t[at] = stack->t[at - 1], stack->child[at] = stack->child[at - 1];
        }
        stack->t[at] = entries[other], stack->child[at] = load_int(children + 4 * other);
        met &= met - 1;
    } while (met);
    return load_int(children + 4 * nearest);
}

/* Returns what is left of the budget, which is negative if the ray was given up. */
VB_INLINE int32_t walk(int any, const char *tree, int32_t rows, int32_t budget, const char *ray, const real *fields,
                       waiting *stack, nearest_hit *best) {
    slab_ray slabs;
    sheared_ray sheared;
    int64_t axes[3];
    prepare_slabs(fields, &slabs);
    prepare_shear(ray, fields, &sheared, axes);
    sheared.t_min = v_greater(v_splat(fields[RAY_T_MIN]), v_splat(0));
    sheared.t_max = v_splat(best->t);
    int top = 0;
    for (int32_t child = 0;;) {
        if (__builtin_expect(--budget < 0 || (child < 0 ? ~child : child) > rows - LEAF_ROWS, 0)) {
            return -1;
        }
        if (child >= 0) {
            const char *node = tree + (int64_t)child * ROW, *children = node + CHILDREN_ROW * ROW;
            real entries[WIDTH];
            uint32_t met = meet_boxes(node, &slabs, sheared.t_min, sheared.t_max, entries);
            if (met) {
                if (!(met & (met - 1))) {
                    child = load_int(children + 4 * __builtin_ctz(met));
                } else if (top + WIDTH <= STACK) {
                    child = sort_children(children, met, entries, stack, &top);
                } else {
                    return -1;
                }
                continue;
            }
        } else {
            meet_leaf(tree + (int64_t)~child * ROW, &sheared, axes, best);
            if (any && best->corners) {
                return budget;
            }
        }
        while (top > 0 && stack->t[top] > best->t) {
            top--;
        }
        if (top == 0) {
            return budget;
        }
        child = stack->child[top--];
    }
}

int64_t VB_KERNEL(bvh_trace)(VB_ISA_PARAMETER, int32_t any, const void *tree, int32_t rows, int32_t budget,
                             const void *rays, int64_t rays_stride, void *dst, int64_t dst_stride, int64_t begin,
                             int64_t end) {
    waiting stack;
    for (int64_t i = begin; i < end; i++) {
        const char *ray = (const char *)rays + i * rays_stride;
        char *out = (char *)dst + i * dst_stride;
        real fields[RAY_FIELDS];
        VB_UNROLL
        for (int f = 0; f < RAY_FIELDS; f++) {
            fields[f] = load_real(ray + f * VB_REAL_BYTES);
        }
        nearest_hit best = {fields[RAY_T_MAX], 0, 0, INT32_MAX, 0};
        budget = is_valid(fields) ? walk(any, tree, rows, budget, ray, fields, &stack, &best) : budget - 1;
        if (budget < 0) {
            return i;
        }
        if (any) {
            store_int(out, best.corners != 0);
        } else if (best.corners) {
            real corners[TRIANGLE_FIELDS];
            VB_UNROLL
            for (int f = 0; f < TRIANGLE_FIELDS; f++) {
                corners[f] = load_real(best.corners + f * ROW);
            }
            store_hit(out, corners, best.t, best.u, best.v, fields, best.id);
        } else {
            store_miss(out);
        }
    }
    return end;
}
