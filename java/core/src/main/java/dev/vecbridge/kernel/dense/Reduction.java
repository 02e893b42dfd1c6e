package dev.vecbridge.kernel.dense;

import dev.vecbridge.bindings.Abi;

/** What to make of all entries. Only {@link #DOT} has a second operand. */
public enum Reduction {
    DOT(Abi.REDUCE_DOT, 0),
    SUM(Abi.REDUCE_SUM, 0),
    SUM_ABS(Abi.REDUCE_SUM_ABS, 0),
    MIN(Abi.REDUCE_MIN, Double.POSITIVE_INFINITY),
    MAX(Abi.REDUCE_MAX, Double.NEGATIVE_INFINITY),
    MAX_ABS(Abi.REDUCE_MAX_ABS, 0);

    final int code;

    /** The result for no entries. */
    final double identity;

    Reduction(int code, double identity) {
        this.code = code;
        this.identity = identity;
    }
}
