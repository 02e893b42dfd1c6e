package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;
import static dev.vecbridge.math.Values.call;
import static dev.vecbridge.math.Values.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The component-wise operations of every numeric vector, point and normal, against the same on arrays. */
class VectorArithmeticTest {
    static Stream<Kind> vectors() {
        return Kind.of(Kind.VECTORS, "fdiL");
    }

    static Stream<Kind> integers() {
        return Kind.of(Kind.VECTORS, "iL");
    }

    static Stream<Kind> places() {
        return Stream.concat(vectors(), Kind.of(Kind.POINTS, "fdi"));
    }

    static Stream<Kind> realPlaces() {
        return places().filter(Kind::isReal);
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void theFourOperationsAreCorrectlyRounded(Kind kind) {
        Map<String, DoubleBinaryOperator> operations =
                Map.of("add", (x, y) -> x + y, "sub", (x, y) -> x - y, "mul", (x, y) -> x * y, "div", (x, y) -> x / y);
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            operations.forEach((name, operation) -> {
                assertExact(kind.make(i -> operation.applyAsDouble(x[i], y[i])), call(a, name, b));
                assertExact(kind.make(i -> operation.applyAsDouble(x[i], y[0])), call(a, name, kind.scalar(y[0])));
            });
            assertExact(kind.each(i -> -x[i]), call(a, "negate"));
            assertExact(kind.each(i -> Math.abs(x[i])), call(a, "abs"));
            assertExact(kind.each(i -> x[0]), call(kind.type(), "splat", kind.scalar(x[0])));
        });
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void reductionsTakeEveryComponent(Kind kind) {
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double dot = Arrays.stream(kind.each(i -> x[i] * numbers(b)[i])).sum();
            double tolerance = 16 * kind.ulp();
            assertClose(dot, call(a, "dot", b), tolerance);
            assertClose(Math.abs(dot), call(a, "absDot", b), tolerance);
            assertExact(call(a, "dot", a), call(a, "lengthSquared"));
            assertClose(Arrays.stream(x).sum(), call(a, "sum"), tolerance);
            assertClose(Arrays.stream(x).reduce(1, (p, q) -> p * q), call(a, "product"), tolerance);
            List<Double> list = Arrays.stream(x).boxed().toList();
            Map.of("min", Arrays.stream(x).min(), "max", Arrays.stream(x).max()).forEach((name, value) -> {
                assertExact(value.orElseThrow(), call(a, name + "Component"));
                assertEquals(list.indexOf(value.orElseThrow()), call(a, name + "Axis"));
            });
        });
    }

    @ParameterizedTest
    @MethodSource("places")
    void offsetsExtremesAndDistances(Kind kind) {
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            Object offset = call(a, "sub", b);
            assertEquals(kind.vector(kind.size()).make(i -> x[i] - y[i]), offset);
            assertClose(a, call(b, "add", offset), 2 * kind.ulp());
            assertClose(b, call(a, "sub", offset), 2 * kind.ulp());
            assertExact(kind.each(i -> Math.min(x[i], y[i])), call(a, "min", b));
            assertExact(kind.each(i -> Math.max(x[i], y[i])), call(a, "max", b));
            assertExact(
                    kind.each(i -> Math.clamp(x[i], -1, i)), call(a, "clamp", kind.make(i -> -1), kind.make(i -> i)));
            double squared =
                    Arrays.stream(kind.each(i -> (x[i] - y[i]) * (x[i] - y[i]))).sum();
            assertRelative(squared, call(a, "distanceSquared", b), 4 * kind.ulp());
            assertRelative(Math.sqrt(squared), call(a, "distance", b), 2 * kind.ulp());
        });
    }

    @ParameterizedTest
    @MethodSource("realPlaces")
    void interpolationHitsItsEndsAndRoundingItsNeighbours(Kind kind) {
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            assertExact(a, call(a, "lerp", b, kind.scalar(0)));
            assertExact(b, call(a, "lerp", b, kind.scalar(1)));
            assertClose(
                    kind.each(i -> x[i] + (y[i] - x[i]) / 4), call(a, "lerp", b, kind.scalar(0.25)), 4 * kind.ulp());
            assertExact(kind.make(i -> (x[i] + y[i]) / 2), call(a, "midpoint", b));
            assertExact(kind.each(i -> Math.floor(x[i])), call(a, "floor"));
            assertExact(kind.each(i -> Math.ceil(x[i])), call(a, "ceil"));
            assertExact(kind.each(i -> Math.round(x[i])), call(a, "round"));
        });
        Object huge = kind.make(i -> kind.suffix() == 'f' ? Float.MAX_VALUE : Double.MAX_VALUE);
        assertEquals(huge, call(huge, "midpoint", huge));
    }

    @ParameterizedTest
    @MethodSource("integers")
    void integerOperationsAreJavas(Kind kind) {
        boolean narrow = kind.suffix() == 'i';
        Map<String, LongBinaryOperator> operations = Map.of(
                "floorDiv", Math::floorDiv,
                "floorMod", Math::floorMod,
                "remainder", (x, y) -> x % y,
                "and", (x, y) -> x & y,
                "or", (x, y) -> x | y,
                "xor", (x, y) -> x ^ y,
                "shiftLeft", (x, y) -> narrow ? (int) x << y : x << y,
                "shiftRight", (x, y) -> narrow ? (int) x >> y : x >> y,
                "shiftRightUnsigned", (x, y) -> narrow ? (int) x >>> y : x >>> y);
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            operations.forEach((name, operation) -> {
                assertExact(kind.each(i -> operation.applyAsLong((long) x[i], (long) y[i])), call(a, name, b));
                assertExact(
                        kind.each(i -> operation.applyAsLong((long) x[i], (long) y[0])),
                        call(a, name, kind.scalar(y[0])));
            });
            assertExact(kind.each(i -> -1 - x[i]), call(a, "not"));
        });
    }

    @Test
    void integerTotalsAreExactOrThrow() {
        Vec2i big = Vec2i.splat(Integer.MAX_VALUE);
        assertEquals(2L * Integer.MAX_VALUE * Integer.MAX_VALUE, big.lengthSquared());
        assertEquals(2L * Integer.MAX_VALUE, big.sum());
        assertThrows(
                ArithmeticException.class, () -> Vec4i.splat(Integer.MAX_VALUE).lengthSquared());
        assertThrows(
                ArithmeticException.class, () -> Vec2L.splat(Long.MAX_VALUE).sum());
        assertEquals(0x1p64, new Vec2L(Long.MIN_VALUE, 0).distance(new Vec2L(Long.MAX_VALUE, 0)));
        assertEquals(1, new Vec2L(Long.MAX_VALUE - 1, 0).distance(new Vec2L(Long.MAX_VALUE, 0)));
        assertEquals(-2, new Vec2i(1, 2).cross(new Vec2i(3, 4)));
        assertEquals(-2, new Vec2L(1, 2).cross(new Vec2L(3, 4)));
        assertEquals(new Vec3i(-1, 5, -3), new Vec3i(1, 2, 3).cross(new Vec3i(4, 5, 7)));
        assertEquals(new Vec3L(-1, 5, -3), new Vec3L(1, 2, 3).cross(new Vec3L(4, 5, 7)));
    }

    @Test
    void mapReachesEveryComponent() {
        assertEquals(new Vec4f(1, 4, 9, 16), new Vec4f(1, 2, 3, 4).map(x -> x * x));
        assertEquals(new Vec3i(2, 3, 4), new Vec3i(1, 2, 3).map(x -> x + 1));
        assertEquals(new Vec2L(1L << 40, 1L << 41), new Vec2L(1, 2).map(x -> x << 40));
    }
}
