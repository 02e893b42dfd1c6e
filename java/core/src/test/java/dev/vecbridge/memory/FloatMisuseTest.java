package dev.vecbridge.memory;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A mistake gets the documented exception, and nothing is written. */
class FloatMisuseTest {
    private static final Mat4f MOVE = Mat4f.translation(Vec3f.ONE);
    private static final Frustum3f CUBE = Frustum3f.of(Mat4f.IDENTITY, ClipSpace.OPENGL);
    private static final float[] DATA = FloatHandlesTest.counting(96);

    private final Arena arena = Arena.ofAuto();
    private final MemorySegment memory = arena.allocateFrom(JAVA_FLOAT, DATA);
    private final Point3fArray points = Point3fArray.wrap(memory);
    private final Mat4fArray matrices = Mat4fArray.wrap(memory);

    @Test
    void sizesMustAgree() {
        String message = refuses(
                IllegalArgumentException.class,
                () -> Point3fArray.allocate(arena, 33).transform(MOVE, points));
        assertEquals("the destination has 32 elements, but needs 33", message);
        refuses(IllegalArgumentException.class, () -> matrices.mul(Mat4fArray.allocate(arena, 5), matrices));
        Vec3fArray six = Vec3fArray.allocate(arena, 6);
        refuses(
                IllegalArgumentException.class,
                () -> Mat4fArray.compose(six, QuatfArray.allocate(arena, 5), six, matrices));
        refuses(
                IllegalArgumentException.class,
                () -> Mat4fArray.compose(six, QuatfArray.allocate(arena, 6), six.slice(0, 5), matrices));
        refuses(
                IllegalArgumentException.class,
                () -> Sphere3fArray.allocate(arena, 3)
                        .cull(CUBE, IntArray.wrap(memory).slice(0, 2)));
    }

    @Test
    void aReadOnlyDestinationIsRefusedAndAReadOnlyInputIsNot() {
        MemorySegment readOnly = memory.asReadOnly();
        refuses(IllegalArgumentException.class, () -> points.transform(MOVE, Point3fArray.wrap(readOnly)));
        refuses(
                IllegalArgumentException.class,
                () -> Point3fArray.allocate(arena, 1).bounds(Bounds3fRef.wrap(readOnly)));
        refuses(IllegalArgumentException.class, () -> Mat4fRef.wrap(readOnly).set(MOVE));
        assertEquals(
                points.bounds(),
                Point3fArray.wrap(MemorySegment.ofArray(DATA).asReadOnly()).bounds());
    }

    @Test
    void aClosedArenaOrTheWrongThreadIsRefusedEvenWithNoElements() {
        Mat4fArray gone;
        try (Arena confined = Arena.ofConfined()) {
            Mat4fArray mine = Mat4fArray.allocate(confined, 6);
            CompletableFuture.runAsync(
                            () -> {
                                refuses(WrongThreadException.class, () -> matrices.mul(mine, matrices));
                                refuses(
                                        WrongThreadException.class,
                                        () -> matrices.slice(0, 0).premul(MOVE, mine));
                            },
                            task -> new Thread(task).start())
                    .join();
            gone = mine;
        }
        refuses(IllegalStateException.class, () -> matrices.mul(gone, matrices));
        refuses(IllegalStateException.class, () -> matrices.slice(0, 0).premul(MOVE, gone));
        refuses(IllegalStateException.class, () -> gone.gather(IntArray.allocate(arena, 1), matrices));
    }

    @Test
    void gatherChecksEveryIndexFirst() {
        Point3fArray src = Point3fArray.allocate(arena, 3);
        assertEquals(
                "index 3 at position 2 is out of bounds for 3 elements",
                refuses(IndexOutOfBoundsException.class, () -> src.gather(IntArray.wrap(new int[] {0, 1, 3}), points)));
        refuses(IndexOutOfBoundsException.class, () -> src.gather(IntArray.wrap(new int[] {0, -1}), points));
        refuses(IndexOutOfBoundsException.class, () -> src.slice(0, 0).gather(IntArray.wrap(new int[] {0}), points));
    }

    @Test
    void aDestinationOfAnotherTypeMustNotOverlap() {
        refuses(IllegalArgumentException.class, () -> points.bounds(Bounds3fRef.wrap(memory, 8)));
        refuses(IllegalArgumentException.class, () -> Sphere3fArray.wrap(memory).cull(CUBE, IntArray.wrap(memory)));
        refuses(IllegalArgumentException.class, () -> points.gather(IntArray.allocate(arena, 2), points.slice(5, 7)));
    }

    @Test
    void overlapIsRefusedExactlyWhenBytesAreSharedOutOfPlace() {
        SplittableRandom random = new SplittableRandom(1);
        MemorySegment heap = MemorySegment.ofArray(DATA.clone());
        MemorySegment otherHeap = MemorySegment.ofArray(DATA.clone());
        MemorySegment[] all = {memory, heap, otherHeap};
        for (int trial = 0; trial < 20_000; trial++) {
            int count = random.nextInt(4);
            MemorySegment from = all[random.nextInt(2)];
            MemorySegment to = random.nextInt(4) > 0 ? from : all[random.nextInt(3)];
            Vec2fArray src = somewhere(from.asReadOnly(), count, random);
            Vec2fArray dest = somewhere(to, count + random.nextInt(2), random);
            boolean inPlace =
                    src.segment.address() == dest.segment.address() && (src.stride == dest.stride || count == 1);
            if (from == to && !inPlace && bytes(src, from).intersects(bytes(dest.slice(0, count), to))) {
                assertThrows(IllegalArgumentException.class, () -> src.normalize(dest));
            } else {
                assertSame(dest, src.normalize(dest));
            }
        }
    }

    private static Vec2fArray somewhere(MemorySegment memory, int count, SplittableRandom random) {
        int half = Float.BYTES / 2;
        return Vec2fArray.wrap(memory, half * random.nextInt(24), half * random.nextInt(4, 12), count);
    }

    private static BitSet bytes(Vec2fArray array, MemorySegment memory) {
        BitSet bytes = new BitSet();
        for (int i = 0; i < array.size(); i++) {
            int start = (int) (array.at(i).segment().address() - memory.address());
            bytes.set(start, start + Vec2fRef.BYTES);
        }
        return bytes;
    }

    private String refuses(Class<? extends RuntimeException> type, Executable call) {
        String message = assertThrows(type, call).getMessage();
        assertArrayEquals(DATA, memory.toArray(JAVA_FLOAT));
        return message;
    }
}
