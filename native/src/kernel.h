/* What a kernel file includes. CMake sets VB_ISA and VB_BITS for each of the file's compilations. */
#pragma once

#include "simd/simd.h"
#include "simd/fields.h"
#include "variants.h"
#include "vecbridge.h"

/* The name of this compilation's form of a kernel: VB_KERNEL(normalize) is, say, vb_normalize_f32_avx2. */
#define VB_KERNEL(name) VB_JOIN(VB_JOIN(vb_##name##_f, VB_BITS), VB_JOIN(_, VB_ISA))

/* The same for a kernel with no precision. Define those only where VB_BITS is 32. */
#define VB_UNTYPED_KERNEL(name) VB_JOIN(vb_##name##_, VB_ISA)

/* Every form keeps the dispatcher's first parameter, so that dispatch is a jump with the arguments left in place. */
#define VB_ISA_PARAMETER __attribute__((unused)) int32_t isa

/* The parameters of a matrix that is passed as scalars, and their names. */
#define VB_COLUMN3(type, c) type c##r0, type c##r1, type c##r2
#define VB_COLUMN4(type, c) VB_COLUMN3(type, c), type c##r3
#define VB_MAT4X3(type) VB_COLUMN3(type, c0), VB_COLUMN3(type, c1), VB_COLUMN3(type, c2), VB_COLUMN3(type, c3)
#define VB_MAT4(type) VB_COLUMN4(type, c0), VB_COLUMN4(type, c1), VB_COLUMN4(type, c2), VB_COLUMN4(type, c3)

/* Tells whether the array parameter `name`, of so many reals an element, has no gaps. */
#define VB_PACKED(name, fields) (name##_stride == (fields)*VB_REAL_BYTES)

/* The address of element i of the array parameter `name`, and its stride: two arguments for a function. */
#define VB_FROM(name, i) (const char *)name + name##_stride *(i), name##_stride
#define VB_TO(name, i) (char *)name + name##_stride *(i), name##_stride

/*
 * A case of a switch that calls an inline function with that value first. So the function is compiled for the constant:
 * its loops over fields vanish, and its arrays become registers.
 */
#define VB_CASE(value, function, ...)                                                                                  \
    case value:                                                                                                        \
        function(value, __VA_ARGS__);                                                                                  \
        break
