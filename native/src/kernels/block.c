/* The functions of block.h. They take an element four fields at a time. */
#include "block.h"

VB_INLINE void load_group(const char *p, int64_t stride, int n, int fields, vreal *v) {
    vreal loaded[4];
    if (n == VB_LANES) {
        load_fields(p, stride, VB_LANES, fields, loaded);
    } else {
        load_fields(p, stride, n, fields, loaded);
    }
    copy_registers(loaded, fields, v);
}

VB_INLINE void store_group(char *p, int64_t stride, int n, int fields, const vreal *v) {
    if (n == VB_LANES) {
        store_fields(p, stride, VB_LANES, fields, v);
        return;
    }
    if (moves_packed(stride, n, fields)) {
        v_store_packed(p, n, fields, v);
        return;
    }
    for (int lane = 0; lane < n; lane++) {
        VB_UNROLL
        for (int f = 0; f < fields; f++) {
            store_real(p + lane * stride + f * VB_REAL_BYTES, load_real((const char *)&v[f] + lane * VB_REAL_BYTES));
        }
    }
}

#define IN_GROUPS(move)                                                                                                \
    for (; fields >= 4; fields -= 4, p += 4 * VB_REAL_BYTES, v += 4) {                                                 \
        move(p, stride, n, 4, v);                                                                                      \
    }                                                                                                                  \
    if (fields == 3) {                                                                                                 \
        move(p, stride, n, 3, v);                                                                                      \
    } else if (fields == 2) {                                                                                          \
        move(p, stride, n, 2, v);                                                                                      \
    } else if (fields == 1) {                                                                                          \
        move(p, stride, n, 1, v);                                                                                      \
    }

void load_any(const char *p, int64_t stride, int n, int fields, vreal *v) {
    IN_GROUPS(load_group)
}

void store_any(char *p, int64_t stride, int n, int fields, const vreal *v) {
    IN_GROUPS(store_group)
}
