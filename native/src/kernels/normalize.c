/* Vectors and quaternions at length 1. */
#include "kernel.h"
#include "range.h"

VB_INLINE void normalize_block(const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int n,
                               int components) {
    vreal v[4];
    load_fields(src, src_stride, n, components, v);
    vreal length = v_sqrt(squared_length_in_range(v, components));
    VB_UNROLL
    for (int c = 0; c < components; c++) {
        v[c] /= length;
    }
    store_fields(dst, dst_stride, n, components, v);
}

void VB_KERNEL(normalize)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, void *dst,
                          int64_t dst_stride, int64_t begin, int64_t end) {
    if (components == 2) {
        VB_FOR_BLOCKS(i, n, normalize_block(VB_IN(src, i), VB_OUT(dst, i), n, 2));
    } else if (components == 3) {
        VB_FOR_BLOCKS_OFTEN(VB_PACKED(src, 3) && VB_PACKED(dst, 3), i, n,
                            normalize_block(VB_IN(src, i), VB_OUT(dst, i), n, 3));
    } else {
        VB_FOR_BLOCKS(i, n, normalize_block(VB_IN(src, i), VB_OUT(dst, i), n, 4));
    }
}
