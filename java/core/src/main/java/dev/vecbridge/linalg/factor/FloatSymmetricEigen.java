package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;

/**
 * The eigen-decomposition of a symmetric matrix, by reduction to tridiagonal form and the QR iteration.
 *
 * @param values the eigenvalues, ascending
 * @param vectors an eigenvector in each column, or no rows if they weren't asked for
 */
public record FloatSymmetricEigen(FloatBlock values, FloatBlock vectors) {
    /** Decomposes a square matrix. */
    public static FloatSymmetricEigen of(FloatBlock matrix, boolean withVectors) {
        FloatBlock a = FloatEntries.workingCopy(matrix);
        int exponent = FloatRange.exponent(a, FloatChecks.MATRIX);
        FloatChecks.symmetrize(a, Math.scalb(1f, exponent));
        int shift = FloatRange.safe(exponent);
        FloatRange.shift(a, shift);
        int n = a.height();
        double[] d = new double[n];
        double[] e = new double[n];
        float[] taus = tridiagonalize(a, d, e);
        FloatBlock vectors = withVectors ? FloatRotations.identity(n, n) : FloatBlock.zeros(0, n);
        if (withVectors && n > 1) {
            FloatReflections.of(a.part(1, 0, n - 1L, n - 1L), taus).form(vectors.from(1, 1));
        }
        new TridiagonalChase(d, e, FloatRange.EPSILON, withVectors ? new FloatRotations(vectors) : Rotations.NONE)
                .run("eigenvalues", Chase.SWEEPS_PER_VALUE);
        int[] order = Order.ascending(n, i -> d[i]);
        return new FloatSymmetricEigen(
                FloatEntries.generated(n, 1, (i, j) -> Math.scalb(d[order[(int) i]], -shift)),
                FloatEntries.columnsInOrder(vectors, order));
    }

    /** Leaves the vectors of the reflections below the diagonal of {@code a}, and returns their factors. */
    private static float[] tridiagonalize(FloatBlock a, double[] d, double[] e) {
        float[] taus = new float[d.length];
        FloatDeferred rest = new FloatDeferred(a);
        FloatBlock room = FloatBlock.zeros(a.rows(), 1);
        for (int k = 0; k < d.length; k++) {
            rest.readColumn(k, a.column(k).from(k, 0));
            d[k] = a.get(k, k);
            int next = k + 1;
            FloatEntries.fill(a.part(0, k, next, 1), 0);
            if (next < d.length) {
                FloatBlock v = a.column(k).from(next, 0);
                FloatReflector reflector = FloatReflector.of(v);
                e[k] = reflector.beta();
                taus[k] = reflector.tau();
                FloatBlock w = room.from(next, 0);
                rest.multiplyTransposed(taus[k], v, w);
                FloatEntries.axpy((float) (-taus[k] / 2 * FloatNorms.dot(w, v)), v, w);
                rest.subtract(v, w);
                rest.subtract(w, v);
                rest.endStep(next, next);
            }
        }
        return taus;
    }
}
