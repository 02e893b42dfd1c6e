/* The form for 64-bit ARM. See simd.h. */
#pragma once

#include <arm_neon.h>

#define VB_LANES (128 / VB_BITS)
#define VB_CHUNK VB_LANES
#define VB_NEON(operation) VB_JOIN(operation##_f, VB_BITS)

typedef VB_BY_BITS(float32x4_t, float64x2_t) vreal;
typedef VB_BY_BITS(float32x4x3_t, float64x2x3_t) vreal3;
typedef uint16_t vshort __attribute__((vector_size(2 * VB_LANES)));
typedef VB_BY_BITS(uint32x4_t, uint64x2_t) vmask;

VB_INLINE vreal v_splat(real x) {
    return VB_NEON(vdupq_n)(x);
}

VB_INLINE vreal v_sqrt(vreal v) {
    return VB_NEON(vsqrtq)(v);
}

VB_INLINE vreal v_fma(vreal a, vreal b, vreal c) {
    return VB_NEON(vfmaq)(c, a, b);
}

VB_INLINE vreal v_lesser(vreal a, vreal b) {
    return VB_NEON(vbslq)(VB_NEON(vcltq)(a, b), a, b);
}

VB_INLINE vreal v_greater(vreal a, vreal b) {
    return VB_NEON(vbslq)(VB_NEON(vcgtq)(a, b), a, b);
}

VB_INLINE vreal v_min(vreal a, vreal b) {
    return VB_NEON(vminq)(a, b);
}

VB_INLINE vmask v_less(vreal a, vreal b) {
    return VB_NEON(vcltq)(a, b);
}

VB_INLINE vmask v_is_nan(vreal v) {
    return ~VB_NEON(vceqq)(v, v);
}

VB_INLINE vmask m_or(vmask m, vmask n) {
    return m | n;
}

VB_INLINE uint32_t m_bits(vmask m) {
#if VB_BITS == 32
    return vaddvq_u32(m & (vmask){1, 2, 4, 8});
#else
    return (uint32_t)vaddvq_u64(m & (vmask){1, 2});
#endif
}

VB_INLINE vreal v_select(vmask m, vreal a, vreal b) {
    return VB_NEON(vbslq)(m, a, b);
}

VB_INLINE vreal v_load_chunks(const char *const *p, int n) {
    vreal v = v_splat(0);
    if (n == VB_LANES) {
        __builtin_memcpy(&v, p[0], sizeof v);
        return v;
    }
    VB_UNROLL
    for (int lane = 0; lane < n; lane++) {
        v[lane] = load_real(p[0] + lane * VB_REAL_BYTES);
    }
    return v;
}

VB_INLINE void v_store_chunks(char *const *p, vreal v, int n) {
    if (n == VB_LANES) {
        __builtin_memcpy(p[0], &v, sizeof v);
        return;
    }
    VB_UNROLL
    for (int lane = 0; lane < n; lane++) {
        store_real(p[0] + lane * VB_REAL_BYTES, v[lane]);
    }
}

VB_INLINE void v_zip(vreal *v) {
    vreal low = VB_NEON(vzip1q)(v[0], v[1]);
    v[1] = VB_NEON(vzip2q)(v[0], v[1]);
    v[0] = low;
}

VB_INLINE void v_transpose(vreal *v) {
#if VB_BITS == 32
    vreal low02 = vzip1q_f32(v[0], v[2]), high02 = vzip2q_f32(v[0], v[2]);
    vreal low13 = vzip1q_f32(v[1], v[3]), high13 = vzip2q_f32(v[1], v[3]);
    v[0] = vzip1q_f32(low02, low13);
    v[1] = vzip2q_f32(low02, low13);
    v[2] = vzip1q_f32(high02, high13);
    v[3] = vzip2q_f32(high02, high13);
#else
    v_zip(v);
#endif
}

/* LD3 and ST3 take any address, whatever the type of their pointer says. */
VB_INLINE void v_load3(const char *p, vreal *v) {
    vreal3 triples = VB_NEON(vld3q)((const void *)p);
    v[0] = triples.val[0];
    v[1] = triples.val[1];
    v[2] = triples.val[2];
}

VB_INLINE void v_store3(char *p, const vreal *v) {
    vreal3 triples = {{v[0], v[1], v[2]}};
    VB_NEON(vst3q)((void *)p, triples);
}

#if VB_BITS == 32
#define VB_HAS_PAIRS
VB_INLINE void v_load2(const char *p, vreal *v) {
    float32x4x2_t pairs = vld2q_f32((const void *)p);
    v[0] = pairs.val[0];
    v[1] = pairs.val[1];
}

VB_INLINE void v_store2(char *p, const vreal *v) {
    float32x4x2_t pairs = {{v[0], v[1]}};
    vst2q_f32((void *)p, pairs);
}

#define VB_HAS_HALVES
VB_INLINE vshort v_to_halves(vreal v) {
    return (vshort)vreinterpret_u16_f16(vcvt_f16_f32(v));
}

VB_INLINE vreal v_from_halves(vshort halves) {
    return vcvt_f32_f16(vreinterpret_f16_u16((uint16x4_t)halves));
}
#endif
