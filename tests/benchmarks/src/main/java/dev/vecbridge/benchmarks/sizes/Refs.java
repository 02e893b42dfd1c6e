package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.memory.Mat4fRef;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One operation on general 4×4 matrices in handles, and in JOML's objects. */
@State(Scope.Thread)
public abstract class Refs {
    final Mat4fRef a = Samples.matrices(1).at(0);
    final Mat4fRef b = Samples.matrices(1).at(0);
    final Mat4fRef out = Samples.matrices(1).at(0);
    final Matrix4f aObject = Samples.copy(a.get());
    final Matrix4f bObject = Samples.copy(b.get());
    final Matrix4f outObject = new Matrix4f();

    abstract Object runJoml();

    @Benchmark
    public Object joml() {
        return runJoml();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Djoml.useMathFma=true")
    public Object jomlFma() {
        return runJoml();
    }
}
