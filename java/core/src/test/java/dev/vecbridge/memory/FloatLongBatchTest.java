package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.math.Mat2f;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.Vec4i;
import java.lang.foreign.Arena;
import java.lang.foreign.ValueLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Batches that take several blocks give what the values do. The numbers are small and whole, so nothing rounds. */
class FloatLongBatchTest {
    private static final int SIZE = 2500;

    private final Arena arena = Arena.ofAuto();
    private final SplittableRandom random = new SplittableRandom(2);

    private float whole() {
        return random.nextInt(1, 9) * (random.nextBoolean() ? 1 : -1);
    }

    private Vec3f vector() {
        return new Vec3f(whole(), whole(), whole());
    }

    private Vec3fArray vectors(int size) {
        return Vec3fArray.generate(arena, size, _ -> vector());
    }

    private static <V> void assertEach(LongFunction<V> expected, Iterable<V> actual) {
        long i = 0;
        for (V value : actual) {
            assertEquals(expected.apply(i), value, "element " + i);
            i++;
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {128, 129, 340, 341, 342, 682, 683, SIZE})
    void constantsAndScalarsReachEveryBlock(int size) {
        Vec3fArray a = vectors(size);
        Vec3f k = new Vec3f(20, 30, 40);
        FloatArray scalars = FloatArray.generate(arena, size, _ -> whole());
        Vec3fArray strided = Vec3fArray.wrap(arena.allocate(40L * size), 1, 40, size);
        FloatArray numbers = FloatArray.allocate(arena, size);
        assertEach(i -> a.get(i).add(k), a.add(k, strided));
        assertEach(i -> a.get(i).mul(scalars.get(i)), a.mul(scalars, strided));
        assertEach(i -> a.get(i).dot(k), a.dot(k, numbers));
        assertEach(i -> a.get(i).sub(k).length(), a.distance(k, numbers));
        assertEach(_ -> k, strided.fill(k));
        assertEquals(a.stream().reduce(Vec3f.ZERO, Vec3f::add), a.copy(strided).sum());
    }

    @Test
    void millionsOfStridedElementsAreEachDoneOnce() {
        int size = (1 << 21) + 5;
        try (Arena own = Arena.ofConfined()) {
            Vec2fArray a = Vec2fArray.wrap(own.allocate(3L * Float.BYTES * size), 0, 3L * Float.BYTES, size);
            FloatArray lengths = FloatArray.allocate(own, size);
            for (int i = 0; i < size; i++) {
                a.set(i, new Vec2f(i, -1));
            }
            a.add(Vec2f.UNIT_Y, a).length(lengths);
            assertEquals(
                    OptionalInt.empty(),
                    IntStream.range(0, size).filter(i -> lengths.get(i) != i).findFirst());
        }
    }

    @Test
    void anExpressionWithManyResultsWaitingFitsAnyThread() {
        Vec3fArray a = vectors(SIZE);
        List<Vec3fExpr> terms = new ArrayList<>();
        Vec3fExpr sum = a.lazy();
        for (int k = 1; k <= 100; k++) {
            terms.add(a.lazy().add(k));
            sum = sum.add(terms.getLast());
        }
        // Each term is needed again only after all have been computed.
        for (Vec3fExpr term : terms) {
            sum = sum.sub(term);
        }
        Vec3fExpr whole = sum;
        assertEach(a::get, whole.evaluate(vectors(SIZE)));
        assertEach(a::get, whole.evaluate(vectors(SIZE)));
        assertEach(
                a::get,
                CompletableFuture.supplyAsync(() -> whole.evaluate(vectors(SIZE)), Thread::startVirtualThread)
                        .join());
    }

    @ParameterizedTest
    @ValueSource(ints = {256, 257})
    void skinningFindsEveryBoneOfALargeSkeleton(int count) {
        Mat4fArray bones = Mat4fArray.generate(arena, count, i -> Mat4f.translation(Vec3f.splat(i)));
        Vec4iArray joints = Vec4iArray.generate(
                arena, SIZE, _ -> Vec4i.fromArray(random.ints(4, 0, count).toArray()));
        Vec4fArray weights = Vec4fArray.allocate(arena, SIZE).fill(new Vec4f(1, 2, 3, 4));
        Point3fArray points = Point3fArray.allocate(arena, SIZE);
        assertEach(
                i -> Point3f.ORIGIN.add(Vec3f.splat(joints.get(i).dot(new Vec4i(1, 2, 3, 4)))),
                points.skin(bones, joints, weights, points));
    }

    @Test
    void aProjectiveMatrixMovesBoxesAsItMovesOne() {
        Mat4f m = new Mat4f(1, 2, 3, 0.5f, 4, 5, 7, 0, 8, 9, 2, 1, 3, 1, 4, 1);
        Bounds3fArray boxes = Bounds3fArray.generate(arena, SIZE, _ -> {
            Point3f corner = Point3f.ORIGIN.add(vector());
            return new Bounds3f(corner, corner.add(vector().abs()));
        });
        boxes.set(7, Bounds3f.EMPTY);
        boxes.set(700, new Bounds3f(Point3f.ORIGIN, new Point3f(1, Float.POSITIVE_INFINITY, 1)));
        boxes.set(701, new Bounds3f(Point3f.ORIGIN, new Point3f(1, Float.NaN, 1)));
        assertEach(i -> boxes.get(i).transform(m), boxes.transform(m, Bounds3fArray.allocate(arena, SIZE)));
    }

    @Test
    void normalsInThePlaneGoThroughTheInverseTranspose() {
        Normal2fArray normals = Normal2fArray.generate(arena, SIZE, _ -> new Normal2f(whole(), whole()));
        // The transpose takes the result back.
        Mat2f m = new Mat2f(3, 2, 5, 4);
        Vec2fArray back = Vec2fArray.wrap(
                normals.transform(m, Normal2fArray.allocate(arena, SIZE)).segment());
        assertEach(i -> new Vec2f(normals.get(i).x(), normals.get(i).y()), back.transform(m.transpose(), back));
    }

    // twin: drop
    @Test
    void matricesArePaddedFromPackedAndStridedArrays() {
        BlockLayout.Builder builder = BlockLayout.std140();
        var field = builder.add(FieldType.MAT3F, SIZE);
        BlockLayout layout = builder.build();
        Mat3fArray packed = Mat3fArray.generate(arena, SIZE, i -> new Mat3f(i, 1, 2, 3, -i, 5, 6, 7, whole()));
        for (Mat3fArray matrices :
                List.of(packed, packed.copy(Mat3fArray.wrap(arena.allocate(80L * SIZE), 0, 80, SIZE)))) {
            PaddedMatArray<Mat3f> padded = matrices.copy(layout.allocate(arena).at(field));
            assertEach(padded::get, packed);
        }
    }

    @Test
    void everyNaNIsTheSameHalfInAnyBlock() {
        FloatArray values = FloatArray.allocate(arena, SIZE).fill(1);
        values.set(1500, Float.intBitsToFloat(0xffc12345)).set(1501, Float.NEGATIVE_INFINITY);
        short[] halves = values.pack(PackedArray.allocate(arena, PackedFormat.HALF, 1, SIZE))
                .segment()
                .toArray(ValueLayout.JAVA_SHORT);
        for (int i = 0; i < SIZE; i++) {
            assertEquals(i == 1500 ? 0x7e00 : i == 1501 ? 0xfc00 : 0x3c00, Short.toUnsignedInt(halves[i]));
        }
    }
    // twin: end
}
