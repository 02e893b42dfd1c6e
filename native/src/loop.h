/*
 * The loop of a batch kernel. It names its arrays, and its body computes on one block of VB_LANES elements, with
 * register f of each array holding field f of them all:
 *
 *     VB_EACH_BLOCK((VB_IN(p, a, 4), VB_IN(q, b, 4), VB_OUT(product, dst, 4)), multiply(p, q, product));
 *
 * An array `a` is a pointer beside an `a_stride`, and the loop goes from `begin` to `end`. A number of fields is at
 * most 16, and must be a constant once all is inlined: see VB_CASE. The body is compiled three times:
 * - for packed arrays, where every stride is a constant;
 * - for any other layout, where each array still takes its fastest way;
 * - for the last, short block, whose spare lanes repeat its last element.
 * In each of them, an input with a stride of 0 is one value for all elements, and costs next to nothing.
 *
 * The body also sees that it has the `n` elements from element `i` on. It may `return`, and `continue` skips the
 * stores.
 */
#pragma once

#include "kernel.h"
#include "lanes.h"

/* An input, loaded into the registers `v`. */
#define VB_IN(v, array, fields) (VB_LATE, v, array, fields, fields, fields, (void)0)

/*
 * An input, and an expression that then leaves so many `registers` in `v`. Both run one block ahead of the body, so
 * that the CPU has other work while it waits for a root or a quotient.
 */
#define VB_IN_AHEAD(v, array, fields, registers, prepare) (VB_EARLY, v, array, fields, fields, registers, prepare)

/* An output. If all arrays have as many fields, the lanes come in whatever order takes the fewest shuffles. */
#define VB_OUT(v, array, fields) (VB_RESULT, v, array, fields, fields, 0, (void)0)

/* An output of a body that needs element i + k in lane k. Without any output, it always is. */
#define VB_OUT_IN_ORDER(v, array, fields) (VB_RESULT, v, array, fields, -1, 0, (void)0)

#define VB_EACH_BLOCK(arrays, ...)                                                                                     \
    do {                                                                                                               \
        enum { inputs_ = 0 VB_ALL(VB_COUNT_INPUT, arrays), early_ = 0 VB_ALL(VB_COUNT_EARLY, arrays) };                \
        const int shape_ = (0 VB_ALL(VB_OUTPUT_SHAPE, arrays));                                                        \
        const int any_order_ = shape_ > 0 VB_ALL(VB_HAS_SHAPE, arrays);                                                \
        int64_t rest_ = begin;                                                                                         \
        if (VB_LANES > 1 && __builtin_expect(1 VB_ALL(VB_IS_PACKED, arrays), 1)) {                                     \
            enum { packed_ = 1 };                                                                                      \
            VB_FULL_BLOCKS(arrays, __VA_ARGS__)                                                                        \
        } else {                                                                                                       \
            enum { packed_ = 0 };                                                                                      \
            VB_FULL_BLOCKS(arrays, __VA_ARGS__)                                                                        \
        }                                                                                                              \
        if (VB_LANES > 1 && rest_ < end) {                                                                             \
            enum { packed_ = 0 };                                                                                      \
            VB_BLOCK((int)(end - rest_) & (VB_LANES - 1), arrays, __VA_ARGS__)                                         \
        }                                                                                                              \
    } while (0)

/* The rest of this file is how that works. */

enum { VB_EARLY, VB_LATE, VB_RESULT, VB_MOST_FIELDS = 16 };

/* The long shuffles of AVX-512 are worth doing ahead too, and it has the registers for those of a kernel's only input.
 */
#define VB_IS_EARLY(role) (role == VB_EARLY || (role == VB_LATE && inputs_ == 1 && packed_ && sizeof(vreal) == 64))

#define VB_FULL_BLOCKS(arrays, ...)                                                                                    \
    if (VB_LANES > 1 && (early_ > 0 || VB_IS_EARLY(VB_LATE))) {                                                        \
        VB_BLOCKS_AHEAD(arrays, __VA_ARGS__)                                                                           \
    } else {                                                                                                           \
        for (; end - rest_ >= VB_LANES; rest_ += VB_LANES) {                                                           \
            VB_BLOCK(VB_LANES, arrays, __VA_ARGS__)                                                                    \
        }                                                                                                              \
    }

