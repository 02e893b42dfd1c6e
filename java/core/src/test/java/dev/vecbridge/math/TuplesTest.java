package dev.vecbridge.math;

import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.call;
import static dev.vecbridge.math.Values.largest;
import static dev.vecbridge.math.Values.numbers;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What vectors, points and normals of every element type share. */
class TuplesTest {
    private static final String AXES = "xyzw";

    static Stream<Kind> vectors() {
        return Kind.of(Kind.VECTORS, "fdiLb");
    }

    @ParameterizedTest
    @MethodSource("dev.vecbridge.math.Kind#tuples")
    void componentsAreReadAndReplacedByIndexAndName(Kind kind) {
        kind.forAll((a, b, random) -> {
            int at = random.nextInt(kind.size());
            Object value = call(b, "get", at);
            double[] expected = kind.each(i -> numbers(i == at ? b : a)[i]);
            assertExact(numbers(b)[at], value);
            assertExact(expected, call(a, "with", at, value));
            assertExact(expected, call(a, "with" + "XYZW".charAt(at), value));
            for (int outside : new int[] {-1, kind.size()}) {
                assertThrows(IndexOutOfBoundsException.class, () -> call(a, "get", outside));
                assertThrows(IndexOutOfBoundsException.class, () -> call(a, "with", outside, value));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("dev.vecbridge.math.Kind#tuples")
    void orderIsLexical(Kind kind) {
        kind.forAll((a, b, random) -> {
            int shared = random.nextInt(kind.size() + 1);
            Object c = kind.make(i -> numbers(i < shared ? a : b)[i]);
            assertEquals(Integer.signum(Arrays.compare(numbers(a), numbers(c))), Integer.signum((int)
                    call(a, "compareTo", c)));
        });
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void everySwizzleExistsAndDoesWhatItsNameSays(Kind kind) {
        SplittableRandom random = new SplittableRandom(1);
        int n = kind.size();
        for (int k = 2; k <= 4; k++) {
            for (int code = 0; code < Math.powExact(n, k); code++) {
                int digits = code;
                int[] picks = IntStream.range(0, k)
                        .map(i -> digits / Math.powExact(n, i) % n)
                        .toArray();
                String name = Arrays.stream(picks)
                        .mapToObj(i -> AXES.substring(i, i + 1))
                        .collect(Collectors.joining());
                Object v = kind.suffix() == 'b' ? kind.random(random) : kind.make(i -> i + 1);
                assertEquals(kind.vector(k).make(i -> numbers(v)[picks[i]]), call(v, name), name);
                if (Arrays.stream(picks).distinct().count() == k) {
                    Object values = kind.vector(k).random(random);
                    double[] expected = numbers(v);
                    IntStream.range(0, k).forEach(i -> expected[picks[i]] = numbers(values)[i]);
                    assertExact(
                            expected,
                            call(v, "with" + Character.toUpperCase(name.charAt(0)) + name.substring(1), values));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("vectors")
    void componentsShiftAndRotateByAnyDistance(Kind kind) {
        int n = kind.size();
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            for (long places : new long[] {random.nextInt(-5, 6), Integer.MIN_VALUE, Integer.MAX_VALUE}) {
                assertExact(
                        kind.each(i -> i - places >= 0 && i - places < n ? x[(int) (i - places)] : 0),
                        call(a, "shiftComponents", (int) places));
                assertExact(kind.each(i -> x[Math.floorMod(i - places, n)]), call(a, "rotateComponents", (int) places));
            }
        });
    }

    @ParameterizedTest
    @MethodSource("dev.vecbridge.math.Kind#all")
    void conversionsCastEachComponent(Kind kind) {
        String targets =
                kind.family().startsWith("Vec") ? "fdiLb" : kind.family().startsWith("Normal") ? "fd" : "fdi";
        Map<Character, String> names = Map.of('f', "Float", 'd', "Double", 'i', "Int", 'L', "Long", 'b', "Boolean");
        kind.forAll((a, b, random) -> Kind.of(List.of(kind.family()), targets)
                .filter(to -> to.isReal() || !to.equals(kind))
                .forEach(to -> assertEquals(to.make(i -> numbers(a)[i]), call(a, "to" + names.get(to.suffix())))));
    }

    @ParameterizedTest
    @MethodSource("dev.vecbridge.math.Kind#all")
    void arraysGoInAndOutAndAFailedWriteChangesNothing(Kind kind) {
        Object a = kind.random(new SplittableRandom(1));
        Object array = call(a, "toArray");
        assertExact(a, array);
        assertEquals(a, call(kind.type(), "fromArray", array));
        Object longer = Array.newInstance(array.getClass().componentType(), kind.size() + 2);
        assertThrows(IndexOutOfBoundsException.class, () -> call(a, "toArray", longer, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> call(kind.type(), "fromArray", longer, 3));
        assertEquals(0, largest(longer));
        assertSame(longer, call(a, "toArray", longer, 1));
        assertExact(List.of(0, a, 0), longer);
        assertEquals(a, call(kind.type(), "fromArray", longer, 1));
        assertRefused("the array has " + (kind.size() + 2), () -> call(kind.type(), "fromArray", longer));
    }

    static Stream<Kind> reals() {
        return Kind.all().filter(Kind::isReal);
    }

    @ParameterizedTest
    @MethodSource("reals")
    void closenessAndNaNLookAtEveryComponent(Kind kind) {
        Object ones = kind.make(i -> 1);
        assertEquals(List.of(false, true), List.of(call(ones, "hasNaN"), call(ones, "isFinite")));
        IntStream.range(0, kind.size()).forEach(at -> {
            Object off = kind.make(i -> i == at ? 1.5 : 1);
            Object nan = kind.make(i -> i == at ? Double.NaN : 1);
            assertEquals(true, call(ones, "isClose", off, 0.5));
            assertEquals(false, call(ones, "isClose", off, 0.49));
            assertEquals(false, call(nan, "isClose", nan, 1e9));
            assertEquals(true, call(nan, "hasNaN"));
            assertEquals(false, call(kind.make(i -> i == at ? Double.NEGATIVE_INFINITY : 1), "isFinite"));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void booleanVectorsAreLogic(int n) {
        Kind kind = new Kind("Vec" + n, 'b');
        kind.forAll((a, b, random) -> {
            double[] x = numbers(a);
            double[] y = numbers(b);
            double count = Arrays.stream(x).sum();
            assertEquals(
                    List.of(count > 0, count == n, count == 0),
                    List.of(call(a, "any"), call(a, "all"), call(a, "none")));
            assertExact(kind.each(i -> 1 - x[i]), call(a, "not"));
            assertExact(kind.each(i -> x[i] * y[i]), call(a, "and", b));
            assertExact(kind.each(i -> Math.max(x[i], y[i])), call(a, "or", b));
            assertExact(kind.each(i -> Math.abs(x[i] - y[i])), call(a, "xor", b));
            Kind.of(List.of(kind.family()), "fdiLb").forEach(other -> {
                Object yes = other.random(random);
                Object no = other.random(random);
                assertExact(kind.each(i -> numbers(x[i] == 1 ? yes : no)[i]), call(a, "select", yes, no));
            });
        });
    }

    @Test
    void ownClassesGoInAndOut() {
        record Mine(float x, float y, float z) implements Tuple3f {}
        Vec3f v = Vec3f.of(new Mine(1, 2, 3));
        assertEquals(new Vec3f(1, 2, 3), v);
        assertEquals(new Mine(1, 2, 3), Point3f.of(v).to(Mine::new));
        Vector4d theirs = new Vector4d();
        new Vec4d(1, 2, 3, 4).into(theirs::set);
        assertEquals(new Vector4d(1, 2, 3, 4), theirs);
    }

    @Test
    void oneGenericMethodServesEverySize() {
        assertEquals(new Vec2f(1, 2), centroid(List.of(new Vec2f(0, 0), new Vec2f(2, 4))));
        assertEquals(new Vec3d(2, 3, 4), centroid(List.of(new Vec3d(1, 2, 3), new Vec3d(3, 4, 5))));
    }

    private static <V extends Vec<V>> V centroid(List<V> corners) {
        return corners.stream().reduce(V::add).orElseThrow().scale(1.0 / corners.size());
    }
}
