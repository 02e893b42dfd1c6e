/* Arithmetic that treats all components alike. */
#include "chunkwise.h"
#include "loop.h"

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