#define VB_BLOCK(size, arrays, ...)                                                                                    \
    VB_ALL(VB_DECLARE, arrays)                                                                                         \
    const int64_t i = rest_;                                                                                           \
    const int n = size;                                                                                                \
    VB_ALL(VB_LOAD_EARLY, arrays)                                                                                      \
    VB_FINISH_BLOCK(arrays, __VA_ARGS__)

#define VB_FINISH_BLOCK(arrays, ...)                                                                                   \
    VB_ALL(VB_LOAD_LATE, arrays)                                                                                       \
    do {                                                                                                               \
        __VA_ARGS__;                                                                                                   \
        VB_ALL(VB_STORE, arrays)                                                                                       \
    } while (0);

#define VB_BLOCKS_AHEAD(arrays, ...)                                                                                   \
    if (end - rest_ >= VB_LANES) {                                                                                     \
        const int n = VB_LANES;                                                                                        \
        VB_ALL(VB_DECLARE_NEXT, arrays)                                                                                \
        VB_LOAD_NEXT(arrays)                                                                                           \
        for (int more_ = 1; more_;) {                                                                                  \
            VB_ALL(VB_HOLD, arrays)                                                                                    \
            rest_ += VB_LANES;                                                                                         \
            more_ = end - rest_ >= VB_LANES;                                                                           \
            if (__builtin_expect(more_, 1)) {                                                                          \
                VB_LOAD_NEXT(arrays)                                                                                   \
            }                                                                                                          \
            const int64_t i = rest_ - VB_LANES;                                                                        \
            VB_ALL(VB_NAME_HELD, arrays)                                                                               \
            VB_FINISH_BLOCK(arrays, __VA_ARGS__)                                                                       \
        }                                                                                                              \
    }

#define VB_LOAD_NEXT(arrays)                                                                                           \
    {                                                                                                                  \
        const int64_t i = rest_;                                                                                       \
        VB_ALL(VB_NAME_NEXT, arrays)                                                                                   \
        VB_ALL(VB_LOAD_EARLY, arrays)                                                                                  \
    }

/* Applies a macro to each of one to five arrays. */
#define VB_ALL(macro, arrays) VB_ALL_OF(macro, VB_UNWRAP arrays)
#define VB_UNWRAP(...) __VA_ARGS__
#define VB_ALL_OF(macro, ...) VB_SIXTH(__VA_ARGS__, VB_ALL5, VB_ALL4, VB_ALL3, VB_ALL2, VB_ALL1, 0)(macro, __VA_ARGS__)
#define VB_SIXTH(a, b, c, d, e, sixth, ...) sixth
#define VB_ALL1(macro, array) macro array
#define VB_ALL2(macro, array, ...) macro array VB_ALL1(macro, __VA_ARGS__)
#define VB_ALL3(macro, array, ...) macro array VB_ALL2(macro, __VA_ARGS__)
#define VB_ALL4(macro, array, ...) macro array VB_ALL3(macro, __VA_ARGS__)
#define VB_ALL5(macro, array, ...) macro array VB_ALL4(macro, __VA_ARGS__)

/* What it applies. `shape` is the number of fields, or -1 if the lanes must be in order. */
#define VB_COUNT_INPUT(role, ...) +(role != VB_RESULT)
#define VB_COUNT_EARLY(role, ...) +(role == VB_EARLY)
#define VB_OUTPUT_SHAPE(role, v, array, fields, shape, ...) | (role == VB_RESULT ? shape : 0)
#define VB_HAS_SHAPE(role, v, array, fields, shape, ...) &&(shape) == shape_
#define VB_DECLARE(role, v, ...) vreal v[VB_MOST_FIELDS];

/* The only input of a kernel would hardly be one value, so its loop doesn't test for that. */
#define VB_IS_SHARED(role, array) (role != VB_RESULT && inputs_ > 1 && array##_stride == 0)
#define VB_IS_PACKED(role, v, array, fields, ...) &&(VB_PACKED(array, fields) || VB_IS_SHARED(role, array))

