package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Complexf;
import dev.vecbridge.math.SingularMatrixException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloatHardCasesTest {
    private static final float HUGE = Math.scalb(1f, Float.MAX_EXPONENT - 1);

    private static final List<Consumer<MatNf<Dyn, Dyn>>> SQUARE_ONLY = List.of(
            Linalg::lu,
            Linalg::cholesky,
            Linalg::symmetricEigen,
            Linalg::symmetricEigenvalues,
            Linalg::eigen,
            Linalg::inverse,
            Linalg::determinant,
            Linalg::logAbsDeterminant,
            a -> Linalg.solve(a, VecNf.zeros(a.rowDim())),
            a -> Linalg.solveLower(a, VecNf.zeros(a.rowDim())));

    private static final List<Consumer<MatNf<Dyn, Dyn>>> ANY_SHAPE = List.of(
            Linalg::rectangularLu,
            Linalg::qr,
            Linalg::pivotedQr,
            Linalg::svd,
            Linalg::singularValues,
            Linalg::rank,
            Linalg::pseudoInverse,
            Linalg::conditionNumber,
            a -> Linalg.leastSquares(a, VecNf.zeros(a.rowDim())));

    private static void assertEigenvalues(float[][] rows, double... parts) {
        MatNf<Dyn, Dyn> a = MatNf.ofRows(rows);
        FloatDecompositionTest.checkEigen(a);
        List<Complexf> left = new ArrayList<>(Linalg.eigen(a).values());
        for (int k = 0; k < parts.length; k += 2) {
            Complexf expected = new Complexf((float) parts[k], (float) parts[k + 1]);
            assertTrue(left.removeIf(value -> value.sub(expected).abs() < 30 * EPSILON), expected + " in " + left);
        }
        assertEquals(List.of(), left);
    }

    @Test
    void eigenvaluesThatNeverConvergeElsewhere() {
        float[][] rows = {{0, 0, 0, 0, 0}, {0, 0, 0, 0, 1}, {0, 0, 0, 1, 0}, {1, 1, 0, 0, 1}, {1, 0, 1, 0, 1}};
        assertEigenvalues(rows, 0, 0, 0, 1, 0, -1, (1 + Math.sqrt(5)) / 2, 0, (1 - Math.sqrt(5)) / 2, 0);
    }

    @Test
    void realAndComplexEigenvaluesTogether() {
        assertEigenvalues(new float[][] {{1, 0, 0}, {0.01f, 0, -1}, {0.01f, 1, 0}}, 1, 0, 0, 1, 0, -1);
    }

    @Test
    void eigenvaluesOfATriangleAreItsDiagonal() {
        var jordan = MatNf.generate(Dim.D9, Dim.D9, (i, j) -> i == j ? 3 : i > j ? 1 : 0);
        assertEquals(
                List.of(new Complexf(3, 0)),
                Linalg.eigen(jordan).values().stream().distinct().toList());
    }

    @Test
    void eigenvaluesSurviveBadUnits() {
        float big = 0x1p40f;
        float[][] rows = {{2, big, 0}, {1 / big, 2, big}, {0, 1 / big, 2}};
        assertEigenvalues(rows, 2 - Math.sqrt(2), 0, 2, 0, 2 + Math.sqrt(2), 0);
    }

    @Test
    void svdOfAWideMatrix() {
        var values =
                Linalg.svd(MatNf.ofRows(new float[][] {{1, 2, 3}, {4, 5, 6}})).singularValues();
        assertEquals(9.508032, values.get(0), 2e-6);
        assertEquals(0.772870, values.get(1), 2e-6);
    }

    @Test
    void notFiniteIsRefusedWithItsPlace() {
        for (float bad : new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
            MatNf<Dyn, Dyn> a = MatNf.identity(Dim.of(40)).set(37, 2, bad);
            Stream.concat(SQUARE_ONLY.stream(), ANY_SHAPE.stream())
                    .forEach(call -> assertFails(
                            IllegalArgumentException.class, bad + " in row 37, column 2", () -> call.accept(a)));
            MatNf<Dyn, Dyn> one = MatNf.identity(Dim.of(2));
            assertFails(IllegalArgumentException.class, "right-hand side", () -> Linalg.solve(one, VecNf.of(1, bad)));
            assertFails(
                    IllegalArgumentException.class,
                    "right-hand side",
                    () -> Linalg.leastSquares(one, VecNf.of(1, bad)));
        }
    }

    @Test
    void shapesAreCheckedAtRunTimeToo() {
        MatNf<Dyn, Dyn> wide = MatNf.zeros(Dim.of(2), Dim.of(3));
        SQUARE_ONLY.forEach(call -> assertFails(IllegalArgumentException.class, "not 2x3", () -> call.accept(wide)));
        assertFails(IllegalArgumentException.class, "not 2x3", () -> Linalg.trace(wide));
        MatNf<Dyn, Dyn> a = MatNf.identity(Dim.of(2));
        List<Consumer<VecNf<Dyn>>> solvers = List.of(
                b -> Linalg.solve(a, b),
                b -> Linalg.leastSquares(a, b),
                Linalg.lu(a)::solve,
                Linalg.cholesky(a)::solve,
                Linalg.qr(a)::solve,
                Linalg.pivotedQr(a)::solve,
                Linalg.svd(a)::solve);
        solvers.forEach(solver ->
                assertFails(IllegalArgumentException.class, "2x2 and 3x1", () -> solver.accept(VecNf.of(1, 2, 3))));
    }

    @Test
    void emptyMatricesWork() {
        MatNf<Dyn, Dyn> none = MatNf.zeros(Dim.of(0), Dim.of(0));
        Stream.concat(SQUARE_ONLY.stream(), ANY_SHAPE.stream()).forEach(call -> call.accept(none));
        assertEquals(1, Linalg.determinant(none));
        assertEquals(none, Linalg.inverse(none));
        assertEquals(VecNf.of(0, 0, 0), Linalg.leastSquares(MatNf.zeros(Dim.of(0), Dim.of(3)), VecNf.of()));
        assertEquals(VecNf.of(), Linalg.leastSquares(MatNf.zeros(Dim.of(2), Dim.of(0)), VecNf.of(1, 2)));
    }

    @Test
    void theZeroMatrixIsSingular() {
        var zero = MatNf.zeros(Dim.D3, Dim.D3);
        var b = VecNf.filled(Dim.D3, 1);
        assertFails(SingularMatrixException.class, "3x3 matrix is singular", () -> Linalg.inverse(zero));
        assertFails(
                SingularMatrixException.class, "singular", () -> Linalg.qr(zero).solve(b));
        assertFails(SingularMatrixException.class, "entry 0", () -> Linalg.solveUpper(zero, b));
        assertFails(NotPositiveDefiniteException.class, "row 0 is 0.0", () -> Linalg.cholesky(zero));
        assertEquals(0, Linalg.determinant(zero));
        assertEquals(Float.NEGATIVE_INFINITY, Linalg.logAbsDeterminant(zero));
        assertEquals(0, Linalg.rank(zero));
        assertEquals(Float.POSITIVE_INFINITY, Linalg.conditionNumber(zero));
        assertEquals(zero, Linalg.pseudoInverse(zero));
        assertEquals(VecNf.zeros(Dim.D3), Linalg.leastSquares(zero, b));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 7, 20, 90})
    void aSingularMatrixIsRefusedEvenIfRoundingHidesIt(int n) {
        Random random = new Random(n);
        for (int trial = 0; trial < 20; trial++) {
            Plain left = Plain.of(n, n - 1L, (i, j) -> random.nextInt(-9, 10));
            MatNf<Dyn, Dyn> a = matrix(left.times(Plain.of(n - 1L, n, (i, j) -> random.nextInt(-9, 10))));
            assertFails(SingularMatrixException.class, "singular", () -> Linalg.inverse(a));
            assertEquals(0, Linalg.determinant(a));
        }
    }

    /** Wilkinson's matrix doubles its last column at each step of elimination, so its determinant is 2ⁿ⁻¹. */
    @ParameterizedTest
    @ValueSource(ints = {5, 20, 70, 150})
    void growthInEliminationCostsNoDigits(int n) {
        Dim<Dyn> size = Dim.of(n);
        var a = MatNf.generate(size, size, (i, j) -> i == j || j == n - 1 ? 1 : i > j ? -1 : 0);
        var b = MatNf.random(size, Dim.D2, new Random(n));
        assertSolves(a, Linalg.solve(a, b), b);
        assertEquals((n - 1) * Math.log(2), Linalg.logAbsDeterminant(a), 30 * n * EPSILON);
        assertEquals(1, Linalg.lu(a).determinantSign());
        a.row(1).mulInPlace(-1);
        assertEquals(-1, Linalg.lu(a).determinantSign());
        a.column(n - 2).set(a.column(n - 1));
        assertTrue(Linalg.lu(a).isSingular());
    }

    @Test
    void everyProductOfLowerRankIsSingular() {
        Random random = new Random(3);
        for (int trial = 0; trial < 1000; trial++) {
            Dim<Dyn> n = Dim.of(2 + trial % 40);
            Dim<Dyn> rank = Dim.of(n.size() - 1);
            var a = MatNf.generate(n, rank, (i, j) -> random.nextInt(-9, 10))
                    .mul(MatNf.generate(rank, n, (i, j) -> random.nextInt(-9, 10)));
            assertTrue(Linalg.lu(a).isSingular(), a::toString);
        }
    }

    @Test
    void anAlmostSingularMatrixIsNot() {
        float step = Math.ulp(1f);
        MatNf<Dyn, Dyn> a = MatNf.ofRows(new float[][] {{1, 1}, {1, 1 + step}});
        assertEquals(MatNf.ofRows(new float[][] {{1 / step + 1, -1 / step}, {-1 / step, 1 / step}}), Linalg.inverse(a));
    }

    @Test
    void inverseOfASmallMatrixHasNoCutOff() {
        var inverse = Linalg.inverse(MatNf.identity(Dim.D4).mul(1e-14f));
        assertNear(new double[] {1e14, 1e14, 1e14, 1e14}, inverse.diagonal(), 2);
    }

    @Test
    void rowsAndColumnsMayDifferByTheWholeRange() {
        MatNf<Dyn, Dyn> rows = MatNf.ofRows(new float[][] {{HUGE, HUGE}, {2 / HUGE, 4 / HUGE}});
        assertEquals(2, Linalg.determinant(rows));
        assertEquals(VecNf.of(2, -1), Linalg.solve(rows, VecNf.of(HUGE, 0)));
        assertEquals(2, Linalg.determinant(rows.transpose()));
        MatNf<Dyn, Dyn> diagonal = MatNf.ofDiagonal(VecNf.of(HUGE, 1 / HUGE));
        VecNf<Dyn> ones = VecNf.of(1, 1);
        assertEquals(VecNf.of(1 / HUGE, HUGE), Linalg.solve(diagonal, ones));
        assertEquals(VecNf.of(1 / HUGE, HUGE), Linalg.cholesky(diagonal).solve(ones));
        assertEquals(VecNf.of(1 / HUGE, HUGE), Linalg.leastSquares(diagonal, ones));
    }

    @Test
    void aDeterminantOutOfRangeHasALogarithm() {
        MatNf<Dyn, Dyn> a = MatNf.ofDiagonal(VecNf.of(HUGE, -HUGE, HUGE));
        assertEquals(Float.NEGATIVE_INFINITY, Linalg.determinant(a));
        assertEquals(-1, Linalg.lu(a).determinantSign());
        assertEquals(3 * Math.log(HUGE), Linalg.logAbsDeterminant(a), 4 * EPSILON * 3 * Math.log(HUGE));
        assertEquals(1, Linalg.determinant(MatNf.ofDiagonal(VecNf.of(HUGE, HUGE, 1 / HUGE, 1 / HUGE))));
    }

    @Test
    void whatNeedsSymmetryChecksIt() {
        MatNf<Dyn, Dyn> a = MatNf.identity(Dim.of(50)).set(3, 41, 0.5f);
        assertFails(IllegalArgumentException.class, "0.0 at (41, 3) and 0.5 opposite", () -> Linalg.cholesky(a));
        assertFails(IllegalArgumentException.class, "must be symmetric", () -> Linalg.symmetricEigen(a));
        a.set(3, 41, 4 * Math.ulp(1f));
        assertEquals(VecNf.filled(Dim.of(50), 1), Linalg.symmetricEigenvalues(a));
        a.set(44, 44, -2);
        assertFails(NotPositiveDefiniteException.class, "row 44 is -2.0", () -> Linalg.cholesky(a));
    }
}
