package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatAccess;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatProducts;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.SingularMatrixException;
import java.util.stream.IntStream;

/** Gaussian elimination with partial pivoting, by Toledo's recursion, which leaves nearly all the work to products. */
public final class FloatLu {
    /** The widest panel that is factored column by column. */
    private static final int LEAF = 8;

    private final int m;
    private final int steps;

    /** L below the diagonal and U from there up, of the scaled matrix. */
    private final FloatBlock lu;

    /** Step i exchanged rows i and {@code pivots[i]}. */
    private final int[] pivots;

    private final Shifts rows;
    private final Shifts columns;

    /** The first column that depends on those before it, or -1. */
    private final int dependent;

    private FloatLu(FloatBlock a, boolean scaleRows) {
        m = a.height();
        steps = Math.min(m, a.width());
        lu = FloatEntries.workingCopy(a);
        pivots = new int[steps];
        rows = scaleRows ? FloatRange.ofRows(lu) : Shifts.NONE;
        columns = FloatRange.ofColumns(lu, FloatChecks.MATRIX, rows, FloatRange::safe);
        FloatRange.shift(lu, rows, columns);
        FloatWorkspace work = new FloatWorkspace();
        factor(0, steps, work);
        if (steps < a.width()) {
            update(0, steps, a.width() - steps, work);
        }
        dependent = m == a.width() ? findDependent(a) : -1;
    }

    /** Factors a matrix of any shape. */
    public static FloatLu of(FloatBlock a) {
        return new FloatLu(a, false);
    }

    /** Factors a square matrix whose factors nobody will see, so that its rows may be scaled too. */
    public static FloatLu forSolving(FloatBlock a) {
        return new FloatLu(a, true);
    }

    private void factor(int first, int count, FloatWorkspace work) {
        if (count <= LEAF) {
            for (int j = first; j < first + count; j++) {
                factorColumn(first, count, j);
            }
            return;
        }
        int left = FloatTriangles.half(count);
        factor(first, left, work);
        update(first, left, count - left, work);
        factor(first + left, count - left, work);
        exchange(lu.columnRange(first, left), first + left, first + count);
    }

    /** Applies {@code count} factored columns to the {@code width} that follow. */
    private void update(int first, int count, int width, FloatWorkspace work) {
        int next = first + count;
        exchange(lu.columnRange(next, width), first, next);
        FloatBlock u = lu.part(first, next, count, width);
        FloatTriangles.solveLower(lu.part(first, first, count, count), true, u, work);
        FloatProducts.multiply(
                -1, lu.part(next, first, m - next, count), u, 1, lu.part(next, next, m - next, width), work);
    }

    private void factorColumn(int first, int count, int j) {
        float[] entries = lu.array();
        int top = (int) lu.place(0, j);
        for (int k = first; k < j; k++) {
            int known = (int) lu.place(0, k);
            for (int i = k + 1; i < j; i++) {
                entries[top + i] -= entries[known + i] * entries[top + k];
            }
        }
        FloatBlock column = lu.part(j, j, m - j, 1);
        FloatProducts.addProduct(-1, lu.part(j, first, m - j, j - first), lu.part(first, j, j - first, 1), column);
        float largest = FloatEntries.largest(column);
        int pivot = j;
        while (Math.abs(entries[top + pivot]) < largest) {
            pivot++;
        }
        pivots[j] = pivot;
        exchange(lu.columnRange(first, count), j, j + 1);
        if (largest != 0) {
            FloatEntries.divide(column.from(1, 0), entries[top + j]);
        }
    }

    /** Makes the exchanges of some steps in whole columns on the heap. */
    private void exchange(FloatBlock block, int firstStep, int endStep) {
        float[] matrix = block.array();
        for (int j = 0; j < block.width(); j++) {
            int top = (int) block.place(0, j);
            for (int i = firstStep; i < endStep; i++) {
                int other = top + pivots[i];
                float saved = matrix[top + i];
                matrix[top + i] = matrix[other];
                matrix[other] = saved;
            }
        }
    }

    /** A pivot that may be all rounding error doesn't prove the matrix singular, but calls for the exact test. */
    private int findDependent(FloatBlock a) {
        double noise = Math.max(32.0 * m * FloatRange.EPSILON, Math.pow(FloatRange.EPSILON, 2.0 / 3));
        int suspect = -1;
        for (int j = 0; j < m; j++) {
            float pivot = Math.abs(lu.get(j, j));
            if (pivot == 0) {
                return j;
            }
            if (suspect < 0 && pivot <= noise * FloatEntries.largest(lu.part(0, j, j, 1))) {
                suspect = j;
            }
        }
        return suspect >= 0 && ExactRank.isSingular(m, a::get) ? suspect : -1;
    }

    /** Tells whether a square matrix is singular. */
    public boolean isSingular() {
        return dependent >= 0;
    }

    /** Returns L, with ones on its diagonal. */
    public FloatBlock lower() {
        FloatBlock lower = FloatTriangles.lower(lu.columnRange(0, steps));
        FloatEntries.fill(lower.diagonal(), 1);
        return lower;
    }

    /** Returns U. */
    public FloatBlock upper() {
        return FloatRange.shift(FloatTriangles.upper(lu.rowRange(0, steps)), Shifts.NONE, columns.negated());
    }

    /** Returns for each row of L U the row of the matrix that it is. */
    public int[] permutation() {
        int[] order = IntStream.range(0, m).toArray();
        for (int i = 0; i < steps; i++) {
            int saved = order[i];
            order[i] = order[pivots[i]];
            order[pivots[i]] = saved;
        }
        return order;
    }

    /** Returns the determinant of a square matrix. */
    public ScaledProduct determinant() {
        ScaledProduct product = new ScaledProduct(1, -rows.sum() - columns.sum());
        for (int i = 0; i < m; i++) {
            product = product.times(pivots[i] == i ? lu.get(i, i) : -lu.get(i, i));
        }
        return isSingular() ? new ScaledProduct(0, 0) : product;
    }

    /** Returns the x of {@code a x = b}, for a square matrix. */
    public FloatBlock solve(FloatBlock b) {
        FloatAccess.operands(b.rows() == m, "solving", lu, b);
        if (isSingular()) {
            throw new SingularMatrixException("the " + lu.shape() + " matrix is singular: to working precision, column "
                    + dependent + " is zero or depends on those before it");
        }
        return FloatScaledSolver.solve(rows, columns, b, x -> {
            exchange(x, 0, m);
            FloatWorkspace work = new FloatWorkspace();
            FloatTriangles.solveLower(lu, true, x, work);
            FloatTriangles.solveUpper(lu, x, work);
            return x;
        });
    }

    /** Returns the inverse of a square matrix. */
    public FloatBlock inverse() {
        return solve(FloatEntries.identity(m, m));
    }
}
