package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Mat4fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;

/** General 4×4 matrices. */
public class MatrixInverse extends Batch {
    private final FloatBuffer aBuffer = buffer(floats(16, 2));
    private final Matrix4f[] aObjects = matrices(aBuffer);
    private final Mat4fArray a = Mat4fArray.wrap(aBuffer);
    private final FloatBuffer outBuffer = buffer(floats(16, 1));
    private final Matrix4f[] outObjects = matrices(outBuffer);
    private final Mat4fArray out = Mat4fArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.inverse(out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].invert(outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Matrix4f t = new Matrix4f();
        Matrix4f u = new Matrix4f();
        for (int i = 0; i < SIZE; i++) {
            t.set(16 * i, aBuffer).invert(u).get(16 * i, outBuffer);
        }
        return outBuffer;
    }
}
