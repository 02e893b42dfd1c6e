/* Checks indices, and copies the elements that they name. Both only move bits, so they have no precision. */
#include "kernel.h"

#if VB_BITS == 32
/* How many indices are checked between looks at the result. */
enum { RUN = 16 * VB_LANES };

/* An index is bad exactly when it or last - index has its sign bit set. */
VB_INLINE int run_has_bad_index(const char *indices, int32_t last) {
    vuint signs = {0};
    VB_UNROLL
    for (int i = 0; i < RUN; i += VB_LANES) {
        vuint index;
        __builtin_memcpy(&index, indices + 4 * i, sizeof index);
        signs |= index | ((uint32_t)last - index);
    }
    uint32_t any = 0;
    VB_UNROLL
    for (int lane = 0; lane < VB_LANES; lane++) {
        any |= signs[lane];
    }
    return (int)(any >> 31);
}

int64_t VB_UNTYPED_KERNEL(find_bad_index)(VB_ISA_PARAMETER, const void *indices, int64_t indices_stride, int32_t last,
                                          int64_t begin, int64_t end) {
    const char *base = indices;
    int64_t i = begin;
    while (indices_stride == 4 && end - i >= RUN && !run_has_bad_index(base + 4 * i, last)) {
        i += RUN;
    }
    for (; i < end; i++) {
        int32_t index = load_int(base + i * indices_stride);
        if (index < 0 || index > last) {
            return i;
        }
    }
    return -1;
}

/* In the widest pieces that fit. With a constant size the loops vanish. */
VB_INLINE void copy_element(char *to, const char *from, int bytes) {
    int done = 0;
    for (; bytes - done >= 4 * VB_LANES; done += 4 * VB_LANES) {
        v_store(to + done, v_load(from + done));
    }
    for (; VB_LANES > 4 && bytes - done >= 16; done += 16) {
        __builtin_memcpy(to + done, from + done, 16);
    }
    for (; done < bytes; done += 4) {
        store_int(to + done, load_int(from + done));
    }
}

VB_INLINE void gather(int bytes, const char *src, int64_t src_stride, uint32_t last, const char *indices,
                      int64_t indices_stride, char *dst, int64_t dst_stride, int64_t count) {
    for (int64_t i = 0; i < count; i++) {
        uint32_t index = (uint32_t)load_int(indices + i * indices_stride);
        /* Pins the index in a register: the compiler may otherwise read it again after the comparison. */
        __asm__("" : "+r"(index));
        copy_element(dst + i * dst_stride, src + (index < last ? index : last) * src_stride, bytes);
    }
}

void VB_UNTYPED_KERNEL(gather)(VB_ISA_PARAMETER, int32_t element_bytes, const void *src, int64_t src_stride,
                               int32_t last, const void *indices, int64_t indices_stride, void *dst, int64_t dst_stride,
                               int64_t begin, int64_t end) {
#define GATHER(bytes)                                                                                                  \
    gather(bytes, src, src_stride, (uint32_t)last, VB_IN(indices, begin), VB_OUT(dst, begin), end - begin)
#define GATHER_CASE(bytes)                                                                                             \
    case bytes:                                                                                                        \
        GATHER(bytes);                                                                                                 \
        break

    switch (element_bytes) {
        GATHER_CASE(4);
        GATHER_CASE(8);
        GATHER_CASE(12);
        GATHER_CASE(16);
        GATHER_CASE(24);
        GATHER_CASE(32);
        GATHER_CASE(64);
        GATHER_CASE(128);
    default:
        GATHER(element_bytes);
    }
}
#endif
