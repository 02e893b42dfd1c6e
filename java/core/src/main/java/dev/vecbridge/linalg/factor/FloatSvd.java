package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatAccess;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatProducts;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.function.UnaryOperator;

/**
 * The thin singular value decomposition, by reduction to bidiagonal form and the QR iteration.
 *
 * @param u the left vectors, or no rows if they weren't asked for
 * @param scaled the singular values of the scaled matrix, descending
 * @param v the right vectors, or no rows if they weren't asked for
 * @param shift the exponent by which the matrix was scaled
 */
public record FloatSvd(FloatBlock u, FloatBlock scaled, FloatBlock v, int shift) {
    /** Decomposes a matrix of any shape. */
    public static FloatSvd of(FloatBlock matrix, boolean withVectors) {
        int shift = FloatRange.safe(FloatRange.exponent(matrix, FloatChecks.MATRIX));
        boolean wide = matrix.width() > matrix.height();
        FloatBlock a = FloatRange.shift(FloatEntries.workingCopy(wide ? matrix.transposed() : matrix), shift);
        FloatSvd svd = a.rows() > 2 * a.columns() && !a.isEmpty() ? ofTall(a, withVectors) : ofSquat(a, withVectors);
        return new FloatSvd(wide ? svd.v : svd.u, svd.scaled, wide ? svd.u : svd.v, shift);
    }

    /** The rotations then work on the small triangle of a QR factorization. */
    private static FloatSvd ofTall(FloatBlock a, boolean withVectors) {
        FloatQr qr = FloatQr.of(a);
        FloatSvd svd = ofSquat(qr.r(), withVectors);
        if (!withVectors) {
            return svd;
        }
        FloatBlock u = FloatBlock.zeros(a.rows(), a.columns());
        FloatEntries.copy(svd.u, u.rowRange(0, a.columns()));
        qr.q.apply(u);
        return new FloatSvd(u, svd.scaled, svd.v, 0);
    }

    private static FloatSvd ofSquat(FloatBlock a, boolean withVectors) {
        int n = a.width();
        double[] d = new double[n];
        double[] e = new double[n];
        FloatBlock u = withVectors ? FloatRotations.identity(a.rows(), n) : FloatBlock.zeros(0, n);
        FloatBlock v = withVectors ? FloatRotations.identity(n, n) : FloatBlock.zeros(0, n);
        if (n > 0) {
            bidiagonalize(a, d, e, u, v);
        }
        Rotations left = withVectors ? new FloatRotations(u) : Rotations.NONE;
        Rotations right = withVectors ? new FloatRotations(v) : Rotations.NONE;
        new BidiagonalChase(d, e, FloatRange.EPSILON, left, right).run("singular values", Chase.SWEEPS_PER_VALUE);
        for (int j = 0; j < n; j++) {
            if (d[j] < 0) {
                FloatEntries.multiply(v.column(j), -1);
            }
        }
        int[] order = Order.ascending(n, i -> -Math.abs(d[i]));
        FloatBlock values = FloatEntries.generated(n, 1, (i, j) -> Math.abs(d[order[(int) i]]));
        return new FloatSvd(FloatEntries.columnsInOrder(u, order), values, FloatEntries.columnsInOrder(v, order), 0);
    }

    /** Overwrites {@code a}, and turns the identities {@code u} and {@code v} into the two sides, if they have rows. */
    private static void bidiagonalize(FloatBlock a, double[] d, double[] e, FloatBlock u, FloatBlock v) {
        int n = d.length;
        float[] leftTaus = new float[n];
        float[] rightTaus = new float[n];
        FloatBlock rightVectors = FloatBlock.zeros(n - 1L, n - 1L);
        FloatDeferred rest = new FloatDeferred(a);
        FloatBlock room = FloatBlock.zeros(a.rows(), 1);
        for (int k = 0; k < n; k++) {
            FloatBlock column = a.column(k).from(k, 0);
            rest.readColumn(k, column);
            FloatReflector left = FloatReflector.of(column);
            FloatEntries.fill(a.part(0, k, k, 1), 0);
            d[k] = left.beta();
            leftTaus[k] = left.tau();
            int next = k + 1;
            if (next < n) {
                FloatBlock y = room.rowRange(0, (long) n - next);
                rest.multiplyTransposed(left.tau(), column, y);
                rest.subtract(column, y);
                FloatBlock row = rightVectors.column(k).from(k, 0);
                rest.readRow(k, row);
                FloatReflector right = FloatReflector.of(row);
                e[k] = right.beta();
                rightTaus[k] = right.tau();
                FloatBlock x = room.from(next, 0);
                rest.multiply(right.tau(), row, x);
                rest.subtract(x, row);
                rest.endStep(next, next);
            }
        }
        if (v.rows() > 0) {
            FloatReflections.of(a, leftTaus).form(u);
            FloatReflections.of(rightVectors, rightTaus).form(v.from(1, 1));
        }
    }

    /** Returns the singular values. */
    public FloatBlock values() {
        return FloatRange.shift(FloatEntries.copyOf(scaled), -shift);
    }

    /** Returns how many singular values exceed a share of the largest. */
    public long rank(double tolerance) {
        long rank = 0;
        while (rank < scaled.rows() && scaled.get(rank, 0) > tolerance * scaled.get(0, 0)) {
            rank++;
        }
        return rank;
    }

    /** Returns the largest singular value over the least: infinity if that is zero, and 1 if there are none. */
    public float conditionNumber() {
        if (scaled.isEmpty()) {
            return 1;
        }
        float least = scaled.get(scaled.rows() - 1, 0);
        return least == 0 ? Float.POSITIVE_INFINITY : scaled.get(0, 0) / least;
    }

    /** Returns the pseudo-inverse of the nearest matrix of some rank. */
    public FloatBlock pseudoInverse(long rank) {
        return solveProjected(u.columnRange(0, rank).transposed(), rank, UnaryOperator.identity());
    }

    /** Returns that pseudo-inverse times {@code b}. */
    public FloatBlock solve(FloatBlock b, long rank) {
        if (b.rows() != u.rows()) {
            throw FloatAccess.misfit("solving", u.rows() + "x" + v.rows(), b);
        }
        return solveProjected(
                b, rank, c -> FloatProducts.of(u.columnRange(0, rank).transposed(), c));
    }

    /** Solves for sides that a function turns into their weights on the left vectors. */
    private FloatBlock solveProjected(FloatBlock b, long rank, UnaryOperator<FloatBlock> project) {
        return FloatScaledSolver.solve(Shifts.NONE, Shifts.of(v.height(), i -> shift), b, c -> {
            FloatBlock weights = project.apply(c);
            FloatBlock divisors = scaled.rowRange(0, rank).repeated(c.columns());
            FloatEntries.combine(Combination.DIV, 1, weights, divisors, weights);
            return FloatProducts.of(v.columnRange(0, rank), weights);
        });
    }

    /** Returns a square orthogonal matrix that starts with the given orthonormal columns. */
    public static FloatBlock completed(FloatBlock columns) {
        FloatBlock whole = FloatQr.of(columns).q(columns.rows());
        FloatEntries.copy(columns, whole.columnRange(0, columns.columns()));
        return whole;
    }
}
