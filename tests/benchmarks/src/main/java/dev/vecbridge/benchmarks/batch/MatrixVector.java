package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Vec4fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Vector4f;
import org.openjdk.jmh.annotations.Benchmark;

/** Each vector of four components through a matrix of its own. */
public class MatrixVector extends Batch {
    private final FloatBuffer aBuffer = buffer(floats(16, 2));
    private final Matrix4f[] aObjects = matrices(aBuffer);
    private final Mat4fArray a = Mat4fArray.wrap(aBuffer);
    private final FloatBuffer bBuffer = buffer(floats(4, 2));
    private final Vector4f[] bObjects = vectors4(bBuffer);
    private final Vec4fArray b = Vec4fArray.wrap(bBuffer);
    private final FloatBuffer outBuffer = buffer(floats(4, 1));
    private final Vector4f[] outObjects = vectors4(outBuffer);
    private final Vec4fArray out = Vec4fArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.mul(b, out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].transform(bObjects[i], outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Matrix4f t = new Matrix4f();
        Vector4f u = new Vector4f();
        Vector4f v = new Vector4f();
        for (int i = 0; i < SIZE; i++) {
            t.set(16 * i, aBuffer).transform(u.set(4 * i, bBuffer), v).get(4 * i, outBuffer);
        }
        return outBuffer;
    }
}
