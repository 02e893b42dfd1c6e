package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.SingularMatrixException;
import java.util.function.UnaryOperator;

/** Solves a system by way of the same system with scaled rows and columns. */
public final class FloatScaledSolver {
    private FloatScaledSolver() {}

    /** Returns the x of {@code a x = b}, given a solver for the scaled {@code a} that may overwrite its argument. */
    static FloatBlock solve(Shifts rows, Shifts columns, FloatBlock b, UnaryOperator<FloatBlock> scaled) {
        FloatBlock copy = FloatEntries.copyOf(b);
        Shifts sides = FloatRange.ofColumns(copy, FloatChecks.RIGHT_SIDE, rows, FloatRange::safe);
        return FloatRange.shift(scaled.apply(FloatRange.shift(copy, rows, sides)), columns, sides.negated());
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
