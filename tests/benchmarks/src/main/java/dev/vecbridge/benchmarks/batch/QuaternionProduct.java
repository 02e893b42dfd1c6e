package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.memory.QuatfArray;
import java.nio.FloatBuffer;
import org.joml.Quaternionf;
import org.openjdk.jmh.annotations.Benchmark;

/** Pairs of quaternions. */
public class QuaternionProduct extends Batch {
    private final FloatBuffer aBuffer = buffer(rotations());
    private final Quaternionf[] aObjects = quaternions(aBuffer);
    private final QuatfArray a = QuatfArray.wrap(aBuffer);
    private final FloatBuffer bBuffer = buffer(rotations());
    private final Quaternionf[] bObjects = quaternions(bBuffer);
    private final QuatfArray b = QuatfArray.wrap(bBuffer);
    private final FloatBuffer outBuffer = buffer(floats(4, 1));
    private final Quaternionf[] outObjects = quaternions(outBuffer);
    private final QuatfArray out = QuatfArray.wrap(outBuffer);

    @Override
    Object run() {
        return a.mul(b, out);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            aObjects[i].mul(bObjects[i], outObjects[i]);
        }
        return outObjects;
    }

    @Benchmark
    public Object jomlBuffer() {
        for (int i = 0; i < SIZE; i++) {
            store(quaternion(aBuffer, i).mul(quaternion(bBuffer, i), new Quaternionf()), outBuffer, i);
        }
        return outBuffer;
    }
}
