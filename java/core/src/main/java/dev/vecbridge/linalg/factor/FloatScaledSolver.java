package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.SingularMatrixException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Solves a system by way of the same system with scaled rows and columns. */
public final class FloatScaledSolver {
    /** Exponents for a right-hand side. The lower, the more of its small entries are lost to underflow. */
    private static final int[] RETRIES = {0, Float.MIN_EXPONENT / 2, Float.MIN_EXPONENT + Float.PRECISION};

    private FloatScaledSolver() {}

    /** Returns the x of {@code a x = b}, given a solver for the scaled {@code a} that may overwrite its argument. */
    static FloatBlock solve(Shifts rows, Shifts columns, FloatBlock b, UnaryOperator<FloatBlock> scaled) {
        FloatBlock copy = FloatEntries.copyOf(b);
        Shifts sides = FloatRange.ofColumns(copy, FloatChecks.RIGHT_SIDE, rows, FloatRange::safe);
        FloatBlock x = FloatRange.shift(scaled.apply(FloatRange.shift(copy, rows, sides)), columns, sides.negated());
        if (Float.isFinite(FloatEntries.largest(x))) {
            return x;
        }
        // If only a step on the way has overflowed, a smaller right-hand side leaves it room.
        for (int top : RETRIES) {
            int[] failed = IntStream.range(0, x.width())
                    .filter(j -> !Float.isFinite(FloatEntries.largest(x.column(j))))
                    .toArray();
            FloatBlock again = FloatEntries.columnsInOrder(b, failed);
            Shifts lower = FloatRange.ofColumns(again, FloatChecks.RIGHT_SIDE, rows, exponent -> top - exponent);
            again = FloatRange.shift(scaled.apply(FloatRange.shift(again, rows, lower)), columns, lower.negated());
            for (int j = 0; j < failed.length; j++) {
                FloatEntries.copy(again.column(j), x.column(failed[j]));
            }
        }
        return FloatChecks.solution(x);
    }

    /** Returns the x of {@code t x = b}, for one triangle of a square {@code t}. */
    public static FloatBlock solveTriangle(FloatBlock t, boolean upper, FloatBlock b) {
        FloatBlock triangle = upper ? FloatTriangles.upper(t) : FloatTriangles.lower(t);
        Shifts rows = FloatRange.ofRows(triangle);
        Shifts columns = FloatRange.ofColumns(triangle, FloatChecks.MATRIX, rows, FloatRange::safe);
        for (long i = 0; i < t.rows(); i++) {
            if (triangle.get(i, i) == 0) {
                throw new SingularMatrixException(
                        "the " + t.shape() + " triangular matrix is singular: entry " + i + " of its diagonal is zero");
            }
        }
        FloatRange.shift(triangle, rows, columns);
        return solve(rows, columns, b, x -> {
            if (upper) {
                FloatTriangles.solveUpper(triangle, false, x, new FloatWorkspace());
            } else {
                FloatTriangles.solveLower(triangle, false, x, new FloatWorkspace());
            }
            return x;
        });
    }
}
