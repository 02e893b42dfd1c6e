/*
 * A ray against a triangle in each lane. ShearedRay3f, Triangles3f and Products explain the arithmetic, and give the
 * same bits in Java.
 */
#pragma once

#include "kernel.h"
#include "lanes.h"

#define ALL_LANES ((1u << VB_LANES) - 1)

/* The fields of a ray, and of a triangle: three corners of three coordinates. */
enum { RAY_ORIGIN = 0, RAY_DIRECTION = 3, RAY_T_MIN = 6, RAY_T_MAX, RAY_TIME, RAY_FIELDS, TRIANGLE_FIELDS = 9 };

/* A double, or an int32, for each lane. They needn't be as wide as a register, so no function takes or returns one. */
#if VB_LANES == 1
typedef double vwide;
typedef int32_t vint;
#define CONVERT(v, type) ((type)(v))
#else
typedef double vwide __attribute__((vector_size(8 * VB_LANES)));
typedef int32_t vint __attribute__((vector_size(4 * VB_LANES)));
#define CONVERT(v, type) __builtin_convertvector(v, type)
#endif

/* a * b - c * d, never with the wrong sign, and the factor that keeps it in range for numbers up to some size. */
#if VB_BITS == 32
#define EXACT_DIFFERENCE(a, b, c, d) (CONVERT(a, vwide) * CONVERT(b, vwide) - CONVERT(c, vwide) * CONVERT(d, vwide))

VB_INLINE vreal product_scale(const vreal *values, int count) {
    (void)values, (void)count;
    return v_splat(1);
}
#else
#define EXACT_DIFFERENCE(a, b, c, d) (((a) * (b) - (c) * (d)) + (product_error(a, b) - product_error(c, d)))

VB_INLINE vreal upper_half(vreal v) {
    vreal spread = v * (0x1p27 + 1);
    return spread - (spread - v);
}

/* Exact, as in Java. The split by a mask in geometric.c can't overflow, but may round the last of the four products. */
VB_INLINE vreal product_error(vreal a, vreal b) {
    vreal a_high = upper_half(a), b_high = upper_half(b), a_low = a - a_high, b_low = b - b_high;
    return a_high * b_high - a * b + a_high * b_low + a_low * b_high + a_low * b_low;
}

VB_INLINE vreal product_scale(const vreal *values, int count) {
    vreal largest = v_abs(values[0]), scale = v_splat(1);
    VB_UNROLL
    for (int i = 1; i < count; i++) {
        largest = v_greater(largest, v_abs(values[i]));
    }
    scale = v_select(v_less(v_splat(0x1p150), largest), v_splat(0x1p-380), scale);
    scale = v_select(v_less(v_splat(0x1p600), largest), v_splat(0x1p-820), scale);
    scale = v_select(v_less(largest, v_splat(0x1p-150)), v_splat(0x1p420), scale);
    return v_select(v_less(largest, v_splat(0x1p-600)), v_splat(0x1p860), scale);
}
#endif

/* t where it is in range and the mask is clear, and otherwise infinity. NaN is in no range. */
VB_INLINE vreal t_or_miss(vreal t, vmask miss, vreal t_min, vreal t_max) {
    miss = m_or(miss, m_or(v_less(t, t_min), v_less(t_max, t)));
    return v_select(miss, v_splat(VB_INFINITY), v_lesser(t + v_splat(0), v_splat(VB_INFINITY)));
}

/* A ray whose axes are turned so that its direction is largest along the last. */
typedef struct {
    vreal origin[3], shear[2], dz, sign, t_min, t_max;
} sheared_ray;

/* A block of rays, with what either test needs of them. */
typedef struct {
    vreal fields[RAY_TIME];
    vmask along_y, along_z;
    sheared_ray sheared;
} ray_block;

/* Puts three coordinates in each ray's order of axes. */
VB_INLINE void turn_axes(const ray_block *rays, const vreal *xyz, vreal *turned) {
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        turned[k] = v_select(rays->along_z, xyz[k], v_select(rays->along_y, xyz[(k + 2) % 3], xyz[(k + 1) % 3]));
    }
}

