package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;
import static dev.vecbridge.math.Values.call;
import static dev.vecbridge.math.Values.invoke;
import static dev.vecbridge.math.Values.largest;
import static dev.vecbridge.math.Values.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every shape and element type, against loops over arrays and against JOML. */
class MatricesTest {
    private static final String ALL = "dev.vecbridge.math.Kind#matrices";

    static Stream<Kind> squares() {
        return Kind.of(Kind.SQUARES, "fdi");
    }

    static Stream<Kind> realSquares() {
        return squares().filter(Kind::isReal);
    }

    /** The product of column-major arrays that share a dimension of size {@code inner}. */
    private static double[] product(Object left, Object right, int inner) {
        double[] a = numbers(left);
        double[] b = numbers(right);
        int rows = a.length / inner;
        double[] result = new double[rows * b.length / inner];
        for (int i = 0; i < result.length; i++) {
            for (int k = 0; k < inner; k++) {
                result[i] += a[k * rows + i % rows] * b[i / rows * inner + k];
            }
        }
        return result;
    }

    /** The identity with a matrix in its upper left corner. */
    private static Matrix4d padded(Kind kind, Object m) {
        Matrix4d result = new Matrix4d();
        double[] entries = numbers(m);
        IntStream.range(0, kind.size()).forEach(i -> result.set(i / kind.rows(), i % kind.rows(), entries[i]));
        return result;
    }

    private static double[] corner(Kind kind, Matrix4d m) {
        return kind.each(i -> m.get(i / kind.rows(), i % kind.rows()));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void everyProductThatTheShapesAllowExistsAndNoOther(Kind kind) {
        int inner = kind.columns();
        double tolerance = 16 * kind.ulp();
        kind.forAll((a, b, random) -> {
            for (int columns = 2; columns <= 4; columns++) {
                Object right = kind.matrix(columns, inner).random(random);
                Object result = call(a, "mul", right);
                assertEquals(kind.matrix(columns, kind.rows()).type(), result.getClass());
                assertClose(product(a, right, inner), result, tolerance);
                assertExact(call(result, "transpose"), call(call(right, "transpose"), "mul", call(a, "transpose")));
            }
            Object row = kind.vector(inner).random(random);
            Object column = kind.vector(kind.rows()).random(random);
            assertClose(product(a, row, inner), call(a, "mul", row), tolerance);
            assertClose(product(column, a, kind.rows()), call(column, "mul", a), tolerance);
            assertExact(kind.make(i -> product(column, row, 1)[i]), call(column, "outer", row));
        });
        long products = Arrays.stream(kind.type().getMethods())
                .filter(m -> m.getName().equals("mul"))
                .count();
        assertEquals(5, products, "three matrices, a vector and a scalar");
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void entriesRowsAndColumnsAreColumnMajor(Kind kind) {
        int rows = kind.rows();
        int columns = kind.columns();
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            int r = random.nextInt(rows);
            int c = random.nextInt(columns);
            assertExact(x[c * rows + r], call(a, "get", r, c));
            assertExact(x[c * rows + r], call(a, "c" + c + "r" + r));
            assertExact(x[c * rows + r], call(call(a, "transpose"), "get", c, r));
            assertExact(kind.each(i -> i == c * rows + r ? y[i] : x[i]), call(a, "with", r, c, call(b, "get", r, c)));
            assertExact(kind.each(i -> i % rows == r ? y[i] : x[i]), call(a, "withRow", r, call(b, "row", r)));
            assertExact(kind.each(i -> i / rows == c ? y[i] : x[i]), call(a, "withColumn", c, call(b, "column", c)));
            assertEquals(
                    a,
                    call(
                            kind.type(),
                            "ofRows",
                            IntStream.range(0, rows)
                                    .mapToObj(i -> call(a, "row", i))
                                    .toArray()));
            assertEquals(
                    a,
                    call(
                            kind.type(),
                            "ofColumns",
                            IntStream.range(0, columns)
                                    .mapToObj(i -> call(a, "column", i))
                                    .toArray()));
            assertExact(
                    kind.each(i -> i / rows == i % rows ? x[i] : 0),
                    call(kind.type(), "ofDiagonal", call(a, "diagonal")));
            assertThrows(IndexOutOfBoundsException.class, () -> call(a, "get", rows, 0));
            assertThrows(IndexOutOfBoundsException.class, () -> call(a, "get", 0, columns));
        });
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void entrywiseArithmeticIsCorrectlyRounded(Kind kind) {
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            assertExact(kind.make(i -> x[i] + y[i]), call(a, "add", b));
            assertExact(kind.make(i -> x[i] - y[i]), call(a, "sub", b));
            assertExact(kind.make(i -> x[i] * y[i]), call(a, "mulEntries", b));
            assertExact(kind.make(i -> x[i] * y[0]), call(a, "mul", kind.scalar(y[0])));
            assertExact(kind.make(i -> -x[i]), call(a, "negate"));
            if (kind.isReal()) {
                assertExact(kind.make(i -> x[i] / y[0]), call(a, "div", kind.scalar(y[0])));
            }
        });
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void resizingCutsOrPadsWithTheIdentity(Kind kind) throws ReflectiveOperationException {
        assertExact(
                corner(kind, new Matrix4d()), kind.type().getField("IDENTITY").get(null));
        Object a = kind.random(new SplittableRandom(1));
        List<Method> resizers = Arrays.stream(kind.type().getMethods())
                .filter(method -> method.getName().startsWith("toMat"))
                .toList();
        assertFalse(resizers.isEmpty());
        for (Method method : resizers) {
            assertExact(
                    corner(new Kind(method.getName().substring(2), kind.suffix()), padded(kind, a)), invoke(method, a));
        }
    }

