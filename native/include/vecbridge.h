/*
 * The whole ABI of the vecbridge kernel library. The Java downcalls and the C dispatch tables are derived from this
 * file, so it keeps to integer constants and functions of fixed-width scalars and pointers.
 *
 * What holds for every kernel:
 * - `isa` is a VB_ISA_ constant whose bit is set in vb_supported_isas().
 * - An array is a pointer and a stride in bytes. Neither needs any alignment.
 * - It handles the elements from `begin` up to but not including `end`, and touches no byte outside of them.
 * - It checks nothing: the caller has. A destination is either exactly an input or shares no byte with one.
 * - Matrices are column-major. A matrix or frustum that all elements share comes as scalars, so that the caller needs
 *   no memory to put it in.
 * - Each instruction set gives the same result, bit for bit, apart from the payload of a NaN. The exceptions are marked
 *   "fused": they round a * b + c once where the CPU can.
 */
#ifndef VECBRIDGE_H
#define VECBRIDGE_H

#include <stdint.h>

#ifndef VB_API
#define VB_API
#endif

/* Raise this when a function's signature or meaning changes. */
#define VB_ABI_VERSION 1

#define VB_ISA_PLAIN 0
#define VB_ISA_SSE2 1
#define VB_ISA_AVX2 2
#define VB_ISA_AVX512 3
#define VB_ISA_NEON 4

/* The VB_ABI_VERSION that the library was built with. */
VB_API int32_t vb_abi_version(void);

/*
 * The first 28 bits of the MD5 digest of this file without its white space. It tells two builds apart even if nobody
 * has raised the version.
 */
VB_API int32_t vb_header_digest(void);

/* Has bit 1 << VB_ISA_x set for each instruction set that the library, the CPU and the system all support. */
VB_API int32_t vb_supported_isas(void);

/* dst[i] = M (src[i], 1) for three-component elements, where M has four columns of three rows. Fused. */
VB_API void vb_transform_affine_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                    int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c1r0,
                                    float c1r1, float c1r2, float c2r0, float c2r1, float c2r2, float c3r0, float c3r1,
                                    float c3r2);
VB_API void vb_transform_affine_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                    int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c1r0,
                                    double c1r1, double c1r2, double c2r0, double c2r1, double c2r2, double c3r0,
                                    double c3r1, double c3r2);

/* dst[i] = M (src[i], 1), divided by its w, for three-component elements. Fused. */
VB_API void vb_transform_projective_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                        int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c0r3,
                                        float c1r0, float c1r1, float c1r2, float c1r3, float c2r0, float c2r1,
                                        float c2r2, float c2r3, float c3r0, float c3r1, float c3r2, float c3r3);
VB_API void vb_transform_projective_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                        int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c0r3,
                                        double c1r0, double c1r1, double c1r2, double c1r3, double c2r0, double c2r1,
                                        double c2r2, double c2r3, double c3r0, double c3r1, double c3r2, double c3r3);

/* dst[i] = src[i] at length 1, for elements of 2, 3 or 4 components. Zero stays zero. */
VB_API void vb_normalize_f32(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *dst,
                             int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_normalize_f64(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *dst,
                             int64_t dst_stride, int64_t begin, int64_t end);

/* Grows `box` (min x, y, z, then max x, y, z) to hold the points. NaN spreads, and -0 is less than +0. */
VB_API void vb_bounds3_f32(int32_t isa, const void *src, int64_t src_stride, void *box, int64_t begin, int64_t end);
VB_API void vb_bounds3_f64(int32_t isa, const void *src, int64_t src_stride, void *box, int64_t begin, int64_t end);

/* dst[i] = a[i] b[i] for 4x4 matrices. */
VB_API void vb_mat4_mul_f32(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_mat4_mul_f64(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end);

/* dst[i] = M src[i] for 4x4 matrices. */
VB_API void vb_mat4_premul_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                               int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c0r3, float c1r0,
                               float c1r1, float c1r2, float c1r3, float c2r0, float c2r1, float c2r2, float c2r3,
                               float c3r0, float c3r1, float c3r2, float c3r3);
VB_API void vb_mat4_premul_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                               int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c0r3,
                               double c1r0, double c1r1, double c1r2, double c1r3, double c2r0, double c2r1,
                               double c2r2, double c2r3, double c3r0, double c3r1, double c3r2, double c3r3);

/* dst[i] = src[i] M for 4x4 matrices. */
VB_API void vb_mat4_postmul_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c0r3, float c1r0,
                                float c1r1, float c1r2, float c1r3, float c2r0, float c2r1, float c2r2, float c2r3,
                                float c3r0, float c3r1, float c3r2, float c3r3);
VB_API void vb_mat4_postmul_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c0r3,
                                double c1r0, double c1r1, double c1r2, double c1r3, double c2r0, double c2r1,
                                double c2r2, double c2r3, double c3r0, double c3r1, double c3r2, double c3r3);

/* dst[i] = the 4x4 matrix that scales, rotates by a quaternion (x, y, z, w) of any length, and then translates. */
VB_API void vb_mat4_compose_f32(int32_t isa, const void *translation, int64_t translation_stride, const void *rotation,
                                int64_t rotation_stride, const void *scale, int64_t scale_stride, void *dst,
                                int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_mat4_compose_f64(int32_t isa, const void *translation, int64_t translation_stride, const void *rotation,
                                int64_t rotation_stride, const void *scale, int64_t scale_stride, void *dst,
                                int64_t dst_stride, int64_t begin, int64_t end);

/*
 * Appends to the int32 array `dst`, which has `found` <= `begin` entries so far, the index of each sphere (x, y, z,
 * radius) that is not wholly behind one of six planes (normal x, y, z, offset d). Returns the new number of entries.
 * The entries from there up to `end` may be overwritten. Fused.
 */
VB_API int64_t vb_cull_spheres_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                   int64_t found, int64_t begin, int64_t end, float x0, float y0, float z0, float d0,
                                   float x1, float y1, float z1, float d1, float x2, float y2, float z2, float d2,
                                   float x3, float y3, float z3, float d3, float x4, float y4, float z4, float d4,
                                   float x5, float y5, float z5, float d5);
VB_API int64_t vb_cull_spheres_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                   int64_t found, int64_t begin, int64_t end, double x0, double y0, double z0,
                                   double d0, double x1, double y1, double z1, double d1, double x2, double y2,
                                   double z2, double d2, double x3, double y3, double z3, double d3, double x4,
                                   double y4, double z4, double d4, double x5, double y5, double z5, double d5);

/* Returns the position of the first int32 index that is negative or above `last` (at least -1), or -1 if none is. */
VB_API int64_t vb_find_bad_index(int32_t isa, const void *indices, int64_t indices_stride, int32_t last, int64_t begin,
                                 int64_t end);

/*
 * dst[i] = src[indices[i]], for elements of a multiple of 4 bytes; `dst` must not be `src`. An index outside 0 to
 * `last` (at least 0) reads as `last`, because another thread can change the indices after the caller has checked them.
 */
VB_API void vb_gather(int32_t isa, int32_t element_bytes, const void *src, int64_t src_stride, int32_t last,
                      const void *indices, int64_t indices_stride, void *dst, int64_t dst_stride, int64_t begin,
                      int64_t end);

#endif
