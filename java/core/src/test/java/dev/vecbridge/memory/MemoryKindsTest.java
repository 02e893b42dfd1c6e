package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MemoryKindsTest {
    @Test
    void aMappedFileAboveTwoGibibytesIsReachedToItsEnd(@TempDir Path folder) throws IOException {
        long count = 20_000;
        long stride = 250_000;
        try (Arena arena = Arena.ofConfined();
                FileChannel file = FileChannel.open(
                        folder.resolve("points"),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.SPARSE,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE)) {
            MemorySegment memory = file.map(FileChannel.MapMode.READ_WRITE, 0, count * stride, arena);
            Point3fArray points =
                    Point3fArray.wrap(memory, 0, stride * 500, count / 500).fill(new Point3f(1, 2, 3));
            points.transform(Mat4f.translation(Vec3f.ONE), points);
            assertEquals(new Point3f(2, 3, 4), points.centroid());
            assertEquals(4, FloatArray.wrap(memory).get((count - 500) * stride / 4 + 2));
            assertThrows(UnsupportedOperationException.class, points::asFloatBuffer);
        }
    }

    @Test
    void closingASharedArenaDuringACallOnlyThrows() throws InterruptedException {
        for (int round = 0; round < 10; round++) {
            Arena arena = Arena.ofShared();
            // Large enough to be unmapped when it is freed.
            Vec4fArray vectors = Vec4fArray.allocate(arena, 200_000);
            CountDownLatch started = new CountDownLatch(1);
            CompletableFuture<Void> user = CompletableFuture.runAsync(
                    () -> {
                        while (true) {
                            vectors.normalize(vectors);
                            started.countDown();
                            Thread.yield();
                        }
                    },
                    task -> new Thread(task).start());
            started.await();
            while (arena.scope().isAlive()) {
                try {
                    arena.close();
                } catch (IllegalStateException inUse) {
                    Thread.onSpinWait();
                }
            }
            assertInstanceOf(
                    IllegalStateException.class,
                    assertThrows(CompletionException.class, user::join).getCause());
        }
    }
}
