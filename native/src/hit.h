/* Writes a hit in full, with the arithmetic of Triangles3f.hit. */
#pragma once

#include "triangle.h"

#define REAL_ULP VB_BY_BITS(0x1p-23f, 0x1p-52)
#define LEAST_NORMAL VB_BY_BITS(0x1p-126f, 0x1p-1022)
#define SLACK (16 * REAL_ULP)
#define ABS VB_BY_BITS(__builtin_fabsf, __builtin_fabs)

/* The fields of a hit. The last is an integer as wide as a real. */
enum { HIT_T, HIT_POINT, HIT_NORMAL = 4, HIT_U = 7, HIT_V, HIT_DPDU, HIT_DPDV = 12, HIT_ERROR = 15, HIT_TIME, HIT_ID };

typedef VB_BY_BITS(int32_t, int64_t) hit_id;
VB_UNALIGNED(hit_id, load_hit_id, store_hit_id)

VB_INLINE void put(char *hit, int field, real value) {
    store_real(hit + field * VB_REAL_BYTES, value);
}

VB_INLINE real greatest(real a, real b, real c) {
    real ab = a < b ? b : a;
    return ab < c ? c : ab;
}

#if VB_BITS == 32
VB_INLINE void bring_in_range(const real *v, real *scaled) {
    scaled[0] = v[0], scaled[1] = v[1], scaled[2] = v[2];
}

VB_INLINE double exact_difference(real a, real b, real c, real d) {
    return (double)a * b - (double)c * d;
}
#else
VB_INLINE real first_lane(vreal v) {
    return load_real((const char *)&v);
}

VB_INLINE void bring_in_range(const real *v, real *scaled) {
    real scale = first_lane(product_scale((const vreal[]){v_splat(v[0]), v_splat(v[1]), v_splat(v[2])}, 3));
    scaled[0] = v[0] * scale, scaled[1] = v[1] * scale, scaled[2] = v[2] * scale;
}

VB_INLINE double exact_difference(real a, real b, real c, real d) {
    return first_lane(EXACT_DIFFERENCE(v_splat(a), v_splat(b), v_splat(c), v_splat(d)));
}
#endif

VB_INLINE void unit_normal(const real *ab, const real *ac, const real *sight, real *normal) {
    real e[3], f[3];
    bring_in_range(ab, e);
    bring_in_range(ac, f);
    double x = exact_difference(e[1], f[2], e[2], f[1]);
    double y = exact_difference(e[2], f[0], e[0], f[2]);
    double z = exact_difference(e[0], f[1], e[1], f[0]);
    if (__builtin_expect(x * x + y * y + z * z == 0, 0)) {
        bring_in_range(sight, e);
        x = -e[0], y = -e[1], z = -e[2];
    }
    double length = __builtin_sqrt(x * x + y * y + z * z);
    normal[0] = (real)(x / length), normal[1] = (real)(y / length), normal[2] = (real)(z / length);
}

VB_INLINE void store_hit(char *hit, const real *corners, real t, real u, real v, const real *ray, int32_t id) {
    real ab[3], ac[3], n[3], along[3], extent[3];
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        ab[k] = corners[3 + k] - corners[k];
        ac[k] = corners[6 + k] - corners[k];
    }
    unit_normal(ab, ac, ray + RAY_DIRECTION, n);
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        real p = corners[k] + (ab[k] * u + ac[k] * v);
        along[k] = ABS(n[k]) * ABS(p);
        extent[k] = ABS(ab[k]) + ABS(ac[k]);
        put(hit, HIT_POINT + k, p);
        put(hit, HIT_NORMAL + k, n[k]);
        put(hit, HIT_DPDU + k, ab[k]);
        put(hit, HIT_DPDV + k, ac[k]);
    }
    real rounding = 2 * REAL_ULP * (along[0] + along[1] + along[2]);
    put(hit, HIT_ERROR, rounding + SLACK * greatest(extent[0], extent[1], extent[2]) + LEAST_NORMAL);
    put(hit, HIT_T, t);
    put(hit, HIT_U, u);
    put(hit, HIT_V, v);
    put(hit, HIT_TIME, ray[RAY_TIME]);
    store_hit_id(hit + HIT_ID * VB_REAL_BYTES, id);
}

VB_INLINE void store_miss(char *hit) {
    /* Unless the zero is opaque, a compiler may make these stores a call to memset. */
    uint64_t zero = 0;
    __asm__("" : "+r"(zero));
    VB_UNROLL
    for (int at = 0; at < HIT_ID * VB_REAL_BYTES; at += 8) {
        __builtin_memcpy(hit + at, &zero, 8);
    }
    put(hit, HIT_T, INFINITE);
    store_hit_id(hit + HIT_ID * VB_REAL_BYTES, -1);
}