    @ParameterizedTest
    @MethodSource("squares")
    void productTraceAndDeterminantAgreeWithJoml(Kind kind) {
        kind.forAll((a, b, random) -> {
            Matrix4d theirs = padded(kind, a);
            assertClose(corner(kind, theirs.mul(padded(kind, b), new Matrix4d())), call(a, "mul", b), 16 * kind.ulp());
            assertClose(theirs.determinant(), call(a, "determinant"), 64 * kind.ulp());
            assertClose(
                    IntStream.range(0, kind.rows())
                            .mapToDouble(i -> theirs.get(i, i))
                            .sum(),
                    call(a, "trace"),
                    8 * kind.ulp());
        });
    }

    @ParameterizedTest
    @MethodSource("realSquares")
    void theInverseAgreesWithJomlAtAnyScale(Kind kind) {
        kind.forAll((a, b, random) -> {
            double[] expected = corner(kind, padded(kind, a).invert());
            double tolerance = kind.ulp() + 16 * Math.ulp(1.0) * largest(a) * largest(expected);
            for (int sign = -1; sign <= 1; sign++) {
                double scale = Math.scalb(1.0, sign * (kind.suffix() == 'f' ? 90 : 300));
                Object m = call(a, "mul", kind.scalar(scale));
                assertRelative(kind.each(i -> expected[i] / scale), call(m, "inverse"), tolerance);
                assertEquals(Optional.of(call(m, "inverse")), call(m, "tryInverse"));
            }
        });
    }

    /** Products of unit triangular integer matrices have determinant 1, an integer inverse, and a bad condition. */
    @ParameterizedTest
    @MethodSource("realSquares")
    void illConditionedMatricesKeepTheirDocumentedDigits(Kind kind) {
        int n = kind.rows();
        Kind whole = new Kind(kind.family(), 'i');
        whole.forAll((a, b, random) -> {
            int shrink = 1 << random.nextInt(6);
            Object lower = whole.make(i -> i / n == i % n ? 1 : i / n < i % n ? numbers(a)[i] / shrink : 0);
            Object upper = whole.make(i -> i / n == i % n ? 1 : i / n > i % n ? numbers(b)[i] / shrink : 0);
            // An odd factor makes the products of entries inexact.
            double factor = kind.suffix() == 'f' ? 255 : 123_456_789;
            Object m = kind.make(i -> product(lower, upper, n)[i] * factor);
            double[] inverse = corner(
                    kind, padded(kind, upper).invert().mul(padded(kind, lower).invert()));
            assertRelative(kind.each(i -> inverse[i] / factor), call(m, "inverse"), kind.ulp() + 0x1p-24);
            assertRelative(Math.pow(factor, n), call(m, "determinant"), kind.ulp() + 0x1p-24);
        });
    }

    @ParameterizedTest
    @MethodSource("realSquares")
    void onlyAnExactlySingularMatrixHasNoInverse(Kind kind) {
        int last = kind.rows() - 1;
        kind.forAll((a, b, random) -> {
            Object singular = call(a, "withRow", last, call(call(a, "row", 0), "mul", kind.scalar(2)));
            assertEquals(kind.scalar(0), call(singular, "determinant"));
            assertEquals(Optional.empty(), call(singular, "tryInverse"));
            assertThrows(SingularMatrixException.class, () -> call(singular, "inverse"));
            Object nudged = kind.make(i -> numbers(singular)[i] * (i == last ? 1 + kind.ulp() : 1));
            assertEquals(true, call(call(nudged, "inverse"), "isFinite"));
            Object nan = call(a, "with", random.nextInt(last + 1), random.nextInt(last + 1), kind.scalar(Double.NaN));
            assertExact(kind.each(i -> Double.NaN), call(nan, "inverse"));
        });
    }

    @Test
    void anIntegerDeterminantIsExactOrThrows() {
        int big = Integer.MAX_VALUE;
        assertEquals(-1, new Mat2i(big, big - 1, big - 1, big - 2).determinant());
        assertEquals(-big, new Mat3i(big, big - 1, 0, big - 1, big - 2, 0, 0, 0, big).determinant());
        assertThrows(ArithmeticException.class, () -> Mat4i.IDENTITY.mul(big).determinant());
    }
}
