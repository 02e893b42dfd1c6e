/*
 * Traces rays through a tree, each against eight boxes or eight triangles at once. FloatBvhLayout describes the tree,
 * and JavaFloatBvhKernels explains the arithmetic.
 *
 * One ray's visits are a chain in which each waits for the last, and whose branches can't be predicted. So a group of
 * rays takes turns, a visit each. The processor overlaps those, and memory has a round to fetch the next ones.
 */

/* Eight floats fill half of an AVX-512 register, so that form is the AVX2 one with twice the registers. */
#if defined(VB_FORM_AVX512) && VB_BITS == 32
#undef VB_FORM_AVX512
#define VB_FORM_AVX2
#endif

#include "hit.h"

enum { WIDTH = 8, MAX_DEPTH = 28, NODE_ROWS = 8, LEAF_ROWS = 10, CHILDREN_ROW = 6, IDS_ROW = 9 };
enum { ROW = WIDTH * VB_REAL_BYTES };

/* The rays of a group share the room for their stacks, which is enough for one ray alone in the deepest tree. */
enum { GROUP = VB_BY_BITS(16, 8), ROOM = VB_BY_BITS(464, 304) };
_Static_assert(ROOM > (WIDTH - 1) * MAX_DEPTH + WIDTH && GROUP % VB_LANES == 0, "a group doesn't fit");

/* Keeps a function's locals out of its caller's frame. Each frame must stay under a page. */
#define OWN_FRAME static __attribute__((noinline))

#define LARGEST VB_BY_BITS(0x1.fffffep127f, 0x1.fffffffffffffp1023)

/* Each array has an entry for each ray. */
typedef struct {
    /* For boxes. `near` is the offset in a node of the side that the ray comes in by. */
    real origin[3][GROUP], to_near[3][GROUP], to_far[3][GROUP], t_min[GROUP];
    uint32_t near[3][GROUP];
    /* For triangles. `axes` are offsets within a corner of a leaf. */
    real turned_origin[3][GROUP], shear[2][GROUP], dz[GROUP];
    uint32_t axes[3][GROUP];
    /* The nearest hit so far. While there is none, `t` is the end of the range, and `id` is -1. */
    real t[GROUP], u[GROUP], v[GROUP];
    hit_id id[GROUP];
    const char *corners[GROUP];
} group;

/* Children that wait for their turn, the nearest of each node on top. */
typedef struct {
    real t[ROOM];
    int32_t child[ROOM];
} stacks;

#define PUT(array, value) v_store((char *)((array) + first), value)
#define PUT_OFFSET(array, rows)                                                                                        \
    __builtin_memcpy((array) + first, (vint[]){CONVERT((rows) * (real)ROW, vint)}, sizeof(vint))

/* Sets up a block of rays from `first` on, and returns a bit for each that may hit something. */
VB_INLINE uint32_t set_out(const char *any_leaf, const char *rays, int64_t stride, int n, group *g, int first) {
    ray_block block;
    load_fields(rays, stride, n, RAY_TIME, block.fields);
    prepare_rays(&block);
    const sheared_ray *s = &block.sheared;
    vreal axes[3], zero = v_splat(0);
    turn_axes(&block, (const vreal[]){zero, v_splat(1), v_splat(2)}, axes);
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        vreal inverse = v_splat(1) / block.fields[RAY_DIRECTION + k];
        PUT(g->origin[k], block.fields[RAY_ORIGIN + k]);
        PUT(g->to_near[k], v_greater(v_lesser(inverse, v_splat(LARGEST)), v_splat(-LARGEST)) * (1 - SLACK));
        PUT(g->to_far[k], inverse * (1 + SLACK));
        PUT_OFFSET(g->near[k], v_select(v_less(inverse, zero), v_splat(2 * k + 1), v_splat(2 * k)));
        PUT(g->turned_origin[k], s->origin[k]);
        PUT_OFFSET(g->axes[k], axes[k]);
    }
    PUT(g->shear[0], s->shear[0]), PUT(g->shear[1], s->shear[1]), PUT(g->dz, s->dz);
    vreal t_min = v_greater(s->t_min, zero); /* Takes NaN to 0. Such a ray's range ends at -1. */
    PUT(g->t_min, t_min), PUT(g->t, s->t_max), PUT(g->u, zero), PUT(g->v, zero);
    VB_UNROLL
    for (int lane = 0; lane < VB_LANES; lane++) {
        g->id[first + lane] = -1, g->corners[first + lane] = any_leaf;
    }
    return m_bits(v_less(zero, v_abs(s->dz))) & ~m_bits(v_less(s->t_max, t_min)) & ((1u << n) - 1);
}

