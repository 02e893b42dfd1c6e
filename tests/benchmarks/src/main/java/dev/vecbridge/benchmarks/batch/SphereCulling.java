package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Sphere3fArray;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.joml.FrustumIntersection;
import org.joml.Vector4f;
import org.openjdk.jmh.annotations.Benchmark;

/** Spheres scattered through a cube, to the indices of those that a camera on one of its faces sees: about a third. */
public class SphereCulling extends Batch {
    private final FrustumIntersection theirs = new FrustumIntersection(camera());
    private final Frustum3f ours = Frustum3f.of(ours(camera()), ClipSpace.OPENGL);
    private final float[] array = spheres();
    private final FloatBuffer buffer = buffer(array);
    private final Vector4f[] objects = new Vector4f[SIZE];
    private final int[] indices = new int[SIZE];
    private final Sphere3fArray spheres = Sphere3fArray.wrap(offHeap(array));
    private final IntArray visible = IntArray.allocate(ARENA, SIZE);

    /** Holds the count, so that returning it needs no box. */
    private final long[] found = new long[1];

    public SphereCulling() {
        Arrays.setAll(objects, i -> new Vector4f(array[4 * i], array[4 * i + 1], array[4 * i + 2], array[4 * i + 3]));
    }

    private static float[] spheres() {
        float[] values = floats(4, 100);
        for (int i = 3; i < values.length; i += 4) {
            values[i] = RANDOM.nextFloat(0.5f, 3);
        }
        return values;
    }

    @Override
    Object run() {
        found[0] = spheres.cull(ours, visible);
        return found;
    }

    @Override
    Object runOnObjects() {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            Vector4f sphere = objects[i];
            if (theirs.testSphere(sphere.x, sphere.y, sphere.z, sphere.w)) {
                indices[count++] = i;
            }
        }
        found[0] = count;
        return found;
    }

    @Benchmark
    public int jomlArray() {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            if (theirs.testSphere(array[4 * i], array[4 * i + 1], array[4 * i + 2], array[4 * i + 3])) {
                indices[count++] = i;
            }
        }
        return count;
    }

    @Benchmark
    public int jomlBuffer() {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            if (theirs.testSphere(
                    buffer.get(4 * i), buffer.get(4 * i + 1), buffer.get(4 * i + 2), buffer.get(4 * i + 3))) {
                indices[count++] = i;
            }
        }
        return count;
    }
}
