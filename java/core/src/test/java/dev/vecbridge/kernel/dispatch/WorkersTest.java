package dev.vecbridge.kernel.dispatch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void everyTaskRunsOnceEvenIfTheCallerIsInterrupted() {
        int[] runs = new int[1000];
        Thread.currentThread().interrupt();
        Workers.run(runs.length, i -> runs[i]++);
        assertTrue(Thread.interrupted());
        assertTrue(Arrays.stream(runs).allMatch(count -> count == 1));
    }

    @Test
    void aFailureReachesTheCallerOnceNoTaskRuns() {
        AtomicInteger running = new AtomicInteger();
        assertThrows(
                ArithmeticException.class,
                () -> Workers.run(50, i -> {
                    if (i == 7) {
                        throw new ArithmeticException();
                    }
                    running.incrementAndGet();
                    java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
                    running.decrementAndGet();
                }));
        assertEquals(0, running.get());
    }

    @Test
    void onlyTheOwnerOfLiveMemoryGetsItsAddress() {
        MemorySegment confined;
        try (Arena arena = Arena.ofConfined()) {
            confined = arena.allocate(8);
            assertEquals(confined.address(), Workers.forDowncall(confined).address());
            assertTrue(Workers.canShare(Workers.forDowncall(confined)));
            var elsewhere =
                    CompletableFuture.runAsync(() -> Workers.forDowncall(confined), task -> new Thread(task).start());
            assertInstanceOf(
                    WrongThreadException.class,
                    assertThrows(CompletionException.class, elsewhere::join).getCause());
        }
        assertThrows(IllegalStateException.class, () -> Workers.forDowncall(confined));
    }

    @Test
    void theNumberOfThreadsMustBePositive() {
        assertEquals(OptionalInt.of(3), Workers.parse(" 3 "));
        assertEquals(OptionalInt.of(Runtime.getRuntime().availableProcessors()), Workers.parse(""));
        for (String bad : List.of("0", "-1", "two", "1.5", "10000", "99999999999")) {
            assertEquals(OptionalInt.empty(), Workers.parse(bad), bad);
        }
    }

    @Test
    void theCallerDoesItsOwnJobAndHearsOfItsFailure() {
        Thread caller = Thread.currentThread();
        AtomicInteger runs = new AtomicInteger();
        Workers.runBeside(() -> runs.addAndGet(Thread.currentThread().equals(caller) ? 100 : 0), 9, runs::addAndGet);
        assertEquals(136, runs.get());
        assertThrows(
                ArithmeticException.class, () -> Workers.runBeside(() -> Math.absExact(Integer.MIN_VALUE), 9, i -> {}));
    }
}
