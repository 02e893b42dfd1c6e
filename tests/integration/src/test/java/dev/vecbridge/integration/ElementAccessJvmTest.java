package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Vec3fArray;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the JIT makes of a user's loops, in a JVM that waits for it and has run nothing else. */
class ElementAccessJvmTest {
    @ParameterizedTest
    @ValueSource(strings = {"sums", "iteration", "products"})
    void loopsAllocateNothingInsideNestedMethods(String loop) {
        assertEquals(
                "0\n",
                Command.main(Loops.class, "-XX:TieredStopAtLevel=4", "-Xbatch", loop)
                        .ok()
                        .out());
    }

    /**
     * Prints the bytes for each element that the compiled loop allocates. Its accesses are three or four calls deep.
     */
    static final class Loops {
        private static final int SIZE = 64;
        private static final int FRAMES = 100;

        private final Vec3fArray vectors = Vec3fArray.allocate(Arena.global(), SIZE);
        private final Mat4fArray matrices = Mat4fArray.allocate(Arena.global(), SIZE);
        private final String loop;
        private float total;

        private Loops(String loop) {
            this.loop = loop;
        }

        static void main(String[] args) {
            Loops loops = new Loops(args[0]);
            var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
            long bytes = 0;
            for (int round = 0; round < 3000; round++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                loops.frames();
                bytes = threads.getCurrentThreadAllocatedBytes() - before;
            }
            System.out.println(bytes / (SIZE * FRAMES) + (int) loops.total);
        }

        private void frames() {
            for (int frame = 0; frame < FRAMES; frame++) {
                frame();
            }
        }

        private void frame() {
            update();
        }

        private void update() {
            switch (loop) {
                case "sums" -> addUp();
                case "iteration" -> iterate();
                default -> multiply();
            }
        }

        private void addUp() {
            for (int i = 0; i < SIZE; i++) {
                add(i);
            }
        }

        private void add(int i) {
            vectors.set(i, vectors.get(i).add(Vec3f.UNIT_X));
        }

        private void iterate() {
            for (Vec3f v : vectors) {
                total += v.x();
            }
        }

        private void multiply() {
            for (int i = 0; i < SIZE; i++) {
                matrices.set(i, matrices.get(i).mul(Mat4f.IDENTITY));
            }
        }
    }
}
