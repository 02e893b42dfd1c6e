package dev.vecbridge.benchmarks.batch;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * One batch operation, on 4,096 elements unless {@link ShortBatch} runs it. A subclass says what it is, and adds the
 * forms that JOML offers.
 */
@State(Scope.Thread)
public abstract class Batch {
    static final int SIZE = Integer.getInteger(ShortBatch.SIZE_PROPERTY, 4096);
    static final Arena ARENA = Arena.ofAuto();

    /** Each form runs in a JVM of its own, and so gets the same data. */
    static final SplittableRandom RANDOM = new SplittableRandom(1);

    /** Does the work with vecbridge. */
    abstract Object run();

    /** Does the work on arrays of JOML's objects. */
    abstract Object runOnObjects();

    @Benchmark
    public Object vecbridge() {
        return run();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.backend=java")
    public Object vecbridgeJava() {
        return run();
    }

    @Benchmark
    public Object jomlObjects() {
        return runOnObjects();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Djoml.useMathFma=true")
    public Object jomlObjectsFma() {
        return runOnObjects();
    }

    /** Returns {@link #SIZE} elements of so many components, each between {@code -limit} and {@code limit}. */
    static float[] floats(int components, float limit) {
        float[] values = new float[SIZE * components];
        for (int i = 0; i < values.length; i++) {
            values[i] = RANDOM.nextFloat(-limit, limit);
        }
        return values;
    }

    static MemorySegment offHeap(float[] values) {
        return ARENA.allocate(ValueLayout.JAVA_FLOAT.byteSize() * values.length, 64)
                .copyFrom(MemorySegment.ofArray(values));
    }

    static FloatBuffer buffer(float[] values) {
        return offHeap(values).asByteBuffer().order(ByteOrder.nativeOrder()).asFloatBuffer();
    }

    static float[] rotations() {
        float[] values = floats(4, 1);
        for (int i = 0; i < values.length; i += 4) {
            Quatf.fromArray(values, i).normalize().toArray(values, i);
        }
        return values;
    }

    /** Returns affine matrices that rotate and move. */
    static float[] placements() {
        float[] values = floats(16, 1);
        for (int i = 0; i < values.length; i += 16) {
            new Trs3f(Vec3f.fromArray(values, i), Quatf.fromArray(values, i + 3), Vec3f.ONE)
                    .toMatrix()
                    .toArray(values, i);
        }
        return values;
    }

    static Vector3f[] vectors(FloatBuffer values) {
        return IntStream.range(0, values.limit() / 3)
                .mapToObj(i -> new Vector3f(3 * i, values))
                .toArray(Vector3f[]::new);
    }

    static Vector4f[] vectors4(FloatBuffer values) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> new Vector4f(4 * i, values))
                .toArray(Vector4f[]::new);
    }

    static Quaternionf[] quaternions(FloatBuffer values) {
        return IntStream.range(0, SIZE).mapToObj(i -> quaternion(values, i)).toArray(Quaternionf[]::new);
    }

    static Matrix3f[] matrices3(FloatBuffer values) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> new Matrix3f().set(9 * i, values))
                .toArray(Matrix3f[]::new);
    }

    static Matrix4f[] matrices(FloatBuffer values) {
        return IntStream.range(0, SIZE)
                .mapToObj(i -> new Matrix4f().set(16 * i, values))
                .toArray(Matrix4f[]::new);
    }

    /** JOML's quaternions don't read or write buffers themselves. */
    static Quaternionf quaternion(FloatBuffer values, int i) {
        return new Quaternionf(values.get(4 * i), values.get(4 * i + 1), values.get(4 * i + 2), values.get(4 * i + 3));
    }

    static void store(Quaternionf q, FloatBuffer values, int i) {
        values.put(4 * i, q.x).put(4 * i + 1, q.y).put(4 * i + 2, q.z).put(4 * i + 3, q.w);
    }

    /** Returns a camera on one face of the cube from -100 to 100, which sees about a third of it. */
    static Matrix4f camera() {
        return new Matrix4f()
                .perspective((float) Math.toRadians(60), 16f / 9, 0.1f, 150)
                .lookAt(0, 0, 100, 0, 0, 0, 0, 1, 0);
    }

    static Matrix4f placement() {
        return new Matrix4f().translation(1, 2, 3).rotateXYZ(0.3f, 0.4f, 0.5f).scale(2);
    }

    static Mat4f ours(Matrix4f matrix) {
        return Mat4f.fromArray(matrix.get(new float[16]));
    }

    /** Returns small boxes scattered through that cube. */
    static float[] boxes() {
        float[] values = floats(6, 100);
        for (int i = 0; i < 3 * SIZE; i++) {
            values[i / 3 * 6 + i % 3 + 3] = values[i / 3 * 6 + i % 3] + RANDOM.nextFloat(1, 5);
        }
        return values;
    }
}
