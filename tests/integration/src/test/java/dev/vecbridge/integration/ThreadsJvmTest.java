package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.kernel.Backend;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.MatNf;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.BlockArray;
import dev.vecbridge.memory.BlockLayout;
import dev.vecbridge.memory.FieldType;
import dev.vecbridge.memory.Hit3fArray;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What large calls do to the threads around them. Each program runs in a JVM of its own. */
class ThreadsJvmTest {
    private static final String THREADS = "-Dvecbridge.threads=3";
    private static final String PARALLELISM = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=";

    @ParameterizedTest
    @ValueSource(strings = {"product", "rays"})
    void noThreadWritesOnceAStackOverflowHasEndedTheCall(String call) {
        assertEquals(
                "0 late writes, and the pool works\n",
                Command.main(Overflows.class, THREADS, PARALLELISM + 2, "-Xint", "-Xss256k", call)
                        .ok()
                        .out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "busy", "inside"})
    void tasksThatNeverStartKeepNothing(String pool) {
        String size = PARALLELISM + (pool.equals("none") ? 0 : 1);
        assertEquals(
                "1.0, with 0 tasks queued\n",
                Command.main(Powers.class, THREADS, size, "-Xmx24m", pool).ok().out());
    }

    @Test
    void aBadNumberOfThreadsFailsEachCallWithItsReason() {
        assertEquals(
                "-Dvecbridge.threads must be from 1 to 9999, not '0'\n".repeat(4),
                Command.main(Refusals.class, "-Dvecbridge.threads=0").ok().out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gather", "copy"})
    void theJvmCanPauseInTheMiddleOfAMoveOfLargeBlocks(String call) {
        assertEquals("true\n", Command.main(LargeBlocks.class, call).ok().out());
    }

    private static Bvh3f tree() {
        return Bvh3f.of(Mesh3f.of(
                Point3fArray.wrap(new float[] {-1, -1, 0, 1, -1, 0, 0, 1, 0}), Vec3iArray.wrap(new int[] {0, 1, 2})));
    }

    /** Makes a call at each depth from a full stack back, and looks for writes to its destination after it threw. */
    static final class Overflows {
        private final Runnable call;
        private final MemorySegment dest;
        private int lateWrites;
        private int successes;
        private boolean reached;

        private Overflows(Runnable call, MemorySegment dest) {
            this.call = call;
            this.dest = dest;
        }

        static void main(String[] args) throws Exception {
            try (Arena arena = Arena.ofConfined()) {
                Overflows test = args[0].equals("product") ? product(arena) : rays(arena);
                test.call.run();
                for (int spare = 0; test.successes < 30; spare += test.successes == 0 ? 1 : 25) {
                    test.attempt(spare);
                }
                String pool = ForkJoinPool.commonPool().submit(() -> "works").get(1, TimeUnit.MINUTES);
                System.out.println(test.lateWrites + " late writes, and the pool " + pool);
            }
        }

        private static Overflows product(Arena arena) {
            Dim<Dyn> n = Dim.of(Backend.active().isNative() ? 512 : 8);
            MatNf<Dyn, Dyn> ones = MatNf.allocate(arena, n, n).fill(1);
            MatNf<Dyn, Dyn> product = MatNf.allocate(arena, n, n);
            return new Overflows(() -> ones.mul(ones, product), product.segment());
        }

        private static Overflows rays(Arena arena) {
            Bvh3f tree = tree();
            Ray3fArray rays = Ray3fArray.allocate(arena, Backend.active().isNative() ? 20_000 : 8)
                    .fill(new Ray3f(new Point3f(0, 0, -1), Vec3f.UNIT_Z));
            Hit3fArray hits = Hit3fArray.allocate(arena, rays.size());
            return new Overflows(() -> tree.intersect(rays, hits), hits.segment());
        }

        private void attempt(int spare) throws InterruptedException {
            reached = false;
            try {
                descend(spare);
                successes++;
            } catch (StackOverflowError e) {
                dest.fill((byte) 0);
                Thread.sleep(3);
                lateWrites += dest.mismatch(MemorySegment.ofArray(new byte[(int) dest.byteSize()])) < 0 ? 0 : 1;
            }
        }

        /** Returns how many frames would still fit, and makes the call where that is {@code spare}. */
        private int descend(int spare) {
            int room;
            try {
                room = descend(spare);
            } catch (StackOverflowError e) {
                if (reached) {
                    throw e;
                }
                room = 0;
            }
            if (room == spare) {
                reached = true;
                call.run();
            }
            return room + 1;
        }
    }

    /** Multiplies ever new matrices while the pool has no thread to spare. */
    static final class Powers {
        private Powers() {}

        static void main(String[] args) throws InterruptedException {
            ForkJoinPool pool = ForkJoinPool.commonPool();
            Semaphore ready = new Semaphore(0);
            if (args[0].equals("inside")) {
                pool.execute(() -> {
                    try {
                        multiply();
                    } finally {
                        ready.release();
                    }
                });
                ready.acquire();
                return;
            }
            if (args[0].equals("busy")) {
                pool.execute(() -> {
                    ready.release();
                    new Semaphore(0).acquireUninterruptibly();
                });
                ready.acquire();
            }
            multiply();
        }

        private static void multiply() {
            Dim<Dyn> inner = Dim.of(40);
            MatNd<Dyn, Dyn> identity = MatNd.identity(inner);
            MatNd<Dyn, Dyn> a = MatNd.filled(Dim.of(6000), inner, 1);
            for (int i = 0; i < 30; i++) {
                a = a.mul(identity);
            }
            ForkJoinPool pool = ForkJoinPool.commonPool();
            long queued = pool.getQueuedSubmissionCount() + pool.getQueuedTaskCount();
            System.out.println(a.mean() + ", with " + queued + " tasks queued");
        }
    }

    /** Prints why each of some calls is refused. */
    static final class Refusals {
        private Refusals() {}

        static void main() {
            MatNd<Dyn, Dyn> a = MatNd.zeros(Dim.of(2), Dim.of(2));
            Runnable product = () -> a.mul(a);
            Runnable ray = () -> tree().intersects(new Ray3f(Point3f.ORIGIN, Vec3f.UNIT_Z));
            for (Runnable call : List.of(product, product, ray, Backend::active)) {
                try {
                    call.run();
                } catch (IllegalStateException e) {
                    System.out.println(e.getMessage());
                }
            }
        }
    }

    /**
     * Prints whether a pause of all threads, as for a collection, ended while only some of the blocks were in their
     * place.
     */
    static final class LargeBlocks {
        private static final int COUNT = 1024;

        private LargeBlocks() {}

        static void main(String[] args) throws InterruptedException {
            BlockLayout.Builder builder = BlockLayout.std430();
            builder.add(FieldType.VEC4F, 8192);
            BlockArray blocks = builder.build().allocate(Arena.global(), COUNT);
            blocks.segment().fill((byte) 1);
            IntArray indices = IntArray.wrap(new int[COUNT]);
            MemorySegment dest = Arena.global().allocate(blocks.segment().byteSize(), 64);
            boolean seen = false;
            for (int attempt = 0; attempt < 20 && !seen; attempt++) {
                Arena lender = new Lender(dest.fill((byte) 0));
                Thread mover = Thread.ofPlatform().start(() -> {
                    if (args[0].equals("gather")) {
                        blocks.gather(indices, lender);
                    } else {
                        blocks.copy(lender);
                    }
                });
                while (mover.isAlive() && !seen) {
                    if (dest.get(ValueLayout.JAVA_BYTE, dest.byteSize() / 16) != 0) {
                        Thread.getAllStackTraces();
                        seen = dest.get(ValueLayout.JAVA_BYTE, dest.byteSize() / 16 * 15) == 0;
                    }
                }
                mover.join();
            }
            System.out.println(seen);
        }
    }

    /** Hands out memory that the test can watch. */
    private record Lender(MemorySegment memory) implements Arena {
        @Override
        public MemorySegment allocate(long byteSize, long byteAlignment) {
            return memory.asSlice(0, byteSize, byteAlignment);
        }

        @Override
        public MemorySegment.Scope scope() {
            return memory.scope();
        }

        @Override
        public void close() {
            throw new UnsupportedOperationException();
        }
    }
}
