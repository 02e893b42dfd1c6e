/* The operations of vb_componentwise, on registers. */
#pragma once

#include "kernel.h"
#include "lanes.h"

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

/* A constant is an array with a stride of 0. A `single` operand has one real for all components. */
typedef struct {
    const char *a, *b, *c;
    char *dst;
    int64_t a_stride, b_stride, c_stride, dst_stride;
    int op, b_single, c_single;
    real b_weight, c_weight;
} call;
