package dev.vecbridge.kernel.stage;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StageTest {
    private static final List<Stage<?>> STAGES =
            List.of(FloatStage.A, DoubleStage.A, IntStage.A, LongStage.A, ShortStage.A, ByteStage.A);
    private static final int BYTES = 4096;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void everyWidthMovesItsBytesAndNoOthersInEveryKindOfMemory(@TempDir Path folder) throws IOException {
        try (Arena confined = Arena.ofConfined();
                Arena shared = Arena.ofShared();
                FileChannel file = FileChannel.open(folder.resolve("mapped"), CREATE_NEW, READ, WRITE)) {
            for (MemorySegment memory : List.of(
                    confined.allocate(BYTES),
                    shared.allocate(BYTES),
                    file.map(FileChannel.MapMode.READ_WRITE, 0, BYTES, shared),
                    MemorySegment.ofArray(new byte[BYTES]),
                    MemorySegment.ofArray(new float[BYTES / 4]),
                    MemorySegment.ofArray(new double[BYTES / 8]))) {
                for (Stage<?> stage : STAGES) {
                    for (int fields = 1; fields <= 18; fields++) {
                        for (int count : new int[] {0, 1, 2, 19}) {
                            checkMoves(stage, memory, fields, count);
                        }
                    }
                }
            }
        }
    }

    private void checkMoves(Stage<?> stage, MemorySegment memory, int fields, int count) {
        int size = fields * stage.fieldBytes();
        MemorySegment packed = MemorySegment.ofArray(new byte[size * count]);
        int[] inOrder = IntStream.range(0, count).toArray();
        for (int stride : new int[] {size, size + 5, -size - 3, 0}) {
            int at = stride < 0 ? BYTES - size - 1 : 1;
            byte[] before = scramble(memory);
            stage.load(memory, at, stride, fields, count);
            stage.store(packed, 0, size, fields, count);
            assertArrayEquals(elements(before, at, stride, inOrder, size), packed.toArray(JAVA_BYTE));

            byte[] expected = scramble(memory);
            for (int i = 0; i < count; i++) {
                System.arraycopy(before, at + i * stride, expected, at + i * stride, size);
            }
            stage.store(memory, at, stride, fields, count);
            assertArrayEquals(expected, memory.toArray(JAVA_BYTE));
        }
        int[] indices = random.ints(count, 0, 20).toArray();
        byte[] before = scramble(memory);
        stage.gather(memory, size + 5, indices, fields, count);
        stage.store(packed, 0, size, fields, count);
        assertArrayEquals(elements(before, 0, size + 5, indices, size), packed.toArray(JAVA_BYTE));
    }

    private byte[] scramble(MemorySegment memory) {
        byte[] bytes = new byte[BYTES];
        random.nextBytes(bytes);
        memory.copyFrom(MemorySegment.ofArray(bytes));
        return bytes;
    }

    private static byte[] elements(byte[] memory, int at, int stride, int[] indices, int size) {
        byte[] packed = new byte[indices.length * size];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(memory, at + indices[i] * stride, packed, i * size, size);
        }
        return packed;
    }

    @Test
    void aThreadKeepsAnArrayOfItsOwnThatIsNoLongerThanItNeeds() {
        float[] mine = FloatStage.A.room(Stage.FIELDS);
        float[] theirs = CompletableFuture.supplyAsync(() -> FloatStage.A.room(3), Thread::startVirtualThread)
                .join();
        assertEquals(4, theirs.length);
        assertSame(mine, FloatStage.A.room(3));
        assertNotSame(mine, FloatStage.B.room(Stage.FIELDS));
    }

    @Test
    void memoryThatIsClosedOrTooShortIsRefused() {
        MemorySegment memory;
        try (Arena arena = Arena.ofConfined()) {
            memory = arena.allocate(64);
            assertThrows(IndexOutOfBoundsException.class, () -> FloatStage.A.load(memory, 0, 32, 4, 3));
        }
        assertThrows(IllegalStateException.class, () -> FloatStage.A.load(memory, 0, 32, 4, 2));
    }
}
