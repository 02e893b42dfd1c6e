package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The same expression on 256 sets of operands, so that no branch or result is constant. Times are for one. */
@State(Scope.Thread)
@OperationsPerInvocation(ValueLoop.SIZE)
public abstract class ValueLoop {
    static final int SIZE = 256;

    /** Each form runs in a JVM of its own, and so gets the same data. */
    private static final SplittableRandom RANDOM = new SplittableRandom(1);

    /** Where chains put their results. */
    final float[] out = new float[4 * SIZE];

    abstract Object run(Blackhole sink);

    /** Does the work with JOML, which makes no object that outlives it. */
    abstract Object runJoml(Blackhole sink);

    @Benchmark
    public Object vecbridge(Blackhole sink) {
        return run(sink);
    }

    @Benchmark
    public Object joml(Blackhole sink) {
        return runJoml(sink);
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Djoml.useMathFma=true")
    public Object jomlFma(Blackhole sink) {
        return runJoml(sink);
    }

    final void store(int i, float x, float y, float z) {
        out[4 * i] = x;
        out[4 * i + 1] = y;
        out[4 * i + 2] = z;
    }

    static Vec3f[] vectors() {
        Vec3f[] values = new Vec3f[SIZE];
        Arrays.setAll(values, i -> Vec3f.fromArray(floats(3)));
        return values;
    }

    static Quatf[] rotations() {
        Quatf[] values = new Quatf[SIZE];
        Arrays.setAll(values, i -> Quatf.fromArray(floats(4)).normalize());
        return values;
    }

    static Mat4f[] matrices() {
        Mat4f[] values = new Mat4f[SIZE];
        Arrays.setAll(values, i -> Mat4f.fromArray(floats(16)));
        return values;
    }

    static Vector3f[] copy(Vec3f[] values) {
        return Arrays.stream(values).map(v -> v.to(Vector3f::new)).toArray(Vector3f[]::new);
    }

    static Quaternionf[] copy(Quatf[] values) {
        return Arrays.stream(values).map(q -> q.to(Quaternionf::new)).toArray(Quaternionf[]::new);
    }

    static Matrix4f[] copy(Mat4f[] values) {
        return Arrays.stream(values).map(m -> new Matrix4f().set(m.toArray())).toArray(Matrix4f[]::new);
    }

    private static float[] floats(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = RANDOM.nextFloat(-2, 2);
        }
        return values;
    }
}
