/*
 * The whole ABI of the vecbridge kernel library. The Java kernel interfaces, their calls to C and the C dispatch tables
 * are derived from this file, so it keeps to integer constants and functions of fixed-width scalars and pointers.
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
 *
 * Two tags in comments guide the generator. "family" starts the kernels of one Java interface. "chunks" tells how a
 * batch goes on from one short call to the next, which a kernel that returns nothing needn't say:
 * - count: the result is the next call's `found`.
 * - search: a result other than -1 ends the batch.
 * - stop: a result short of `end` ends the batch, and the caller can resume it.
 * - caller: the caller cuts the batch itself.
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

/* @family transform: Applies matrices to points and vectors. */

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

/* dst[i] = M src[i] for four-component elements. */
VB_API void vb_transform4_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c0r3, float c1r0,
                              float c1r1, float c1r2, float c1r3, float c2r0, float c2r1, float c2r2, float c2r3,
                              float c3r0, float c3r1, float c3r2, float c3r3);
VB_API void vb_transform4_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c0r3,
                              double c1r0, double c1r1, double c1r2, double c1r3, double c2r0, double c2r1, double c2r2,
                              double c2r3, double c3r0, double c3r1, double c3r2, double c3r3);

/* dst[i] = M (src[i], 1) for two-component elements, divided by its third component unless M is affine. */
VB_API void vb_transform2_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c1r0, float c1r1,
                              float c1r2, float c2r0, float c2r1, float c2r2);
VB_API void vb_transform2_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c1r0,
                              double c1r1, double c1r2, double c2r0, double c2r1, double c2r2);

/*
 * dst[i] = the first `outputs` rows of matrices[i], which has `rows` of them, times the `inputs` components of src[i].
 * If `point` is 1, a component 1 is appended, and the result is divided by the next row if there is one. `outputs` is
 * `inputs` for a point; otherwise it is `rows`, or `inputs` if there is one row more.
 */
