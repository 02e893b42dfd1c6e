/*
 * Packed pairs and triples for SSE2 and AVX2, whose shuffles stay inside a chunk. So many chunks in a row as an element
 * has fields hold VB_CHUNK whole elements, and each chunk of a register works on such a run of its own.
 */
#pragma once

VB_INLINE vreal load_part(const char *p, int fields, int part) {
    const char *chunks[2] = {p + 16 * part, p + 16 * (part + fields * (VB_CHUNKS - 1))};
    return v_load_chunks(chunks, VB_CHUNK);
}

VB_INLINE void store_parts(char *p, int fields, vreal *parts) {
#if VB_CHUNKS == 2
    if (fields == 3) {
        vreal middle = VB_X86(blend)(parts[2], parts[0], VB_BY_BITS(0xf0, 0xc)), second = parts[1];
        v_swap_chunks(&parts[0], &parts[1]);
        v_swap_chunks(&second, &parts[2]);
        parts[1] = middle;
    } else {
        v_swap_chunks(&parts[0], &parts[1]);
    }
#endif
    VB_UNROLL
    for (int k = 0; k < fields; k++) {
        VB_X86(storeu)((void *)(p + k * sizeof(vreal)), parts[k]);
    }
}

#if VB_BITS == 32
/* Lanes i and j of a, then lanes k and l of b. */
#define PICK(a, i, j, b, k, l) VB_X86(shuffle)(a, b, _MM_SHUFFLE(l, k, j, i))

#define VB_HAS_PAIRS
VB_INLINE void v_load2(const char *p, vreal *v) {
    vreal x0y0x1y1 = load_part(p, 2, 0), x2y2x3y3 = load_part(p, 2, 1);
    v[0] = PICK(x0y0x1y1, 0, 2, x2y2x3y3, 0, 2);
    v[1] = PICK(x0y0x1y1, 1, 3, x2y2x3y3, 1, 3);
}

VB_INLINE void v_store2(char *p, const vreal *v) {
    vreal pairs[2] = {v[0], v[1]};
    v_zip(pairs);
    store_parts(p, 2, pairs);
}

VB_INLINE void v_load3(const char *p, vreal *v) {
    vreal x0y0z0x1 = load_part(p, 3, 0), y1z1x2y2 = load_part(p, 3, 1), z2x3y3z3 = load_part(p, 3, 2);
    vreal y0z0y1z1 = PICK(x0y0z0x1, 1, 2, y1z1x2y2, 0, 1);
    vreal x2y2x3y3 = PICK(y1z1x2y2, 2, 3, z2x3y3z3, 1, 2);
    v[0] = PICK(x0y0z0x1, 0, 3, x2y2x3y3, 0, 2);
    v[1] = PICK(y0z0y1z1, 0, 2, x2y2x3y3, 1, 3);
    v[2] = PICK(y0z0y1z1, 1, 3, z2x3y3z3, 0, 3);
}

VB_INLINE void v_store3(char *p, const vreal *v) {
    vreal x0x2y0y2 = PICK(v[0], 0, 2, v[1], 0, 2);
    vreal y1y3z1z3 = PICK(v[1], 1, 3, v[2], 1, 3);
    vreal z0z2x1x3 = PICK(v[2], 0, 2, v[0], 1, 3);
    vreal parts[3] = {PICK(x0x2y0y2, 0, 2, z0z2x1x3, 0, 2), PICK(y1y3z1z3, 0, 2, x0x2y0y2, 1, 3),
                      PICK(z0z2x1x3, 1, 3, y1y3z1z3, 1, 3)};
    store_parts(p, 3, parts);
}
#else
/* Lane i of a, then lane j of b. */
#define PICK(a, i, b, j) VB_X86(shuffle)(a, b, (i + 2 * j) * (VB_CHUNKS == 2 ? 5 : 1))

VB_INLINE void v_load3(const char *p, vreal *v) {
    vreal x0y0 = load_part(p, 3, 0), z0x1 = load_part(p, 3, 1), y1z1 = load_part(p, 3, 2);
    v[0] = PICK(x0y0, 0, z0x1, 1);
    v[1] = PICK(x0y0, 1, y1z1, 0);
    v[2] = PICK(z0x1, 0, y1z1, 1);
}

VB_INLINE void v_store3(char *p, const vreal *v) {
    vreal parts[3] = {PICK(v[0], 0, v[1], 0), PICK(v[2], 0, v[0], 1), PICK(v[1], 1, v[2], 1)};
    store_parts(p, 3, parts);
}
#endif

#undef PICK
