package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Translations, rotations and scales to matrices. JOML takes the quaternions to have length 1. */
public class Compose extends Batch {
    private final FloatBuffer aBuffer = buffer(floats(3, 100));
    private final Vector3f[] aObjects = vectors(aBuffer);
    private final Vec3fArray a = Vec3fArray.wrap(aBuffer);
    private final FloatBuffer bBuffer = buffer(rotations());
    private final Quaternionf[] bObjects = quaternions(bBuffer);
    private final QuatfArray b = QuatfArray.wrap(bBuffer);
    private final FloatBuffer cBuffer = buffer(floats(3, 2));
    private final Vector3f[] cObjects = vectors(cBuffer);
    private final Vec3fArray c = Vec3fArray.wrap(cBuffer);
    private final FloatBuffer outBuffer = buffer(floats(16, 1));
    private final Matrix4f[] outObjects = matrices(outBuffer);
    private final Mat4fArray out = Mat4fArray.wrap(outBuffer);

    @Override
    Object run() {
        return Mat4fArray.compose(a, b, c, out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            outObjects[i].translationRotateScale(aObjects[i], bObjects[i], cObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Matrix4f t = new Matrix4f();
        Vector3f u = new Vector3f();
        Vector3f v = new Vector3f();
        for (int i = 0; i < SIZE; i++) {
            t.translationRotateScale(u.set(3 * i, aBuffer), quaternion(bBuffer, i), v.set(3 * i, cBuffer))
                    .get(16 * i, outBuffer);
        }
        return outBuffer;
    }
}
