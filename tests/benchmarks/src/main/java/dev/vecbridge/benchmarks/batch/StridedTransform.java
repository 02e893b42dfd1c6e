package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Point3fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** The positions of vertices of 32 bytes through one affine matrix. JOML's objects have no stride to pay for. */
public class StridedTransform extends Batch {
    private final Matrix4f theirs = placement();
    private final Mat4f ours = ours(theirs);
    private final FloatBuffer in = buffer(floats(8, 100));
    private final FloatBuffer out = buffer(floats(8, 100));
    private final Vector3f[] objects = vectors(buffer(floats(3, 100)));
    private final Vector3f[] outObjects = vectors(buffer(floats(3, 100)));
    private final Point3fArray points = Point3fArray.wrap(in, 0, 32, SIZE);
    private final Point3fArray moved = Point3fArray.wrap(out, 0, 32, SIZE);

    @Override
    Object run() {
        return points.transform(ours, moved);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            theirs.transformPosition(objects[i], outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f t = new Vector3f();
        for (int i = 0; i < SIZE; i++) {
            theirs.transformPosition(t.set(8 * i, in)).get(8 * i, out);
        }
        return out;
    }
}
