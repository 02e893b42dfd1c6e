/* The boxes around moved boxes. Each term of a coordinate is least at one end of its own axis (Arvo, 1990). */
#include "block.h"

/* `m` has four columns that are `rows` apart. */
static void transform_block(const vreal *m, int rows, const char *src, int64_t src_stride, char *dst,
                            int64_t dst_stride, int n) {
    vreal box[6], out[6];
    load_any(src, src_stride, n, 6, box);
    vmask empty = m_or(m_or(v_less(box[3], box[0]), v_less(box[4], box[1])), v_less(box[5], box[2]));
    for (int r = 0; r < 3; r++) {
        vreal low = v_splat(0), high = low;
        VB_UNROLL
        for (int c = 0; c < 3; c++) {
            /* An axis that doesn't count adds nothing, even if the box is endless along it. */
            vreal factor = m[c * rows + r];
            vmask unused = v_less(v_abs(factor), v_splat(VB_LEAST_POSITIVE));
            vreal a = v_select(unused, factor, factor * box[c]), b = v_select(unused, factor, factor * box[3 + c]);
            low += v_min(a, b), high += v_max(a, b);
        }
        out[r] = v_select(empty, v_splat(VB_INFINITY), low + m[3 * rows + r]);
        out[3 + r] = v_select(empty, v_splat(-VB_INFINITY), high + m[3 * rows + r]);
    }
    store_any(dst, dst_stride, n, 6, out);
}

void VB_KERNEL(transform_boxes)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                int64_t begin, int64_t end, VB_MAT4X3(real)) {
    vreal m[12];
    splat_all((const real[]){VB_MAT4X3()}, 12, m);
    VB_EACH_BLOCK (i, n) {
        transform_block(m, 3, VB_IN(src, i), VB_OUT(dst, i), n);
    }
}

void VB_KERNEL(transform_each_box)(VB_ISA_PARAMETER, const void *matrices, int64_t matrices_stride, const void *src,
                                   int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK (i, n) {
        vreal m[16];
        load_any(VB_IN(matrices, i), n, 16, m);
        transform_block(m, 4, VB_IN(src, i), VB_OUT(dst, i), n);
    }
}
