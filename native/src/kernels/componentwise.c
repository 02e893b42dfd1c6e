/* Arithmetic that treats all components alike, and so needn't sort them into registers of their own. */
#include "block.h"

/* `fields` is 0 for a constant, whose stride is 0 too. */
typedef struct {
    const char *start;
    int64_t stride;
    int fields;
    real weight;
} operand;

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

/*
 * Runs over `count` packed reals, `components` registers to a block. From block to block, b and c move by their steps.
 * Without masked moves, they must fill whole blocks.
 */
VB_INLINE void run_flat(int op, int components, const char *a, const char *b, int64_t b_step, const char *c,
                        int64_t c_step, char *dst, int64_t count, real b_weight, real c_weight) {
    int64_t step = components * (int64_t)sizeof(vreal);
    for (; count >= components * VB_LANES;
         count -= components * VB_LANES, a += step, b += b_step, c += c_step, dst += step) {
        for (int64_t at = 0; at < step; at += sizeof(vreal)) {
            v_store(dst + at, apply(op, v_load(a + at), v_load(b + at), v_load(c + at), b_weight, c_weight));
        }
    }
#ifdef VB_HAS_FIRST_LANES
    for (int64_t at = 0; count > 0; count -= VB_LANES, at += sizeof(vreal)) {
        int n = at_most((int)count, VB_LANES);
        vreal x = v_load_first(a + at, n), y = v_load_first(b + at, n), z = v_load_first(c + at, n);
        v_store_first(dst + at, apply(op, x, y, z, b_weight, c_weight), n);
    }
#endif
}

VB_INLINE void registers(int op, int components, const char *a, const char *b, int64_t b_step, const char *c,
                         int64_t c_step, char *dst, int64_t count, real b_weight, real c_weight) {
#define RUN(constant)                                                                                                  \
    case constant:                                                                                                     \
        run_flat(constant, components, a, b, b_step, c, c_step, dst, count, b_weight, c_weight);                       \
        break

    switch (op) {
        RUN(VB_OP_ABS);
        RUN(VB_OP_SQRT);
        RUN(VB_OP_ADD);
        RUN(VB_OP_SUB);
        RUN(VB_OP_MUL);
        RUN(VB_OP_DIV);
        RUN(VB_OP_MIN);
        RUN(VB_OP_MAX);
        RUN(VB_OP_FMA);
        RUN(VB_OP_MUL_ADD);
        RUN(VB_OP_CLAMP);
        RUN(VB_OP_WEIGHTED);
        RUN(VB_OP_LERP);
    }
}

VB_INLINE int is_flat(operand x, int components) {
    return x.fields == 0 || (x.fields == components && x.stride == components * VB_REAL_BYTES);
}

/* Returns a block of a flat operand as it lies in memory. For a constant, that is made in `room`. */
VB_INLINE const char *flat_block(operand x, int components, vreal *room) {
    if (x.fields != 0) {
        return x.start;
    }
    vreal splats[4];
    VB_UNROLL
    for (int f = 0; f < 4; f++) {
        splats[f] = v_splat(load_real(x.start + f * VB_REAL_BYTES));
    }
    VB_UNROLL
    for (int fields = 1; fields <= 4; fields++) {
        if (fields == components) {
            store_fields((char *)room, fields * VB_REAL_BYTES, VB_LANES, fields, splats);
        }
    }
    return (const char *)room;
}

VB_INLINE vreal load_chunks(operand x, const int64_t *elements, int offset, int width) {
    const char *chunks[VB_CHUNKS];
    VB_UNROLL
    for (int k = 0; k < VB_CHUNKS; k++) {
        chunks[k] = x.start + elements[k] * x.stride + offset;
    }
    return v_load_chunks(chunks, width);
}

