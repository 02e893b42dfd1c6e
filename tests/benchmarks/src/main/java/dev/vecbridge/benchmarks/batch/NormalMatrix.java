package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Mat3fArray;
import dev.vecbridge.memory.Mat4fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;

/** The inverse transposes of the linear parts of placements. */
public class NormalMatrix extends Batch {
    private final FloatBuffer aBuffer = buffer(placements());
    private final Matrix4f[] aObjects = matrices(aBuffer);
    private final Mat4fArray a = Mat4fArray.wrap(aBuffer);
    private final FloatBuffer outBuffer = buffer(floats(9, 1));
    private final Matrix3f[] outObjects = matrices3(outBuffer);
    private final Mat3fArray out = Mat3fArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.normalMatrix(out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].normal(outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Matrix4f t = new Matrix4f();
        Matrix3f u = new Matrix3f();
        for (int i = 0; i < SIZE; i++) {
            t.set(16 * i, aBuffer).normal(u).get(9 * i, outBuffer);
        }
        return outBuffer;
    }
}
