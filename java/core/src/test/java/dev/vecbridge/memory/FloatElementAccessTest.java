package dev.vecbridge.memory;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.VecNf;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of memory has a way of its own to its elements. All must do what the segment itself would. */
class FloatElementAccessTest {
    private static final int BYTES = 1024;

    private static MemorySegment mapped(Path file, long bytes, Arena arena) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file,
                StandardOpenOption.CREATE_NEW,
                StandardOpenOption.SPARSE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE)) {
            return channel.map(FileChannel.MapMode.READ_WRITE, 0, bytes, arena);
        }
    }

    @Test
    void everyKindOfMemoryHoldsTheSameBytesAtAnyOffsetAndStride(@TempDir Path folder) throws IOException {
        SplittableRandom random = new SplittableRandom(3);
        try (Arena arena = Arena.ofConfined()) {
            for (MemorySegment memory : List.of(
                    arena.allocate(BYTES),
                    mapped(folder.resolve("file"), BYTES, arena),
                    MemorySegment.ofBuffer(ByteBuffer.allocateDirect(BYTES)),
                    MemorySegment.ofArray(new float[BYTES / Float.BYTES]),
                    MemorySegment.ofArray(new byte[BYTES]),
                    MemorySegment.ofArray(new int[BYTES / Integer.BYTES]))) {
                for (int offset : new int[] {0, 1, 8}) {
                    for (int gap : new int[] {0, 3, 8}) {
                        checkElements(memory.fill((byte) 7), offset, Mat4fRef.BYTES + gap, random);
                    }
                }
            }
        }
    }

    private static void checkElements(MemorySegment memory, long offset, long stride, SplittableRandom random) {
        MemorySegment expected = MemorySegment.ofArray(memory.toArray(ValueLayout.JAVA_BYTE));
        Mat4fArray part = Mat4fArray.wrap(memory, offset, stride, 4).slice(1, 4);
        float[] numbers = new float[16];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = random.nextFloat();
        }
        Mat4f value = Mat4f.fromArray(numbers);
        part.set(1, value).at(2).set(1, 2, 5);
        MemorySegment.copy(numbers, 0, expected, JAVA_FLOAT_UNALIGNED, offset + 2 * stride, 16);
        expected.set(JAVA_FLOAT_UNALIGNED, offset + 3 * stride + 9 * Float.BYTES, 5);
        assertEquals(value, part.get(1));
        assertEquals(
                -1,
                expected.asSlice(offset + 2 * stride, Mat4fRef.BYTES)
                        .mismatch(part.at(1).segment()));
        for (Mat4fArray view :
                List.of(part.asReadOnly(), Mat4fArray.wrap(memory.asReadOnly(), offset + stride, stride, 3))) {
            assertEquals(value, view.at(1).get());
            assertThrows(IllegalArgumentException.class, () -> view.set(0, value));
            assertThrows(IllegalArgumentException.class, () -> view.at(0).set(0, 0, 1));
            assertThrows(IndexOutOfBoundsException.class, () -> view.get(3));
        }
        VecNf<?> entries = VecNf.wrap(memory.asSlice(offset + 2 * stride), Dim.of(16));
        assertEquals(numbers[5], entries.asReadOnly().slice(2, 9).get(3));
        assertThrows(IllegalArgumentException.class, () -> entries.asReadOnly().set(0, 1));
        entries.set(3, -1);
        expected.set(JAVA_FLOAT_UNALIGNED, offset + 2 * stride + 3 * Float.BYTES, -1);
        assertArrayEquals(expected.toArray(ValueLayout.JAVA_BYTE), memory.toArray(ValueLayout.JAVA_BYTE));
    }

    @Test
    void elementsOfAHugeFileMayLieAcrossEachGibibyte(@TempDir Path folder) throws IOException {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment memory = mapped(folder.resolve("file"), 5L << 30, arena);
            Vec3fArray vectors = Vec3fArray.wrap(memory, 0, Vec3fRef.BYTES, memory.byteSize() / Vec3fRef.BYTES);
            for (long gibibytes = 1; gibibytes < 5; gibibytes++) {
                long index = (gibibytes << 30) / Vec3fRef.BYTES;
                Vec3f value = new Vec3f(1, 2, gibibytes);
                assertEquals(
                        value, vectors.set(index, value).slice(index, index + 1).get(0));
                assertEquals(value.z(), memory.get(JAVA_FLOAT_UNALIGNED, (3 * index + 2) * Float.BYTES));
            }
        }
    }

    @Test
    void theArenaIsCheckedForPlainAndMappedMemory(@TempDir Path folder) throws IOException {
        List<FloatArray> arrays;
        try (Arena arena = Arena.ofConfined()) {
            arrays = List.of(
                    FloatArray.allocate(arena, 4), FloatArray.wrap(mapped(folder.resolve("file"), BYTES, arena)));
            for (FloatArray array : arrays) {
                var other = CompletableFuture.runAsync(() -> array.set(0, 1), task -> new Thread(task).start());
                assertInstanceOf(
                        WrongThreadException.class,
                        assertThrows(CompletionException.class, other::join).getCause());
                assertEquals(0, array.get(0));
            }
        }
        for (FloatArray array : arrays) {
            assertThrows(IllegalStateException.class, () -> array.get(0));
            assertThrows(IllegalStateException.class, () -> array.at(0).set(1));
        }
    }

    @Test
    void anIteratorReadsEachElementWhenItComesToIt() {
        float[] numbers = {1, 2};
        Iterator<Float> iterator = FloatArray.wrap(numbers).iterator();
        assertEquals(1, iterator.next());
        numbers[1] = 3;
        assertEquals(3, iterator.next());
        assertThrows(NoSuchElementException.class, iterator::next);
    }
}
