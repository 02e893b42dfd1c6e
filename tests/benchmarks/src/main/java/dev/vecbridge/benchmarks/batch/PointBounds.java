package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Bounds3fRef;
import dev.vecbridge.memory.Point3fArray;
import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** The box around points. */
public class PointBounds extends Batch {
    private final FloatBuffer buffer = buffer(floats(3, 100));
    private final Vector3f[] objects = vectors(buffer);
    private final Point3fArray points = Point3fArray.wrap(buffer);
    private final Bounds3fRef box = Bounds3fRef.allocate(ARENA);
    private final Vector3f result = new Vector3f();

    @Override
    Object run() {
        return points.bounds(box);
    }

    @Override
    Object runOnObjects() {
        Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);
        for (Vector3f point : objects) {
            min.min(point);
            max.max(point);
        }
        return max.sub(min, result);
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f min = new Vector3f(Float.POSITIVE_INFINITY);
        Vector3f max = new Vector3f(Float.NEGATIVE_INFINITY);
        for (int i = 0; i < SIZE; i++) {
            Vector3f point = new Vector3f(3 * i, buffer);
            min.min(point);
            max.max(point);
        }
        return max.sub(min, result);
    }
}
