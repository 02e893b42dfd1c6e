package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Mat4fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;

/** Pairs of general 4×4 matrices. JOML gets {@code mul0}, which skips its tests for special matrices. */
public class MatrixProduct extends Batch {
    private final float[] left = floats(16, 2);
    private final float[] right = floats(16, 2);
    private final float[] out = new float[left.length];
    private final FloatBuffer leftBuffer = buffer(left);
    private final FloatBuffer rightBuffer = buffer(right);
    private final FloatBuffer outBuffer = buffer(out);
    private final Matrix4f[] leftObjects = matrices(leftBuffer);
    private final Matrix4f[] rightObjects = matrices(rightBuffer);
    private final Matrix4f[] outObjects = matrices(outBuffer);
    private final Mat4fArray lefts = Mat4fArray.wrap(offHeap(left));
    private final Mat4fArray rights = Mat4fArray.wrap(offHeap(right));
    private final Mat4fArray products = Mat4fArray.allocate(ARENA, SIZE);

    @Override
    Object run() {
        return lefts.mul(rights, products);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            leftObjects[i].mul0(rightObjects[i], outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlArray() {
        Matrix4f a = new Matrix4f();
        Matrix4f b = new Matrix4f();
        for (int i = 0; i < 16 * SIZE; i += 16) {
            a.set(left, i).mul0(b.set(right, i)).get(out, i);
        }
        return out;
    }

    @Benchmark
    public Object jomlBuffer() {
        Matrix4f a = new Matrix4f();
        Matrix4f b = new Matrix4f();
        for (int i = 0; i < 16 * SIZE; i += 16) {
            a.set(i, leftBuffer).mul0(b.set(i, rightBuffer)).get(i, outBuffer);
        }
        return outBuffer;
    }
}
