package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.memory.Bounds3fArray;
import dev.vecbridge.memory.IntArray;
import java.nio.FloatBuffer;
import org.joml.FrustumIntersection;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Boxes scattered through a cube, to the indices of those that a camera sees. */
public class BoxCulling extends Batch {
    private final FrustumIntersection theirs = new FrustumIntersection(camera());
    private final Frustum3f ours = Frustum3f.of(ours(camera()), ClipSpace.OPENGL);
    private final float[] array = boxes();
    private final FloatBuffer buffer = buffer(array);
    private final Vector3f[] corners = vectors(buffer);
    private final int[] indices = new int[SIZE + 1];
    private final Bounds3fArray boxes = Bounds3fArray.wrap(buffer);
    private final IntArray visible = IntArray.allocate(ARENA, SIZE);

    @Override
    Object run() {
        return keep((int) boxes.cull(ours, visible));
    }

    @Override
    Object runOnObjects() {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            if (theirs.testAab(corners[2 * i], corners[2 * i + 1])) {
                indices[count++] = i;
            }
        }
        return keep(count);
    }

    @Benchmark
    public Object jomlArray() {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            if (theirs.testAab(
                    array[6 * i],
                    array[6 * i + 1],
                    array[6 * i + 2],
                    array[6 * i + 3],
                    array[6 * i + 4],
                    array[6 * i + 5])) {
                indices[count++] = i;
            }
        }
        return keep(count);
    }

    @Benchmark
    public Object jomlBuffer() {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            if (theirs.testAab(new Vector3f(6 * i, buffer), new Vector3f(6 * i + 3, buffer))) {
                indices[count++] = i;
            }
        }
        return keep(count);
    }

    private int[] keep(int count) {
        indices[SIZE] = count;
        return indices;
    }
}