#define VB_LOAD_EARLY(role, ...) VB_LOAD_IF(VB_IS_EARLY(role), role, __VA_ARGS__)
#define VB_LOAD_LATE(role, ...) VB_LOAD_IF(role == VB_LATE && !VB_IS_EARLY(role), role, __VA_ARGS__)
#define VB_LOAD_IF(wanted, role, v, array, fields, shape, registers, prepare)                                          \
    if (wanted) {                                                                                                      \
        if (VB_IS_SHARED(role, array)) {                                                                               \
            load_shared((const char *)array, fields, v);                                                               \
        } else {                                                                                                       \
            load_block(packed_, any_order_, (const char *)array, array##_stride, i, n, fields, v);                     \
        }                                                                                                              \
        prepare;                                                                                                       \
    }

#define VB_STORE(role, v, array, fields, ...)                                                                          \
    if (role == VB_RESULT) {                                                                                           \
        store_block(packed_, any_order_, (char *)array, array##_stride, i, n, fields, v);                              \
    }

#define VB_DECLARE_NEXT(role, v, ...) vreal v##_next[VB_MOST_FIELDS], v##_held[VB_MOST_FIELDS];
#define VB_NAME_NEXT(role, v, ...) vreal *const v = v##_next;
#define VB_NAME_HELD(role, v, ...) vreal *const v = v##_held;
#define VB_HOLD(role, v, array, fields, shape, registers, prepare)                                                     \
    copy_registers(v##_next, VB_IS_EARLY(role) ? registers : 0, v##_held);

VB_INLINE void repeat_register(vreal value, int count, vreal *v) {
    VB_UNROLL
    for (int f = 0; f < count; f++) {
        v[f] = value;
    }
}

VB_INLINE void load_shared(const char *p, int fields, vreal *v) {
    VB_UNROLL
    for (int f = 0; f < fields; f++) {
        v[f] = v_splat(load_real(p + f * VB_REAL_BYTES));
    }
}

/* Hides where an address comes from. Or the compiler keeps a pointer for each lane of each array, and spills them. */
VB_INLINE const char *opaque(const char *p) {
    __asm__("" : "+r"(p));
    return p;
}

/* Tells whether triples have gaps, and ones too short to hold a page that can't be read. */
VB_INLINE int has_short_gaps(int64_t stride) {
    return stride > 3 * VB_REAL_BYTES && stride <= 1024;
}

/* Loads a full block of those. Most are whole chunks, which cost less, and whose fourth lane is dropped. */
VB_INLINE void load_spaced_triples(const char *p, int64_t stride, vreal *v) {
    vreal rows[VB_CHUNK];
    VB_UNROLL
    for (int r = 0; r < VB_CHUNK; r++, p = opaque(p + stride)) {
        const char *chunks[VB_CHUNKS];
        VB_UNROLL
        for (int c = 0; c < VB_CHUNKS; c++) {
            chunks[c] = p + c * VB_CHUNK * stride;
        }
        rows[r] = v_load_chunks(chunks, r < VB_CHUNK - 1 ? VB_CHUNK : 3);
    }
    v_transpose(rows);
    copy_registers(rows, at_most(3, VB_CHUNK), v);
}

VB_INLINE void load_block(int packed, int any_order, const char *array, int64_t stride, int64_t i, int n, int fields,
                          vreal *v) {
    if (!packed && n == VB_LANES && fields == 3 && VB_CHUNK == 4 && __builtin_expect(has_short_gaps(stride), 1)) {
        load_spaced_triples(array + i * stride, stride, v);
    } else if (!packed) {
        load_fields(opaque(array + i * stride), stride, n, fields, v);
    } else if (any_order) {
        load_any_order(array + i * fields * VB_REAL_BYTES, fields, v);
    } else {
        load_fields(array + i * fields * VB_REAL_BYTES, fields * VB_REAL_BYTES, VB_LANES, fields, v);
    }
}

VB_INLINE void store_block(int packed, int any_order, char *array, int64_t stride, int64_t i, int n, int fields,
                           const vreal *v) {
    if (!packed) {
        store_fields((char *)opaque(array + i * stride), stride, n, fields, v);
    } else if (any_order) {
        store_any_order(array + i * fields * VB_REAL_BYTES, fields, v);
    } else {
        store_fields(array + i * fields * VB_REAL_BYTES, fields * VB_REAL_BYTES, VB_LANES, fields, v);
    }
}
