package dev.vecbridge.memory;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.Bounds2d;
import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.math.Glsl;
import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Values;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A batch gives each element what its value gives, also for NaN, infinities, zeros and the ends of the range. */
class SpecialNumbersTest {
    private static final int COUNT = 19;
    private static final int ROUNDS = 8;

    /** These may round otherwise than the values do, and so overflow elsewhere. All others have their very bits. */
    private static final Pattern FUSED = Pattern.compile(
            "(Point3|Vec3|Normal3).Array\\.transform|Hs.*\\.toFloat|.*\\.(fma|cross|inverse|normalMatrix|slerp)");

    private final SplittableRandom random = new SplittableRandom(5);

    static List<Class<?>> arrays() {
        return Handles.ARRAYS.stream()
                .filter(type -> type.getSimpleName().matches("(.*[fd]|Float|Double)Array"))
                .filter(type -> !Counterparts.batchMethods(type).isEmpty())
                .toList();
    }

    @Test
    void anEndlessBoxStaysFiniteOnItsOtherAxes() {
        Bounds3f box = new Bounds3f(Point3f.ORIGIN, new Point3f(Float.POSITIVE_INFINITY, 1, 1));
        assertEquals(box, box.transform(Mat4f.IDENTITY));
        Bounds3fArray boxes = Bounds3fArray.wrap(new float[6]).set(0, box);
        assertEquals(box, boxes.transform(Mat4f.IDENTITY, boxes).get(0));
        Bounds2d strip = new Bounds2d(new Point2d(0, Double.NEGATIVE_INFINITY), new Point2d(1, 2));
        assertEquals(
                new Bounds2d(new Point2d(3, 7), new Point2d(Double.POSITIVE_INFINITY, 8)),
                strip.transform(new Mat3d(0, 1, 0, -1, 0, 0, 5, 7, 1)));
    }

    @Test
    void anAffineMatrixForEachPointKeepsAnEndlessOneEndless() {
        float endless = Float.POSITIVE_INFINITY;
        try (Arena arena = Arena.ofConfined()) {
            Mat4fArray matrices = Mat4fArray.allocate(arena, COUNT)
                    .fill(Mat4f.IDENTITY.with(1, 0, 2).with(2, 0, -3));
            Point3fArray points = Point3fArray.allocate(arena, COUNT).fill(new Point3f(endless, 1, 1));
            matrices.transform(points, points).forEach(p -> assertEquals(new Point3f(endless, endless, -endless), p));

            Mat3dArray planes = Mat3dArray.allocate(arena, COUNT).fill(new Mat3d(1, -2, 0, 0, 1, 0, 5, 7, 1));
            Point2dArray flat = Point2dArray.allocate(arena, COUNT).fill(new Point2d(endless, 1));
            planes.transform(flat, flat).forEach(p -> assertEquals(new Point2d(endless, -endless), p));
        }
    }

