package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.function.UnaryOperator;

/**
 * Least squares, refined with residuals in extended precision.
 *
 * <p>With full rank it refines Björck's augmented system {@code r + A x = b, Aᵀ r = c}, which unlike refinement of x
 * alone also converges when the residual is large. With c = 0 its x solves a tall system, and with b = 0 its r is the
 * shortest solution of the wide system of the transpose. Without full rank, the singular value decomposition serves.
 */
public final class FloatLeastSquares {
    private static final int MAX_STEPS = 12;

    /** Has no more columns than rows, each of a moderate size. */
    private final FloatBlock a;

    private final Shifts columns;
    private final FloatQr qr;

    /** The norm of each column. */
    private final FloatBlock norms;

    private FloatLeastSquares(FloatBlock tall) {
        columns = FloatRange.ofColumns(tall, FloatChecks.MATRIX, Shifts.NONE, FloatRange::moderate);
        a = columns.isNone() && tall.down() == 1
                ? tall
                : FloatRange.shift(FloatEntries.copyOf(tall), Shifts.NONE, columns);
        qr = FloatQr.of(a);
        norms = FloatEntries.generated(a.columns(), 1, (i, j) -> FloatNorms.euclidean(qr.r.column(i)));
    }

    /** Returns the shortest x among those that bring {@code a x} closest to {@code b}. */
    public static FloatBlock solve(FloatBlock a, FloatBlock b) {
        int exponent = FloatRange.exponent(a, FloatChecks.MATRIX);
        double tolerance = FloatChecks.rankTolerance(a.rows(), a.columns());
        boolean wide = a.columns() > a.rows();
        FloatLeastSquares system = new FloatLeastSquares(wide ? a.transposed() : a);
        if (!system.hasFullRank(tolerance)) {
            int shift = FloatRange.moderate(exponent);
            FloatBlock scaled = FloatRange.shift(FloatEntries.copyOf(a), shift);
            FloatSvd svd = FloatSvd.of(scaled, true);
            Shifts all = Shifts.of(a.width(), j -> shift);
            return eachColumn(
                    Shifts.NONE, all, a.columns(), b, side -> shortest(scaled, svd, svd.rank(tolerance), side));
        }
        return wide
                ? eachColumn(system.columns, Shifts.NONE, a.columns(), b, side -> system.refine(side, true))
                : eachColumn(Shifts.NONE, system.columns, a.columns(), b, side -> system.refine(side, false));
    }

    private static FloatBlock eachColumn(
            Shifts rows, Shifts columns, long unknowns, FloatBlock b, UnaryOperator<FloatBlock> solver) {
        Shifts sides = FloatRange.ofColumns(b, FloatChecks.RIGHT_SIDE, rows, FloatRange::moderate);
        FloatBlock scaled = FloatRange.shift(FloatEntries.copyOf(b), rows, sides);
        FloatBlock x = FloatBlock.zeros(unknowns, b.columns());
        for (long j = 0; j < b.columns() && unknowns > 0; j++) {
            FloatEntries.copy(solver.apply(scaled.column(j)), x.column(j));
        }
        return FloatRange.shift(x, columns, sides.negated());
    }

    /**
     * Judges the matrix with its columns at length 1, so that their units don't matter. Row i of the inverse of that R
     * is as long as 1 over the distance of column i from the span of all the others.
     */
    private boolean hasFullRank(double tolerance) {
        FloatBlock inverse = FloatBlock.zeros(a.columns(), a.columns());
        FloatEntries.copy(norms, inverse.diagonal());
        FloatTriangles.solveLower(qr.r.transposed(), false, inverse, new FloatWorkspace());
        for (long i = 0; i < a.columns(); i++) {
            if (!(FloatNorms.euclidean(inverse.column(i)) * tolerance < 1)) {
                return false;
            }
        }
        return true;
    }

    private FloatBlock refine(FloatBlock side, boolean wide) {
        FloatBlock b = wide ? FloatBlock.zeros(a.rows(), 1) : side;
        FloatBlock c = wide ? side : FloatBlock.zeros(a.columns(), 1);
        FloatBlock r = FloatBlock.zeros(a.rows(), 1);
        FloatBlock x = FloatBlock.zeros(a.columns(), 1);
        FloatBlock answer = wide ? r : x;
        FloatBlock f = FloatEntries.copyOf(b);
        FloatBlock g = FloatEntries.copyOf(c);
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < MAX_STEPS; step++) {
            FloatBlock dx = correct(f, g);
            FloatBlock change = wide ? f : dx;
            double size = wide ? FloatEntries.largest(f) : weighted(dx);
            // The first correction may well be as large as the first solution, if the residual is large.
            if (step > 1 && !(size < previous)) {
                break;
            }
            FloatEntries.axpy(1, f, r);
            FloatEntries.axpy(1, dx, x);
            if (isSettled(change, answer)) {
                break;
            }
            previous = size;
            f = residual(a, x, b, r);
            g = residual(a.transposed(), r, c, c.constant(0));
        }
        return answer;
    }

    /** Solves the augmented system for the sides f and g. It returns x, leaves r in f, and overwrites g. */
    private FloatBlock correct(FloatBlock f, FloatBlock g) {
        FloatWorkspace work = new FloatWorkspace();
        FloatTriangles.solveLower(qr.r.transposed(), false, g, work);
        qr.q.applyTransposed(f);
        FloatBlock top = f.rowRange(0, a.columns());
        FloatBlock x = FloatEntries.copyOf(top);
        FloatEntries.axpy(-1, g, x);
        FloatTriangles.solveUpper(qr.r, false, x, work);
        FloatEntries.copy(g, top);
        qr.q.apply(f);
        return x;
    }

    private double weighted(FloatBlock x) {
        return FloatEntries.largest(FloatEntries.generated(x.rows(), 1, (i, j) -> x.get(i, 0) * norms.get(i, 0)));
    }

    private static boolean isSettled(FloatBlock change, FloatBlock x) {
        for (long i = 0; i < x.rows(); i++) {
            if (Math.abs(change.get(i, 0)) > FloatRange.EPSILON * Math.abs(x.get(i, 0))) {
                return false;
            }
        }
        return true;
    }

    private static FloatBlock shortest(FloatBlock a, FloatSvd svd, long rank, FloatBlock b) {
        FloatBlock x = svd.solve(b, rank);
        for (int step = 0; step < 2; step++) {
            FloatEntries.axpy(1, svd.solve(residual(a, x, b, b.constant(0)), rank), x);
        }
        return x;
    }

    /** Returns {@code b - r - a x}, rounded once. */
    private static FloatBlock residual(FloatBlock a, FloatBlock x, FloatBlock b, FloatBlock r) {
        int m = a.height();
        ExtendedSums sums = new ExtendedSums(m);
        for (int i = 0; i < m; i++) {
            sums.add(i, b.get(i, 0), 1);
            sums.add(i, r.get(i, 0), -1);
        }
        for (long j = 0; j < a.columns(); j++) {
            double factor = -x.get(j, 0);
            for (int i = 0; i < m; i++) {
                sums.add(i, a.get(i, j), factor);
            }
        }
        return FloatEntries.generated(m, 1, (i, j) -> sums.get(i));
    }
}
