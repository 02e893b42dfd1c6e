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
    for (; bytes - done >= 8; done += 8) {
        __builtin_memcpy(to + done, from + done, 8);
    }
    for (; bytes - done >= 4; done += 4) {
        store_int(to + done, load_int(from + done));
    }
    if (bytes - done >= 2) {
        __builtin_memcpy(to + done, from + done, 2);
        done += 2;
    }
    if (done < bytes) {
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
    if (__builtin_constant_p(bytes) && bytes <= 16 && src_stride == bytes && dst_stride == bytes &&
        indices_stride == 4) {
        /* For elements this small, the arithmetic on strides would be half the work. */
        VB_UNROLL_BY(8)
        for (; i < count; i++) {
            copy_element(dst + i * bytes, src + (int64_t)load_index_up_to(indices + 4 * i, last) * bytes, bytes);
        }
    }
    VB_UNROLL_BY(2)
    for (; i < count; i++) {
        copy_element(dst + i * dst_stride, src + load_index_up_to(indices + i * indices_stride, last) * src_stride,
                     bytes);
    }
}

VB_INLINE void copy(int bytes, const char *src, int64_t src_stride, char *dst, int64_t dst_stride, int64_t count) {
    VB_UNROLL_BY(4)
    for (; count > 0; count--, src += src_stride, dst += dst_stride) {
        copy_element(dst, src, bytes);
    }
}

/* Elements of any size fill whole registers in a run of so many. */
enum { RUN = 4 * VB_LANES };

/* Repeats the first run of a packed array up to `count` elements, in whole registers. */
static void repeat_run(char *dst, int bytes, int64_t count) {
    const int64_t length = (int64_t)bytes * RUN;
    char *to = dst + length, *stop = dst + count * bytes;
    for (; stop - to >= length; to += length) {
        VB_UNROLL_BY(4)
        for (int64_t at = 0; at < length; at += sizeof(vreal)) {
            v_store(to + at, v_load(dst + at));
        }
    }
    copy_element(to, dst, (int)(stop - to));
}

/* Calls a function with the size of an element first, which is a constant for the common sizes. */
#define BY_SIZE(function, ...)                                                                                         \
    switch (element_bytes) {                                                                                           \
        VB_CASE(4, function, __VA_ARGS__);                                                                             \
        VB_CASE(6, function, __VA_ARGS__);                                                                             \
        VB_CASE(8, function, __VA_ARGS__);                                                                             \
        VB_CASE(12, function, __VA_ARGS__);                                                                            \
        VB_CASE(16, function, __VA_ARGS__);                                                                            \
        VB_CASE(24, function, __VA_ARGS__);                                                                            \
        VB_CASE(32, function, __VA_ARGS__);                                                                            \
        VB_CASE(36, function, __VA_ARGS__);                                                                            \
        VB_CASE(48, function, __VA_ARGS__);                                                                            \
        VB_CASE(64, function, __VA_ARGS__);                                                                            \
        VB_CASE(72, function, __VA_ARGS__);                                                                            \
        VB_CASE(96, function, __VA_ARGS__);                                                                            \
        VB_CASE(128, function, __VA_ARGS__);                                                                           \
    default:                                                                                                           \
        function(element_bytes, __VA_ARGS__);                                                                          \
    }

void VB_UNTYPED_KERNEL(gather)(VB_ISA_PARAMETER, int32_t element_bytes, const void *src, int64_t src_stride,
                               int32_t last, const void *indices, int64_t indices_stride, void *dst, int64_t dst_stride,
                               int64_t begin, int64_t end) {
    BY_SIZE(gather, src, src_stride, (uint32_t)last, VB_FROM(indices, begin), VB_TO(dst, begin), end - begin)
}

void VB_UNTYPED_KERNEL(copy_elements)(VB_ISA_PARAMETER, int32_t element_bytes, const void *src, int64_t src_stride,
                                      void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    int repeats = src_stride == 0 && dst_stride == element_bytes && end - begin > 2 * RUN && element_bytes <= 256 &&
                  element_bytes % sizeof(vreal) != 0;
    BY_SIZE(copy, VB_FROM(src, begin), VB_TO(dst, begin), repeats ? RUN : end - begin)
    if (repeats) {
        repeat_run((char *)dst + begin * dst_stride, element_bytes, end - begin);
    }
}
#endif
