package dev.vecbridge.kernel.dense;

import dev.vecbridge.bindings.Abi;

/** What to make of two entries {@code a} and {@code b}. */
public enum Combination {
    /** {@code a + alpha b}. */
    AXPY(Abi.COMBINE_AXPY),
    MUL(Abi.COMBINE_MUL),
    DIV(Abi.COMBINE_DIV),
    MIN(Abi.COMBINE_MIN),
    MAX(Abi.COMBINE_MAX),
    /** The greater of {@code a} and {@code |b|}. */
    MAX_ABS(Abi.COMBINE_MAX_ABS);

    final int code;

    Combination(int code) {
        this.code = code;
    }
}
