/* Arithmetic that treats all components alike. */
#include "loop.h"

/* Call a function with the operation first, as a constant: one of those with so many operands. */
#define OF_ONE_OR_TWO(function, ...)                                                                                   \
    switch (op) {                                                                                                      \
        VB_CASE(VB_OP_ABS, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_SQRT, function, __VA_ARGS__);                                                                    \
        VB_CASE(VB_OP_ADD, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_SUB, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_MUL, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_DIV, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_MIN, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_MAX, function, __VA_ARGS__);                                                                     \
    default:                                                                                                           \
        __builtin_unreachable();                                                                                       \
    }
#define OF_THREE(function, ...)                                                                                        \
    switch (op) {                                                                                                      \
        VB_CASE(VB_OP_FMA, function, __VA_ARGS__);                                                                     \
        VB_CASE(VB_OP_MUL_ADD, function, __VA_ARGS__);                                                                 \
        VB_CASE(VB_OP_CLAMP, function, __VA_ARGS__);                                                                   \
        VB_CASE(VB_OP_WEIGHTED, function, __VA_ARGS__);                                                                \
        VB_CASE(VB_OP_LERP, function, __VA_ARGS__);                                                                    \
    default:                                                                                                           \
        __builtin_unreachable();                                                                                       \
    }

VB_INLINE vreal apply(int op, vreal a, vreal b, vreal c, real b_weight, real c_weight) {
    switch (op) {
    case VB_OP_ABS:
        return v_abs(a);
    case VB_OP_SQRT:
        return v_sqrt(a);
    case VB_OP_ADD:
        return a + b;
    case VB_OP_SUB:
        return a - b;
    case VB_OP_MUL:
        return a * b;
    case VB_OP_DIV:
        return a / b;
    case VB_OP_MIN:
        return v_min(a, b);
    case VB_OP_MAX:
        return v_max(a, b);
    case VB_OP_FMA:
        return v_fma(a, b, c);
    case VB_OP_MUL_ADD:
        return a * b + c;
    case VB_OP_CLAMP:
        return v_min(v_max(a, b), c);
    case VB_OP_WEIGHTED:
        return a + b * v_splat(b_weight) + c * v_splat(c_weight);
    default:
        return a * (v_splat(1) - c) + b * c;
    }
}

/* So many registers hold whole elements of any number of components. */
enum { PERIOD = VB_LANES >= 4 ? 3 : 12 / VB_LANES };

/*
 * Runs over `count` packed reals as they lie, which needs no shuffle. From period to period, b and c move by their
 * steps. Without masked moves, the reals must fill whole registers.
 */
VB_INLINE void run_flat(int op, const char *a, const char *b, int64_t b_step, const char *c, int64_t c_step, char *dst,
                        int64_t count, real b_weight, real c_weight) {
    const int64_t step = PERIOD * sizeof(vreal);
    for (; count >= PERIOD * VB_LANES; count -= PERIOD * VB_LANES, a += step, b += b_step, c += c_step, dst += step) {
        VB_UNROLL_BY(3)
        for (int64_t at = 0; at < step; at += sizeof(vreal)) {
            v_store(dst + at, apply(op, v_load(a + at), v_load(b + at), v_load(c + at), b_weight, c_weight));
        }
    }
    for (int64_t at = 0; count > 0; count -= VB_LANES, at += sizeof(vreal)) {
#if VB_HAS_SHORT_PACKED
        int n = at_most((int)count, VB_LANES);
        vreal x = v_load_first(a + at, n), y = v_load_first(b + at, n), z = v_load_first(c + at, n);
        v_store_first(dst + at, apply(op, x, y, z, b_weight, c_weight), n);
#else
        v_store(dst + at, apply(op, v_load(a + at), v_load(b + at), v_load(c + at), b_weight, c_weight));
#endif
    }
}

/* Lays a constant out as a period of packed elements. */
VB_INLINE void repeat_constant(int components, const char *constant, vreal *period) {
    vreal v[4], block[4];
    load_shared(constant, components, v);
    store_fields((char *)block, components * VB_REAL_BYTES, VB_LANES, components, v);
    VB_UNROLL
    for (int k = 0; k < PERIOD; k++) {
        period[k] = block[k % components];
    }
}

/* A constant is an array with a stride of 0. A `single` operand has one real for all components. */
typedef struct {
    const char *a, *b, *c;
    char *dst;
    int64_t a_stride, b_stride, c_stride, dst_stride;
    int op, b_single, c_single;
    real b_weight, c_weight;
} call;

