package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import java.nio.FloatBuffer;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Each vector by a quaternion of its own. Both libraries allow for a length other than 1. */
public class QuaternionRotation extends Batch {
    private final FloatBuffer aBuffer = buffer(rotations());
    private final Quaternionf[] aObjects = quaternions(aBuffer);
    private final QuatfArray a = QuatfArray.wrap(aBuffer);
    private final FloatBuffer bBuffer = buffer(floats(3, 100));
    private final Vector3f[] bObjects = vectors(bBuffer);
    private final Vec3fArray b = Vec3fArray.wrap(bBuffer);
    private final FloatBuffer outBuffer = buffer(floats(3, 1));
    private final Vector3f[] outObjects = vectors(outBuffer);
    private final Vec3fArray out = Vec3fArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.rotate(b, out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].transform(bObjects[i], outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f t = new Vector3f();
        Vector3f u = new Vector3f();
        for (int i = 0; i < SIZE; i++) {
            quaternion(aBuffer, i).transform(t.set(3 * i, bBuffer), u).get(3 * i, outBuffer);
        }
        return outBuffer;
    }
}
