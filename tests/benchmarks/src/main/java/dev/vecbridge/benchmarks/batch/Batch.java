package dev.vecbridge.benchmarks.batch;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One batch operation on 4,096 elements. A subclass says what it is, and adds the forms that JOML offers. */
@State(Scope.Thread)
public abstract class Batch {
    static final int SIZE = 4096;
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
    @Fork(jvmArgsAppend = "-Dvecbridge.isa=avx2")
    public Object vecbridgeAvx2() {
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
}
