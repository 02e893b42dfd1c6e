package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Mat4fRef;
import dev.vecbridge.memory.Point3fArray;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;

/** Packed points through one affine matrix. */
public class PointTransform extends Batch {
    private final Matrix4f theirs =
            new Matrix4f().translation(1, 2, 3).rotateXYZ(0.3f, 0.4f, 0.5f).scale(2);
    private final Mat4f ours = Mat4fRef.wrap(theirs.get(new float[16])).get();
    private final float[] array = floats(3, 100);
    private final float[] arrayOut = new float[array.length];
    private final FloatBuffer buffer = buffer(array);
    private final FloatBuffer bufferOut = buffer(arrayOut);
    private final Vector3f[] objects = new Vector3f[SIZE];
    private final Vector3f[] objectsOut = new Vector3f[SIZE];
    private final Point3fArray points = Point3fArray.wrap(offHeap(array));
    private final Point3fArray pointsOut = Point3fArray.allocate(ARENA, SIZE);

    public PointTransform() {
        Arrays.setAll(objects, i -> new Vector3f().set(array, 3 * i));
        Arrays.setAll(objectsOut, i -> new Vector3f());
    }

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
