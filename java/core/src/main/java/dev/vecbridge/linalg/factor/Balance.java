package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ops.DoubleEntries;
import dev.vecbridge.linalg.ops.DoubleNorms;
import dev.vecbridge.linalg.ops.DoubleRange;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.Arrays;

/**
 * A similarity that makes eigenvalues easier to compute, after Parlett and Reinsch: a reordering that moves those that
 * can be read off to the corners, and then an exact scaling that makes each row about as long as its column.
 */
final class Balance {
    private static final int MAX_PASSES = 100;

    /** The largest exponent of a scale, so that undoing it can't overflow. */
    private static final int MAX_SHIFT = 480;

    /** Row and column i of the balanced matrix are {@code order[i]} of the original. */
    private final int[] order;

    private final int[] shifts;
    private final DoubleBlock matrix;

    /** The rows and columns from here up to {@link #end} remain coupled. */
    private int first;

    private int end;

    Balance(DoubleBlock a, boolean scale) {
        int n = a.height();
        order = new int[n];
        shifts = new int[n];
        end = n;
        isolate(a);
        matrix = DoubleEntries.generated(n, n, (i, j) -> a.get(order[(int) i], order[(int) j]));
        boolean changed = scale;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = false;
            for (int i = first; i < end; i++) {
                changed |= even(i);
            }
        }
    }

    private void isolate(DoubleBlock a) {
        int n = order.length;
        // How many entries off the diagonal aren't zero, among the rows and columns that have no place yet.
        int[] inRow = new int[n];
        int[] inColumn = new int[n];
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                int counts = i != j && a.get(i, j) != 0 ? 1 : 0;
                inRow[i] += counts;
                inColumn[j] += counts;
            }
        }
        boolean[] placed = new boolean[n];
        int k = 0;
        while (k < n) {
            if (placed[k] || (inRow[k] > 0 && inColumn[k] > 0)) {
                k++;
                continue;
            }
            order[inColumn[k] == 0 ? first++ : --end] = k;
            placed[k] = true;
            for (int i = 0; i < n; i++) {
                inRow[i] -= a.get(i, k) != 0 ? 1 : 0;
                inColumn[i] -= a.get(k, i) != 0 ? 1 : 0;
            }
            k = 0;
        }
        int next = first;
        for (int i = 0; i < n; i++) {
            if (!placed[i]) {
                order[next++] = i;
            }
        }
    }

    /** Counting the diagonal in both norms stops the scaling before it does harm (James, Langou and Lowery). */
    private boolean even(int i) {
        double column = DoubleNorms.euclidean(matrix.column(i).rowRange(first, (long) end - first));
        double row = DoubleNorms.euclidean(matrix.row(i).rowRange(first, (long) end - first));
        int wanted = (Shifts.exponent(row) - Shifts.exponent(column)) / 2;
        int shift = Math.clamp(wanted, -MAX_SHIFT - shifts[i], MAX_SHIFT - shifts[i]);
        if (!(Math.scalb(column, shift) + Math.scalb(row, -shift) < 0.95 * (column + row))) {
            return false;
        }
        double diagonal = matrix.get(i, i);
        DoubleRange.shift(matrix.column(i), shift);
        DoubleRange.shift(matrix.row(i), -shift);
        matrix.set(i, i, diagonal);
        shifts[i] += shift;
        return true;
    }

    DoubleBlock matrix() {
        return matrix;
    }

    boolean isScaled() {
        return Arrays.stream(shifts).anyMatch(shift -> shift != 0);
    }

    /** Returns eigenvectors of the original matrix, given those of the balanced one. */
    DoubleBlock restore(DoubleBlock vectors) {
        DoubleBlock restored = DoubleBlock.zeros(vectors.rows(), vectors.columns());
        for (long j = 0; j < vectors.columns(); j++) {
            for (int i = 0; i < order.length; i++) {
                restored.set(order[i], j, Math.scalb(vectors.get(i, j), shifts[i]));
            }
        }
        return restored;
    }
}