/* Returns where a ray enters some of a node's boxes, and sets the mask of those that it misses. */
VB_INLINE vreal meet_boxes(const char *lanes, const group *g, int r, vmask *missed) {
    vreal near[3], far[3];
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        vreal origin = v_splat(g->origin[k][r]);
        near[k] = (v_load(lanes + g->near[k][r]) - origin) * v_splat(g->to_near[k][r]);
        far[k] = (v_load(lanes + (g->near[k][r] ^ ROW)) - origin) * v_splat(g->to_far[k][r]);
    }
    vreal enter = v_greater(v_greater(near[0], near[1]), v_greater(near[2], v_splat(g->t_min[r])));
    *missed = v_less(v_lesser(v_lesser(far[0], far[1]), v_lesser(far[2], v_splat(g->t[r]))), enter);
    return enter;
}

#if defined(VB_FORM_AVX2) && VB_BITS == 32
/* One layer of a sorting network: each lane meets a partner, and those in `lower` keep the lesser key. */
#define EXCHANGE(keys, partners, lower)                                                                                \
    _mm256_blend_epi32(_mm256_max_epi32(keys, partners), _mm256_min_epi32(keys, partners), lower)

/* Puts the children that the ray meets on its stack from `top` on, and returns the new top. It has no branch. */
VB_INLINE int32_t visit_node(const char *node, const group *g, int r, stacks *s, int32_t top) {
    vmask missed;
    vreal enter = meet_boxes(node, g, r, &missed);
    /* A key is an entry with the lane in its last bits, or -1. They are sorted downward. */
    __m256i high = _mm256_set1_epi32(-WIDTH), keys = (__m256i)enter & high;
    keys |= _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7) | (__m256i)missed;
    keys = EXCHANGE(keys, _mm256_shuffle_epi32(keys, 0xb1), 0xaa);
    keys = EXCHANGE(keys, _mm256_shuffle_epi32(keys, 0x1b), 0xcc);
    keys = EXCHANGE(keys, _mm256_shuffle_epi32(keys, 0xb1), 0xaa);
    keys = EXCHANGE(keys, _mm256_permutevar8x32_epi32(keys, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0)), 0xf0);
    keys = EXCHANGE(keys, _mm256_shuffle_epi32(keys, 0x4e), 0xcc);
    keys = EXCHANGE(keys, _mm256_shuffle_epi32(keys, 0xb1), 0xaa);
    v_store((char *)(s->t + top), (vreal)(keys & high));
    v_store((char *)(s->child + top), _mm256_permutevar8x32_ps(v_load(node + CHILDREN_ROW * ROW), keys));
    return top + WIDTH - 1 - __builtin_popcount(m_bits(missed));
}
#else
/* Puts the children that the ray meets on its stack from `top` on, and returns the new top. */
VB_INLINE int32_t visit_node(const char *node, const group *g, int r, stacks *s, int32_t top) {
    real entries[WIDTH];
    uint32_t met = (1u << WIDTH) - 1;
    VB_UNROLL
    for (int lane = 0; lane < WIDTH; lane += VB_LANES) {
        vmask missed;
        v_store((char *)(entries + lane), meet_boxes(node + lane * VB_REAL_BYTES, g, r, &missed));
        met ^= m_bits(missed) << lane;
    }
    int32_t end = top;
    for (; met; met &= met - 1) {
        int lane = __builtin_ctz(met), at = end++;
        for (; at > top && s->t[at - 1] < entries[lane]; at--) {
            s->t[at] = s->t[at - 1], s->child[at] = s->child[at - 1];
        }
        s->t[at] = entries[lane], s->child[at] = load_int(node + CHILDREN_ROW * ROW + 4 * lane);
    }
    return end - 1;
}
#endif

