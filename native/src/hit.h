/* Describes a hit in each lane, with the arithmetic of Triangles3f.hit. */
#pragma once

#include "triangle.h"

#define REAL_ULP VB_BY_BITS(0x1p-23f, 0x1p-52)
#define LEAST_NORMAL VB_BY_BITS(0x1p-126f, 0x1p-1022)
#define SLACK (16 * REAL_ULP)

/* The fields of a hit. The last is an integer as wide as a real. */
enum {
    HIT_T,
    HIT_POINT,
    HIT_NORMAL = 4,
    HIT_U = 7,
    HIT_V,
    HIT_DPDU,
    HIT_DPDV = 12,
    HIT_ERROR = 15,
    HIT_TIME,
    HIT_ID,
    HIT_FIELDS
};

typedef VB_BY_BITS(int32_t, int64_t) hit_id;

VB_INLINE void bring_in_range(const vreal *v, vreal *scaled) {
    vreal scale = product_scale(v, 3);
    scaled[0] = v[0] * scale, scaled[1] = v[1] * scale, scaled[2] = v[2] * scale;
}

/* Returns the mask of the zero vectors. */
VB_INLINE vmask to_unit(const vwide *v, vreal *unit) {
    vwide sum = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
    union {
        vwide all;
        double lanes[VB_LANES];
    } length = {sum};
    /* Compilers make this loop one instruction for each register. */
    for (int lane = 0; lane < VB_LANES; lane++) {
        length.lanes[lane] = __builtin_sqrt(length.lanes[lane]);
    }
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        unit[k] = CONVERT(v[k] / length.all, vreal);
    }
    /* The factor keeps every other sum from underflowing. */
    return v_less(CONVERT(sum * 0x1p600, vreal), v_splat(LEAST_NORMAL));
}

/* Where the edges are parallel, the normal faces the ray. Only the lanes in `wanted` are sure to get that. */
VB_INLINE void unit_normal(const vreal *ab, const vreal *ac, const vreal *sight, uint32_t wanted, vreal *normal) {
    vreal e[3], f[3];
    bring_in_range(ab, e);
    bring_in_range(ac, f);
    const vwide across[3] = {EXACT_DIFFERENCE(e[1], f[2], e[2], f[1]), EXACT_DIFFERENCE(e[2], f[0], e[0], f[2]),
                             EXACT_DIFFERENCE(e[0], f[1], e[1], f[0])};
    vmask flat = to_unit(across, normal);
    if (__builtin_expect((m_bits(flat) & wanted) != 0, 0)) {
        bring_in_range(sight, e);
        const vwide back[3] = {-CONVERT(e[0], vwide), -CONVERT(e[1], vwide), -CONVERT(e[2], vwide)};
        to_unit(back, f);
        VB_UNROLL
        for (int k = 0; k < 3; k++) {
            normal[k] = v_select(flat, f[k], normal[k]);
        }
    }
}

/* Takes `hit` with t, u, v, the time and the id, and sets the rest. Where t is infinite, the others become 0. */
VB_INLINE void describe_hits(const vreal *corners, const vreal *sight, vreal *hit) {
    vreal *ab = hit + HIT_DPDU, *ac = hit + HIT_DPDV, along[3], extent[3];
    vmask found = v_less(hit[HIT_T], v_splat(VB_INFINITY));
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        ab[k] = corners[3 + k] - corners[k];
        ac[k] = corners[6 + k] - corners[k];
    }
    unit_normal(ab, ac, sight, m_bits(found), hit + HIT_NORMAL);
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        hit[HIT_POINT + k] = corners[k] + (ab[k] * hit[HIT_U] + ac[k] * hit[HIT_V]);
        along[k] = v_abs(hit[HIT_NORMAL + k]) * v_abs(hit[HIT_POINT + k]);
        extent[k] = v_abs(ab[k]) + v_abs(ac[k]);
    }
    vreal size = v_greater(v_greater(extent[0], extent[1]), extent[2]);
    hit[HIT_ERROR] = 2 * REAL_ULP * (along[0] + along[1] + along[2]) + SLACK * size + LEAST_NORMAL;
    VB_UNROLL
    for (int f = HIT_POINT; f < HIT_ID; f++) {
        hit[f] = v_select(found, hit[f], v_splat(0));
    }
}
