package dev.vecbridge.benchmarks.everyday;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One loop over 1,024 sets of operands, so that no branch or result is constant. Times are for one set. */
@State(Scope.Thread)
@OperationsPerInvocation(Loop.SIZE)
public abstract class Loop {
    static final int SIZE = 1024;

    /** Each form runs in a JVM of its own, and so gets the same data. */
    final Scene scene = new Scene();

    abstract void run(Blackhole sink);

    /** Does the work with JOML, which makes no object that outlives it. */
    abstract void runJoml(Blackhole sink);

    @Benchmark
    public void vecbridge(Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void vecbridgeMixed(MixedProgram program, Blackhole sink) {
        run(sink);
    }

    @Benchmark
    public void joml(Blackhole sink) {
        runJoml(sink);
    }
}
