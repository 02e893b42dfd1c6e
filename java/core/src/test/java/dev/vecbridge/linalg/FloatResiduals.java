package dev.vecbridge.linalg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.function.Executable;

/** The scaled errors of LAPACK's tests, each of which must stay below 30. */
final class FloatResiduals {
    /** The unit roundoff. */
    static final double EPSILON = Math.ulp(1f) / 2;

    private static final double LIMIT = 30;

    private FloatResiduals() {}

    static Plain plain(MatNf<?, ?> a) {
        return Plain.of(a.rows(), a.columns(), a::get);
    }

    static Plain diagonal(VecNf<?> v) {
        return Plain.of(v.size(), v.size(), (i, j) -> i == j ? v.get(i) : 0);
    }

    static MatNf<Dyn, Dyn> matrix(Plain a) {
        return MatNf.generate(Dim.of(a.rows()), Dim.of(a.columns()), a::get);
    }

    /** Runs a check on each kind of matrix, and sees that the matrix stays as it was. */
    static void forEachKind(int m, int n, UnaryOperator<Plain> prepare, Consumer<MatNf<Dyn, Dyn>> check) {
        Specimens.of(m, n, EPSILON, Float.MAX_EXPONENT).forEach((kind, specimen) -> {
            MatNf<Dyn, Dyn> a = matrix(prepare.apply(specimen));
            MatNf<Dyn, Dyn> before = a.copy();
            try {
                check.accept(a);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(kind + " " + m + "x" + n + ": " + e, e);
            }
            assertEquals(before, a);
        });
    }

    /** Asserts that an error is rounding, for an operation on {@code size} terms of about {@code scale}. */
    static void assertSmall(String what, double error, int size, double scale) {
        double unit = Math.max(size, 1) * EPSILON * scale;
        assertTrue(error == 0 || error / unit < LIMIT, () -> what + " has a scaled error of " + error / unit);
    }

    /** Returns the norm of a matrix after a shift, or more if its entries are subnormal and so have fewer digits. */
    static double scale(Plain a, int shift) {
        return Math.max(a.shifted(shift).norm(), Math.scalb((double) Float.MIN_NORMAL, shift) * a.rows());
    }

    /** Asserts that {@code a = left · middle · right}, of which the middle has the magnitude of {@code a}. */
    static void assertProduct(Plain a, Plain left, Plain middle, Plain right) {
        int shift = a.unitShift();
        double error = left.times(middle.shifted(shift))
                .times(right)
                .minus(a.shifted(shift))
                .norm();
        assertSmall("the product", error, Math.max(a.rows(), a.columns()), scale(a, shift));
    }

    static void assertOrthonormal(MatNf<?, ?> columns) {
        Plain q = plain(columns);
        assertSmall(
                "orthogonality",
                q.transpose().times(q).minus(Plain.identity(q.columns())).norm(),
                q.rows(),
                1);
    }

    static void assertUpper(Plain a) {
        assertEquals(
                0,
                Plain.of(a.rows(), a.columns(), (i, j) -> i > j ? a.get(i, j) : 0)
                        .norm());
    }

    /** Asserts that {@code a x = b}, for a matrix within rounding of {@code a}. */
    static void assertSolves(MatNf<?, ?> a, MatNf<?, ?> x, MatNf<?, ?> b) {
        int shift = plain(a).unitShift();
        double error = plain(a).shifted(shift)
                .times(plain(x))
                .minus(plain(b).shifted(shift))
                .norm();
        assertSmall("the solution", error, (int) a.columns(), scale(plain(a), shift) * plain(x).norm());
    }

    static void assertNear(double[] expected, VecNf<?> actual, double epsilons) {
        assertEquals(expected.length, actual.size());
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual.get(i), epsilons * EPSILON * Math.abs(expected[i]), "entry " + i);
        }
    }

    static void assertFails(Class<? extends RuntimeException> type, String words, Executable call) {
        String message = String.valueOf(assertThrows(type, call).getMessage());
        assertTrue(message.contains(words), message);
    }
}
