package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Bounds3fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Boxes through one affine matrix. */
public class BoxTransform extends Batch {
    private final Matrix4f theirs = placement();
    private final Mat4f ours = ours(theirs);
    private final FloatBuffer in = buffer(boxes());
    private final FloatBuffer out = buffer(boxes());
    private final Vector3f[] corners = vectors(in);
    private final Vector3f[] outCorners = vectors(out);
    private final Bounds3fArray boxes = Bounds3fArray.wrap(in);
    private final Bounds3fArray moved = Bounds3fArray.wrap(out);

    @Override
    Object run() {
        return boxes.transform(ours, moved);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < 2 * SIZE; i += 2) {
            theirs.transformAab(corners[i], corners[i + 1], outCorners[i], outCorners[i + 1]);
        }
        return outCorners;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f t = new Vector3f();
        Vector3f u = new Vector3f();
        for (int i = 0; i < 6 * SIZE; i += 6) {
            Vector3f min = t.set(i, in);
            Vector3f max = u.set(i + 3, in);
            theirs.transformAab(min, max, min, max);
            min.get(i, out);
            max.get(i + 3, out);
        }
        return out;
    }
}
