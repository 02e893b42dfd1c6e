package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.EPSILON;
import static dev.vecbridge.linalg.FloatResiduals.assertFails;
import static dev.vecbridge.linalg.FloatResiduals.assertOrthonormal;
import static dev.vecbridge.linalg.FloatResiduals.matrix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.SingularMatrixException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Matrices that are singular, repeat a value, or have a solution at the end of the range. */
class FloatDegenerateTest {
    private final Random random = new Random(6);

    @Test
    void choleskyRefusesEveryExactlySingularMatrix() {
        assertFails(
                NotPositiveDefiniteException.class,
                "not positive definite",
                () -> Linalg.cholesky(MatNf.filled(Dim.D2, Dim.D2, 2)));
        for (int trial = 0; trial < 600; trial++) {
            int n = 2 + random.nextInt(trial % 20 == 0 ? 90 : 8);
            int[] shifts = random.ints(n, -20, 20).toArray();
            Plain factor = Plain.of(n, n - 1L, (i, j) -> Math.scalb((double) random.nextInt(-9, 10), shifts[(int) i]));
            MatNf<Dyn, Dyn> a = matrix(factor.times(factor.transpose()));
            assertFails(NotPositiveDefiniteException.class, "not positive definite", () -> Linalg.cholesky(a));
        }
    }

    @Test
    void choleskyTakesAMatrixThatIsOnlyNearlySingular() {
        var a = MatNf.ofRows(Dim.D2, Dim.D2, 1, 1, 1, 1 + Math.ulp(1f));
        assertEquals(Math.ulp(1f), Linalg.cholesky(a).determinant(), 4 * EPSILON * Math.ulp(1f));
    }

    @Test
    void aSymmetricMatrixHasRealValuesAndOrthogonalVectors() {
        for (int n = 2; n < 30; n++) {
            Eigenf<Dyn> eigen = Linalg.eigen(MatNf.filled(Dim.of(n), Dim.of(n), 1));
            for (int i = 0; i < n; i++) {
                assertEquals(i == n - 1 ? n : 0, eigen.values().get(i).re(), 16 * n * EPSILON);
                assertEquals(0, eigen.values().get(i).im());
            }
            assertOrthonormal(eigen.vectorsRe());
        }
    }

    @Test
    void aRepeatedValueOfAnUnsymmetricMatrixKeepsItsVectorsApart() {
        for (int n = 3; n < 30; n++) {
            Plain column = Plain.of(n, 1, (i, j) -> random.nextInt(1, 5));
            Plain outer = column.times(Plain.of(1, n, (i, j) -> random.nextInt(1, 5)));
            for (Plain a : List.of(outer, outer.minus(Plain.identity(n)), outer.minus(outer.transpose()))) {
                Eigenf<Dyn> eigen = Linalg.eigen(matrix(a));
                // The real and imaginary parts of a pair's vectors span the same plane as their sum and difference.
                float condition = Linalg.conditionNumber(eigen.vectorsRe().add(eigen.vectorsIm()));
                assertTrue(condition < 1000, "the " + n + " vectors have the condition number " + condition);
            }
        }
    }

    @Test
    void aSolutionBeyondTheRangeIsRefused() {
        var a = MatNf.ofDiagonal(VecNf.filled(Dim.D2, Float.MIN_NORMAL / 64));
        VecNf<D2> b = VecNf.filled(Dim.D2, 1);
        var twice = MatNf.filled(Dim.D2, Dim.D2, Float.MIN_NORMAL / 64);
        for (Executable call : List.<Executable>of(
                () -> Linalg.solve(a, b),
                () -> Linalg.solveLower(a, b),
                () -> Linalg.solveUpper(a, b),
                () -> Linalg.leastSquares(a, b),
                () -> Linalg.leastSquares(twice, b),
                () -> Linalg.lu(a).solve(b),
                () -> Linalg.cholesky(a).solve(b),
                () -> Linalg.qr(a).solve(b),
                () -> Linalg.pivotedQr(a).solve(b),
                () -> Linalg.svd(a).solve(b),
                () -> Linalg.inverse(a),
                () -> Linalg.cholesky(a).inverse(),
                () -> Linalg.pseudoInverse(a))) {
            assertFails(SingularMatrixException.class, "beyond", call);
        }
    }

    @Test
    void aSolutionWithinTheRangeIsFoundThoughItsStepsAreNot() {
        // Each entry of the solution is twice the next one, and its products with the matrix overflow.
        int n = Float.MAX_EXPONENT - 10;
        float large = Math.scalb(1f, 60);
        var a = MatNf.generate(Dim.of(n), Dim.of(n), (i, j) -> i == j ? large : j == i + 1 ? -2 * large : 0);
        VecNf<Dyn> b = VecNf.generate(Dim.of(n), i -> i == n - 1 ? large : 0);
        VecNf<Dyn> expected = VecNf.generate(Dim.of(n), i -> Math.scalb(1.0, n - 1 - (int) i));
        assertEquals(expected, Linalg.solveUpper(a, b));
        assertEquals(expected, Linalg.solve(a, b));
    }
}
