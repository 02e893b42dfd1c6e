/*
 * Packed triples for SSE2 and AVX2, whose shuffles stay inside a chunk. Three chunks in a row hold VB_CHUNK whole
 * triples, so each chunk of a register works on its own 48 bytes.
 */
#pragma once

VB_INLINE vreal load_third(const char *p) {
    const char *chunks[2] = {p, p + 48 * (VB_CHUNKS - 1)};
    return v_load_chunks(chunks, VB_CHUNK);
}

VB_INLINE void store_third(char *p, vreal v) {
    char *chunks[2] = {p, p + 48 * (VB_CHUNKS - 1)};
    v_store_chunks(chunks, v, VB_CHUNK);
}

#if VB_BITS == 32
/* Lanes i and j of a, then lanes k and l of b. */
#define PICK(a, i, j, b, k, l) VB_X86(shuffle)(a, b, _MM_SHUFFLE(l, k, j, i))

VB_INLINE void v_load3(const char *p, vreal *v) {
    vreal x0y0z0x1 = load_third(p), y1z1x2y2 = load_third(p + 16), z2x3y3z3 = load_third(p + 32);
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
    store_third(p, PICK(x0x2y0y2, 0, 2, z0z2x1x3, 0, 2));
    store_third(p + 16, PICK(y1y3z1z3, 0, 2, x0x2y0y2, 1, 3));
    store_third(p + 32, PICK(z0z2x1x3, 1, 3, y1y3z1z3, 1, 3));
}
#else
/* Lane i of a, then lane j of b. */
#define PICK(a, i, b, j) VB_X86(shuffle)(a, b, (i + 2 * j) * (VB_CHUNKS == 2 ? 5 : 1))

VB_INLINE void v_load3(const char *p, vreal *v) {
    vreal x0y0 = load_third(p), z0x1 = load_third(p + 16), y1z1 = load_third(p + 32);
    v[0] = PICK(x0y0, 0, z0x1, 1);
    v[1] = PICK(x0y0, 1, y1z1, 0);
    v[2] = PICK(z0x1, 0, y1z1, 1);
}

VB_INLINE void v_store3(char *p, const vreal *v) {
    store_third(p, PICK(v[0], 0, v[1], 0));
    store_third(p + 16, PICK(v[2], 0, v[0], 1));
    store_third(p + 32, PICK(v[1], 1, v[2], 1));
}
#endif

#undef PICK
