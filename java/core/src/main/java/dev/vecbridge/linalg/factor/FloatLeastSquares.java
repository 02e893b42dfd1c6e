package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.Shifts;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Least squares for any shape and rank.
 *
 * <p>Without full rank, two questions are kept apart. Which columns depend on others must not turn on their units, so
 * it is asked of the columns at length 1. Which solution is the shortest does turn on them, and is left to
 * {@link Dependences}.
 */
public final class FloatLeastSquares {
    /** What rounding the data can add to a column of length 1 to 2. */
    private static final double NOISE = 8 * FloatRange.EPSILON;

    /** The most columns in a dependence that is worth a fit of its own. Those in real data are among few. */
    private static final int FEW = 16;

    /** Columns within this factor of each other lose no more digits in any order than refinement restores. */
    private static final double UNLIKE = 0x1p10;

    private final Shifts columns;

    /** The matrix with each column at a length from 1 to 2. */
    private final FloatBlock unit;

    private final double tolerance;

    private FloatLeastSquares(FloatBlock a, double tolerance) {
        this.tolerance = tolerance;
        Shifts rough = FloatRange.ofColumns(a, FloatChecks.MATRIX, Shifts.NONE, exponent -> -exponent);
        unit = FloatRange.shift(FloatEntries.copyOf(a), Shifts.NONE, rough);
        Shifts fine = Shifts.of(a.width(), j -> -Shifts.exponent(FloatNorms.euclidean(unit.column(j))));
        FloatRange.shift(unit, Shifts.NONE, fine);
        columns = Shifts.of(a.width(), j -> rough.get(j) + fine.get(j));
    }

    /** Returns the shortest x among those that bring {@code a x} closest to {@code b}. */
    public static FloatBlock solve(FloatBlock a, FloatBlock b) {
        FloatRange.exponent(a, FloatChecks.MATRIX);
        double tolerance = FloatChecks.rankTolerance(a.rows(), a.columns());
        boolean wide = a.columns() > a.rows();
        FloatRefinedQr whole = new FloatRefinedQr(wide ? a.transposed() : a);
        if (whole.dependentColumn(tolerance) >= 0) {
            return FloatChecks.solution(new FloatLeastSquares(a, tolerance).shortest(b));
        }
        if (!wide) {
            return FloatChecks.solution(whole.solve(b));
        }
        double[] sizes = new double[a.width()];
        Arrays.setAll(sizes, j -> FloatEntries.largest(a.column(j)));
        DoubleSummaryStatistics range =
                Arrays.stream(sizes).filter(size -> size > 0).summaryStatistics();
        return FloatChecks.solution(
                range.getMax() > UNLIKE * range.getMin() ? longestFirst(a, b, sizes) : whole.solveTransposed(b));
    }

    /**
     * Solves independent equations whose unknowns have unlike units. Reflections keep the digits of a short row of the
     * transpose only if the long rows come first and the columns are pivoted (Cox and Higham, 1998).
     */
    private static FloatBlock longestFirst(FloatBlock a, FloatBlock b, double[] sizes) {
        int[] unknowns = Order.ascending(sizes.length, j -> -sizes[j]);
        FloatBlock tall = FloatEntries.columnsInOrder(a, unknowns).transposed();
        int[] equations = new FloatPivotedQr(tall).permutation();
        FloatBlock sorted = new FloatRefinedQr(FloatEntries.columnsInOrder(tall, equations))
                .solveTransposed(
                        FloatEntries.columnsInOrder(b.transposed(), equations).transposed());
        FloatBlock x = FloatBlock.zeros(sorted.rows(), sorted.columns());
        for (int j = 0; j < unknowns.length; j++) {
            FloatEntries.copy(sorted.row(j), x.row(unknowns[j]));
        }
        return x;
    }

    private FloatBlock shortest(FloatBlock b) {
        Shifts sides = FloatRange.ofColumns(b, FloatChecks.RIGHT_SIDE, Shifts.NONE, FloatRange::moderate);
        FloatPivotedQr pivoted = new FloatPivotedQr(unit);
        int[] order = pivoted.permutation();
        int rank = (int) pivoted.rank(tolerance);
        FloatRefinedQr basis = factored(Arrays.copyOf(order, rank));
        // On rare matrices, pivoting misses a dependence.
        for (int weak = basis.dependentColumn(tolerance); weak >= 0; weak = basis.dependentColumn(tolerance)) {
            int dropped = order[weak];
            order[weak] = order[--rank];
            order[rank] = dropped;
            basis = factored(Arrays.copyOf(order, rank));
        }
        FloatBlock others = FloatEntries.columnsInOrder(unit, Arrays.copyOfRange(order, rank, order.length));
        FloatBlock weights = basis.solve(others);
        for (long j = 0; j < others.columns(); j++) {
            dropNoise(weights.column(j), others.column(j), basis, order);
        }
        FloatBlock fitted = basis.solve(FloatRange.shift(FloatEntries.copyOf(b), Shifts.NONE, sides));
        Dependences dependences = new Dependences(order, rank, columns, weights::get, b.width(), fitted::get);
        return FloatEntries.generated(unit.columns(), b.columns(), dependences.shortest(sides, NOISE)::get);
    }

    private FloatRefinedQr factored(int[] chosen) {
        return new FloatRefinedQr(FloatEntries.columnsInOrder(unit, chosen));
    }

    /**
     * Takes out of a dependence the columns that only rounding put there. A trace of a short column in a long one would
     * be large in the caller's units, and the shortest solution would lean on it.
     */
    private void dropNoise(FloatBlock weights, FloatBlock column, FloatRefinedQr basis, int[] order) {
        int[] needed = IntStream.range(0, weights.height())
                .filter(i -> Math.abs(weights.get(i, 0)) * basis.distance(i) > NOISE)
                .toArray();
        int left = 0;
        for (long i = 0; i < weights.rows(); i++) {
            if (Math.abs(weights.get(i, 0)) > NOISE) {
                left++;
            } else {
                weights.set(i, 0, 0);
            }
        }
        // Among nearly parallel columns the traces are larger, and cancel each other.
        if (needed.length < left && needed.length <= FEW) {
            FloatBlock few = FloatEntries.columnsInOrder(
                    unit, Arrays.stream(needed).map(i -> order[i]).toArray());
            FloatBlock refitted = new FloatRefinedQr(few).solve(column);
            if (FloatNorms.euclidean(FloatResidual.of(few, refitted, column, column.constant(0), 0)) <= NOISE) {
                FloatEntries.fill(weights, 0);
                for (int i = 0; i < needed.length; i++) {
                    weights.set(needed[i], 0, refitted.get(i, 0));
                }
            }
        }
    }
}
