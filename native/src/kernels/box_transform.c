/* The boxes around moved boxes. */
#include "loop.h"
#include "matrix.h"

VB_INLINE vmask is_empty(const vreal *box) {
    return m_or(m_or(v_less(box[3], box[0]), v_less(box[4], box[1])), v_less(box[5], box[2]));
}

/*
 * Each term of a coordinate is least at one end of its own axis (Arvo, 1990). `m` has four columns that are `rows`
 * apart. A `plain` box isn't empty, and none of its products is NaN.
 */
VB_INLINE void move(const vreal *m, int rows, const vreal *box, int plain, vreal *out) {
    VB_UNROLL
    for (int r = 0; r < 3; r++) {
        vreal low = v_splat(0), high = low;
        VB_UNROLL
        for (int c = 0; c < 3; c++) {
            vreal factor = m[c * rows + r], a = factor * box[c], b = factor * box[3 + c];
            /* An axis that doesn't count adds nothing, even if the box is endless along it. */
            vmask unused = v_less(v_abs(factor), v_splat(VB_LEAST_POSITIVE));
            vreal least = plain ? v_lesser(a, b) : v_select(unused, factor, v_min(a, b));
            vreal greatest = plain ? v_greater(a, b) : v_select(unused, factor, v_max(a, b));
            low = c == 0 ? least : low + least, high = c == 0 ? greatest : high + greatest;
        }
        /* Adding +0 keeps the signs of zero terms out of the result. */
        vreal shift = m[3 * rows + r] + v_splat(0);
        out[r] = plain ? low + shift : v_select(is_empty(box), v_splat(VB_INFINITY), low + shift);
        out[3 + r] = plain ? high + shift : v_select(is_empty(box), v_splat(-VB_INFINITY), high + shift);
    }
}

/* It is finite only if the nine entries are. */
VB_INLINE vreal sum_of_entries(const vreal *m, int rows) {
    vreal sum = m[0];
    VB_UNROLL
    for (int e = 1; e < 9; e++) {
        sum += m[e / 3 * rows + e % 3];
    }
    return sum;
}

VB_INLINE void transform_block(const vreal *m, int rows, vreal entries, const vreal *box, vreal *out) {
    vreal x = box[3] - box[0], y = box[4] - box[1], z = box[5] - box[2];
    /* NaN if anything isn't finite, or else negative if the box is empty. */
    vreal shortest = v_fma(v_fma(x, y, z + entries), v_splat(0), v_lesser(v_lesser(x, y), z));
    if (__builtin_expect(m_all(v_less(v_splat(-VB_LEAST_POSITIVE), shortest)), 1)) {
        move(m, rows, box, 1, out);
    } else {
        move(m, rows, box, 0, out);
    }
}

void VB_KERNEL(transform_boxes)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                                int64_t begin, int64_t end, VB_MAT4X3(real)) {
    vreal m[12];
    splat_all((const real[]){VB_MAT4X3()}, 12, m);
    vreal entries = v_in_register(sum_of_entries(m, 3));
    VB_EACH_BLOCK((VB_IN(box, src, 6), VB_OUT(out, dst, 6)), transform_block(m, 3, entries, box, out));
}

void VB_KERNEL(transform_each_box)(VB_ISA_PARAMETER, const void *matrices, int64_t matrices_stride, const void *src,
                                   int64_t src_stride, void *dst, int64_t dst_stride, int64_t begin, int64_t end) {
    VB_EACH_BLOCK((VB_IN(m, matrices, 16), VB_IN(box, src, 6), VB_OUT(out, dst, 6)),
                  transform_block(m, 4, sum_of_entries(m, 4), box, out));
}

VB_INLINE void project(const vreal *m, const vreal *box, vreal *out) {
    vreal low[4], high[4];
    repeat_register(v_splat(VB_INFINITY), 4, low);
    repeat_register(v_splat(-VB_INFINITY), 4, high);
    for (int corner = 0; corner < 8; corner++) {
        vreal p[3] = {box[3 * (corner & 1)], box[1 + 3 * (corner >> 1 & 1)], box[2 + 3 * (corner >> 2)]}, image[4];
        matrix_times_vector(m, 4, 3, 3, 1, p, image);
        VB_UNROLL
        for (int r = 0; r < 4; r++) {
            low[r] = v_min(low[r], image[r]), high[r] = v_max(high[r], image[r]);
        }
    }
    /* A box with a NaN keeps its NaNs. */
    vmask kept = m_or(v_less(v_splat(0), low[3]), v_less(high[3], v_splat(0)));
    VB_UNROLL
    for (int f = 0; f < 6; f++) {
        kept = m_or(kept, v_is_nan(box[f]));
    }
    VB_UNROLL
    for (int f = 0; f < 6; f++) {
        vreal endless = v_splat(f < 3 ? -VB_INFINITY : VB_INFINITY);
        out[f] = v_select(is_empty(box), -endless, v_select(kept, f < 3 ? low[f] : high[f - 3], endless));
    }
}

void VB_KERNEL(project_boxes)(VB_ISA_PARAMETER, const void *src, int64_t src_stride, void *dst, int64_t dst_stride,
                              int64_t begin, int64_t end, VB_MAT4(real)) {
    vreal m[16];
    splat_all((const real[]){VB_MAT4()}, 16, m);
    VB_EACH_BLOCK((VB_IN(box, src, 6), VB_OUT(out, dst, 6)), project(m, box, out));
}
