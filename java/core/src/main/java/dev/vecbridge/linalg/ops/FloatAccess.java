package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.kernel.dispatch.Segments;

/** Checks the arguments of a call on vectors and matrices, and deals with a destination that overlaps an input. */
public final class FloatAccess {
    private FloatAccess() {}

    /** Checks that the memory is alive and this thread's, and returns the block. */
    public static FloatBlock readable(FloatBlock a) {
        Segments.checkReadable(a.memory());
        return a;
    }

    /** Checks that a block can be written, and returns it. */
    public static FloatBlock writable(FloatBlock c) {
        Segments.checkWritable(c.memory());
        return c;
    }

    /** Checks that a block can take a result of some shape, and returns it. */
    public static FloatBlock destination(FloatBlock c, long rows, long columns) {
        if (c.rows() != rows || c.columns() != columns) {
            throw new IllegalArgumentException(
                    "the result is " + rows + "x" + columns + ", but the destination is " + c.shape());
        }
        return writable(c);
    }

    /** Checks that two operands can be read, and that they fit as {@code fit} says. */
    public static void operands(boolean fit, String operation, FloatBlock a, FloatBlock b) {
        if (!fit) {
            throw misfit(operation, a.shape(), b);
        }
        readable(a);
        readable(b);
    }

    /** Returns the error for a second operand that doesn't fit the shape of the first. */
    public static IllegalArgumentException misfit(String operation, String shape, FloatBlock b) {
        return new IllegalArgumentException(
                "the shapes " + shape + " and " + b.shape() + " don't fit for " + operation);
    }

    /** Checks that two operands can be read and have one shape. */
    public static void sameShape(String operation, FloatBlock a, FloatBlock b) {
        operands(a.rows() == b.rows() && a.columns() == b.columns(), operation, a, b);
    }

    /** Checks that a matrix can be read and is square, and returns it. */
    public static FloatBlock square(String operation, FloatBlock a) {
        if (a.rows() != a.columns()) {
            throw new IllegalArgumentException(operation + " needs a square matrix, not " + a.shape());
        }
        return readable(a);
    }

    /** Checks a copy, and makes it. */
    public static void copy(FloatBlock a, FloatBlock c) {
        destination(c, a.rows(), a.columns());
        FloatEntries.copy(alignedOrApart(readable(a), c), c);
    }

    /** Checks an operation that goes entry by entry, and runs it. */
    public static void combine(String name, Combination op, float alpha, FloatBlock a, FloatBlock b, FloatBlock c) {
        sameShape(name, a, b);
        destination(c, a.rows(), a.columns());
        FloatEntries.combine(op, alpha, alignedOrApart(a, c), alignedOrApart(b, c), c);
    }

    /** Checks a product, and returns it as a new matrix. */
    public static FloatBlock product(FloatBlock a, FloatBlock b) {
        operands(a.columns() == b.rows(), "a product", a, b);
        return FloatProducts.of(a, b);
    }

    /** Checks {@code c = alpha a b + beta c}, and runs it. */
    public static void product(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c) {
        operands(a.columns() == b.rows(), "a product", a, b);
        destination(c, a.rows(), b.columns());
        FloatProducts.multiply(alpha, apart(a, c), apart(b, c), beta, c, new FloatWorkspace());
    }

    /** Returns an input that can be read entry by entry while {@code c} is written in the same order. */
    private static FloatBlock alignedOrApart(FloatBlock a, FloatBlock c) {
        boolean aligned = address(a) == address(c)
                && (a.down() == c.down() || c.rows() == 1)
                && (a.across() == c.across() || c.columns() == 1);
        return aligned ? a : apart(a, c);
    }

    /** Returns the input, or a copy if its bytes reach in among those of {@code c}. */
    private static FloatBlock apart(FloatBlock a, FloatBlock c) {
        // On the heap an address is an offset into some array, so the arrays are compared if the addresses clash.
        boolean overlap = !a.isEmpty()
                && !c.isEmpty()
                && address(a) < end(c)
                && address(c) < end(a)
                && a.memory().asOverlappingSlice(c.memory()).isPresent();
        return overlap ? FloatEntries.copyOf(a) : a;
    }

    private static long address(FloatBlock a) {
        return a.memory().address() + a.at() * Float.BYTES;
    }

    private static long end(FloatBlock a) {
        return address(a) + ((a.rows() - 1) * a.down() + (a.columns() - 1) * a.across() + 1) * Float.BYTES;
    }
}
