package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.FloatTriangles;
import java.util.SplittableRandom;

/**
 * Tells whether rounding could hide that a matrix is singular. Its pivots don't: the last is the rounding error divided
 * by the last entries of the two null vectors, and those can be of any size.
 */
final class FloatNearness {
    /** Several times the distance from singular, in epsilons, at which elimination leaves a singular matrix. */
    private static final double MARGIN = 4;

    private FloatNearness() {}

    /**
     * Estimates the least singular value by a step of inverse iteration, as LINPACK does.
     *
     * @param lu square factors with no zero pivot
     * @param lengths the length of each column of U, which its rounding errors are in proportion to
     */
    static boolean isNearlySingular(FloatBlock lu, FloatBlock lengths) {
        FloatWorkspace work = new FloatWorkspace();
        FloatBlock x = start(lengths);
        FloatTriangles.solveLower(lu.transposed(), false, x, work);
        FloatTriangles.solveUpper(lu.transposed(), true, x, work);
        FloatNorms.normalize(x);
        FloatTriangles.solveLower(lu, true, x, work);
        FloatTriangles.solveUpper(lu, false, x, work);
        FloatEntries.combine(Combination.MUL, 1, x, lengths, x);
        return !(FloatNorms.euclidean(x) * MARGIN * FloatRange.EPSILON < 1);
    }

    /**
     * The same for {@code L Lᵀ}, with its diagonal scaled to ones.
     *
     * @param lower has L in its lower triangle
     * @param lengths the length of each row of L
     */
    static boolean isSquareNearlySingular(FloatBlock lower, FloatBlock lengths) {
        double limit = 2 * MARGIN * FloatRange.EPSILON;
        double determinant = 1;
        for (long i = 0; i < lower.rows() && determinant > limit; i++) {
            double share = lower.get(i, i) / lengths.get(i, 0);
            determinant *= share * share;
        }
        // The eigenvalues add up to their number, so all but the least multiply to less than e.
        if (determinant > Math.E * limit) {
            return false;
        }
        FloatWorkspace work = new FloatWorkspace();
        FloatBlock x = start(lengths);
        FloatTriangles.solveLower(lower, false, x, work);
        FloatTriangles.solveUpper(lower.transposed(), false, x, work);
        FloatEntries.combine(Combination.MUL, 1, x, lengths, x);
        FloatNorms.normalize(x);
        FloatEntries.combine(Combination.MUL, 1, x, lengths, x);
        FloatTriangles.solveLower(lower, false, x, work);
        return !(FloatNorms.dot(x, x) * limit < 1);
    }

    private static FloatBlock start(FloatBlock lengths) {
        SplittableRandom random = new SplittableRandom(1);
        return FloatEntries.generated(lengths.rows(), 1, (i, j) -> random.nextDouble(-1, 1) * lengths.get(i, 0));
    }
}