/* Lays VB_LANES singles out as so many packed elements. */
VB_INLINE void spread_singles(const char *p, int components, vreal *flat) {
    vreal singles = v_in_register(v_load(p));
    VB_UNROLL
    for (int r = 0; r < components; r++) {
#if VB_LANES == 1
        flat[r] = singles;
#else
        vbits from = {0};
        VB_UNROLL
        for (int j = 0; j < VB_LANES; j++) {
            from[j] = (r * VB_LANES + j) / components;
        }
        flat[r] = v_permute(singles, from);
#endif
    }
}

/* Runs over whole blocks of packed elements as they lie, if the last operand is single. Only that one is shuffled. */
VB_INLINE void run_spread(int components, int op, const call *k, int64_t begin, int64_t end) {
    const char *a = k->a, *b = k->b, *singles = op == VB_OP_LERP ? k->c : k->b;
    char *dst = k->dst;
    for (int64_t i = begin; i < end; i += VB_LANES) {
        vreal last[4];
        spread_singles(singles + i * VB_REAL_BYTES, components, last);
        VB_UNROLL
        for (int r = 0; r < components; r++) {
            int64_t at = (i * components + r * VB_LANES) * VB_REAL_BYTES;
            v_store(dst + at, apply(op, v_load(a + at), op == VB_OP_LERP ? v_load(b + at) : last[r], last[r], 0, 0));
        }
    }
}

VB_INLINE void spread_by_size(int op, int components, const call *k, int64_t begin, int64_t end) {
    switch (components) {
        VB_CASE(2, run_spread, op, k, begin, end);
        VB_CASE(3, run_spread, op, k, begin, end);
        VB_CASE(4, run_spread, op, k, begin, end);
    }
}

/* Chunk j gets `width` fields, from `first` on, of element j, or of the last of n. */
VB_INLINE vreal load_piece(const char *p, int64_t stride, int n, int first, int width, int single) {
    const char *chunks[VB_CHUNKS];
    VB_UNROLL
    for (int j = 0; j < VB_CHUNKS; j++) {
        chunks[j] = p + at_most(j, n - 1) * stride + (single ? 0 : first * VB_REAL_BYTES);
    }
    if (!single) {
        return v_load_chunks(chunks, width);
    }
    vreal v[2] = {v_load_chunks(chunks, 1)};
#if VB_CHUNK > 1
    for (int filled = 1; filled < width; filled *= 2) {
        v[1] = v[0];
        v_zip(v);
    }
#endif
    return v[0];
}

/* Does n elements, one in each chunk. Since all fields are treated alike, they need no transposition. */
VB_INLINE void apply_to_chunks(int op, int components, const call *k, int n) {
    vreal out[4];
    VB_UNROLL
    for (int first = 0; first < components; first += VB_CHUNK) {
        int width = at_most(components - first, VB_CHUNK);
        vreal a = load_piece(k->a, k->a_stride, n, first, width, 0);
        vreal b = op < VB_OP_ADD ? a : load_piece(k->b, k->b_stride, n, first, width, k->b_single);
        vreal c = op < VB_OP_FMA ? a : load_piece(k->c, k->c_stride, n, first, width, k->c_single);
        out[first] = apply(op, a, b, c, k->b_weight, k->c_weight);
    }
    VB_UNROLL
    for (int first = 0; first < components; first += VB_CHUNK) {
        char *chunks[VB_CHUNKS];
        VB_UNROLL
        for (int j = 0; j < VB_CHUNKS; j++) {
            chunks[j] = k->dst + at_most(j, n - 1) * k->dst_stride + first * VB_REAL_BYTES;
        }
        v_store_chunks(chunks, out[first], at_most(components - first, VB_CHUNK));
    }
}

VB_INLINE void advance(call *k, int64_t n) {
    k->a += n * k->a_stride, k->b += n * k->b_stride, k->c += n * k->c_stride, k->dst += n * k->dst_stride;
}

VB_INLINE void run_chunks(int op, int components, call k, int b_single, int c_single, int64_t count) {
    k.b_single = b_single, k.c_single = c_single;
    for (; count >= VB_CHUNKS; count -= VB_CHUNKS, advance(&k, VB_CHUNKS)) {
        apply_to_chunks(op, components, &k, VB_CHUNKS);
    }
    if (VB_CHUNKS > 1 && count > 0) {
        apply_to_chunks(op, components, &k, (int)count);
    }
}

