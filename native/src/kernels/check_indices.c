/* Finds indices that are out of range. SIMD skips runs of good ones, and a plain loop finds the bad one. */
#include "kernel.h"
#include "lanes.h"

#if VB_BITS == 32
/* How many indices are checked between looks at the result. */
enum { RUN = 16 * VB_LANES };

typedef uint32_t quad __attribute__((vector_size(16)));

/*
 * A number is out of range exactly when it or last - number has its sign bit set. For parents, the number is the index
 * plus 1, and `last` grows by 1 from each to the next.
 */
VB_INLINE int run_is_bad(const char *indices, int length, uint32_t last, int parents) {
    vuint signs = {0}, lasts;
    VB_UNROLL
    for (int lane = 0; lane < VB_LANES; lane++) {
        lasts[lane] = last + (uint32_t)(parents * lane);
    }
    VB_UNROLL
    for (int i = 0; i < length; i += VB_LANES) {
        vuint number;
        __builtin_memcpy(&number, indices + 4 * i, sizeof number);
        number += (uint32_t)parents;
        signs |= number | (lasts + (uint32_t)(parents * i) - number);
    }
    return m_bits(v_less(v_flip_by(v_splat(1), v_of_bits(signs)), v_splat(0))) != 0;
}

VB_INLINE int64_t find_bad(const char *indices, int64_t stride, int32_t last, int parents, int64_t i, int64_t end) {
    VB_UNROLL
    for (int length = RUN; length >= VB_LANES; length /= 4) {
        while (stride == 4 && end - i >= length &&
               !run_is_bad(indices + 4 * i, length, (uint32_t)(parents ? i : last), parents)) {
            i += length;
        }
    }
    for (; i < end; i++) {
        int32_t index = load_int(indices + i * stride);
        if (index < -parents || index > (parents ? i - 1 : last)) {
            return i;
        }
    }
    return -1;
}

int64_t VB_UNTYPED_KERNEL(find_bad_index)(VB_ISA_PARAMETER, const void *indices, int64_t indices_stride, int32_t last,
                                          int64_t begin, int64_t end) {
    return find_bad(indices, indices_stride, last, 0, begin, end);
}

int64_t VB_UNTYPED_KERNEL(find_bad_parent)(VB_ISA_PARAMETER, const void *parents, int64_t parents_stride, int64_t begin,
                                           int64_t end) {
    return find_bad(parents, parents_stride, 0, 1, begin, end);
}

int64_t VB_UNTYPED_KERNEL(find_bad_joints)(VB_ISA_PARAMETER, const void *joints, int64_t joints_stride, int32_t last,
                                           int64_t begin, int64_t end) {
    if (joints_stride == sizeof(quad)) {
        int64_t bad = VB_UNTYPED_KERNEL(find_bad_index)(isa, joints, 4, last, 4 * begin, 4 * end);
        return bad < 0 ? bad : bad / 4;
    }
    for (int64_t i = begin; i < end; i++) {
        quad four;
        uint64_t signs[2];
        __builtin_memcpy(&four, (const char *)joints + i * joints_stride, sizeof four);
        four |= (uint32_t)last - four;
        __builtin_memcpy(signs, &four, sizeof four);
        if ((signs[0] | signs[1]) & UINT64_C(0x8000000080000000)) {
            return i;
        }
    }
    return -1;
}
#endif
