package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Complexf;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FloatDecompositionTest {
    private static final int[] SIZES = {0, 1, 2, 3, 5, 16, 33, 70};

    static Stream<Arguments> squares() {
        return Arrays.stream(SIZES).mapToObj(n -> Arguments.of(n));
    }

    static Stream<Arguments> shapes() {
        int[][] oblong = {{0, 3}, {1, 4}, {2, 3}, {9, 14}, {35, 50}, {34, 130}};
        return Stream.concat(
                Arrays.stream(SIZES).mapToObj(n -> Arguments.of(n, n)),
                Arrays.stream(oblong).flatMap(s -> Stream.of(Arguments.of(s[0], s[1]), Arguments.of(s[1], s[0]))));
    }

    private static Plain symmetric(Plain a) {
        return Plain.of(a.rows(), a.rows(), (i, j) -> a.get(Math.max(i, j), Math.min(i, j)));
    }

    /** A Gram matrix of the same magnitude, lifted just enough to stay positive definite when rounded. */
    private static Plain positive(Plain a) {
        int shift = a.norm() == 0 ? 0 : a.unitShift();
        Plain gram = a.shifted(shift).times(a.shifted(shift).transpose()).scaled(1.0 / Math.max(a.rows(), 1));
        double lift = 4
                * a.rows()
                * EPSILON
                * Math.max(gram.norm(), Math.max(1, Math.scalb((double) Float.MIN_NORMAL, shift)));
        return gram.minus(Plain.identity(a.rows()).scaled(-lift)).shifted(-shift);
    }

    private static void checkLu(MatNf<?, ?> a, MatNf<?, ?> lower, MatNf<?, ?> upper, int[] order) {
        Plain permuted = Plain.of(a.rows(), a.columns(), (i, j) -> a.get(order[(int) i], j));
        assertProduct(permuted, plain(lower), plain(upper), Plain.identity(permuted.columns()));
        assertArrayEquals(
                IntStream.range(0, permuted.rows()).toArray(),
                Arrays.stream(order).sorted().toArray());
        assertUpper(plain(upper));
        assertUpper(plain(lower).transpose());
        assertTrue(lower.min() >= -1 && lower.max() <= 1 && lower.diagonal().min() >= 1);
    }

    private static void checkQr(Plain a, Qrf<Dyn, Dyn> qr) {
        assertProduct(a, plain(qr.q()), plain(qr.r()), Plain.identity(a.columns()));
        assertOrthonormal(qr.fullQ());
        assertTrue(qr.q()
                .isClose(qr.fullQ().subMatrix(0, 0, qr.q().rowDim(), qr.q().columnDim()), 30 * EPSILON));
        assertUpper(plain(qr.r()));
    }

    private static void checkPivotedQr(MatNf<Dyn, Dyn> a) {
        PivotedQrf<Dyn, Dyn> qr = Linalg.pivotedQr(a);
        int[] order = qr.permutation();
        checkQr(Plain.of(a.rows(), a.columns(), (i, j) -> a.get(i, order[(int) j])), qr);
        var diagonal = qr.r().diagonal().map(Math::abs);
        for (long i = 1; i < diagonal.size(); i++) {
            double noise = a.rows() * EPSILON * diagonal.get(0) + Float.MIN_VALUE;
            assertTrue(diagonal.get(i) <= 1.01 * diagonal.get(i - 1) + noise);
        }
    }

    private static void checkSvd(MatNf<Dyn, Dyn> a) {
        Svdf<Dyn, Dyn> svd = Linalg.svd(a);
        var values = svd.singularValues();
        assertProduct(plain(a), plain(svd.u()), diagonal(values), plain(svd.v()).transpose());
        assertOrthonormal(svd.u());
        assertOrthonormal(svd.v());
        assertOrthonormal(svd.fullU());
        assertOrthonormal(svd.fullV());
        for (long i = 0; i < values.size(); i++) {
            assertTrue(values.get(i) >= (i + 1 < values.size() ? values.get(i + 1) : 0));
        }
        assertEquals(values, Linalg.singularValues(a));
    }

    private static void checkCholesky(MatNf<Dyn, Dyn> a) {
        Plain lower = plain(Linalg.cholesky(a).lower());
        int half = plain(a).unitShift() / 2;
        double error = lower.shifted(half)
                .times(lower.shifted(half).transpose())
                .minus(plain(a).shifted(2 * half))
                .norm();
        assertSmall("the product", error, lower.rows(), scale(plain(a), 2 * half));
        assertUpper(lower.transpose());
    }

    private static void checkSymmetricEigen(MatNf<Dyn, Dyn> a) {
        SymmetricEigenf<Dyn> eigen = Linalg.symmetricEigen(a);
        assertProduct(
                plain(a),
                plain(eigen.vectors()),
                diagonal(eigen.values()),
                plain(eigen.vectors()).transpose());
        assertOrthonormal(eigen.vectors());
        for (long i = 1; i < a.rows(); i++) {
            assertTrue(eigen.values().get(i - 1) <= eigen.values().get(i));
        }
        assertEquals(eigen.values(), Linalg.symmetricEigenvalues(a));
    }

    static void checkEigen(MatNf<Dyn, Dyn> matrix) {
        Eigenf<Dyn> eigen = Linalg.eigen(matrix);
        List<Complexf> values = eigen.values();
        int n = values.size();
        int shift = plain(matrix).unitShift();
        Plain a = plain(matrix).shifted(shift);
        Plain re = diagonal(VecNf.generate(Dim.of(n), j -> values.get((int) j).re()))
                .shifted(shift);
        Plain im = diagonal(VecNf.generate(Dim.of(n), j -> values.get((int) j).im()))
                .shifted(shift);
        Plain x = plain(eigen.vectorsRe());
        Plain y = plain(eigen.vectorsIm());
        double scale = scale(plain(matrix), shift);
        assertSmall(
                "the real part",
                a.times(x).minus(x.times(re).minus(y.times(im))).norm(),
                n,
                scale);
        assertSmall(
                "the imaginary part",
                a.times(y).minus(x.times(im)).minus(y.times(re)).norm(),
                n,
                scale);
        double trace = 0;
        for (int j = 0; j < n; j++) {
            double squared = eigen.vector(j).stream()
                    .mapToDouble(v -> Math.pow(v.abs(), 2))
                    .sum();
            assertSmall("the length", Math.abs(squared - 1), 1, 1);
            assertTrue(j == 0 || values.get(j - 1).re() <= values.get(j).re());
            assertTrue(values.get(j).im() <= 0
                    || values.get(j + 1).equals(values.get(j).conjugate()));
            trace += a.get(j, j) - re.get(j, j);
        }
        assertSmall("the trace", Math.abs(trace), n, scale);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void luRebuildsTheMatrix(int m, int n) {
        forEachKind(m, n, a -> a, a -> {
            RectangularLuf<Dyn, Dyn> any = Linalg.rectangularLu(a);
            checkLu(a, any.lower(), any.upper(), any.permutation());
            if (m == n) {
                Luf<Dyn> lu = Linalg.lu(a);
                checkLu(a, lu.lower(), lu.upper(), lu.permutation());
            }
        });
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void qrRebuildsTheMatrix(int m, int n) {
        forEachKind(m, n, a -> a, a -> checkQr(plain(a), Linalg.qr(a)));
        forEachKind(m, n, a -> a, FloatDecompositionTest::checkPivotedQr);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void svdRebuildsTheMatrix(int m, int n) {
        forEachKind(m, n, a -> a, FloatDecompositionTest::checkSvd);
    }

    @ParameterizedTest
    @MethodSource("squares")
    void choleskyRebuildsTheMatrix(int n) {
        forEachKind(n, n, FloatDecompositionTest::positive, FloatDecompositionTest::checkCholesky);
    }

    @ParameterizedTest
    @MethodSource("squares")
    void symmetricEigenRebuildsTheMatrix(int n) {
        forEachKind(n, n, FloatDecompositionTest::symmetric, FloatDecompositionTest::checkSymmetricEigen);
    }

    @ParameterizedTest
    @MethodSource("squares")
    void eigenvectorsAreOnlyStretched(int n) {
        forEachKind(n, n, a -> a, FloatDecompositionTest::checkEigen);
    }

    private static void checkAll(Plain square) {
        MatNf<Dyn, Dyn> a = matrix(square);
        Luf<Dyn> lu = Linalg.lu(a);
        checkLu(a, lu.lower(), lu.upper(), lu.permutation());
        checkQr(plain(a), Linalg.qr(a));
        checkPivotedQr(a);
        checkSvd(a);
        checkEigen(a);
        checkCholesky(matrix(positive(square)));
        checkSymmetricEigen(matrix(symmetric(square)));
    }

    @Test
    void aMatrixOfManyBlocksIsDecomposed() {
        checkAll(Plain.gaussian(263, 263, new Random(1)));
    }

    /** Exact ties, zeros and symmetries are what stall an iteration, and small sparse matrices are full of them. */
    @Test
    void smallSparseMatricesAreDecomposed() {
        Random random = new Random(2);
        for (int trial = 0; trial < Integer.getInteger("vecbridge.trials", 1500); trial++) {
            int n = random.nextInt(2, 9);
            int spread = new int[] {1, 1, 30, Float.MAX_EXPONENT - 10}[trial % 4];
            double density = random.nextDouble();
            Plain a = Plain.of(
                    n,
                    n,
                    (i, j) -> random.nextDouble() > density
                            ? 0
                            : Math.scalb(random.nextBoolean() ? 1.0 : -1.0, random.nextInt(1 - spread, spread)));
            try {
                checkAll(a);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(e + " for\n" + matrix(a), e);
            }
        }
    }
}
