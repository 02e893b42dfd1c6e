package dev.vecbridge.kernel.element;

import dev.vecbridge.bindings.Abi;

/** The numbers of the operations on one, two or three operands a, b and c. */
public final class Operation {
    /** |a|. */
    public static final int ABS = Abi.OP_ABS;

    /** The square root of a. */
    public static final int SQRT = Abi.OP_SQRT;

    /** a + b. */
    public static final int ADD = Abi.OP_ADD;

    /** a - b. */
    public static final int SUB = Abi.OP_SUB;

    /** a b. */
    public static final int MUL = Abi.OP_MUL;

    /** a / b. */
    public static final int DIV = Abi.OP_DIV;

    /** {@link Math#min} of a and b. */
    public static final int MIN = Abi.OP_MIN;

    /** {@link Math#max} of a and b. */
    public static final int MAX = Abi.OP_MAX;

    /** a b + c, rounded once where that costs nothing. */
    public static final int FMA = Abi.OP_FMA;

    /** a b + c, rounded twice. */
    public static final int MUL_ADD = Abi.OP_MUL_ADD;

    /** min(max(a, b), c). */
    public static final int CLAMP = Abi.OP_CLAMP;

    /** a + b b0 + c c0, where b0 and c0 are the first of each operand's four constants. */
    public static final int WEIGHTED = Abi.OP_WEIGHTED;

    /** a (1 - c) + b c. */
    public static final int LERP = Abi.OP_LERP;

    /** The dot product of a and b. From here on, the operands are whole vectors. */
    public static final int DOT = Abi.OP_DOT;

    /** The cross product of a and b. */
    public static final int CROSS = Abi.OP_CROSS;

    /** The length of a. */
    public static final int LENGTH = Abi.OP_LENGTH;

    /** The length of a - b. */
    public static final int DISTANCE = Abi.OP_DISTANCE;

    /** The vector a at length 1. */
    public static final int NORMALIZE = Abi.OP_NORMALIZE;

    private Operation() {}
}
