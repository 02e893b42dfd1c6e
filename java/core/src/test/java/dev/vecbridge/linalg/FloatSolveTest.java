package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.SingularMatrixException;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatSolveTest {
    private final Random random = new Random(3);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 33, 150})
    void everySolverSolves(int n) {
        for (int shift : new int[] {0, Float.MAX_EXPONENT - 14, -Float.MAX_EXPONENT - 4}) {
            Plain dense = Plain.gaussian(n, n, random);
            MatNf<Dyn, Dyn> a = matrix(dense.shifted(shift));
            MatNf<Dyn, Dyn> positive = matrix(dense.times(dense.transpose())
                    .minus(Plain.identity(n).scaled(-1))
                    .shifted(shift));
            Plain lower = Plain.of(n, n, (i, j) -> i == j ? n : i > j ? dense.get(i, j) : 0)
                    .shifted(shift);
            MatNf<Dyn, Dyn> filled = matrix(Plain.of(n, n, (i, j) -> i < j ? Double.NaN : lower.get(i, j)));
            for (int sides : new int[] {1, 5, shift == 0 ? 140 : 2}) {
                MatNf<Dyn, Dyn> b = matrix(Plain.gaussian(n, sides, random).shifted(shift));
                assertSolves(a, Linalg.solve(a, b), b);
                assertSolves(a, Linalg.lu(a).solve(b), b);
                assertSolves(a, Linalg.qr(a).solve(b), b);
                assertSolves(a, Linalg.pivotedQr(a).solve(b), b);
                assertSolves(a, Linalg.svd(a).solve(b, 0), b);
                assertSolves(a, Linalg.leastSquares(a, b), b);
                assertSolves(positive, Linalg.cholesky(positive).solve(b), b);
                assertSolves(matrix(lower), Linalg.solveLower(filled, b), b);
                assertSolves(matrix(lower.transpose()), Linalg.solveUpper(filled.transpose(), b), b);
            }
        }
    }

    @Test
    void pascalsMatrixHasKnownInverseAndDeterminant() {
        var a = MatNf.ofRows(new float[][] {{1, 1, 1, 1}, {1, 2, 3, 4}, {1, 3, 6, 10}, {1, 4, 10, 20}});
        var inverse = MatNf.ofRows(new float[][] {{4, -6, 4, -1}, {-6, 14, -11, 3}, {4, -11, 10, -3}, {-1, 3, -3, 1}});
        double tolerance = 1e4 * EPSILON;
        for (var computed : List.of(
                Linalg.inverse(a), Linalg.lu(a).inverse(), Linalg.cholesky(a).inverse(), Linalg.pseudoInverse(a))) {
            assertTrue(inverse.isClose(computed, tolerance), computed::toString);
        }
        assertEquals(81, Linalg.determinant(a.mul(3)), 81 * tolerance);
        assertEquals(81, Linalg.lu(a.mul(3)).determinant(), 81 * tolerance);
        assertEquals(16 * 16, Linalg.cholesky(a.mul(4)).determinant());
        assertEquals(Math.log(256), Linalg.cholesky(a.mul(4)).logAbsDeterminant(), tolerance);
        assertEquals(Math.log(256), Linalg.lu(a.mul(4)).logAbsDeterminant(), tolerance);
        assertEquals(29, Linalg.trace(a));
        assertEquals(-2, Linalg.determinant(MatNf.ofRows(new float[][] {{1, 2}, {3, 4}})), 8 * EPSILON);
    }

    @Test
    void conditionNumberAndRankFollowTheSingularValues() {
        Plain values = Plain.of(9, 4, (i, j) -> i == j ? Math.pow(4, (double) -i) : 0);
        MatNf<Dyn, Dyn> a = matrix(Plain.orthogonal(9, random).times(values).times(Plain.orthogonal(4, random)));
        assertEquals(64, Linalg.conditionNumber(a), 64 * 64 * 8 * EPSILON);
        assertEquals(1, a.norm2(), 16 * EPSILON);
        assertEquals(4, Linalg.rank(a));
        assertEquals(2, Linalg.svd(a).rank(0.1));
        assertFails(
                IllegalArgumentException.class, "tolerance", () -> Linalg.svd(a).rank(Double.NaN));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void lowRankGetsThePseudoInverse(int shape) {
        int m = new int[] {40, 12, 25}[shape];
        int n = new int[] {12, 40, 25}[shape];
        // With orthonormal factors, the pseudo-inverse is known.
        Plain left = Plain.orthogonal(m, random);
        Plain right = Plain.orthogonal(n, random);
        MatNf<Dyn, Dyn> a = matrix(left.times(Plain.of(m, n, (i, j) -> i == j && i < 5 ? i + 1.0 : 0))
                .times(right));
        Plain inverse = right.transpose()
                .times(Plain.of(n, m, (i, j) -> i == j && i < 5 ? 1 / (i + 1.0) : 0))
                .times(left.transpose());
        MatNf<Dyn, Dyn> b = matrix(Plain.gaussian(m, 2, random));
        assertEquals(5, Linalg.rank(a));
        assertEquals(5, Linalg.pivotedQr(a).rank());
        assertSmall(
                "the pseudo-inverse",
                plain(Linalg.pseudoInverse(a)).minus(inverse).norm(),
                n,
                inverse.norm());
        assertSmall(
                "the solution",
                plain(Linalg.leastSquares(a, b)).minus(inverse.times(plain(b))).norm(),
                n,
                plain(b).norm());
        assertFails(
                SingularMatrixException.class,
                "dependent",
                () -> Linalg.pivotedQr(a).solve(b));
    }

    @Test
    void theShortestSolutionIsShortestInTheGivenUnits() {
        assertNear(
                new double[] {1, 2, 2}, Linalg.leastSquares(MatNf.ofRows(new float[][] {{1, 2, 2}}), VecNf.of(9)), 2);
        var twice = MatNf.ofRows(new float[][] {{1, 3}, {2, 6}, {3, 9}});
        assertNear(new double[] {1, 3}, Linalg.leastSquares(twice, VecNf.of(10, 20, 30)), 8);
    }

    /**
     * Alternating binomial coefficients are orthogonal to every polynomial of a lower degree, so they are a residual
     * that leaves the answer as it is. Without refinement, it would cost half the digits and more.
     */
    @Test
    void refinementGetsTheLastDigitDespiteALargeResidual() {
        float[] residual = {1, -9, 36, -84, 126, -126, 84, -36, 9, -1};
        var a = MatNf.generate(Dim.D10, Dim.D5, (i, j) -> Math.pow(i + 3.0, (double) j));
        VecNf<D10> b = a.mul(VecNf.of(Dim.D5, 3, -1, 2, 5, 1)).addScaled(VecNf.of(Dim.D10, residual), 1000);
        assertNear(new double[] {3, -1, 2, 5, 1}, Linalg.leastSquares(a, b), 2);
        // Whatever is in the span of the rows is the shortest solution of its own system.
        var small = a.subMatrix(0, 0, Dim.D8, Dim.D4);
        VecNf<D8> x = small.mul(VecNf.of(Dim.D4, 200, -3, 5, -1));
        assertNear(plain(x.asColumn()).entries(), Linalg.leastSquares(small.transpose(), small.transposeMul(x)), 2);
    }

    @Test
    void aLongRegressionKeepsItsRank() {
        Dim<Dyn> rows = Dim.of(200_000);
        var a = MatNf.generate(rows, Dim.D3, (i, j) -> j == 0 ? 1 : j == 1 ? 100 + (double) (i % 7) : (double) (i % 5));
        assertNear(new double[] {2, 3, -4}, Linalg.leastSquares(a, a.mul(VecNf.of(Dim.D3, 2, 3, -4))), 2);
        // The second singular value is then 1% of the first: less than the rows times the epsilon of single precision.
        a.column(1).subInPlace(90);
        a.column(2).set(a.column(0).add(a.column(1)));
        assertEquals(2, Linalg.rank(a));
    }

    @Test
    void aDecompositionOutlivesItsMatrix() {
        Svdf<D2, D2> svd;
        Luf<D2> lu;
        try (Arena arena = Arena.ofConfined()) {
            var a = MatNf.copyOf(arena, MatNf.ofDiagonal(VecNf.of(Dim.D2, 4, 2)));
            svd = Linalg.svd(a);
            lu = Linalg.lu(a);
        }
        assertEquals(VecNf.of(1, 2), svd.solve(VecNf.filled(Dim.D2, 4)));
        assertEquals(VecNf.of(1, 2), lu.solve(VecNf.filled(Dim.D2, 4)));
        assertFails(IllegalArgumentException.class, "read-only", () -> svd.u().set(0, 0, 5));
    }
}
