package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The QR factorization that takes the longest remaining column next, so that the diagonal of R reveals the rank. */
public final class FloatPivotedQr {
    /** A norm that has shrunk by more than this, squared, has lost too many digits (Drmač and Bujanović). */
    private static final double STALE = Math.sqrt(FloatRange.EPSILON);

    private final int[] order;
    private final FloatQr factors;

    /** Factors a matrix of any shape. */
    public FloatPivotedQr(FloatBlock matrix) {
        FloatBlock a = FloatEntries.workingCopy(matrix);
        int shift = FloatRange.safe(FloatRange.exponent(a, FloatChecks.MATRIX));
        FloatRange.shift(a, shift);
        int n = a.width();
        int steps = Math.min(a.height(), n);
        order = IntStream.range(0, n).toArray();
        // Both by a column's original index: its norm below the finished rows, and that norm as last measured.
        double[] norms = new double[n];
        Arrays.setAll(norms, j -> FloatNorms.euclidean(a.column(j)));
        double[] measured = norms.clone();
        FloatBlock r = FloatBlock.zeros(steps, n);
        float[] taus = new float[steps];
        FloatDeferred rest = new FloatDeferred(a);
        FloatBlock rowRoom = FloatBlock.zeros(n, 1);

        for (int k = 0; k < steps; k++) {
            bringLongestTo(k, norms, rest, r);
            FloatBlock v = a.column(k).from(k, 0);
            rest.readColumn(k, v);
            FloatReflector reflector = FloatReflector.of(v);
            FloatEntries.fill(a.part(0, k, k, 1), 0);
            taus[k] = reflector.tau();
            r.set(k, k, reflector.beta());
            int next = k + 1;
            FloatBlock row = rowRoom.from(next, 0);
            rest.multiplyTransposed(taus[k], v, row);
            rest.subtract(v, row);
            rest.readRow(k, row);
            FloatEntries.copy(row, r.row(k).from(next, 0));
            for (int j = next; j < n; j++) {
                int column = order[j];
                if (norms[column] != 0) {
                    double ratio = Math.abs(rowRoom.get(j, 0)) / norms[column];
                    norms[column] *= Math.sqrt(Math.max(0, (1 + ratio) * (1 - ratio)));
                    double left = norms[column] / measured[column];
                    if (left * left <= STALE) {
                        // While updates wait, a column's rounding errors are those of the length it had before them.
                        rest.catchUp(next, next);
                        measured[column] = FloatNorms.euclidean(a.column(j).from(next, 0));
                        norms[column] = measured[column];
                    }
                }
            }
            rest.endStep(next, next);
        }
        factors = new FloatQr(a, FloatReflections.of(a.columnRange(0, steps), taus), r, Shifts.of(n, j -> shift))
                .checkedAgainst(matrix);
    }

    private void bringLongestTo(int k, double[] norms, FloatDeferred rest, FloatBlock r) {
        int longest = k;
        for (int j = k + 1; j < order.length; j++) {
            longest = norms[order[j]] > norms[order[longest]] ? j : longest;
        }
        if (longest != k) {
            rest.swapColumns(k, longest);
            FloatEntries.swapColumns(r.rowRange(0, k), k, longest);
            int saved = order[k];
            order[k] = order[longest];
            order[longest] = saved;
        }
    }

    /** Returns the factorization of the reordered matrix. */
    public FloatQr factors() {
        return factors;
    }

    /** Returns for each column of Q R the column of the matrix that it is. */
    public int[] permutation() {
        return order.clone();
    }

    /** Returns how many entries on the diagonal of R exceed a share of the first. */
    public long rank(double tolerance) {
        FloatBlock r = factors.r;
        long rank = 0;
        while (rank < r.rows() && Math.abs(r.get(rank, rank)) > tolerance * Math.abs(r.get(0, 0))) {
            rank++;
        }
        return rank;
    }

    /** As {@link FloatQr#solve}. */
    public FloatBlock solve(FloatBlock b) {
        FloatBlock permuted = factors.solve(b);
        FloatBlock x = FloatBlock.zeros(permuted.rows(), permuted.columns());
        for (int j = 0; j < order.length; j++) {
            FloatEntries.copy(permuted.row(j), x.row(order[j]));
        }
        return x;
    }
}
