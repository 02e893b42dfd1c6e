/* The form with one lane, for any CPU. See simd.h. */
#pragma once

#define VB_LANES 1
#define VB_CHUNK 1

typedef real vreal;
typedef int vmask;
typedef uint16_t vshort __attribute__((vector_size(2)));

VB_INLINE vreal v_splat(real x) {
    return x;
}

VB_INLINE vreal v_sqrt(vreal v) {
    return VB_BY_BITS(__builtin_sqrtf, __builtin_sqrt)(v);
}

VB_INLINE vreal v_fma(vreal a, vreal b, vreal c) {
    return a * b + c;
}

VB_INLINE vreal v_lesser(vreal a, vreal b) {
    return a < b ? a : b;
}

VB_INLINE vreal v_greater(vreal a, vreal b) {
    return a > b ? a : b;
}

VB_INLINE vreal v_min(vreal a, vreal b) {
    return a != a || a < b || (a == b && __builtin_signbit(a)) ? a : b;
}

VB_INLINE vmask v_less(vreal a, vreal b) {
    return a < b;
}

VB_INLINE vmask v_is_nan(vreal v) {
    return v != v;
}

VB_INLINE vmask m_or(vmask m, vmask n) {
    return m | n;
}

VB_INLINE uint32_t m_bits(vmask m) {
    return (uint32_t)m;
}

VB_INLINE vreal v_select(vmask m, vreal a, vreal b) {
    return m ? a : b;
}

VB_INLINE vreal v_load_chunks(const char *const *p, int n) {
    (void)n;
    return load_real(p[0]);
}

VB_INLINE void v_store_chunks(char *const *p, vreal v, int n) {
    (void)n;
    store_real(p[0], v);
}

VB_INLINE void v_transpose(vreal *v) {
    (void)v;
}

VB_INLINE void v_load3(const char *p, vreal *v) {
    __builtin_memcpy(v, p, 3 * sizeof *v);
}

VB_INLINE void v_store3(char *p, const vreal *v) {
    __builtin_memcpy(p, v, 3 * sizeof *v);
}
