package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.EPSILON;
import static dev.vecbridge.linalg.FloatResiduals.matrix;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.SingularMatrixException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatLeastSquaresTest {
    private final Random random = new Random(8);

    @Test
    void aRedundantColumnBesideALongOneLeavesNoResidual() {
        // Milliseconds since 1970, or for floats as much as their digits hold.
        double start = Float.BYTES == 4 ? 0x1p40 : 1.7e12;
        double day = Float.BYTES == 4 ? 0x1p30 : 864e5;
        Plain a = Plain.of(20, 4, (i, j) -> new double[] {1, i & 1, 1 - (i & 1), start + day * i}[(int) j]);
        Plain y = Plain.of(20, 1, (i, j) -> 3 + 2 * (i & 1) + i / 2.0);
        assertShortest(a, y, 8);
    }

    @Test
    void aColumnInTwoUnitsIsSharedByThemAloneThoughItWasRounded() {
        Dim<Dyn> rows = Dim.of(30);
        VecNf<Dyn> time = VecNf.generate(rows, i -> 1.7e12 + 3.3e9 * i + 1e9 * random.nextDouble());
        var a = MatNf.generate(rows, Dim.D3, (i, j) -> j == 0 ? 1 : time.get(i) / (j == 1 ? 1 : 3));
        VecNf<D3> x = Linalg.leastSquares(a, time.mul(1e-9f).sub(1000));
        assertEquals(-1000, x.get(0), 1000 * 400 * EPSILON);
        assertEquals(0.9e-9, x.get(1), 1e-9 * 400 * EPSILON);
        assertEquals(0.3e-9, x.get(2), 1e-9 * 400 * EPSILON);
    }

    @Test
    void dependentColumnsOfUnlikeScaleGetTheShortestSolution() {
        for (int trial = 0; trial < 150; trial++) {
            int rank = 1 + random.nextInt(4);
            int m = rank + 2 + random.nextInt(6);
            int n = rank + 1 + random.nextInt(5);
            Plain basis = Plain.of(m, rank, (i, j) -> random.nextInt(-9, 10) + (i == j ? 40 : 0));
            Plain mixed = basis.times(Plain.of(rank, n, (i, j) -> random.nextInt(3) == 0 ? random.nextInt(-3, 4) : 0));
            int[] shifts = random.ints(n, -2, 3).map(step -> 20 * step).toArray();
            Plain a = Plain.of(m, n, (i, j) -> Math.scalb(mixed.get(i, j), shifts[(int) j]));
            assertShortest(a, Plain.of(m, 1, (i, j) -> random.nextInt(-99, 100)), 64);
        }
    }

    @Test
    void independentEquationsInUnlikeUnitsGetEachUnknownRight() {
        for (int trial = 0; trial < 150; trial++) {
            int m = 2 + random.nextInt(3);
            int n = m + 1 + random.nextInt(4);
            int step = 1 + random.nextInt(Float.BYTES == 4 ? 10 : 28);
            int[] shifts = random.ints(n, -2, 3).map(k -> step * k).toArray();
            Plain a = Plain.of(m, n, (i, j) -> Math.scalb((double) random.nextInt(-999, 1000), shifts[(int) j]));
            Plain b = Plain.of(m, 1, (i, j) -> random.nextInt(1, 100));
            double[] expected = ExactFit.of(a, b);
            VecNf<Dyn> found = Linalg.leastSquares(matrix(a), matrix(b).column(0));
            for (int j = 0; j < n; j++) {
                assertEquals(expected[j], found.get(j), 1000 * EPSILON * Math.abs(expected[j]));
            }
        }
    }

    @Test
    void qrRefusesAColumnThatIsTheSmallDifferenceOfLongOnes() {
        for (int trial = 0; trial < 200; trial++) {
            int n = 3 + random.nextInt(6);
            Dim<Dyn> rows = Dim.of(n + (long) random.nextInt(trial + 1));
            MatNf<Dyn, Dyn> a = MatNf.generate(rows, Dim.of(n), (i, j) -> random.nextInt(-9, 10));
            a.column(0).mulInPlace(1000);
            a.column(0).add(a.column(n - 1L), a.column(1));
            a.mulInPlace(Math.scalb(1f, random.nextInt(-100, 100)));
            VecNf<Dyn> b = VecNf.filled(rows, 1);
            assertThrows(SingularMatrixException.class, () -> Linalg.qr(a).solve(b));
            assertThrows(
                    SingularMatrixException.class, () -> Linalg.pivotedQr(a).solve(b));
        }
    }

    @Test
    void qrStillSolvesWhatIsOnlyIllConditioned() {
        Dim<Dyn> n = Dim.of(70);
        MatNf<Dyn, Dyn> a = MatNf.generate(n, n, (i, j) -> i == j ? 1 : i < j ? -1 : 0);
        VecNf<Dyn> ones = VecNf.filled(n, 1);
        assertEquals(ones, Linalg.qr(a).solve(a.mul(ones)));
    }

    /** Each entry is held to its own size, plus what the rounding of all terms can hide in its column. */
    private static void assertShortest(Plain a, Plain b, double epsilons) {
        double[] expected = ExactFit.of(a, b);
        MatNf<Dyn, Dyn> given = matrix(a);
        double terms = 0;
        for (int j = 0; j < expected.length; j++) {
            terms += Math.abs(expected[j]) * given.column(j).length();
        }
        double length = Math.sqrt(Arrays.stream(expected).map(x -> x * x).sum());
        VecNf<Dyn> found = Linalg.leastSquares(given, matrix(b).column(0));
        for (int j = 0; j < expected.length; j++) {
            double scale = Math.min(
                    length, (terms + Float.MIN_NORMAL) / given.column(j).length());
            assertEquals(expected[j], found.get(j), epsilons * EPSILON * scale, () -> given.toPrettyString(20));
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 6, 0", "30, 6, 0.4", "30, 6, 0.7", "6, 30, 0", "6, 30, 0.6", "300, 9, 0.3", "9, 300, 0.3"})
    void manySidesGetTheDigitsThatOneDoes(int m, int n, double lostShare) {
        int rank = Math.min(m, n);
        Plain values = Plain.of(rank, rank, (i, j) -> i == j ? Math.pow(EPSILON, lostShare * i / (rank - 1)) : 0);
        Plain graded = Plain.gaussian(m, rank, random).times(values).times(Plain.gaussian(rank, n, random));
        MatNf<Dyn, Dyn> a =
                matrix(Plain.of(m, n, (i, j) -> Math.scalb(graded.get(i, j), 9 * (int) (m > n ? j : i) - 30)));
        MatNf<Dyn, Dyn> b = matrix(Plain.gaussian(m, 270, random));
        b.column(3).fill(0);
        MatNf<Dyn, Dyn> together = Linalg.leastSquares(a, b);
        for (long k = 0; k < b.columns(); k += 3) {
            VecNf<Dyn> alone = Linalg.leastSquares(a, b.column(k));
            VecNf<Dyn> weights =
                    VecNf.generate(a.columnDim(), j -> m > n ? a.column(j).length() : 1);
            double error = together.column(k).sub(alone).mul(weights).normInfinity();
            assertTrue(error <= 4 * EPSILON * alone.mul(weights).normInfinity(), "side " + k + " is off by " + error);
        }
    }
}
