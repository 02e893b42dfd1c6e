/*
 * Compiles a kernel's body twice: for packed arrays, where the strides are constants and the loop tests nothing, and
 * for any other layout. The body sees the block of `n` elements from element `i` on, and the constant `packed`.
 */
#pragma once

#include "block.h"

/* Whether the short last block of packed arrays gets a third copy. With four lanes or fewer, it is too short to pay. */
#define VB_INLINE_TAIL (VB_HAS_SHORT_PACKED || VB_LANES > 4)

#define VB_FOR_LAYOUTS(all_packed, ...) VB_FOR_LAYOUTS_STAGED(all_packed, 0, (void)0, __VA_ARGS__)

/*
 * The same in two stages. The expression `early` loads a block and leaves `count` registers in `stage`, for the body to
 * finish. On packed arrays it runs one block ahead, so that the CPU has other work while it waits for a quotient or a
 * long chain of shuffles. That takes 32 registers.
 */
#define VB_FOR_LAYOUTS_STAGED(all_packed, count, early, ...)                                                           \
    do {                                                                                                               \
        int64_t rest = begin;                                                                                          \
        vreal stage[(count) + 1];                                                                                      \
        clear_registers(stage, count);                                                                                 \
        if (VB_LANES > 1 && __builtin_expect(all_packed, 1)) {                                                         \
            enum { packed = 1 };                                                                                       \
            if ((count) > 0 && VB_REGISTERS == 32) {                                                                   \
                VB_FULL_BLOCKS_STAGED(count, early, __VA_ARGS__)                                                       \
            } else {                                                                                                   \
                for (; end - rest >= VB_LANES; rest += VB_LANES) {                                                     \
                    VB_AT_BLOCK(rest, VB_LANES, early; __VA_ARGS__)                                                    \
                }                                                                                                      \
            }                                                                                                          \
            if (VB_INLINE_TAIL) {                                                                                      \
                if (rest < end) {                                                                                      \
                    VB_AT_BLOCK(rest, (int)(end - rest) & (VB_LANES - 1), early; __VA_ARGS__)                          \
                }                                                                                                      \
                break;                                                                                                 \
            }                                                                                                          \
        }                                                                                                              \
        for (; rest < end; rest += VB_LANES) {                                                                         \
            enum { packed = 0 };                                                                                       \
            VB_AT_BLOCK(rest, block_size(rest, end), early; __VA_ARGS__)                                               \
        }                                                                                                              \
    } while (0)

#define VB_AT_BLOCK(first, size, ...)                                                                                  \
    {                                                                                                                  \
        const int64_t i = first;                                                                                       \
        const int n = size;                                                                                            \
        (void)i, (void)n;                                                                                              \
        __VA_ARGS__;                                                                                                   \
    }

#define VB_FULL_BLOCKS_STAGED(count, early, ...)                                                                       \
    for (vreal next[(count) + 1];; rest += VB_LANES) {                                                                 \
        vreal held[(count) + 1];                                                                                       \
        int more = end - rest >= VB_LANES;                                                                             \
        copy_registers(stage, count, held);                                                                            \
        if (__builtin_expect(more, 1)) {                                                                               \
            VB_AT_BLOCK(rest, VB_LANES, early)                                                                         \
        }                                                                                                              \
        copy_registers(stage, count, next);                                                                            \
        copy_registers(held, count, stage);                                                                            \
        if (__builtin_expect(rest > begin, 1)) {                                                                       \
            VB_AT_BLOCK(rest - VB_LANES, VB_LANES, __VA_ARGS__)                                                        \
        }                                                                                                              \
        copy_registers(next, count, stage);                                                                            \
        if (!more) {                                                                                                   \
            break;                                                                                                     \
        }                                                                                                              \
    }

/* In such a body: the stride of the array parameter `name`, and the address of its block. */
#define VB_STRIDE(name, fields) (packed ? (fields)*VB_REAL_BYTES : name##_stride)
#define VB_AT(type, name, fields) ((type *)name + i * VB_STRIDE(name, fields))

/* Move that block to and from registers. */
#define VB_LOAD(name, fields, v)                                                                                       \
    load_layout(packed, VB_AT(const char, name, fields), VB_STRIDE(name, fields), n, fields, v)
#define VB_STORE(name, fields, v) store_layout(packed, VB_AT(char, name, fields), VB_STRIDE(name, fields), n, fields, v)

/* The same where all arrays of a kernel are triples, so that any order of the lanes will do. */
#define VB_LOAD_TRIPLES(name, v) load_triples(packed, VB_AT(const char, name, 3), VB_STRIDE(name, 3), n, v)
#define VB_STORE_TRIPLES(name, v) store_triples(packed, VB_AT(char, name, 3), VB_STRIDE(name, 3), n, v)

/* And the same where all are quadruples. */
#define VB_LOAD_QUADS(name, v) load_quads(packed, VB_AT(const char, name, 4), VB_STRIDE(name, 4), n, v)
#define VB_STORE_QUADS(name, v) store_quads(packed, VB_AT(char, name, 4), VB_STRIDE(name, 4), n, v)

/* An initializer could become a call to memset, which the library doesn't have. */
VB_INLINE void clear_registers(vreal *v, int count) {
    VB_UNROLL
    for (int i = 0; i < count; i++) {
        v[i] = v_splat(0);
    }
}

VB_INLINE void load_layout(int packed, const char *p, int64_t stride, int n, int fields, vreal *v) {
    if (packed) {
        load_fields(p, stride, n, fields, v);
    } else {
        load_block(p, stride, n, fields, v);
    }
}

VB_INLINE void store_layout(int packed, char *p, int64_t stride, int n, int fields, const vreal *v) {
    if (packed) {
        store_fields(p, stride, n, fields, v);
    } else {
        store_block(p, stride, n, fields, v);
    }
}

VB_INLINE void load_triples(int packed, const char *p, int64_t stride, int n, vreal *v) {
#ifdef VB_HAS_SHUFFLED3
    if (packed && n == VB_LANES) {
        v_load3_shuffled(p, v);
        return;
    }
#endif
    load_layout(packed, p, stride, n, 3, v);
}

VB_INLINE void store_triples(int packed, char *p, int64_t stride, int n, const vreal *v) {
#ifdef VB_HAS_SHUFFLED3
    if (packed && n == VB_LANES) {
        v_store3_shuffled(p, v);
        return;
    }
#endif
    store_layout(packed, p, stride, n, 3, v);
}

VB_INLINE void load_quads(int packed, const char *p, int64_t stride, int n, vreal *v) {
    if (VB_CHUNK == 4 && packed && n == VB_LANES) {
        VB_UNROLL
        for (int r = 0; r < 4; r++) {
            v[r] = v_in_register(v_load(p + r * sizeof(vreal)));
        }
        v_transpose(v);
        return;
    }
    load_layout(packed, p, stride, n, 4, v);
}

VB_INLINE void store_quads(int packed, char *p, int64_t stride, int n, const vreal *v) {
    if (VB_CHUNK == 4 && packed && n == VB_LANES) {
        vreal rows[4] = {v[0], v[1], v[2], v[3]};
        v_transpose(rows);
        VB_UNROLL
        for (int r = 0; r < 4; r++) {
            v_store(p + r * sizeof(vreal), rows[r]);
        }
        return;
    }
    store_layout(packed, p, stride, n, 4, v);
}