/* Of equally near triangles the one with the lowest index wins, so the order of the visits doesn't matter. */
VB_INLINE void visit_leaf(const char *leaf, group *g, int r) {
    sheared_ray ray = {
        {v_splat(g->turned_origin[0][r]), v_splat(g->turned_origin[1][r]), v_splat(g->turned_origin[2][r])},
        {v_splat(g->shear[0][r]), v_splat(g->shear[1][r])},
        v_splat(g->dz[r]),
        v_splat(VB_BY_BITS(__builtin_copysignf, __builtin_copysign)(1, g->dz[r])),
        v_splat(g->t_min[r]),
        v_splat(g->t[r])};
    for (int lane = 0; lane < WIDTH; lane += VB_LANES) {
        const char *first = leaf + lane * VB_REAL_BYTES;
        vreal corners[TRIANGLE_FIELDS], u, v;
        VB_UNROLL
        for (int f = 0; f < TRIANGLE_FIELDS; f++) {
            corners[f] = v_load(first + f / 3 * 3 * ROW + g->axes[f % 3][r]);
        }
        sheared_triangle s;
        uint32_t hits = shear_triangle(&ray, corners, &s);
        if (!hits) {
            continue;
        }
        vreal t = meet_sheared(&ray, &s, &u, &v);
        for (hits &= m_bits(v_less(t, v_splat(VB_INFINITY))); hits; hits &= hits - 1) {
            int i = __builtin_ctz(hits), at = i * VB_REAL_BYTES;
            int32_t id = load_int(leaf + IDS_ROW * ROW + 4 * (lane + i));
            real found = load_real((const char *)&t + at);
            if (found < g->t[r] || (found == g->t[r] && (uint32_t)id < (uint32_t)g->id[r])) {
                g->t[r] = found, g->id[r] = id, g->corners[r] = first + at;
                g->u[r] = load_real((const char *)&u + at), g->v[r] = load_real((const char *)&v + at);
            }
        }
    }
}

/*
 * Walks the rays that have a bit in `rays`, with `spacing` entries from one's stack to the next, or 0 for a ray alone.
 * Returns the bits of those that it gave up: after `rounds` visits, or with a full stack, or in a damaged tree.
 */
OWN_FRAME uint32_t take_turns(int any, const char *tree, uint32_t rows, int32_t rounds, group *restrict g,
                              uint32_t rays, int32_t spacing, int64_t *restrict visits, stacks *restrict s) {
    int32_t tops[GROUP], room = spacing ? spacing : ROOM;
    for (uint32_t turns = rays; turns; turns &= turns - 1) {
        /* The bottom entry is no child, and is nearer than any. The root lies on it. */
        int r = __builtin_ctz(turns), bottom = r * spacing;
        s->t[bottom] = -VB_INFINITY, s->child[bottom] = 0, s->child[bottom + 1] = 0;
        tops[r] = bottom + 1;
    }
    uint32_t given_up = 0;
    for (uint32_t leaves = 0; rays && rounds > 0; rounds--) {
        for (uint32_t turns = rays & ~leaves; turns; turns &= turns - 1) {
            int r = __builtin_ctz(turns), top = tops[r];
            uint32_t row = s->child[top];
            if (__builtin_expect(row > rows - LEAF_ROWS || top + WIDTH > r * spacing + room, 0)) {
                given_up |= 1u << r;
            } else {
                tops[r] = visit_node(tree + (uint64_t)row * ROW, g, r, s, top);
            }
        }
        for (uint32_t turns = rays & leaves; turns; turns &= turns - 1) {
            int r = __builtin_ctz(turns);
            uint32_t row = ~s->child[tops[r]];
            if (__builtin_expect(row > rows - LEAF_ROWS, 0)) {
                given_up |= 1u << r;
            } else {
                visit_leaf(tree + (uint64_t)row * ROW, g, r);
                tops[r] = any && g->id[r] >= 0 ? r * spacing : tops[r] - 1;
            }
        }
        uint32_t turns = rays & ~given_up;
        for (rays = leaves = 0; turns; turns &= turns - 1, ++*visits) {
            int r = __builtin_ctz(turns), top = tops[r];
            while (s->t[top] > g->t[r]) {
                top--;
            }
            tops[r] = top;
            int32_t child = s->child[top], is_leaf = -(child < 0);
            rays |= (uint32_t)(top != r * spacing) << r;
            leaves |= (uint32_t)(child < 0) << r;
            uintptr_t next = (uintptr_t)tree + (uintptr_t)(child ^ is_leaf) * ROW;
            VB_UNROLL
            for (int at = 0; at < LEAF_ROWS * ROW; at += 64) {
                __builtin_prefetch((const void *)(next + at));
            }
        }
    }
    return given_up | rays;
}

OWN_FRAME uint32_t walk(int any, const char *tree, uint32_t rows, int32_t rounds, group *g, uint32_t rays,
                        int32_t spacing, int64_t *visits) {
    stacks s;
    return take_turns(any, tree, rows, rounds, g, rays, spacing, visits, &s);
}

