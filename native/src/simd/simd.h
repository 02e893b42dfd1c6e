/*
 * The thin layer that the kernels are written over. `real` is float or double, and a `vreal` holds VB_LANES of them.
 * The operators + - * / work on a vreal as they are. Each form supplies the rest:
 *
 *   v_splat(x), v_sqrt(v)
 *   v_fma(a, b, c)              a * b + c, rounded once on AVX2, AVX-512 and NEON, and twice elsewhere
 *   v_lesser(a, b)              a if it is less than b, else b: cheaper than v_min. v_greater(a, b) likewise
 *   v_min(a, b)                 IEEE minimum: NaN if either is, and -0 below +0
 *   v_less(a, b)                a `vmask`, false for NaN; m_or(m, n); m_bits(m), one bit a lane
 *   v_is_nan(v)                 a `vmask`
 *   v_select(m, a, b)           a where m is set, else b
 *
 * To move elements between memory and lanes, a vreal is seen as VB_CHUNKS chunks of VB_CHUNK reals (128 bits):
 *
 *   v_load_chunks(p, n)         chunk c gets the first n reals at p[c]; its other lanes hold anything
 *   v_store_chunks(p, v, n)     the reverse; writes just those n reals
 *   v_transpose(v)              transposes VB_CHUNK registers, chunk by chunk
 *   v_zip(v)                    makes pairs of the lanes of two registers, chunk by chunk; not in the plain form
 *   v_load3(p, v), v_store3     VB_LANES packed triples to and from three registers, and with VB_HAS_PAIRS v_load2 and
 *                               v_store2; or else v_load_packed and v_store_packed, for each number of fields that
 *                               VB_HAS_PACKED accepts, and with VB_HAS_SHORT_PACKED also for fewer elements
 *
 * A form with more than four lanes also has:
 *
 *   v_load_quad(p)              the four reals at p, repeated
 *   v_spread(v, k)              lane k of each group of four, in all lanes of that group
 *
 * The form with two chunks has v_swap_chunks.
 *
 * Optional, each with a VB_HAS_ macro: v_transpose_chunks (of four registers), store_set_lanes (see cull.c), and
 * v_load3_shuffled with v_store3_shuffled, which are cheaper because they leave the elements in an order of their own.
 * VB_HAS_FIRST_LANES stands for v_load_first and v_store_first (see dense.h), and VB_HAS_HALVES for v_to_halves and
 * v_from_halves, between floats and a `vshort` of half floats.
 * No address has to be aligned.
 */
#pragma once

#include <stdint.h>

#if VB_BITS == 32
typedef float real;
#define VB_BY_BITS(if32, if64) if32
#else
typedef double real;
#define VB_BY_BITS(if32, if64) if64
#endif

#define VB_REAL_BYTES (VB_BITS / 8)
#define VB_CHUNKS (VB_LANES / VB_CHUNK)
#ifdef VB_SANITIZED
/* With every access checked, inlining and unrolling would take a quarter of an hour to compile. */
#define VB_INLINE static inline
#else
#define VB_INLINE static inline __attribute__((always_inline))
#endif
#if defined(VB_SANITIZED)
#define VB_UNROLL
#elif defined(__clang__)
/* Given a count, Clang would unroll before it inlines, when the loop's limit isn't yet a constant. */
#define VB_UNROLL _Pragma("clang loop unroll(full)")
#else
#define VB_UNROLL _Pragma("GCC unroll 20")
#endif
/* For a loop whose limit isn't a constant. */
#define VB_UNROLL_BY(count) VB_PRAGMA(GCC unroll count)
#define VB_PRAGMA(text) _Pragma(#text)
#define VB_JOIN(a, b) VB_JOIN_EXPANDED(a, b)
#define VB_JOIN_EXPANDED(a, b) a##b

/* Defines a load and a store of a type at any alignment. A copy of constant size compiles to one move. */
#define VB_UNALIGNED(type, load, store)                                                                                \
    VB_INLINE type load(const char *p) {                                                                               \
        type value;                                                                                                    \
        __builtin_memcpy(&value, p, sizeof value);                                                                     \
        return value;                                                                                                  \
    }                                                                                                                  \
    VB_INLINE void store(char *p, type value) {                                                                        \
        __builtin_memcpy(p, &value, sizeof value);                                                                     \
    }

VB_UNALIGNED(real, load_real, store_real)
VB_UNALIGNED(int32_t, load_int, store_int)

/*
 * Has a value loaded once. On x86 the compiler would fold a load into each instruction that uses it, and loads are
 * often the bottleneck.
 */
#if defined(__x86_64__) && !defined(VB_FORM_PLAIN)
#define v_in_register(value)                                                                                           \
    __extension__({                                                                                                    \
        vreal held = (value);                                                                                          \
        __asm__("" : "+v"(held));                                                                                      \
        held;                                                                                                          \
    })
#else
#define v_in_register(value) (value)
#endif

#if defined(VB_FORM_AVX512)
#include "avx512.h"
#elif defined(VB_FORM_AVX2)
#include "avx2.h"
#elif defined(VB_FORM_SSE2)
#include "sse2.h"
#elif defined(VB_FORM_NEON)
#include "neon.h"
#else
#include "plain.h"
#endif

#ifndef VB_HAS_PACKED
#define VB_HAS_SHORT_PACKED 0
#ifdef VB_HAS_PAIRS
#define VB_HAS_PACKED(fields) ((fields) == 2 || (fields) == 3)
#define v_load_packed(p, n, fields, v) ((fields) == 2 ? v_load2(p, v) : v_load3(p, v))
#define v_store_packed(p, n, fields, v) ((fields) == 2 ? v_store2(p, v) : v_store3(p, v))
#else
#define VB_HAS_PACKED(fields) ((fields) == 3)
#define v_load_packed(p, n, fields, v) v_load3(p, v)
#define v_store_packed(p, n, fields, v) v_store3(p, v)
#endif
#endif

/* Whether v_fma rounds once. */
#if defined(VB_FORM_AVX512) || defined(VB_FORM_AVX2) || defined(VB_FORM_NEON)
#define VB_HAS_FMA
#endif

#if defined(VB_FORM_AVX512) || defined(VB_FORM_NEON)
#define VB_REGISTERS 32
#else
#define VB_REGISTERS 16
#endif

/* VB_LANES integers, with the same operators. */
typedef uint32_t vuint __attribute__((vector_size(4 * VB_LANES)));

VB_UNALIGNED(vreal, v_load, v_store)
