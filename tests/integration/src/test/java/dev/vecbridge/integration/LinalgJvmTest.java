package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.kernel.Backend;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.Linalg;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.MatNf;
import dev.vecbridge.linalg.VecNd;
import java.lang.foreign.Arena;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What linear algebra does to the JVM around it. Each program runs in one of its own. */
class LinalgJvmTest {
    @Test
    void tenMillionSmallTemporariesFitASmallHeap() {
        assertEquals(
                "1.0E7\n",
                Command.main(Temporaries.class, "-Xmx256m", "10000000", "4")
                        .ok()
                        .out());
    }

    @Test
    void tenThousandTemporariesOfEightMegabytesFitASmallHeap() {
        assertEquals(
                "10000.0\n",
                Command.main(Temporaries.class, "-Xmx256m", "10000", "1048576")
                        .ok()
                        .out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "java"})
    void garbageIsCollectedInTheMiddleOfAProduct(String backend) {
        Command command = Command.main(LongProduct.class, "-Dvecbridge.backend=" + backend, "-Dvecbridge.threads=1");
        int collections = Integer.parseInt(command.ok().out().strip());
        assertTrue(collections >= 3, collections + " collections");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "java"})
    void threadsChangeNoBit(String backend) {
        String option = "-Dvecbridge.backend=" + backend;
        String one =
                Command.main(Hashes.class, option, "-Dvecbridge.threads=1").ok().out();
        String three =
                Command.main(Hashes.class, option, "-Dvecbridge.threads=3").ok().out();
        assertTrue(one.endsWith("the pool is unused\n"), one);
        assertEquals(one.replace("unused", "used"), three);
    }

    /** Counts to its first argument in new vectors, whose size is the second. */
    static final class Temporaries {
        private Temporaries() {}

        static void main(String[] args) {
            VecNd<Dyn> count = VecNd.zeros(Dim.of(Long.parseLong(args[1])));
            for (int i = Integer.parseInt(args[0]); i > 0; i--) {
                count = count.add(1);
            }
            System.out.println(count.mean());
        }
    }

    /** Prints how many collections began after a product's first entry was written, and ended before its last was. */
    static final class LongProduct {
        private LongProduct() {}

        static void main() {
            int n = Backend.active().isNative() ? 4096 : 1024;
            MatNf<Dyn, Dyn> ones = MatNf.filled(Dim.of(n), Dim.of(n), 1);
            MatNf<Dyn, Dyn> product = MatNf.zeros(Dim.of(n), Dim.of(n));
            Thread worker = Thread.ofPlatform().daemon().start(() -> ones.mul(ones, product));
            int collections = 0;
            while (worker.isAlive() && collections < 3) {
                boolean begun = product.get(0, 0) > 0;
                System.gc();
                collections += begun && product.get(n - 1L, n - 1L) < n ? 1 : 0;
            }
            System.out.println(collections);
        }
    }

    /** Prints hashes of large results, of matrices in a confined arena and on the heap. */
    static final class Hashes {
        private Hashes() {}

        static void main() {
            try (Arena arena = Arena.ofConfined()) {
                Dim<Dyn> n = Dim.of(450);
                MatNd<Dyn, Dyn> a = MatNd.allocate(arena, n, n).fillGaussian(new SplittableRandom(1));
                System.out.println(a.mul(a, MatNd.allocate(arena, n, n)).hashCode());
                System.out.println(a.toFloat().transposeMul(a.toFloat()).hashCode());
                System.out.println(Linalg.inverse(a).hashCode());
            }
            System.out.println("the pool is " + (ForkJoinPool.commonPool().getPoolSize() > 0 ? "used" : "unused"));
        }
    }
}