VB_INLINE void report(const char *rays, int64_t rays_stride, char *dst, int64_t dst_stride, int n, const group *g,
                      int first) {
    /* The lanes of `ray` are the direction, the range and the time. */
    vreal corners[TRIANGLE_FIELDS], ray[RAY_FIELDS - RAY_DIRECTION], hit[HIT_FIELDS];
    load_fields(rays + RAY_DIRECTION * VB_REAL_BYTES, rays_stride, n, RAY_FIELDS - RAY_DIRECTION, ray);
    real lanes[TRIANGLE_FIELDS + 3][VB_LANES];
    hit_id ids[VB_LANES];
    VB_UNROLL
    for (int lane = 0; lane < VB_LANES; lane++) {
        /* The spare lanes of a short block must repeat the last. */
        int r = first + at_most(lane, n - 1);
        VB_UNROLL
        for (int f = 0; f < TRIANGLE_FIELDS; f++) {
            lanes[f][lane] = load_real(g->corners[r] + f * ROW);
        }
        lanes[9][lane] = g->id[r] < 0 ? VB_INFINITY : g->t[r], lanes[10][lane] = g->u[r], lanes[11][lane] = g->v[r];
        ids[lane] = g->id[r];
    }
    VB_UNROLL
    for (int f = 0; f < TRIANGLE_FIELDS; f++) {
        corners[f] = v_load((const char *)lanes[f]);
    }
    hit[HIT_T] = v_load((const char *)lanes[9]), hit[HIT_ID] = v_load((const char *)ids);
    hit[HIT_U] = v_load((const char *)lanes[10]), hit[HIT_V] = v_load((const char *)lanes[11]);
    hit[HIT_TIME] = ray[RAY_TIME - RAY_DIRECTION];
    describe_hits(corners, ray, hit);
    store_fields(dst, dst_stride, n, HIT_FIELDS, hit);
}

/* Sets up `end` rays, and returns a bit for each that may hit something. */
OWN_FRAME uint32_t set_out_group(const char *any_leaf, const char *rays, int64_t rays_stride, int64_t end, group *g) {
    uint32_t valid = 0;
    for (int i = 0; i < end; i += VB_LANES) {
        valid |= set_out(any_leaf, VB_FROM(rays, i), at_most((int)end - i, VB_LANES), g, i) << i;
    }
    return valid;
}

OWN_FRAME void report_group(const char *rays, int64_t rays_stride, char *dst, int64_t dst_stride, int64_t end,
                            const group *g) {
    for (int i = 0; i < end; i += VB_LANES) {
        report(VB_FROM(rays, i), VB_TO(dst, i), at_most((int)end - i, VB_LANES), g, i);
    }
}

int64_t VB_KERNEL(bvh_trace)(VB_ISA_PARAMETER, int32_t any, const void *tree, int32_t rows, int32_t budget,
                             const void *rays, int64_t rays_stride, void *dst, int64_t dst_stride, int64_t begin,
                             int64_t end) {
    /* A miss is described like a hit, and then blanked. So it needs corners too. */
    const char *last_leaf = (const char *)tree + (int64_t)(rows - LEAF_ROWS) * ROW;
    group g;
    int64_t i = begin;
    for (int64_t visits = 0; i < end && visits < budget; visits += GROUP) {
        int count = end - i < GROUP ? (int)(end - i) : GROUP, done = count;
        uint32_t valid = set_out_group(last_leaf, VB_FROM(rays, i), count, &g);
        for (int r = 0; r < count; r++) {
            __builtin_prefetch((const void *)((uintptr_t)rays + (uintptr_t)(i + r + GROUP) * rays_stride));
            __builtin_prefetch((char *)dst + (i + r) * dst_stride, 1);
        }
        uint32_t again = walk(any, tree, rows, budget, &g, valid, ROOM / GROUP, &visits);
        /* Those whose share of the stack was too small go on alone. */
        for (; again && done == count; again &= again - 1) {
            done = walk(any, tree, rows, budget, &g, again & -again, 0, &visits) ? __builtin_ctz(again) : count;
        }
        if (any) {
            for (int r = 0; r < done; r++) {
                store_int((char *)dst + (i + r) * dst_stride, g.id[r] >= 0);
            }
        } else {
            report_group(VB_FROM(rays, i), VB_TO(dst, i), done, &g);
        }
        i += done;
        if (done < count) {
            break;
        }
    }
    return i;
}
