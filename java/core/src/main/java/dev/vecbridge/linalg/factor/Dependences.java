package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ops.DoubleEntries;
import dev.vecbridge.linalg.ops.Shifts;

/**
 * Finds the shortest solution of a matrix whose columns are a basis B and combinations {@code B W} of it. If y fits B,
 * the solutions are those of {@code [I W] x = y}.
 *
 * <p>That system is well conditioned if no weight is large in the caller's units. So a column that has a large one
 * first takes that weight's place in the basis, by a step of Gauss-Jordan elimination.
 */
final class Dependences {
    /** The greatest exponent of a weight that may stay. */
    private static final int LARGE = 3;

    /** The columns of the basis, and then the others. */
    private final int[] order;

    private final int rank;
    private final int others;
    private final Shifts scales;

    /** The columns of W and then those of y, for the scaled matrix. */
    private final double[][] table;

    Dependences(
            int[] order,
            int rank,
            Shifts scales,
            DoubleEntries.Source weights,
            int sides,
            DoubleEntries.Source fitted) {
        this.order = order.clone();
        this.rank = rank;
        this.scales = scales;
        others = order.length - rank;
        table = new double[others + sides][rank];
        for (int j = 0; j < table.length; j++) {
            for (int i = 0; i < rank; i++) {
                table[j][i] = j < others ? weights.at(i, j) : fitted.at(i, (long) j - others);
            }
        }
    }

    /**
     * Returns the solutions in the caller's units.
     *
     * @param sides how the right-hand sides were scaled
     * @param noise the share of a weight that may be rounding error
     */
    DoubleBlock shortest(Shifts sides, double noise) {
        // Each exchange multiplies the volume of the basis by 16 or more, so there are seldom as many as columns.
        long steps = 4L * order.length;
        while (steps > 0 && exchangeLargest(noise)) {
            steps--;
        }
        DoubleBlock system = DoubleEntries.identity(rank, order.length);
        DoubleBlock weights = system.from(0, rank);
        DoubleEntries.generate(weights, (i, j) -> Math.scalb(table[(int) j][(int) i], lean((int) i, (int) j)));
        DoubleBlock y = DoubleChecks.solution(DoubleEntries.generated(
                rank,
                (long) table.length - others,
                (i, j) -> Math.scalb(table[others + (int) j][(int) i], scales.get(order[(int) i]) - sides.get(j))));
        DoubleBlock x = new DoubleRefinedQr(system.transposed()).solveTransposed(y);
        DoubleBlock result = DoubleBlock.zeros(x.rows(), x.columns());
        for (int j = 0; j < order.length; j++) {
            DoubleEntries.copy(x.row(j), result.row(order[j]));
        }
        return result;
    }

    /** Returns the shift that takes a weight to the caller's units. */
    private int lean(int row, int column) {
        return scales.get(order[row]) - scales.get(order[rank + column]);
    }

    private boolean exchangeLargest(double noise) {
        int largest = LARGE;
        int row = -1;
        int column = -1;
        for (int j = 0; j < others; j++) {
            for (int i = 0; i < rank; i++) {
                int exponent = Shifts.exponent(table[j][i]) + lean(i, j);
                if (exponent > largest && table[j][i] != 0) {
                    largest = exponent;
                    row = i;
                    column = j;
                }
            }
        }
        if (row >= 0) {
            exchange(row, column, noise);
        }
        return row >= 0;
    }

    private void exchange(int row, int column, double noise) {
        double[] entering = table[column];
        table[column] = new double[rank];
        table[column][row] = 1;
        for (int j = 0; j < table.length; j++) {
            double[] weights = table[j];
            double share = weights[row] / entering[row];
            for (int i = 0; i < rank && share != 0; i++) {
                double rest = weights[i] - share * entering[i];
                // What is left of a weight that cancels would pass for a dependence of its own.
                weights[i] = j < others && Math.abs(rest) <= noise * Math.abs(weights[i]) ? 0 : rest;
            }
            weights[row] = share;
        }
        int leaving = order[row];
        order[row] = order[rank + column];
        order[rank + column] = leaving;
    }
}
