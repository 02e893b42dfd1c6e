package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.NotPositiveDefiniteException;
import dev.vecbridge.linalg.ops.FloatAccess;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatProducts;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import dev.vecbridge.linalg.ops.Shifts;

/** The Cholesky factorization, by recursion on halves. */
public final class FloatCholesky {
    /** The largest block that is factored column by column. */
    private static final int LEAF = 32;

    /** The largest symmetric block that is updated whole, where its lower triangle would do. */
    private static final int SQUARE = 64;

    /** The factor of the scaled matrix, in the lower triangle. */
    private final FloatBlock factor;

    private final Shifts shifts;

    /** Factors a square matrix. */
    public FloatCholesky(FloatBlock a) {
        factor = FloatEntries.workingCopy(a);
        FloatChecks.symmetrize(factor, Math.scalb(1f, FloatRange.exponent(factor, FloatChecks.MATRIX)));
        shifts = Shifts.of(a.height(), i -> FloatRange.safe(Shifts.exponent(factor.get(i, i))) / 2);
        FloatRange.shift(factor, shifts, shifts);
        FloatBlock roots = FloatEntries.generated(a.rows(), 1, (i, _) -> Math.sqrt(factor.get(i, i)));
        factor(factor, 0, new FloatWorkspace());
        if (FloatNearness.isSquareNearlySingular(factor, roots)
                && ExactRank.isSingular(a.height(), (i, j) -> a.get(Math.max(i, j), Math.min(i, j)))) {
            throw new NotPositiveDefiniteException(
                    "the " + a.shape() + " matrix is not positive definite: it is exactly singular");
        }
    }

    private void factor(FloatBlock a, int first, FloatWorkspace work) {
        int n = a.height();
        if (n <= LEAF) {
            for (int j = 0; j < n; j++) {
                factorColumn(a, j, first);
            }
            return;
        }
        int half = FloatTriangles.half(n);
        FloatBlock top = a.part(0, 0, half, half);
        FloatBlock below = a.part(half, 0, n - half, half);
        factor(top, first, work);
        FloatTriangles.solveLower(top, false, below.transposed(), work);
        subtractSquare(below, a.from(half, half), work);
        factor(a.from(half, half), first + half, work);
    }

    private void factorColumn(FloatBlock a, int j, int first) {
        FloatBlock column = a.part(j, j, a.rows() - j, 1);
        FloatBlock known = a.part(j, 0, a.rows() - j, j);
        FloatProducts.addProduct(-1, known, known.row(0), column);
        float pivot = column.get(0, 0);
        if (!(pivot > 0)) {
            throw new NotPositiveDefiniteException(
                    "the " + factor.shape() + " matrix is not positive definite: the pivot" + " in row " + (first + j)
                            + " is " + Math.scalb(pivot, -2 * shifts.get((long) first + j)));
        }
        float root = (float) Math.sqrt(pivot);
        FloatEntries.divide(column, root);
        column.set(0, 0, root);
    }

    /** {@code c -= a aᵀ}, in the lower triangle. */
    private static void subtractSquare(FloatBlock a, FloatBlock c, FloatWorkspace work) {
        int n = c.height();
        if (n <= SQUARE) {
            FloatProducts.multiply(-1, a, a.transposed(), 1, c, work);
            return;
        }
        int half = FloatTriangles.half(n);
        FloatBlock top = a.rowRange(0, half);
        subtractSquare(top, c.part(0, 0, half, half), work);
        FloatProducts.multiply(-1, a.from(half, 0), top.transposed(), 1, c.part(half, 0, n - half, half), work);
        subtractSquare(a.from(half, 0), c.from(half, half), work);
    }

    /** Returns L. */
    public FloatBlock lower() {
        return FloatRange.shift(FloatTriangles.lower(factor), shifts.negated(), Shifts.NONE);
    }

    /** Returns the determinant. */
    public ScaledProduct determinant() {
        ScaledProduct product = new ScaledProduct(1, -2 * shifts.sum());
        for (long i = 0; i < factor.rows(); i++) {
            product = product.times(factor.get(i, i)).times(factor.get(i, i));
        }
        return product;
    }

    /** Returns the x of {@code a x = b}. */
    public FloatBlock solve(FloatBlock b) {
        FloatAccess.operands(b.rows() == factor.rows(), "solving", factor, b);
        return FloatScaledSolver.solve(shifts, shifts, b, x -> {
            FloatWorkspace work = new FloatWorkspace();
            FloatTriangles.solveLower(factor, false, x, work);
            FloatTriangles.solveUpper(factor.transposed(), false, x, work);
            return x;
        });
    }

    /** Returns the inverse. */
    public FloatBlock inverse() {
        return solve(FloatEntries.identity(factor.rows(), factor.rows()));
    }
}
