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

    /** So many vectors are solved for in the time of one. */
    private static final int PROBES = 8;

    private FloatNearness() {}

    /**
     * Estimates the least singular value by a step of inverse iteration, as LINPACK does.
     *
     * @param lu square factors with no zero pivot
     * @param lengths the length of each column of U, which its rounding errors are in proportion to
     */
    static boolean isNearlySingular(FloatBlock lu, FloatBlock lengths) {
        FloatWorkspace work = new FloatWorkspace();
        SplittableRandom random = new SplittableRandom(1);
        FloatBlock x = FloatEntries.generated(lu.rows(), 1, (i, j) -> random.nextDouble(-1, 1) * lengths.get(i, 0));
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
        // The errors of all entries bear on the least eigenvalue, and add up as random ones do.
        return hasEigenvalueBelow(noise(lower.rows()), lower, lengths);
    }

    /**
     * The same for the square R of a matrix with so many rows.
     *
     * @param lengths the length of each column of R
     */
    static boolean isTriangleNearlySingular(FloatBlock r, FloatBlock lengths, long rows) {
        return hasEigenvalueBelow(noise(rows) * noise(rows), r.transposed(), lengths);
    }

    private static double noise(long terms) {
        return (MARGIN + Math.sqrt((double) terms)) * FloatRange.EPSILON;
    }

    private static boolean hasEigenvalueBelow(double limit, FloatBlock lower, FloatBlock lengths) {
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
        FloatBlock x = probes(lengths);
        FloatTriangles.solveLower(lower, false, x, work);
        // The odds that the probes have less than a hundredth of their due in some direction are one in ten million.
        if (FloatNorms.dot(x, x) * limit < PROBES / 3.0 / 100) {
            return false;
        }
        FloatTriangles.solveUpper(lower.transposed(), false, x, work);
        FloatEntries.combine(Combination.MUL, 1, x, lengths.repeated(PROBES), x);
        FloatNorms.normalize(x);
        FloatEntries.combine(Combination.MUL, 1, x, lengths.repeated(PROBES), x);
        FloatTriangles.solveLower(lower, false, x, work);
        return !(FloatNorms.dot(x, x) * limit < 1);
    }

    /** Returns random columns with entries up to the lengths. They lie along the rows, as the solver's kernel likes. */
    private static FloatBlock probes(FloatBlock lengths) {
        SplittableRandom random = new SplittableRandom(1);
        float[] entries = FloatBlock.newArray(PROBES, lengths.rows());
        for (int i = 0; i < lengths.height(); i++) {
            float unit = lengths.get(i, 0) / 128;
            long bytes = random.nextLong();
            for (int k = 0; k < PROBES; k++) {
                entries[PROBES * i + k] = ((byte) (bytes >> (8 * k)) + 0.5f) * unit;
            }
        }
        return FloatBlock.of(entries, PROBES, lengths.rows()).transposed();
    }
}
