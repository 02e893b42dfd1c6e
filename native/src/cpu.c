/* Tells what the library is, and what the machine can run. Compiled for the baseline instruction set. */
#include "export.h"

int32_t vb_abi_version(void) {
    return VB_ABI_VERSION;
}

#if defined(__x86_64__)
#include <cpuid.h>

/* Bits of XCR0: the registers that the system saves on a task switch. The CPU having them is not enough. */
enum { SAVES_YMM = 0x06, SAVES_ZMM = 0xe6 };

static int has_all(uint32_t bits, uint32_t wanted) {
    return (bits & wanted) == wanted;
}

int32_t vb_supported_isas(void) {
    int32_t isas = 1 << VB_ISA_PLAIN | 1 << VB_ISA_SSE2;
    uint32_t a, b, c, d, saved;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !has_all(c, bit_OSXSAVE | bit_AVX | bit_FMA | bit_F16C | bit_POPCNT)) {
        return isas;
    }
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    if (!has_all(saved, SAVES_YMM) || !__get_cpuid_count(7, 0, &a, &b, &c, &d) || !has_all(b, bit_AVX2)) {
        return isas;
    }
    isas |= 1 << VB_ISA_AVX2;
    if (has_all(saved, SAVES_ZMM) && has_all(b, bit_AVX512F | bit_AVX512DQ | bit_AVX512BW | (uint32_t)bit_AVX512VL)) {
        isas |= 1 << VB_ISA_AVX512;
    }
    return isas;
}
#elif defined(__aarch64__)
int32_t vb_supported_isas(void) {
    return 1 << VB_ISA_PLAIN | 1 << VB_ISA_NEON;
}
#else
int32_t vb_supported_isas(void) {
    return 1 << VB_ISA_PLAIN;
}
#endif
