package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.memory.Mat4fArray;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A few products of general 4×4 matrices. */
@State(Scope.Thread)
public class FewMatrices {
    @Param({"1", "4"})
    public int count;

    private Mat4fArray a = Samples.matrices(0);
    private Mat4fArray b = a;
    private Mat4fArray out = a;
    private Matrix4f[] aObjects = {};
    private Matrix4f[] bObjects = {};
    private Matrix4f[] outObjects = {};

    @Setup
    public void fill() {
        a = Samples.matrices(count);
        b = Samples.matrices(count);
        out = Samples.matrices(count);
        aObjects = Samples.copy(a);
        bObjects = Samples.copy(b);
        outObjects = Samples.copy(out);
    }

    @Benchmark
    public Object vecbridge() {
        return a.mul(b, out);
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Djoml.useMathFma=true")
    public Object jomlFma() {
        for (int i = 0; i < aObjects.length; i++) {
            aObjects[i].mul0(bObjects[i], outObjects[i]);
        }
        return outObjects;
    }
}
