package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Vec3fArray;
import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Pairs of vectors. Ours keeps its digits when they are nearly parallel. */
public class CrossProduct extends Batch {
    private final FloatBuffer aBuffer = buffer(floats(3, 100));
    private final Vector3f[] aObjects = vectors(aBuffer);
    private final Vec3fArray a = Vec3fArray.wrap(aBuffer);
    private final FloatBuffer bBuffer = buffer(floats(3, 100));
    private final Vector3f[] bObjects = vectors(bBuffer);
    private final Vec3fArray b = Vec3fArray.wrap(bBuffer);
    private final FloatBuffer outBuffer = buffer(floats(3, 1));
    private final Vector3f[] outObjects = vectors(outBuffer);
    private final Vec3fArray out = Vec3fArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.cross(b, out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].cross(bObjects[i], outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f t = new Vector3f();
        Vector3f u = new Vector3f();
        Vector3f v = new Vector3f();
        for (int i = 0; i < SIZE; i++) {
            t.set(3 * i, aBuffer).cross(u.set(3 * i, bBuffer), v).get(3 * i, outBuffer);
        }
        return outBuffer;
    }
}
