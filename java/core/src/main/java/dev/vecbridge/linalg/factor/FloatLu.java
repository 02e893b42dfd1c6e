package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatAccess;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatProducts;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.SingularMatrixException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

    /** A column that depends on the others, or -1. */
    private final int dependent;

    /** What solves in the place of the factors, if elimination made their entries, and so their errors, grow. */
    private final @Nullable FloatQr stable;

    private FloatLu(FloatBlock a, boolean scaleRows) {
        m = a.height();
        steps = Math.min(m, a.width());
        lu = FloatEntries.workingCopy(a);
        pivots = new int[steps];
        rows = scaleRows ? FloatRange.ofRows(lu) : Shifts.NONE;
        columns = FloatRange.ofColumns(lu, FloatChecks.MATRIX, rows, FloatRange::safe);
        FloatRange.shift(lu, rows, columns);
        int square = m == a.width() ? m : 0;
        FloatBlock before = FloatEntries.generated(square, 1, (j, _) -> FloatNorms.euclidean(lu.column(j)));
        FloatWorkspace work = new FloatWorkspace();
        factor(0, steps, work);
        if (steps < a.width()) {
            update(0, steps, a.width() - steps, work);
        }
        FloatBlock after = FloatEntries.generated(square, 1, (j, _) -> FloatNorms.euclidean(lu.part(0, j, j + 1, 1)));
        stable = hasGrown(before, after) ? FloatQr.of(FloatRange.shift(FloatEntries.copyOf(a), rows, columns)) : null;
        dependent = square > 0 ? findDependent(a, after) : -1;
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

    /** A column usually grows by less than the root of its size, but can double at each step. */
    private static boolean hasGrown(FloatBlock before, FloatBlock after) {
        for (long j = 0; j < before.rows(); j++) {
            if (!(after.get(j, 0) <= 8.0 * before.rows() * before.get(j, 0))) {
                return true;
            }
        }
        return false;
    }

    /** Factors that are singular but for rounding don't prove the matrix so, but call for the exact test. */
    private int findDependent(FloatBlock a, FloatBlock lengths) {
        FloatBlock triangle = stable == null ? lu : stable.r;
        int weakest = 0;
        float least = 1;
        for (int j = 0; j < m; j++) {
            if (triangle.get(j, j) == 0) {
                return j;
            }
            float share = Math.abs(lu.get(j, j)) / lengths.get(j, 0);
            if (share < least) {
                least = share;
                weakest = j;
            }
        }
        boolean suspect = stable != null || FloatNearness.isNearlySingular(lu, lengths);
        return suspect && ExactRank.isSingular(m, a::get) ? weakest : -1;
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
            float entry = (stable == null ? lu : stable.r).get(i, i);
            boolean mirrors = stable == null ? pivots[i] != i : stable.q.isReflection(i);
            product = product.times(mirrors ? -entry : entry);
        }
        return isSingular() ? new ScaledProduct(0, 0) : product;
    }

    /** Returns the x of {@code a x = b}, for a square matrix. */
    public FloatBlock solve(FloatBlock b) {
        FloatAccess.operands(b.rows() == m, "solving", lu, b);
        if (isSingular()) {
            throw new SingularMatrixException("the " + lu.shape() + " matrix is singular: to working precision, column "
                    + dependent + " is zero or depends on the others");
        }
        return FloatScaledSolver.solve(rows, columns, b, x -> {
            FloatWorkspace work = new FloatWorkspace();
            if (stable == null) {
                exchange(x, 0, m);
                FloatTriangles.solveLower(lu, true, x, work);
            } else {
                stable.q.applyTransposed(x);
            }
            FloatTriangles.solveUpper(stable == null ? lu : stable.r, false, x, work);
            return x;
        });
    }

    /** Returns the inverse of a square matrix. */
    public FloatBlock inverse() {
        return solve(FloatEntries.identity(m, m));
    }
}
