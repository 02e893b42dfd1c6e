/* Vectors and quaternions at length 1. */
#include "layouts.h"
#include "range.h"

VB_INLINE void normalize_block(vreal *v, int components) {
    vreal length = v_sqrt(squared_length_in_range(v, components));
    VB_UNROLL
    for (int c = 0; c < components; c++) {
        v[c] /= length;
    }
}

VB_INLINE void normalize(int components, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                         int64_t begin, int64_t end) {
    VB_FOR_LAYOUTS(VB_PACKED(src, components) && VB_PACKED(dst, components), {
        vreal v[4];
        VB_LOAD(src, components, v);
        normalize_block(v, components);
        VB_STORE(dst, components, v);
    });
}

void VB_KERNEL(normalize)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, void *dst,
                          int64_t dst_stride, int64_t begin, int64_t end) {
    if (components == 2) {
        normalize(2, src, src_stride, dst, dst_stride, begin, end);
    } else if (components == 3) {
        normalize(3, src, src_stride, dst, dst_stride, begin, end);
    } else {
        normalize(4, src, src_stride, dst, dst_stride, begin, end);
    }
}
