package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Point3fArray;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Packed points through one affine matrix. */
public class PointTransform extends Batch {
    private final Matrix4f theirs = placement();
    private final Mat4f ours = ours(theirs);
    private final float[] array = floats(3, 100);
    private final float[] arrayOut = new float[array.length];
    private final FloatBuffer buffer = buffer(array);
    private final FloatBuffer bufferOut = buffer(arrayOut);
    private final Vector3f[] objects = vectors(buffer);
    private final Vector3f[] objectsOut = vectors(bufferOut);
    private final Point3fArray points = Point3fArray.wrap(offHeap(array));
    private final Point3fArray pointsOut = Point3fArray.allocate(ARENA, SIZE);

    @Override
    Object run() {
        return points.transform(ours, pointsOut);
    }

    @Override
    Object runOnObjects() {
        for (int i = 0; i < SIZE; i++) {
            theirs.transformPosition(objects[i], objectsOut[i]);
        }
        return objectsOut;
    }

    @Benchmark
    public Object jomlArray() {
        Vector3f v = new Vector3f();
        for (int i = 0; i < 3 * SIZE; i += 3) {
            theirs.transformPosition(v.set(array, i)).get(arrayOut, i);
        }
        return arrayOut;
    }

    @Benchmark
    public Object jomlBuffer() {
        Vector3f v = new Vector3f();
        for (int i = 0; i < 3 * SIZE; i += 3) {
            theirs.transformPosition(v.set(i, buffer)).get(i, bufferOut);
        }
        return bufferOut;
    }
}
