package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.Vec3fArray;
import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Pairs of vectors. */
public class DotProduct extends Batch {
    private final FloatBuffer aBuffer = buffer(floats(3, 100));
    private final FloatBuffer bBuffer = buffer(floats(3, 100));
    private final float[] results = new float[SIZE];
    private final FloatBuffer outBuffer = buffer(results);
    private final Vector3f[] aObjects = vectors(aBuffer);
    private final Vector3f[] bObjects = vectors(bBuffer);
    private final Vec3fArray a = Vec3fArray.wrap(aBuffer);
    private final Vec3fArray b = Vec3fArray.wrap(bBuffer);
    private final FloatArray out = FloatArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.dot(b, out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            results[i] = aObjects[i].dot(bObjects[i]);
        }
        return results;
    }

    @Benchmark
    public Object jomlBuffer() {
        for (int i = 0; i < SIZE; i++) {
            outBuffer.put(i, new Vector3f(3 * i, aBuffer).dot(new Vector3f(3 * i, bBuffer)));
        }
        return outBuffer;
    }
}
