/* Rays against triangles, in pairs or each against each. */
#include "loop.h"
#include "triangle.h"

VB_INLINE vreal watertight(const ray_block *rays, const vreal *corners) {
    vreal turned[TRIANGLE_FIELDS], u, v;
    VB_UNROLL
    for (int c = 0; c < TRIANGLE_FIELDS; c += 3) {
        turn_axes(rays, corners + c, turned + c);
    }
    sheared_triangle s;
    vreal miss = v_splat(VB_INFINITY);
    if (!shear_triangle(&rays->sheared, turned, &s)) {
        return miss;
    }
    vreal t = meet_sheared(&rays->sheared, &s, &u, &v);
    return v_select(s.left, v_select(s.right, miss, t), t);
}

VB_INLINE void cross(const vreal *a, const vreal *b, vreal *product) {
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        product[k] = a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3];
    }
}

VB_INLINE vreal dot(const vreal *a, const vreal *b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

VB_INLINE vreal moller_trumbore(const ray_block *rays, const vreal *corners) {
    const vreal *d = rays->fields + RAY_DIRECTION;
    vreal ab[3], ac[3], offset[3], p[3], q[3], zero = v_splat(0);
    VB_UNROLL
    for (int k = 0; k < 3; k++) {
        ab[k] = corners[3 + k] - corners[k];
        ac[k] = corners[6 + k] - corners[k];
        offset[k] = rays->fields[RAY_ORIGIN + k] - corners[k];
    }
    cross(d, ac, p);
    cross(offset, ab, q);
    vreal determinant = dot(ab, p), u = dot(offset, p) / determinant, v = dot(d, q) / determinant;
    vreal sum = v_lesser(u + v, v_splat(2)); /* Takes NaN to 2. */
    vmask outside = m_or(m_or(v_less(u, zero), v_less(v, zero)), v_less(v_splat(1), sum));
    return t_or_miss(dot(ac, q) / determinant, outside, rays->sheared.t_min, rays->sheared.t_max);
}

VB_INLINE vreal meet(int quick, const ray_block *rays, const vreal *corners) {
    return quick ? moller_trumbore(rays, corners) : watertight(rays, corners);
}

void VB_KERNEL(ray_triangle_pairs)(VB_ISA_PARAMETER, int32_t quick, const void *rays, int64_t rays_stride,
                                   const void *triangles, int64_t triangles_stride, void *dst, int64_t dst_stride,
                                   int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN(ray, rays, RAY_FIELDS), VB_IN(corners, triangles, TRIANGLE_FIELDS), VB_OUT(t, dst, 1)), {
        ray_block block;
        copy_registers(ray, RAY_TIME, block.fields);
        prepare_rays(&block);
        t[0] = meet(quick, &block, corners);
    });
}

void VB_KERNEL(ray_triangle_table)(VB_ISA_PARAMETER, int32_t quick, const void *rays, int64_t rays_stride,
                                   int64_t rays_begin, int64_t rays_end, const void *triangles,
                                   int64_t triangles_stride, void *dst, int64_t dst_stride, int64_t row_stride,
                                   int64_t begin, int64_t end) {
    for (int64_t r = rays_begin; r < rays_end; r++) {
        ray_block block;
        load_shared((const char *)rays + r * rays_stride, RAY_TIME, block.fields);
        prepare_rays(&block);
        char *out = (char *)dst + r * row_stride;
        const int64_t out_stride = dst_stride;
        VB_EACH_BLOCK((VB_IN(corners, triangles, TRIANGLE_FIELDS), VB_OUT(t, out, 1)),
                      t[0] = meet(quick, &block, corners));
    }
}