    @ParameterizedTest
    @MethodSource("arrays")
    void batchesAgreeWithValues(Class<?> type) {
        for (Method method : Counterparts.batchMethods(type)) {
            boolean fused =
                    FUSED.matcher(type.getSimpleName() + "." + method.getName()).matches();
            boolean inverts = method.getName().matches("inverse|normalMatrix");
            int rounds = method.getName().equals("transform") ? 32 * ROUNDS : ROUNDS;
            for (int round = 0; round < rounds; round++) {
                compare(type, method, fused, round % 2 == 0 && (!fused || inverts));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bounds3f", "Bounds3d", "Sphere3f", "Sphere3d"})
    void cullingKeepsWhatTheFrustumMayOverlap(String name) {
        for (int round = 0; round < 8 * ROUNDS; round++) {
            ArrayHandle volumes = special(Handles.named(name + "Array"), false);
            Class<?> frusta = Handles.named("Frustum3" + name.substring(7) + "Array");
            Object frustum = Handles.value(special(frusta, false), 0);
            int[] kept = new int[COUNT];
            long count = (long) Values.call(volumes, "cull", frustum, IntArray.wrap(kept));
            assertArrayEquals(
                    IntStream.range(0, COUNT)
                            .filter(i -> (boolean) Values.call(frustum, "mayOverlap", Handles.value(volumes, i)))
                            .toArray(),
                    Arrays.copyOf(kept, (int) count));
        }
    }

    @Test
    void boundsCompositionAndPackingAgreeWithValues() {
        for (int round = 0; round < 8 * ROUNDS; round++) {
            boolean extreme = round % 2 == 0;
            Point3fArray points = ((Point3fArray) special(Point3fArray.class, extreme)).slice(0, round % 5);
            assertEquals(points.stream().reduce(Bounds3f.EMPTY, Bounds3f::union, Bounds3f::union), points.bounds());
            Vec3fArray shifts = (Vec3fArray) special(Vec3fArray.class, extreme);
            QuatfArray turns = (QuatfArray) special(QuatfArray.class, extreme);
            Vec3fArray scales = (Vec3fArray) special(Vec3fArray.class, extreme);
            Mat4fArray matrices = Mat4fArray.compose(shifts, turns, scales, Mat4fArray.wrap(new float[16 * COUNT]));
            Vec2fArray pairs = (Vec2fArray) special(Vec2fArray.class, extreme);
            int[] halves = packed(pairs, PackedFormat.HALF);
            int[] signed = packed(pairs, PackedFormat.SNORM16);
            int[] unsigned = packed(pairs, PackedFormat.UNORM16);
            for (int i = 0; i < COUNT; i++) {
                assertEquals(new Trs3f(shifts.get(i), turns.get(i), scales.get(i)).toMatrix(), matrices.get(i));
                assertEquals(Glsl.unpackHalf2x16(Glsl.packHalf2x16(pairs.get(i))), Glsl.unpackHalf2x16(halves[i]));
                assertEquals(Glsl.packSnorm2x16(pairs.get(i)), signed[i]);
                assertEquals(Glsl.packUnorm2x16(pairs.get(i)), unsigned[i]);
            }
        }
    }

    private static int[] packed(Vec2fArray pairs, PackedFormat format) {
        int[] codes = new int[COUNT];
        pairs.pack(PackedArray.wrap(MemorySegment.ofArray(codes), format, 2));
        return codes;
    }

    private void compare(Class<?> type, Method method, boolean fused, boolean extreme) {
        ArrayHandle self = special(type, extreme);
        List<Object> arguments = new ArrayList<>();
        for (Class<?> parameter : method.getParameterTypes()) {
            ArrayHandle array = special(Handles.arrayOf(parameter).orElseThrow(), extreme);
            Object argument = parameter.isInstance(array) ? array : Handles.value(array, 0);
            boolean affine = parameter.getSimpleName().matches("Mat4.") && random.nextBoolean();
            arguments.add(affine ? Values.call(Values.call(argument, "toMat4x3"), "toMat4") : argument);
        }
        Counterparts.dropBottomRowsForBoxes(self, arguments.getFirst());
        boolean refused = false;
        try {
            Values.invoke(method, self, arguments.toArray());
        } catch (SingularMatrixException e) {
            refused = true;
        }
        for (int i = 0; i < COUNT; i++) {
            int index = i;
            Object element = Handles.value(self, i);
            Object found = Handles.value(arguments.getLast(), i);
            Object[] operands = arguments.stream()
                    .limit(arguments.size() - 1L)
                    .map(argument -> Handles.value(argument, index))
                    .toArray();
            double[] actual = Values.numbers(found);
            double[] expected = new double[actual.length];
            try {
                expected = Values.numbers(Counterparts.onValues(method.getName(), element, operands, found));
            } catch (SingularMatrixException e) {
                if (refused) {
                    continue;
                }
                Arrays.fill(expected, Double.NaN);
            }
            try {
                assertAgree(expected, actual, fused);
            } catch (AssertionError e) {
                throw new AssertionError(method + " of " + element + " and " + Arrays.toString(operands) + e, e);
            }
        }
    }

    private static void assertAgree(double[] expected, double[] actual, boolean fused) {
        if (fused) {
            double largest = Arrays.stream(expected)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .reduce(Float.MIN_NORMAL, Math::max);
            Values.assertClose(expected, actual, 1e-4 * largest);
        } else {
            assertArrayEquals(expected, actual);
        }
    }

    /** Returns elements of which some have a few special fields, and some nothing else. */
    private ArrayHandle special(Class<?> type, boolean extreme) {
        ArrayHandle array = Handles.random(type, COUNT, random);
        boolean wide = type.getSimpleName().matches("(.*d|Double)Array");
        double[] odd = !extreme
                ? new double[] {Double.NaN, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0}
                : wide
                        ? new double[] {Double.MAX_VALUE, Double.MIN_VALUE, 0x1p600, 0x1p-600, 0, 1 / 0.0}
                        : new double[] {Float.MAX_VALUE, Float.MIN_VALUE, 0x1p70, 0x1p-70, 0, 1 / 0.0};
        for (int i = 0; i < COUNT; i++) {
            int rarity = 1 << (2 * random.nextInt(3));
            for (int at = 0; at < array.elementBytes; at += wide ? Double.BYTES : Float.BYTES) {
                double value = odd[random.nextInt(odd.length)] * (random.nextBoolean() ? 1 : -1);
                if (random.nextInt(rarity) != 0) {
                    continue;
                }
                if (wide) {
                    array.segment.set(JAVA_DOUBLE, i * array.stride + at, value);
                } else {
                    array.segment.set(JAVA_FLOAT, i * array.stride + at, (float) value);
                }
            }
            // Leaves what a value can be, such as the one empty box.
            Values.call(array, "set", (long) i, Handles.value(array, i));
        }
        return array;
    }
}