/* Takes any layout. */
VB_INLINE void chunks_by_operation(int components, const call *k, int64_t count) {
    const int op = k->op, b_single = components > 1 && k->b_single, c_single = components > 1 && k->c_single;
    if (op < VB_OP_FMA && !b_single) {
        OF_ONE_OR_TWO(run_chunks, components, *k, 0, 0, count);
    } else if (op < VB_OP_FMA) {
        OF_ONE_OR_TWO(run_chunks, components, *k, 1, 0, count);
    } else if (!b_single && !c_single) {
        OF_THREE(run_chunks, components, *k, 0, 0, count);
    } else {
        OF_THREE(run_chunks, components, *k, b_single, c_single, count);
    }
}

__attribute__((noinline)) static void run_any(int components, call *k, int64_t begin, int64_t end) {
    const int64_t size = components * VB_REAL_BYTES;
    const int scales = k->b_single && k->b_stride == VB_REAL_BYTES && (k->op == VB_OP_MUL || k->op == VB_OP_DIV);
    const int blends =
        k->c_single && k->c_stride == VB_REAL_BYTES && k->op == VB_OP_LERP && !k->b_single && k->b_stride == size;
    if (components > 1 && k->a_stride == size && k->dst_stride == size && (scales || blends)) {
        const int64_t whole = begin + (end - begin) / VB_LANES * VB_LANES;
        switch (k->op) {
            VB_CASE(VB_OP_MUL, spread_by_size, components, k, begin, whole);
            VB_CASE(VB_OP_DIV, spread_by_size, components, k, begin, whole);
            VB_CASE(VB_OP_LERP, spread_by_size, components, k, begin, whole);
        }
        begin = whole;
    }
    advance(k, begin);
    switch (components) {
        VB_CASE(1, chunks_by_operation, k, end - begin);
        VB_CASE(2, chunks_by_operation, k, end - begin);
        VB_CASE(3, chunks_by_operation, k, end - begin);
        VB_CASE(4, chunks_by_operation, k, end - begin);
    }
}

/* Returns where an operand's first period is. For a constant, that is made in `room`. */
VB_INLINE const char *first_period(const char *operand, int64_t stride, int components, int64_t begin, vreal *room) {
    if (stride != 0) {
        return operand + begin * stride;
    }
    switch (components) {
        VB_CASE(1, repeat_constant, operand, room);
        VB_CASE(2, repeat_constant, operand, room);
        VB_CASE(3, repeat_constant, operand, room);
        VB_CASE(4, repeat_constant, operand, room);
    }
    return (const char *)room;
}

void VB_KERNEL(componentwise)(VB_ISA_PARAMETER, int32_t op, int32_t components, const void *a, int64_t a_at,
                              int64_t a_stride, const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields,
                              const void *c, int64_t c_at, int64_t c_stride, int32_t c_fields, void *dst,
                              int64_t dst_at, int64_t dst_stride, int64_t begin, int64_t end, real b0, real b1, real b2,
                              real b3, real c0, real c1, real c2, real c3) {
    const real constants[8] = {b0, b1, b2, b3, c0, c1, c2, c3};
    a = (const char *)a + a_at, dst = (char *)dst + dst_at;
    b = b_fields == 0 ? (const char *)constants : (const char *)b + b_at, b_stride = b_fields == 0 ? 0 : b_stride;
    c = c_fields == 0 ? (const char *)(constants + 4) : (const char *)c + c_at, c_stride = c_fields == 0 ? 0 : c_stride;
    int64_t flat = VB_HAS_SHORT_PACKED ? end - begin : (end - begin) / VB_LANES * VB_LANES;
    if (flat > 0 && VB_PACKED(a, components) && VB_PACKED(dst, components) &&
        (b_fields == 0 || (b_fields == components && VB_PACKED(b, components))) &&
        (c_fields == 0 || (c_fields == components && VB_PACKED(c, components)))) {
        vreal rooms[2][PERIOD];
        const char *x = (const char *)a + begin * a_stride;
        const char *y = op < VB_OP_ADD ? x : first_period(b, b_stride, components, begin, rooms[0]);
        const char *z = op < VB_OP_FMA ? x : first_period(c, c_stride, components, begin, rooms[1]);
        const int64_t b_step = b_fields == 0 ? 0 : sizeof rooms[0], c_step = c_fields == 0 ? 0 : sizeof rooms[1];
        char *out = (char *)dst + begin * dst_stride;
        if (op < VB_OP_FMA) {
            OF_ONE_OR_TWO(run_flat, x, y, b_step, z, c_step, out, flat * components, b0, c0);
        } else {
            OF_THREE(run_flat, x, y, b_step, z, c_step, out, flat * components, b0, c0);
        }
        begin += flat;
    }
    if (begin < end) {
        call k = {a, b, c, dst, a_stride, b_stride, c_stride, dst_stride, op, b_fields == 1, c_fields == 1, b0, c0};
        run_any(components, &k, begin, end);
    }
}
