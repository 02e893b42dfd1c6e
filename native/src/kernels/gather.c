/* Copies elements, in order or by index. That only moves bits, so it has no precision. */
#include "kernel.h"
#include "indices.h"

#if VB_BITS == 32
/* In the widest pieces that fit. With a constant size the loops vanish. */
VB_INLINE void copy_element(char *to, const char *from, int bytes) {
    int done = 0;
    for (; bytes - done >= 4 * VB_LANES; done += 4 * VB_LANES) {
        v_store(to + done, v_load(from + done));
    }
    for (; VB_LANES > 4 && bytes - done >= 16; done += 16) {
        __builtin_memcpy(to + done, from + done, 16);
    }
    for (; bytes - done >= 4; done += 4) {
        store_int(to + done, load_int(from + done));
    }
    for (; done < bytes; done++) {
        to[done] = from[done];
    }
}

VB_INLINE void gather(int bytes, const char *src, int64_t src_stride, uint32_t last, const char *indices,
                      int64_t indices_stride, char *dst, int64_t dst_stride, int64_t count) {
    int64_t i = 0;
#ifdef VB_FORM_AVX512
    if ((bytes == 12 || bytes == 16) && dst_stride == bytes && indices_stride == 4) {

        for (; count - i >= 4; i += 4) {
            const char *from[4];
            VB_UNROLL
            for (int k = 0; k < 4; k++) {
                from[k] = src + load_index_up_to(indices + 4 * (i + k), last) * src_stride;
            }
            v_store_chunks_packed(dst + i * bytes, v_load_chunks(from, bytes / 4), bytes / 4);
        }
    }
#endif
    for (; i < count; i++) {
        copy_element(dst + i * dst_stride, src + load_index_up_to(indices + i * indices_stride, last) * src_stride,
                     bytes);
    }
}

VB_INLINE void copy(int bytes, const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int64_t count) {
    for (int64_t i = 0; i < count; i++) {
        copy_element(dst + i * dst_stride, src + i * src_stride, bytes);
    }
}

/* Calls a function with the size of an element first, which is a constant for the common sizes. */
#define CASE(bytes, function, ...)                                                                                     \
    case bytes:                                                                                                        \
        function(bytes, __VA_ARGS__);                                                                                  \
        break
#define BY_SIZE(function, ...)                                                                                         \
    switch (element_bytes) {                                                                                           \
        CASE(4, function, __VA_ARGS__);                                                                                \
        CASE(8, function, __VA_ARGS__);                                                                                \
        CASE(12, function, __VA_ARGS__);                                                                               \
        CASE(16, function, __VA_ARGS__);                                                                               \
        CASE(24, function, __VA_ARGS__);                                                                               \
        CASE(32, function, __VA_ARGS__);                                                                               \
        CASE(64, function, __VA_ARGS__);                                                                               \
        CASE(128, function, __VA_ARGS__);                                                                              \
    default:                                                                                                           \
        function(element_bytes, __VA_ARGS__);                                                                          \
    }

void VB_UNTYPED_KERNEL(gather)(VB_ISA_PARAMETER, int32_t element_bytes, const void *src, int64_t src_stride,
                               int32_t last, const void *indices, int64_t indices_stride, void *dst, int64_t dst_stride,
                               int64_t begin, int64_t end) {
    BY_SIZE(gather, src, src_stride, (uint32_t)last, VB_IN(indices, begin), VB_OUT(dst, begin), end - begin)
}

void VB_UNTYPED_KERNEL(copy_elements)(VB_ISA_PARAMETER, int32_t element_bytes, const void *src, int64_t src_stride,
                                      void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    BY_SIZE(copy, VB_IN(src, begin), VB_OUT(dst, begin), end - begin)
}
#endif
