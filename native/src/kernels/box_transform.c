/* The boxes around moved boxes. Each term of a coordinate is least at one end of its own axis (Arvo, 1990). */
#include "block.h"

/* `m` has four columns that are `rows` apart. Unless all is `finite`, a product might be NaN. */
VB_INLINE void move(const vreal *m, int rows, const vreal *box, int finite, vreal *out) {
    vmask empty = m_or(m_or(v_less(box[3], box[0]), v_less(box[4], box[1])), v_less(box[5], box[2]));
    VB_UNROLL
    for (int r = 0; r < 3; r++) {
        vreal low = v_splat(0), high = low;
        VB_UNROLL
        for (int c = 0; c < 3; c++) {
            vreal factor = m[c * rows + r], a = factor * box[c], b = factor * box[3 + c];
            if (finite) {
                low += v_lesser(a, b), high += v_greater(a, b);
            } else {
                /* An axis that doesn't count adds nothing, even if the box is endless along it. */
                vmask unused = v_less(v_abs(factor), v_splat(VB_LEAST_POSITIVE));
                low += v_select(unused, factor, v_min(a, b)), high += v_select(unused, factor, v_max(a, b));
            }
        }
        out[r] = v_select(empty, v_splat(VB_INFINITY), low + m[3 * rows + r]);
        out[3 + r] = v_select(empty, v_splat(-VB_INFINITY), high + m[3 * rows + r]);
    }
}

VB_INLINE void transform_block(const vreal *m, int rows, const char *src, int64_t src_stride, char *dst,
                               int64_t dst_stride, int n) {
    vreal box[6], out[6], sum = m[0];
    load_block(src, src_stride, n, 6, box);
    VB_UNROLL
    for (int e = 1; e < 9; e++) {
        sum += m[e / 3 * rows + e % 3];
    }
    if (__builtin_expect(m_all(v_is_finite(sum + (box[0] + box[1]) + (box[2] + box[3]) + (box[4] + box[5]))), 1)) {
        move(m, rows, box, 1, out);
    } else {
        move(m, rows, box, 0, out);
    }
    store_block(dst, dst_stride, n, 6, out);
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
        load_block(VB_IN(matrices, i), n, 16, m);
        transform_block(m, 4, VB_IN(src, i), VB_OUT(dst, i), n);
    }
}
