/* The same numbers in the other precision. */
#include "kernel.h"

typedef VB_BY_BITS(double, float) other;

/* Converts the next `lanes` reals, for as long as there are so many. */
#define CONVERT(lanes)                                                                                                 \
    for (; count - done >= lanes; done += lanes) {                                                                     \
        typedef real before __attribute__((vector_size(lanes * sizeof(real))));                                        \
        typedef other after __attribute__((vector_size(lanes * sizeof(other))));                                       \
        before value;                                                                                                  \
        __builtin_memcpy(&value, from + done * sizeof(real), sizeof value);                                            \
        after converted = __builtin_convertvector(value, after);                                                       \
        __builtin_memcpy(to + done * sizeof(other), &converted, sizeof converted);                                     \
    }

VB_INLINE void convert_run(const char *from, char *to, int64_t count) {
    int64_t done = 0;
#ifdef VB_FORM_AVX512
    CONVERT(8)
#endif
#if defined(VB_FORM_AVX2) || defined(VB_FORM_AVX512)
    /* GCC would widen four floats in two halves. */
    VB_UNROLL_BY(4)
    for (; count - done >= 4; done += 4) {
#if VB_BITS == 32
        _mm256_storeu_pd((void *)(to + 8 * done), _mm256_cvtps_pd(_mm_loadu_ps((const void *)(from + 4 * done))));
#else
        _mm_storeu_ps((void *)(to + 4 * done), _mm256_cvtpd_ps(_mm256_loadu_pd((const void *)(from + 8 * done))));
#endif
    }
#endif
    CONVERT(2)
    CONVERT(1)
}

VB_INLINE void convert_each(int fields, const char *src, int64_t src_stride, char *dst, int64_t dst_stride,
                            int64_t count) {
    for (; count > 0; count--, src += src_stride, dst += dst_stride) {
        convert_run(src, dst, fields);
    }
}

void VB_KERNEL(convert)(VB_ISA_PARAMETER, int32_t fields, const void *src, int64_t src_stride, void *dst,
                        int64_t dst_stride, int64_t begin, int64_t end) {
    if (VB_PACKED(src, fields) && dst_stride == fields * (int64_t)sizeof(other)) {
        convert_run((const char *)src + begin * src_stride, (char *)dst + begin * dst_stride, (end - begin) * fields);
        return;
    }
#define CASE(count) VB_CASE(count, convert_each, VB_FROM(src, begin), VB_TO(dst, begin), end - begin)
    switch (fields) {
        CASE(1);
        CASE(2);
        CASE(3);
        CASE(4);
        CASE(6);
        CASE(8);
        CASE(9);
        CASE(12);
        CASE(16);
    default:
        convert_each(fields, VB_FROM(src, begin), VB_TO(dst, begin), end - begin);
    }
}
