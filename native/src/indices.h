/* Indices that were checked, but that another thread may have changed since. */
#pragma once

#include "simd/simd.h"

/* Pins the index in a register: the compiler may otherwise read it again after comparing it. */
VB_INLINE uint32_t load_index(const char *p) {
    uint32_t index = (uint32_t)load_int(p);
    __asm__("" : "+r"(index));
    return index;
}

/* An index outside 0 to `last` reads as `last`. */
VB_INLINE uint32_t load_index_up_to(const char *p, uint32_t last) {
    uint32_t index = load_index(p);
    return index < last ? index : last;
}