/* For any strides: each chunk of a register gets `width` components of one element. */
VB_INLINE void chunks(int op, int offset, int width, operand a, operand b, operand c, char *dst, int64_t dst_stride,
                      int64_t begin, int64_t end) {
    for (int64_t i = begin; i < end; i += VB_CHUNKS) {
        int64_t elements[VB_CHUNKS];
        char *to[VB_CHUNKS];
        VB_UNROLL
        for (int k = 0; k < VB_CHUNKS; k++) {
            elements[k] = i + k < end ? i + k : i;
            to[k] = dst + elements[k] * dst_stride + offset;
        }
        vreal x = load_chunks(a, elements, offset, width);
        vreal y = op >= VB_OP_ADD ? load_chunks(b, elements, offset, width) : x;
        vreal z = op >= VB_OP_FMA ? load_chunks(c, elements, offset, width) : x;
        v_store_chunks(to, apply(op, x, y, z, b.weight, c.weight), width);
    }
}

static void strided(int op, int components, operand a, operand b, operand c, char *dst, int64_t dst_stride,
                    int64_t begin, int64_t end) {
    for (int first = 0; first < components; first += VB_CHUNK) {
        VB_UNROLL
        for (int width = 1; width <= VB_CHUNK; width++) {
            if (width == at_most(components - first, VB_CHUNK)) {
                chunks(op, first * VB_REAL_BYTES, width, a, b, c, dst, dst_stride, begin, end);
            }
        }
    }
}

/* Gives each component a register, so that an operand of one field can serve them all. */
static void load_spread(operand x, int64_t i, int n, int components, vreal *v) {
    load_any(x.start + i * x.stride, x.stride, n, x.fields, v);
    for (int f = x.fields; f < components; f++) {
        v[f] = x.fields == 0 ? v_splat(load_real(x.start + f * VB_REAL_BYTES)) : v[0];
    }
}

VB_INLINE operand operand_of(const void *array, int64_t at, int64_t stride, int fields, const real *constant) {
    return fields == 0 ? (operand){(const char *)constant, 0, 0, constant[0]}
                       : (operand){(const char *)array + at, stride, fields, constant[0]};
}

void VB_KERNEL(componentwise)(VB_ISA_PARAMETER, int32_t op, int32_t components, const void *a, int64_t a_at,
                              int64_t a_stride, const void *b, int64_t b_at, int64_t b_stride, int32_t b_fields,
                              const void *c, int64_t c_at, int64_t c_stride, int32_t c_fields, void *dst,
                              int64_t dst_at, int64_t dst_stride, int64_t begin, int64_t end, real b0, real b1, real b2,
                              real b3, real c0, real c1, real c2, real c3) {
    const real constants[8] = {b0, b1, b2, b3, c0, c1, c2, c3};
    operand x = {(const char *)a + a_at, a_stride, components, 1};
    operand y = operand_of(b, b_at, b_stride, b_fields, constants);
    operand z = operand_of(c, c_at, c_stride, c_fields, constants + 4);
    char *out = (char *)dst + dst_at;
    vreal u[4], v[4], w[4];
    if (components > 1 && (b_fields == 1 || c_fields == 1)) {
        VB_EACH_BLOCK (i, n) {
            load_spread(x, i, n, components, u);
            load_spread(y, i, n, components, v);
            load_spread(z, i, n, components, w);
            for (int f = 0; f < components; f++) {
                u[f] = apply(op, u[f], v[f], w[f], b0, c0);
            }
            store_any(out + i * dst_stride, dst_stride, n, components, u);
        }
        return;
    }
    int64_t flat = VB_HAS_SHORT_PACKED ? end - begin : (end - begin) / VB_LANES * VB_LANES;
    if (flat > 0 && VB_PACKED(a, components) && VB_PACKED(dst, components) && is_flat(y, components) &&
        is_flat(z, components)) {
        registers(op, components, x.start + begin * x.stride, flat_block(y, components, v) + begin * y.stride,
                  VB_LANES * y.stride, flat_block(z, components, w) + begin * z.stride, VB_LANES * z.stride,
                  out + begin * dst_stride, flat * components, b0, c0);
        begin += flat;
    }
    if (begin < end) {
        strided(op, components, x, y, z, out, dst_stride, begin, end);
    }
}
