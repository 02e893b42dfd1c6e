/* Vectors and quaternions at length 1. */
#include "loop.h"
#include "range.h"

VB_INLINE void normalize(int components, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                         int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN_AHEAD(v, src, components, components + 1,
                               v[components] = v_sqrt(squared_length_in_range(v, components))),
                   VB_OUT(unit, dst, components)),
                  {
                      VB_UNROLL
                      for (int c = 0; c < components; c++) {
                          unit[c] = v[c] / v[components];
                      }
                  });
}

void VB_KERNEL(normalize)(VB_ISA_PARAMETER, int32_t components, const void *src, int64_t src_stride, void *dst,
                          int64_t dst_stride, int64_t begin, int64_t end) {
    switch (components) {
        VB_CASE(2, normalize, src, src_stride, dst, dst_stride, begin, end);
        VB_CASE(3, normalize, src, src_stride, dst, dst_stride, begin, end);
        VB_CASE(4, normalize, src, src_stride, dst, dst_stride, begin, end);
    }
}
