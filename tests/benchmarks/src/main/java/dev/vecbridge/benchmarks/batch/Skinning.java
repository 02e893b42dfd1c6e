package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec4fArray;
import dev.vecbridge.memory.Vec4iArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Points with four of 64 bones each. JOML transforms by each bone and adds up, which is faster than blending them. */
public class Skinning extends Batch {
    private static final int BONES = Math.min(64, SIZE);

    private final int[] joints = RANDOM.ints(4L * SIZE, 0, BONES).toArray();
    private final float[] weights = floats(4, 1);
    private final FloatBuffer boneBuffer = buffer(placements());
    private final FloatBuffer in = buffer(floats(3, 2));
    private final FloatBuffer out = buffer(floats(3, 2));
    private final Matrix4f[] boneObjects = matrices(boneBuffer);
    private final Vector3f[] objects = vectors(in);
    private final Vector3f[] outObjects = vectors(out);
    private final Mat4fArray bones = Mat4fArray.wrap(boneBuffer).slice(0, BONES);
    private final Vec4iArray ourJoints = Vec4iArray.wrap(joints).copy(ARENA);
    private final Vec4fArray ourWeights = Vec4fArray.wrap(weights).copy(ARENA);
    private final Point3fArray points = Point3fArray.wrap(in);
    private final Point3fArray skinned = Point3fArray.wrap(out);

    @Override
    Object run() {
        return points.skin(bones, ourJoints, ourWeights, skinned);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            outObjects[i].set(skin(objects[i], i));
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f t = new Vector3f();
        Vector3f part = new Vector3f();
        Vector3f sum = new Vector3f();
        for (int i = 0; i < SIZE; i++) {
            t.set(3 * i, in);
            boneObjects[joints[4 * i]].transformPosition(t, sum).mul(weights[4 * i]);
            sum.fma(weights[4 * i + 1], boneObjects[joints[4 * i + 1]].transformPosition(t, part));
            sum.fma(weights[4 * i + 2], boneObjects[joints[4 * i + 2]].transformPosition(t, part));
            sum.fma(weights[4 * i + 3], boneObjects[joints[4 * i + 3]].transformPosition(t, part));
            sum.get(3 * i, out);
        }
        return out;
    }

    private Vector3f skin(Vector3f point, int i) {
        return moved(point, 4 * i)
                .mul(weights[4 * i])
                .fma(weights[4 * i + 1], moved(point, 4 * i + 1))
                .fma(weights[4 * i + 2], moved(point, 4 * i + 2))
                .fma(weights[4 * i + 3], moved(point, 4 * i + 3));
    }

    private Vector3f moved(Vector3f point, int joint) {
        return boneObjects[joints[joint]].transformPosition(point, new Vector3f());
    }
}
