package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;
import static dev.vecbridge.math.Values.call;
import static dev.vecbridge.math.Values.largest;
import static dev.vecbridge.math.Values.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector4d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lengths, directions and angles in every size and precision. */
class VectorGeometryTest {
    static Stream<Kind> vectors() {
        return Kind.of(Kind.VECTORS, "fd");
    }

    static Stream<Kind> normals() {
        return Kind.of(Kind.NORMALS, "fd");
    }

    static Stream<Kind> directions() {
        return Stream.concat(vectors(), normals());
    }

    private static Vector4d padded(Object v) {
        return new Vector4d(Arrays.copyOf(numbers(v), 4));
    }

    /** Exactly the same direction, at a length whose square is out of range. */
    private static Object scaled(Kind kind, Object v, int sign) {
        return call(v, "mul", kind.scalar(Math.scalb(1.0, sign * (kind.suffix() == 'f' ? 100 : 900))));
    }

    @ParameterizedTest
    @MethodSource("directions")
    void lengthsAndAnglesAgreeWithJomlAtAnyScale(Kind kind) {
        kind.forAll((a, b, random) -> {
            Vector4d unit = padded(a).normalize();
            double angle = padded(a).angle(padded(b));
            for (int sign = -1; sign <= 1; sign++) {
                Object v = scaled(kind, a, sign);
                assertRelative(padded(a).length() * (largest(v) / largest(a)), call(v, "length"), 2 * kind.ulp());
                assertClose(kind.each(unit::get), call(v, "normalize"), 2 * kind.ulp());
                assertClose(kind.each(i -> 3 * unit.get(i)), call(v, "normalize", kind.scalar(3)), 8 * kind.ulp());
                assertEquals(call(v, "normalize"), call(v, "normalizeOr", b));
                // JOML's arc cosine loses digits as the sine shrinks.
                assertClose(angle, call(v, "angleTo", scaled(kind, b, sign)), 4 * kind.ulp() + 1e-15 / Math.sin(angle));
                assertExact(angle > Math.PI / 2 ? call(v, "negate") : v, call(v, "facing", scaled(kind, b, sign)));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("directions")
    void zeroStaysZeroAndNaNSpreads(Kind kind) {
        Object zero = kind.make(i -> 0);
        Object one = kind.make(i -> 1);
        assertEquals(zero, call(zero, "normalize"));
        assertEquals(one, call(zero, "normalizeOr", one));
        assertEquals(Angle.ZERO, call(zero, "angleTo", call(one, "negate")));
        IntStream.range(0, kind.size()).forEach(at -> {
            Object nan = kind.make(i -> i == at ? Double.NaN : 1);
            assertExact(kind.each(i -> Double.NaN), call(nan, "normalize"));
            assertExact(List.of(Double.NaN, Double.NaN), List.of(call(nan, "length"), call(nan, "angleTo", one)));
            assertEquals(one, call(nan, "normalizeOr", one));
            double least = kind.suffix() == 'f' ? Float.MIN_VALUE : Double.MIN_VALUE;
            assertEquals(kind.make(i -> i == at ? 1 : 0), call(kind.make(i -> i == at ? least : 0), "normalize"));
        });
    }

    @ParameterizedTest
    @MethodSource("directions")
    void smallAnglesKeepTheirDigitsInEveryPlane(Kind kind) {
        for (int along = 0; along < kind.size(); along++) {
            for (int step = 1; step < kind.size(); step++) {
                int first = along;
                int second = (along + step) % kind.size();
                Object a = kind.make(i -> i == first ? 1 : 0);
                Object b = kind.make(i -> i == first ? 1 : i == second ? 0x1p-30 : 0);
                assertRelative(0x1p-30, call(a, "angleTo", b), kind.ulp());
                assertClose(Math.PI - 0x1p-30, call(a, "angleTo", call(b, "negate")), 1e-15);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void projectionAndRejectionSplitAVectorAtAnyScale(Kind kind) {
        kind.forAll((a, b, random) -> {
            Vector4d along = padded(b).mul(padded(a).dot(padded(b)) / padded(b).lengthSquared());
            for (int sign = -1; sign <= 1; sign++) {
                Object v = scaled(kind, a, sign);
                double scale = largest(v) / largest(a);
                double tolerance = 8 * kind.ulp() * scale;
                assertClose(
                        kind.each(i -> along.get(i) * scale), call(v, "project", scaled(kind, b, -sign)), tolerance);
                assertClose(kind.each(i -> (numbers(a)[i] - along.get(i)) * scale), call(v, "reject", b), tolerance);
            }
            assertExact(a, call(a, "reject", kind.make(i -> 0)));
        });
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void lightObeysTheLawsOfReflectionAndRefraction(Kind kind) {
        kind.forAll((a, b, random) -> {
            Object in = call(a, "normalize");
            Object normal = call(call(b, "normalize"), "faceForward", in, b);
            double cosine = -padded(in).dot(padded(normal));
            assertTrue(cosine > 0);
            Vector4d tangential = padded(in).add(padded(normal).mul(cosine));
            Vector4d mirrored = padded(normal).mul(cosine).add(tangential);
            assertClose(kind.each(mirrored::get), call(in, "reflect", normal), 8 * kind.ulp());
            for (double eta : new double[] {0.75, 1.5}) {
                double rest = 1 - eta * eta * tangential.lengthSquared();
                Vector4d bent =
                        new Vector4d(tangential).mul(eta).sub(padded(normal).mul(Math.sqrt(rest)));
                Object refracted = call(in, "refract", normal, kind.scalar(eta));
                double tolerance = 16 * kind.ulp() / Math.sqrt(Math.abs(rest));
                assertClose(kind.each(i -> rest < 0 ? 0 : bent.get(i)), refracted, tolerance);
                if (kind.size() < 4) {
                    Object anyNormal = new Kind("Normal" + kind.size(), kind.suffix()).make(i -> numbers(b)[i]);
                    assertExact(refracted, call(in, "refract", anyNormal, kind.scalar(eta)));
                    assertClose(kind.each(mirrored::get), call(in, "reflect", anyNormal), 8 * kind.ulp());
                }
            }
        });
    }

    @ParameterizedTest
    @MethodSource("normals")
    void normalsAddAndMultiplyAsVectorsDo(Kind kind) {
        kind.forAll((a, b, random) -> {
            Object u = call(a, "toVector");
            Object v = call(b, "toVector");
            assertEquals(a, call(kind.type(), "of", u));
            assertExact(call(u, "add", v), call(a, "add", b));
            assertExact(call(u, "midpoint", v), call(a, "midpoint", b));
            assertExact(call(u, "dot", v), call(u, "dot", b));
            for (String name : List.of("dot", "absDot")) {
                assertExact(List.of(call(u, name, v), call(u, name, v)), List.of(call(a, name, b), call(a, name, v)));
            }
        });
    }
}
