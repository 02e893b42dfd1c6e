package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Vec3fArray;
import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Vectors to length 1. */
public class Normalize extends Batch {
    private final FloatBuffer aBuffer = buffer(floats(3, 100));
    private final Vector3f[] aObjects = vectors(aBuffer);
    private final Vec3fArray a = Vec3fArray.wrap(aBuffer);
    private final FloatBuffer outBuffer = buffer(floats(3, 1));
    private final Vector3f[] outObjects = vectors(outBuffer);
    private final Vec3fArray out = Vec3fArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.normalize(out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].normalize(outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f t = new Vector3f();
        Vector3f u = new Vector3f();
        for (int i = 0; i < SIZE; i++) {
            t.set(3 * i, aBuffer).normalize(u).get(3 * i, outBuffer);
        }
        return outBuffer;
    }
}