VB_API void vb_mat_vec_f32(int32_t isa, int32_t rows, int32_t inputs, int32_t outputs, int32_t point,
                           const void *matrices, int64_t matrices_stride, const void *src, int64_t src_stride,
                           void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_mat_vec_f64(int32_t isa, int32_t rows, int32_t inputs, int32_t outputs, int32_t point,
                           const void *matrices, int64_t matrices_stride, const void *src, int64_t src_stride,
                           void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* @family element: Does arithmetic on each component. */

/*
 * Operations on one, two or three operands a, b and c. MIN and MAX spread NaN, and put -0 below +0. FMA and MUL_ADD are
 * a b + c, CLAMP is min(max(a, b), c), WEIGHTED is a + b b0 + c c0, and LERP is a (1 - c) + b c.
 */
#define VB_OP_ABS 0
#define VB_OP_SQRT 1
#define VB_OP_ADD 2
#define VB_OP_SUB 3
#define VB_OP_MUL 4
#define VB_OP_DIV 5
#define VB_OP_MIN 6
#define VB_OP_MAX 7
#define VB_OP_FMA 8
#define VB_OP_MUL_ADD 9
#define VB_OP_CLAMP 10
#define VB_OP_WEIGHTED 11
#define VB_OP_LERP 12
#define VB_OP_DOT 13
#define VB_OP_CROSS 14
#define VB_OP_LENGTH 15
#define VB_OP_DISTANCE 16
#define VB_OP_NORMALIZE 17

/*
 * Applies a VB_OP_ up to VB_OP_LERP to each of 1 to 4 components. An array starts `_at` bytes from its pointer. An
 * element of b has `b_fields` reals: as many as a's; or 1, for all components; or 0, and then b0 to b3 stand in for the
 * array. The same holds for c, and an operand that isn't used has 0. VB_OP_FMA is fused.
 */
VB_API void vb_componentwise_f32(int32_t isa, int32_t op, int32_t components, const void *a, int64_t a_at,
                                 int64_t a_stride, const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields,
                                 const void *c, int64_t c_at, int64_t c_stride, int32_t c_fields, void *dst,
                                 int64_t dst_at, int64_t dst_stride, int64_t begin, int64_t end, float b0, float b1,
                                 float b2, float b3, float c0, float c1, float c2, float c3);
VB_API void vb_componentwise_f64(int32_t isa, int32_t op, int32_t components, const void *a, int64_t a_at,
                                 int64_t a_stride, const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields,
                                 const void *c, int64_t c_at, int64_t c_stride, int32_t c_fields, void *dst,
                                 int64_t dst_at, int64_t dst_stride, int64_t begin, int64_t end, double b0, double b1,
                                 double b2, double b3, double c0, double c1, double c2, double c3);

/* @family vector: Works on whole vectors and points. */

/*
 * Applies a VB_OP_ from VB_OP_DOT on to vectors of 2 to 4 components, with operands as for vb_componentwise, though
 * `b_fields` is never 1. The cross product of 2 components is one real, and there is none of 4. It is fused.
 */
VB_API void vb_geometric_f32(int32_t isa, int32_t op, int32_t components, const void *a, int64_t a_at, int64_t a_stride,
                             const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields, void *dst, int64_t dst_at,
                             int64_t dst_stride, int64_t begin, int64_t end, float b0, float b1, float b2, float b3);
VB_API void vb_geometric_f64(int32_t isa, int32_t op, int32_t components, const void *a, int64_t a_at, int64_t a_stride,
                             const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields, void *dst, int64_t dst_at,
                             int64_t dst_stride, int64_t begin, int64_t end, double b0, double b1, double b2,
                             double b3);

/* dst[i] = src[i] at length 1, for elements of 2, 3 or 4 components. Zero stays zero. */
VB_API void vb_normalize_f32(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *dst,
                             int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_normalize_f64(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *dst,
                             int64_t dst_stride, int64_t begin, int64_t end);

/* Grows `box` (min x, y, z, then max x, y, z) to hold the points. NaN spreads, and -0 is less than +0. */
VB_API void vb_bounds3_f32(int32_t isa, const void *src, int64_t src_stride, void *box, int64_t begin, int64_t end);
VB_API void vb_bounds3_f64(int32_t isa, const void *src, int64_t src_stride, void *box, int64_t begin, int64_t end);

/*
 * Adds each of 1 to 4 components, times the power of two `scale`, to its pair of doubles in `totals`: a sum, and what
 * rounding took from it. The order of the additions depends on the instruction set.
 */
VB_API void vb_sum_f32(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *totals,
                       int64_t begin, int64_t end, double scale);
VB_API void vb_sum_f64(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *totals,
                       int64_t begin, int64_t end, double scale);

/* @family matrix: Works on 4x4 matrices. */

/* dst[i] = a[i] b[i] for 4x4 matrices. */
VB_API void vb_mat4_mul_f32(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_mat4_mul_f64(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end);

/* As vb_mat4_mul for one pair, with fewer arguments to pass. */
VB_API void vb_mat4_mul_single_f32(int32_t isa, const void *a, const void *b, void *dst);
VB_API void vb_mat4_mul_single_f64(int32_t isa, const void *a, const void *b, void *dst);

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
 * dst[i] = dst[parents[i]] src[i] for 4x4 matrices, or src[i] if that int32 index is not from 0 to i - 1. So it also
 * reads elements of `dst` before `begin`.
 */
VB_API void vb_mat4_propagate_f32(int32_t isa, const void *src, int64_t src_stride, const void *parents,
                                  int64_t parents_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_mat4_propagate_f64(int32_t isa, const void *src, int64_t src_stride, const void *parents,
                                  int64_t parents_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* @family inverse: Inverts matrices, and declines those that need more digits. */

/*
 * dst[i] = the inverse of the 2x2 matrix src[i]. It stops at the first that is too near singular, too large or too
 * small for this precision, leaves that and all after it unwritten, and returns its position; or else `end`. Fused.
 * @chunks stop
 */
VB_API int64_t vb_invert2_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end);
VB_API int64_t vb_invert2_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end);

/*
 * As vb_invert2, for the upper left 3x3 block of matrices with 3 or 4 `rows`. It transposes the inverse if asked to.
 * @chunks stop
 */
VB_API int64_t vb_invert3_f32(int32_t isa, int32_t rows, int32_t transposed, const void *src, int64_t src_stride,
                              void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API int64_t vb_invert3_f64(int32_t isa, int32_t rows, int32_t transposed, const void *src, int64_t src_stride,
                              void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/*
 * As vb_invert2, for 4x4 matrices. With floats, it stops only where vb_invert_single would return 0 too.
 * @chunks stop
 */
VB_API int64_t vb_invert4_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end);
VB_API int64_t vb_invert4_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end);

/* Inverts one 4x4 matrix, computing as doubles, and returns 1; or writes nothing and returns 0 if doubles won't do. */
VB_API int32_t vb_invert_single_f32(int32_t isa, const void *src, void *dst);
VB_API int32_t vb_invert_single_f64(int32_t isa, const void *src, void *dst);

/* @family quaternion: Works on quaternions (x, y, z, w). */

/* dst[i] = a[i] b[i] for quaternions (x, y, z, w). */
VB_API void vb_quat_mul_f32(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_quat_mul_f64(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride, void *dst,
                            int64_t dst_stride, int64_t begin, int64_t end);

/* dst[i] = the three components of src[i], rotated by a quaternion of any length. */
VB_API void vb_quat_rotate_f32(int32_t isa, const void *rotation, int64_t rotation_stride, const void *src,
                               int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_quat_rotate_f64(int32_t isa, const void *rotation, int64_t rotation_stride, const void *src,
                               int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* dst[i] = the matrix, of 3 or 4 rows and columns, that rotates as a quaternion of any length does. */
VB_API void vb_quat_matrix_f32(int32_t isa, int32_t side, const void *rotation, int64_t rotation_stride, void *dst,
                               int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_quat_matrix_f64(int32_t isa, int32_t side, const void *rotation, int64_t rotation_stride, void *dst,
                               int64_t dst_stride, int64_t begin, int64_t end);

/*
 * dst[i] = the unit quaternion at times[i], or at t if `times_stride` is 0, on the short arc from a[i] to b[i]. Fused.
 */
VB_API void vb_slerp_f32(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride,
                         const void *times, int64_t times_stride, void *dst, int64_t dst_stride, int64_t begin,
                         int64_t end, float t);
VB_API void vb_slerp_f64(int32_t isa, const void *a, int64_t a_stride, const void *b, int64_t b_stride,
                         const void *times, int64_t times_stride, void *dst, int64_t dst_stride, int64_t begin,
                         int64_t end, double t);

/* @family skin: Skins vertices. */

#define VB_SKIN_POINTS 0
#define VB_SKIN_VECTORS 1
#define VB_SKIN_NORMALS 2

/*
 * dst[i] = the three components of src[i], of a VB_SKIN_ kind, through the sum of four affine 4x4 `bones` times their
 * weights. The four int32 joints are limited to `last` as in vb_gather. Fused.
 */
VB_API void vb_skin_f32(int32_t isa, int32_t kind, const void *bones, int64_t bones_stride, int32_t last,
                        const void *joints, int64_t joints_stride, const void *weights, int64_t weights_stride,
                        const void *src, int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_skin_f64(int32_t isa, int32_t kind, const void *bones, int64_t bones_stride, int32_t last,
                        const void *joints, int64_t joints_stride, const void *weights, int64_t weights_stride,
                        const void *src, int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* @family box: Finds the boxes around moved boxes. */

/* dst[i] = the box around the box src[i] (min x, y, z, then max x, y, z) moved by M. An empty box stays empty. */
VB_API void vb_transform_boxes_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                   int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c1r0,
                                   float c1r1, float c1r2, float c2r0, float c2r1, float c2r2, float c3r0, float c3r1,
                                   float c3r2);
VB_API void vb_transform_boxes_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                   int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c1r0,
                                   double c1r1, double c1r2, double c2r0, double c2r1, double c2r2, double c3r0,
                                   double c3r1, double c3r2);

/*
 * As vb_transform_boxes, for the corners divided by their w. Unless that has one sign at all eight, some points of the
 * box go to infinity, and the result is endless.
 */
VB_API void vb_project_boxes_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t begin, int64_t end, float c0r0, float c0r1, float c0r2, float c0r3, float c1r0,
                                 float c1r1, float c1r2, float c1r3, float c2r0, float c2r1, float c2r2, float c2r3,
                                 float c3r0, float c3r1, float c3r2, float c3r3);
VB_API void vb_project_boxes_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t begin, int64_t end, double c0r0, double c0r1, double c0r2, double c0r3,
                                 double c1r0, double c1r1, double c1r2, double c1r3, double c2r0, double c2r1,
                                 double c2r2, double c2r3, double c3r0, double c3r1, double c3r2, double c3r3);

/* As vb_transform_boxes, with a 4x4 matrix for each box, whose bottom row is ignored. */
VB_API void vb_transform_each_box_f32(int32_t isa, const void *matrices, int64_t matrices_stride, const void *src,
                                      int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_transform_each_box_f64(int32_t isa, const void *matrices, int64_t matrices_stride, const void *src,
                                      int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* @family cull: Culls bounding volumes against a frustum. */

/*
 * Appends to the int32 array `dst`, which has `found` <= `begin` entries so far, the index of each sphere (x, y, z,
 * radius) that is not wholly behind one of six planes (normal x, y, z, offset d). Returns the new number of entries.
 * The entries from there up to `end` may be overwritten. Fused.
 * @chunks count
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

/*
 * As vb_cull_spheres, for boxes (min x, y, z, then max x, y, z). An empty box is never visible.
 * @chunks count
 */
VB_API int64_t vb_cull_boxes_f32(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t found, int64_t begin, int64_t end, float x0, float y0, float z0, float d0,
                                 float x1, float y1, float z1, float d1, float x2, float y2, float z2, float d2,
                                 float x3, float y3, float z3, float d3, float x4, float y4, float z4, float d4,
                                 float x5, float y5, float z5, float d5);
VB_API int64_t vb_cull_boxes_f64(int32_t isa, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                 int64_t found, int64_t begin, int64_t end, double x0, double y0, double z0, double d0,
                                 double x1, double y1, double z1, double d1, double x2, double y2, double z2, double d2,
                                 double x3, double y3, double z3, double d3, double x4, double y4, double z4, double d4,
                                 double x5, double y5, double z5, double d5);

/* @family color: Converts colours. */

/*
 * Converts the first three of four components from sRGB to linear, or back if `to_linear` is 0. Negatives are mirrored.
 */
VB_API void vb_srgb_f32(int32_t isa, int32_t to_linear, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_srgb_f64(int32_t isa, int32_t to_linear, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end);

/* @family layout: Rearranges and converts components. */

/* Copies each of 2 to 4 components to an array of its own. The arrays beyond those are unused. */
VB_API void vb_split_f32(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *x,
                         int64_t x_stride, void *y, int64_t y_stride, void *z, int64_t z_stride, void *w,
                         int64_t w_stride, int64_t begin, int64_t end);
VB_API void vb_split_f64(int32_t isa, int32_t components, const void *src, int64_t src_stride, void *x,
                         int64_t x_stride, void *y, int64_t y_stride, void *z, int64_t z_stride, void *w,
                         int64_t w_stride, int64_t begin, int64_t end);

/* The reverse of vb_split. */
VB_API void vb_interleave_f32(int32_t isa, int32_t components, const void *x, int64_t x_stride, const void *y,
                              int64_t y_stride, const void *z, int64_t z_stride, const void *w, int64_t w_stride,
                              void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_interleave_f64(int32_t isa, int32_t components, const void *x, int64_t x_stride, const void *y,
                              int64_t y_stride, const void *z, int64_t z_stride, const void *w, int64_t w_stride,
                              void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* dst[i] = the transpose of src[i], which has 2 to 4 columns and rows. */
VB_API void vb_transpose_each_f32(int32_t isa, int32_t columns, int32_t rows, const void *src, int64_t src_stride,
                                  void *dst, int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_transpose_each_f64(int32_t isa, int32_t columns, int32_t rows, const void *src, int64_t src_stride,
                                  void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* Converts elements of `fields` reals to the other precision. */
VB_API void vb_convert_f32(int32_t isa, int32_t fields, const void *src, int64_t src_stride, void *dst,
                           int64_t dst_stride, int64_t begin, int64_t end);
VB_API void vb_convert_f64(int32_t isa, int32_t fields, const void *src, int64_t src_stride, void *dst,
                           int64_t dst_stride, int64_t begin, int64_t end);

/* @family pack: Converts between floats and the compact formats of GPUs. */

#define VB_PACK_HALF 0
#define VB_PACK_SNORM 1
#define VB_PACK_UNORM 2
#define VB_PACK_OCTAHEDRAL 3

/*
 * Encodes elements of 1 to 4 floats by a VB_PACK_ constant, to the nearest code of 8, 10 or 16 bits. Codes of 10 bits
 * fill a 32-bit word, whose last 2 are for a fourth component. Three components make two octahedral codes.
 */
VB_API void vb_pack(int32_t isa, int32_t encoding, int32_t bits, int32_t components, const void *src,
                    int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* The reverse of vb_pack. */
VB_API void vb_unpack(int32_t isa, int32_t encoding, int32_t bits, int32_t components, const void *src,
                      int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end);

/* @family index: Checks indices, and moves elements of any type. */

/*
 * Returns the position of the first int32 index that is negative or above `last` (at least -1), or -1 if none is.
 * @chunks search
 */
VB_API int64_t vb_find_bad_index(int32_t isa, const void *indices, int64_t indices_stride, int32_t last, int64_t begin,
                                 int64_t end);

/*
 * As vb_find_bad_index, for elements of four indices.
 * @chunks search
 */
VB_API int64_t vb_find_bad_joints(int32_t isa, const void *joints, int64_t joints_stride, int32_t last, int64_t begin,
                                  int64_t end);

/*
 * Returns the first position i whose int32 index is not from -1 to i - 1, or -1 if there is none.
 * @chunks search
 */
VB_API int64_t vb_find_bad_parent(int32_t isa, const void *parents, int64_t parents_stride, int64_t begin, int64_t end);

/*
 * dst[i] = src[indices[i]], for elements of any number of bytes; `dst` must not be `src`. An index outside 0 to
 * `last` (at least 0) reads as `last`, because another thread can change the indices after the caller has checked them.
 */
VB_API void vb_gather(int32_t isa, int32_t element_bytes, const void *src, int64_t src_stride, int32_t last,
                      const void *indices, int64_t indices_stride, void *dst, int64_t dst_stride, int64_t begin,
                      int64_t end);

/* dst[i] = src[i]. `dst` may be `src` only if `src_stride` is 0, which repeats the first element. */
VB_API void vb_copy_elements(int32_t isa, int32_t element_bytes, const void *src, int64_t src_stride, void *dst,
                             int64_t dst_stride, int64_t begin, int64_t end);

/* @family ray: Meets rays with triangles. */

/*
 * dst[i] = the t at which rays[i] (origin, direction, least t, greatest t, time) meets triangles[i] (three corners), or
 * infinity. The test is watertight, or that of Moller and Trumbore if `quick` isn't 0.
 */
VB_API void vb_ray_triangle_pairs_f32(int32_t isa, int32_t quick, const void *rays, int64_t rays_stride,
                                      const void *triangles, int64_t triangles_stride, void *dst, int64_t dst_stride,
                                      int64_t begin, int64_t end);
VB_API void vb_ray_triangle_pairs_f64(int32_t isa, int32_t quick, const void *rays, int64_t rays_stride,
                                      const void *triangles, int64_t triangles_stride, void *dst, int64_t dst_stride,
                                      int64_t begin, int64_t end);

/*
 * As vb_ray_triangle_pairs, for each ray r of a range against each triangle i, into dst + r row_stride + i dst_stride.
 * @chunks caller
 */
VB_API void vb_ray_triangle_table_f32(int32_t isa, int32_t quick, const void *rays, int64_t rays_stride,
                                      int64_t rays_begin, int64_t rays_end, const void *triangles,
                                      int64_t triangles_stride, void *dst, int64_t dst_stride, int64_t row_stride,
                                      int64_t begin, int64_t end);
VB_API void vb_ray_triangle_table_f64(int32_t isa, int32_t quick, const void *rays, int64_t rays_stride,
                                      int64_t rays_begin, int64_t rays_end, const void *triangles,
                                      int64_t triangles_stride, void *dst, int64_t dst_stride, int64_t row_stride,
                                      int64_t begin, int64_t end);

/* @family none: What follows is cut into calls by visits or tiles, so its Java side is written by hand. */

/*
 * Traces rays through a tree of `rows` rows (see bvh.c). dst[i] = the nearest hit (see hit.h), or if `any` isn't 0, an
 * int32 that is 1 if there is a hit. It stops short once the rays have made `budget` visits to nodes and leaves in
 * all, or at a ray that needs that many on its own or finds the tree damaged. Returns the index of the first ray that
 * it has not traced.
 */
VB_API int64_t vb_bvh_trace_f32(int32_t isa, int32_t any, const void *tree, int32_t rows, int32_t budget,
                                const void *rays, int64_t rays_stride, void *dst, int64_t dst_stride, int64_t begin,
                                int64_t end);
VB_API int64_t vb_bvh_trace_f64(int32_t isa, int32_t any, const void *tree, int32_t rows, int32_t budget,
                                const void *rays, int64_t rays_stride, void *dst, int64_t dst_stride, int64_t begin,
                                int64_t end);

/*
 * Dense linear algebra. Entry (i, j) of a matrix `x` is real number x_at + i x_down + j x_across from the pointer `x`.
 * A step may be zero or negative in an input; one that isn't a parameter is 1. Sizes are at least 1, and the kernel
 * touches no byte outside of the entries. All that multiply and add are fused, and the order of a sum depends on the
 * number of lanes.
 */

/* What vb_combine makes of two entries: a + alpha b, a b, a / b, the lesser, the greater, the greater of a and |b|. */
#define VB_COMBINE_AXPY 0
#define VB_COMBINE_MUL 1
#define VB_COMBINE_DIV 2
#define VB_COMBINE_MIN 3
#define VB_COMBINE_MAX 4
#define VB_COMBINE_MAX_ABS 5

/* What vb_reduce makes of all entries: the sum of a b, of a or of |a|; the least a, the greatest a or |a|. */
#define VB_REDUCE_DOT 0
#define VB_REDUCE_SUM 1
#define VB_REDUCE_SUM_ABS 2
#define VB_REDUCE_MIN 3
#define VB_REDUCE_MAX 4
#define VB_REDUCE_MAX_ABS 5

/*
 * C = alpha A B + beta C, for A of m by k and B of k by n. C isn't read if beta is 0. If `pack` is set, operands are
 * first copied to `work`, which has room for (m + 80) (k + 1) reals. If not, `work` isn't used and a_down must be 1.
 */
VB_API void vb_gemm_f32(int32_t isa, int32_t m, int32_t n, int32_t k, float alpha, const void *a, int64_t a_at,
                        int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across,
                        float beta, void *c, int64_t c_at, int64_t c_across, int32_t pack, void *work);
VB_API void vb_gemm_f64(int32_t isa, int32_t m, int32_t n, int32_t k, double alpha, const void *a, int64_t a_at,
                        int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across,
                        double beta, void *c, int64_t c_at, int64_t c_across, int32_t pack, void *work);

/* y += alpha A x, for A of m by n. It is fast if a_down and y_down are 1, or a_across and x_down. */
VB_API void vb_gemv_f32(int32_t isa, int32_t m, int32_t n, float alpha, const void *a, int64_t a_at, int64_t a_down,
                        int64_t a_across, const void *x, int64_t x_at, int64_t x_down, void *y, int64_t y_at,
                        int64_t y_down);
VB_API void vb_gemv_f64(int32_t isa, int32_t m, int32_t n, double alpha, const void *a, int64_t a_at, int64_t a_down,
                        int64_t a_across, const void *x, int64_t x_at, int64_t x_down, void *y, int64_t y_at,
                        int64_t y_down);

/* Replaces B, of m by n, with the X of X T = B. It reads the upper triangle of T, and takes 1s for its diagonal if
 * `unit`. */
VB_API void vb_trsm_f32(int32_t isa, int32_t m, int32_t n, int32_t unit, const void *t, int64_t t_at, int64_t t_down,
                        int64_t t_across, void *b, int64_t b_at, int64_t b_across);
VB_API void vb_trsm_f64(int32_t isa, int32_t m, int32_t n, int32_t unit, const void *t, int64_t t_at, int64_t t_down,
                        int64_t t_across, void *b, int64_t b_at, int64_t b_across);

/* For j = 0 to n - 2 in turn, replaces columns x = j and y = j + 1 of A with c x + s y and c y - s x: (c, s) is pair j.
 */
VB_API void vb_rotate_f32(int32_t isa, int32_t m, int32_t n, void *a, int64_t a_at, int64_t a_across, const void *pairs,
                          int64_t pairs_at);
VB_API void vb_rotate_f64(int32_t isa, int32_t m, int32_t n, void *a, int64_t a_at, int64_t a_across, const void *pairs,
                          int64_t pairs_at);

/* C = A, for matrices of m by n. */
VB_API void vb_copy_f32(int32_t isa, int32_t m, int32_t n, const void *a, int64_t a_at, int64_t a_down,
                        int64_t a_across, void *c, int64_t c_at, int64_t c_down, int64_t c_across);
VB_API void vb_copy_f64(int32_t isa, int32_t m, int32_t n, const void *a, int64_t a_at, int64_t a_down,
                        int64_t a_across, void *c, int64_t c_at, int64_t c_down, int64_t c_across);

/* C = A and B combined entry by entry, by a VB_COMBINE_ constant. NaN spreads. */
VB_API void vb_combine_f32(int32_t isa, int32_t op, int32_t m, int32_t n, float alpha, const void *a, int64_t a_at,
                           int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down,
                           int64_t b_across, void *c, int64_t c_at, int64_t c_down, int64_t c_across);
VB_API void vb_combine_f64(int32_t isa, int32_t op, int32_t m, int32_t n, double alpha, const void *a, int64_t a_at,
                           int64_t a_down, int64_t a_across, const void *b, int64_t b_at, int64_t b_down,
                           int64_t b_across, void *c, int64_t c_at, int64_t c_down, int64_t c_across);

/* Returns all entries reduced by a VB_REDUCE_ constant. B is a matrix of the same shape even if unused. NaN spreads. */
VB_API double vb_reduce_f32(int32_t isa, int32_t op, int32_t m, int32_t n, const void *a, int64_t a_at, int64_t a_down,
                            int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across);
VB_API double vb_reduce_f64(int32_t isa, int32_t op, int32_t m, int32_t n, const void *a, int64_t a_at, int64_t a_down,
                            int64_t a_across, const void *b, int64_t b_at, int64_t b_down, int64_t b_across);

#endif
