package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.Arrays;

/**
 * Least squares with independent columns, refined with residuals in extended precision.
 *
 * <p>It refines Björck's augmented system {@code r + A x = b, Aᵀ r = c}, which unlike refinement of x alone also
 * converges when the residual is large. With c = 0 its x solves the tall system, and with b = 0 its r is the shortest
 * solution of the wide system of the transpose.
 */
final class FloatRefinedQr {
    private static final int MAX_STEPS = 12;

    /** The most right-hand sides that are refined together. */
    private static final int BATCH = 256;

    /** Among many sides, the entries down to this share of a solution's largest are refined to their last digit. */
    private static final double LEAST_SHARE = Math.cbrt(FloatRange.EPSILON);

    /** Has no more columns than rows, each of a moderate size. */
    private final FloatBlock a;

    private final Shifts columns;
    private final FloatQr qr;

    /** The norm of each column. */
    private final FloatBlock norms;

    /** For each column, 1 over its distance from the span of the others, with all at length 1. */
    private final double[] nearness;

    /** At least the norm of the pseudo-inverse, with the columns at length 1. */
    private final double condition;

    FloatRefinedQr(FloatBlock tall) {
        columns = FloatRange.ofColumns(tall, FloatChecks.MATRIX, Shifts.NONE, FloatRange::moderate);
        a = columns.isNone() && tall.down() == 1
                ? tall
                : FloatRange.shift(FloatEntries.copyOf(tall), Shifts.NONE, columns);
        qr = FloatQr.of(a);
        norms = FloatEntries.generated(a.columns(), 1, (i, j) -> FloatNorms.euclidean(qr.r.column(i)));
        FloatBlock inverse = FloatBlock.zeros(a.columns(), a.columns());
        FloatEntries.copy(norms, inverse.diagonal());
        FloatTriangles.solveLower(qr.r.transposed(), false, inverse, new FloatWorkspace());
        nearness = new double[a.width()];
        Arrays.setAll(nearness, j -> FloatNorms.euclidean(inverse.column(j)));
        condition = FloatNorms.euclidean(inverse);
    }

    /** Returns how far a column lies from the span of the others. All are at length 1, so their units don't matter. */
    double distance(int column) {
        return 1 / nearness[column];
    }

    /** Returns the column of the least {@link #distance} if that is within a tolerance, or else -1. */
    int dependentColumn(double tolerance) {
        int weakest = -1;
        for (int j = 0; j < nearness.length; j++) {
            if (!(distance(j) > tolerance) && (weakest < 0 || !(distance(j) > distance(weakest)))) {
                weakest = j;
            }
        }
        return weakest;
    }

    /** Returns the x that brings {@code a x} closest to {@code b}. */
    FloatBlock solve(FloatBlock b) {
        return solve(Shifts.NONE, columns, b, false);
    }

    /** Returns the shortest x of {@code aᵀ x = b}. */
    FloatBlock solveTransposed(FloatBlock b) {
        return solve(columns, Shifts.NONE, b, true);
    }

    private FloatBlock solve(Shifts equations, Shifts unknowns, FloatBlock b, boolean wide) {
        Shifts sides = FloatRange.ofColumns(b, FloatChecks.RIGHT_SIDE, equations, FloatRange::moderate);
        FloatBlock scaled = FloatRange.shift(FloatEntries.copyOf(b), equations, sides);
        FloatBlock x = FloatBlock.zeros(wide ? a.rows() : a.columns(), b.columns());
        long batches = a.isEmpty() ? 0 : Math.ceilDiv(b.columns(), BATCH);
        for (long batch = 0; batch < batches; batch++) {
            long first = batch * b.columns() / batches;
            long count = (batch + 1) * b.columns() / batches - first;
            refine(scaled.columnRange(first, count), wide, x.columnRange(first, count));
        }
        return FloatRange.shift(x, unknowns, sides.negated());
    }

    /** Adds the solutions to {@code answer}. Each column stops by itself. */
    private void refine(FloatBlock side, boolean wide, FloatBlock answer) {
        int count = side.width();
        FloatBlock other = FloatBlock.zeros(side.rows(), count);
        FloatBlock r = wide ? answer : other;
        FloatBlock x = wide ? other : answer;
        FloatBlock b = wide ? r.constant(0) : side;
        FloatBlock c = wide ? side : x.constant(0);
        FloatBlock f = FloatEntries.copyOf(b);
        FloatBlock g = FloatEntries.copyOf(c);
        boolean[] done = new boolean[count];
        double[] previous = new double[count];
        for (int step = 0; ; step++) {
            FloatBlock dx = correct(f, g);
            boolean allDone = true;
            for (int j = 0; j < count; j++) {
                FloatBlock change = (wide ? f : dx).column(j);
                double size = size(change, wide);
                // The first correction may well be as large as the first solution, if the residual is large.
                done[j] |= step > 1 && !(size < previous[j]);
                if (done[j]) {
                    continue;
                }
                FloatEntries.axpy(1, f.column(j), r.column(j));
                FloatEntries.axpy(1, dx.column(j), x.column(j));
                previous[j] = size;
                done[j] = isSettled(change, answer.column(j))
                        || (FloatResidual.isBlocked(count)
                                && nextChange(dx.column(j), f.column(j))
                                        <= LEAST_SHARE * FloatRange.EPSILON * size(answer.column(j), wide));
                allDone &= done[j];
            }
            if (allDone || step + 1 == MAX_STEPS) {
                return;
            }
            f = FloatResidual.of(a, x, b, r, condition);
            g = FloatEntries.largest(r) == 0
                    ? FloatEntries.copyOf(c)
                    : FloatResidual.of(a.transposed(), r, c, c.constant(0), condition);
        }
    }

    /** Solves the augmented system for the sides f and g. It returns x, leaves r in f, and overwrites g. */
    private FloatBlock correct(FloatBlock f, FloatBlock g) {
        FloatWorkspace work = new FloatWorkspace();
        // So it is at the first step of a tall system, and at all steps of a square one, whose r stays zero.
        boolean isZero = FloatEntries.largest(g) == 0;
        if (!isZero) {
            FloatTriangles.solveLower(qr.r.transposed(), false, g, work);
        }
        qr.q.applyTransposed(f);
        FloatBlock top = f.rowRange(0, a.columns());
        FloatBlock x = FloatEntries.copyOf(top);
        FloatEntries.axpy(-1, g, x);
        FloatTriangles.solveUpper(qr.r, false, x, work);
        FloatEntries.copy(g, top);
        if (!isZero || a.rows() > a.columns()) {
            qr.q.apply(f);
        }
        return x;
    }

    /** Estimates the error of a correction, which saves the step that would only confirm that it was the last. */
    private double nextChange(FloatBlock dx, FloatBlock dr) {
        return FloatRange.EPSILON * condition * (size(dx, false) + condition * FloatNorms.euclidean(dr));
    }

    /** Returns the largest entry of an r, or of an x with the columns at length 1. */
    private double size(FloatBlock vector, boolean isResidual) {
        if (isResidual) {
            return FloatEntries.largest(vector);
        }
        FloatBlock weighted = FloatBlock.zeros(vector.rows(), 1);
        FloatEntries.combine(Combination.MUL, 1, vector, norms, weighted);
        return FloatEntries.largest(weighted);
    }

    private static boolean isSettled(FloatBlock change, FloatBlock x) {
        for (long i = 0; i < x.rows(); i++) {
            if (Math.abs(change.get(i, 0)) > FloatRange.EPSILON * Math.abs(x.get(i, 0))) {
                return false;
            }
        }
        return true;
    }
}
