package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.color.Hsvaf;
import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat2i;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec2i;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Making handles, and what they view. */
class FloatHandlesTest {
    private final Arena arena = Arena.ofAuto();

    static float[] counting(int length) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = i + 1;
        }
        return values;
    }

    @Test
    void componentsLieInTheirOrder() {
        assertEquals(new Quatf(1, 2, 3, 4), QuatfRef.wrap(counting(4)).get());
        assertEquals(
                new Sphere3f(new Point3f(1, 2, 3), 4),
                Sphere3fRef.wrap(counting(4)).get());
        assertEquals(
                new Bounds3f(new Point3f(1, 2, 3), new Point3f(4, 5, 6)),
                Bounds3fRef.wrap(counting(6)).get());
        Frustum3f frustum = Frustum3fRef.wrap(counting(24)).get();
        assertEquals(new Plane3f(new Normal3f(21, 22, 23), 24), frustum.far());
        float[] written = new float[24];
        Frustum3fRef.wrap(written).set(frustum);
        assertArrayEquals(counting(24), written);
    }

    @Test
    void aTranslationIsTheLastColumnAsOpenGlExpects() {
        FloatBuffer buffer = Mat4fRef.allocate(arena)
                .set(Mat4f.translation(new Vec3f(5, 6, 7)))
                .asFloatBuffer();
        float[] entries = new float[16];
        buffer.get(entries);
        assertArrayEquals(new float[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 6, 7, 1}, entries);
        assertTrue(buffer.isDirect());
        assertEquals(ByteOrder.nativeOrder(), buffer.order());
    }

    @Test
    void newArraysAreAlignedAndZeroEvenFromAnArenaThatReusesMemory() {
        Arena dirty = new Arena() {
            @Override
            public MemorySegment allocate(long bytes, long alignment) {
                return arena.allocate(bytes + 64, alignment).fill((byte) 1);
            }

            @Override
            public MemorySegment.Scope scope() {
                return arena.scope();
            }

            @Override
            public void close() {}
        };
        for (Arena source : List.of(arena, dirty)) {
            Vec3fArray array = Vec3fArray.allocate(source, 3);
            assertEquals(3, array.size());
            assertEquals(0, array.segment().address() % 64);
            assertEquals(Vec3f.ZERO, array.get(2));
        }
    }

    @Test
    void aBufferIsViewedFromPositionToLimitAndLeftAlone() {
        int bytes = 2 * Vec3fRef.BYTES;
        for (ByteBuffer whole : List.of(ByteBuffer.allocate(99), ByteBuffer.allocateDirect(99))) {
            ByteBuffer buffer = whole.slice(2, 90)
                    .order(ByteOrder.nativeOrder())
                    .position(3)
                    .limit(3 + bytes);
            Vec3fArray array = Vec3fArray.wrap(buffer).set(1, new Vec3f(0, 3, 4));
            array.normalize(array);
            assertEquals(2, array.size());
            assertEquals(0.8f, buffer.getFloat(3 + bytes - Float.BYTES));
            assertEquals(List.of(3, 3 + bytes), List.of(buffer.position(), buffer.limit()));
        }
        FloatBuffer floats = FloatBuffer.wrap(counting(9)).position(2).limit(8);
        assertEquals(new Vec3f(6, 7, 8), Vec3fArray.wrap(floats).get(1));
    }

    @Test
    void theWrongByteOrderIsRefusedWithTheFix() {
        ByteBuffer buffer = ByteBuffer.allocateDirect(Mat4fRef.BYTES).order(ByteOrder.BIG_ENDIAN);
        for (var e : List.of(
                assertThrows(IllegalArgumentException.class, () -> Mat4fArray.wrap(buffer)),
                assertThrows(IllegalArgumentException.class, () -> Mat4fArray.wrap(buffer, 0, Mat4fRef.BYTES, 1)),
                assertThrows(IllegalArgumentException.class, () -> Mat4fRef.wrap(buffer.asFloatBuffer())))) {
            assertTrue(e.getMessage().contains("order(ByteOrder.nativeOrder())"), e.getMessage());
        }
    }

    @Test
    void stridedViewsShareTheirMemoryAndSkipTheGaps() {
        float[] data = counting(12);
        Vec3fArray array = Vec3fArray.wrap(data, Float.BYTES, 4 * Float.BYTES, 3);
        array.slice(1, 3).at(0).set(Vec3f.ZERO);
        assertArrayEquals(new float[] {1, 2, 3, 4, 5, 0, 0, 0, 9, 10, 11, 12}, data);
        assertEquals(0, array.slice(3, 3).size());
        assertEquals(11 * Float.BYTES, array.segment().byteSize());

        Vec3fArray copy = Vec3fArray.copyOf(arena, array);
        Arrays.fill(data, 0);
        assertTrue(copy.isPacked() && !array.isPacked());
        assertEquals(new Vec3f(10, 11, 12), copy.get(2));
    }

    @Test
    void elementsThatDoNotFitAreRefused() {
        int bytes = Vec3fRef.BYTES;
        MemorySegment memory = arena.allocate(4 * bytes);
        long[][] cases = {
            {-1, bytes, 1},
            {0, bytes, -1},
            {0, bytes - 1, 1},
            {0, -bytes, 1},
            {1, bytes, 4},
            {0, bytes, 5},
            {4 * bytes + 1, bytes, 0},
            {0, Long.MAX_VALUE, 3},
            {0, 1L << 62, 5},
            {Long.MAX_VALUE, bytes, 1},
            {0, 64, (1L << 58) + 1}
        };
        for (long[] c : cases) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> Vec3fArray.wrap(memory, c[0], c[1], c[2]),
                    Arrays.toString(c));
        }
        assertThrows(IllegalArgumentException.class, () -> Vec3fArray.wrap(new float[4]));
        assertThrows(IllegalArgumentException.class, () -> Vec3fRef.wrap(new float[2]));
        assertThrows(IllegalArgumentException.class, () -> Vec3fArray.allocate(arena, -1));
        assertThrows(IllegalArgumentException.class, () -> Vec3fArray.allocate(arena, Long.MAX_VALUE / 4));
        Vec3fArray array = Vec3fArray.wrap(memory).slice(1, 3);
        assertThrows(IndexOutOfBoundsException.class, () -> array.get(2));
        assertThrows(IndexOutOfBoundsException.class, () -> array.set(-1, Vec3f.ONE));
        assertThrows(IndexOutOfBoundsException.class, () -> array.at(1L << 62));
        assertThrows(IndexOutOfBoundsException.class, () -> array.slice(2, 1));
    }

    @Test
    void aBufferThatWouldCrashARendererIsRefused() {
        assertThrows(UnsupportedOperationException.class, Vec3fArray.wrap(new float[3])::asFloatBuffer);
        // Never read, so it needs no memory behind it.
        MemorySegment huge = arena.allocate(1).reinterpret(1L << 31);
        assertThrows(UnsupportedOperationException.class, Mat4fArray.wrap(huge)::asByteBuffer);
        Vec3fRef closed;
        try (Arena confined = Arena.ofConfined()) {
            closed = Vec3fRef.allocate(confined);
        }
        assertThrows(IllegalStateException.class, closed::asFloatBuffer);
        assertEquals("Vec3fRef[inaccessible]", closed.toString());
    }

    @Test
    void aHueLiesInMemoryAsRadians() {
        float[] memory = new float[4];
        HsvafRef color = HsvafRef.wrap(memory).set(new Hsvaf(Angle.ofRadians(1.5), 0.25f, 0.5f, 1));
        assertArrayEquals(new float[] {1.5f, 0.25f, 0.5f, 1}, memory);
        assertEquals(
                new Hsvaf(Angle.ofRadians(2), 0.25f, 0.5f, 1),
                color.setHue(Angle.ofRadians(2)).get());
    }

    @Test
    void anArrayComesFromACollectionOrAFunction() {
        Arena arena = Arena.ofAuto();
        List<Vec2f> values = List.of(new Vec2f(0, 0), new Vec2f(1, 1));
        assertEquals(values, Vec2fArray.copyOf(arena, values).stream().toList());
        assertEquals(
                values,
                Vec2fArray.generate(arena, 2, i -> Vec2f.splat((int) i)).stream()
                        .toList());
        assertEquals(
                List.of(false, true),
                BooleanArray.generate(arena, 2, i -> i == 1).stream().toList());
    }

    @Test
    void aMatrixOfIntegersLiesInMemoryByColumns() {
        int[] memory = {1, 2, 3, 4};
        Mat2iRef.wrap(memory).mul(Mat2i.ofRows(new Vec2i(0, 1), new Vec2i(2, 0)));
        assertArrayEquals(new int[] {6, 8, 1, 2}, memory);
    }
}