VB_INLINE void prepare_rays(ray_block *rays) {
    const vreal *f = rays->fields, *d = f + RAY_DIRECTION;
    vreal x = v_abs(d[0]), y = v_abs(d[1]), zero = v_splat(0), turned[3];
    rays->along_y = v_less(x, y);
    rays->along_z = v_less(v_greater(x, y), v_abs(d[2]));
    sheared_ray *s = &rays->sheared;
    turn_axes(rays, f + RAY_ORIGIN, s->origin);
    turn_axes(rays, d, turned);
    s->dz = turned[2];
    s->shear[0] = turned[0] / s->dz;
    s->shear[1] = turned[1] / s->dz;
    s->sign = v_select(v_less(s->dz, zero), v_splat(-1), v_splat(1));

    /* Zero, unless a number is infinite or NaN where it mustn't be. Such a ray gets a range that holds no t. */
    vreal one = v_splat(1), fault = v_lesser(one, v_greater(zero, f[RAY_T_MIN])) * zero;
    fault += v_lesser(one, v_greater(zero, f[RAY_T_MAX])) * zero;
    VB_UNROLL
    for (int i = 0; i < RAY_T_MIN; i++) {
        fault += f[i] * zero;
    }
    s->t_min = v_greater(zero, f[RAY_T_MIN]);
    s->t_max = v_select(v_less(fault, one), f[RAY_T_MAX], -one);
}

/* The corners as a sheared ray sees them: it runs through x = y = 0. */
typedef struct {
    vreal xy[6], z[3];
    vmask left, right;
} sheared_triangle;

/* `corners` has the axes in the ray's order. Returns a bit for each lane that may be a hit. */
VB_INLINE uint32_t shear_triangle(const sheared_ray *ray, const vreal *corners, sheared_triangle *s) {
    VB_UNROLL
    for (int c = 0; c < 3; c++) {
        s->z[c] = corners[3 * c + 2] - ray->origin[2];
        s->xy[2 * c] = corners[3 * c] - ray->origin[0] - ray->shear[0] * s->z[c];
        s->xy[2 * c + 1] = corners[3 * c + 1] - ray->origin[1] - ray->shear[1] * s->z[c];
    }
    const vreal *p = s->xy;
    vreal a0 = p[2] * p[5], a1 = p[3] * p[4], b0 = p[4] * p[1], b1 = p[5] * p[0], c0 = p[0] * p[3], c1 = p[1] * p[2];
    s->left = m_or(m_or(v_less(a0, a1), v_less(b0, b1)), v_less(c0, c1));
    s->right = m_or(m_or(v_less(a1, a0), v_less(b1, b0)), v_less(c1, c0));
    return (m_bits(s->left) & m_bits(s->right)) ^ ALL_LANES;
}

/* Decides the lanes that may be hits. Returns t or infinity, and sets the weights of the second and the third corner.
 */
VB_INLINE vreal meet_sheared(const sheared_ray *ray, const sheared_triangle *s, vreal *u, vreal *v) {
    vreal scale = product_scale(s->xy, 6), zero = v_splat(0), p[6];
    VB_UNROLL
    for (int i = 0; i < 6; i++) {
        p[i] = s->xy[i] * scale;
    }
    vwide a = EXACT_DIFFERENCE(p[2], p[5], p[3], p[4]);
    vwide b = EXACT_DIFFERENCE(p[4], p[1], p[5], p[0]);
    vwide c = EXACT_DIFFERENCE(p[0], p[3], p[1], p[2]);
    vwide share = 1.0 / (a + b + c);
    *u = CONVERT(b * share, vreal);
    *v = CONVERT(c * share, vreal);
    vmask outside = m_or(v_less(CONVERT(a * share, vreal), zero), m_or(v_less(*u, zero), v_less(*v, zero)));
    vreal depth = s->z[0] + *u * (s->z[1] - s->z[0]) + *v * (s->z[2] - s->z[0]);
    return t_or_miss(depth / ray->dz, m_or(outside, v_less(depth * ray->sign, zero)), ray->t_min, ray->t_max);
}
