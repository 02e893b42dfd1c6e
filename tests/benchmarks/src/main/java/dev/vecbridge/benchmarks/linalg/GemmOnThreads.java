package dev.vecbridge.benchmarks.linalg;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A product of 1,024 by 1,024 in double precision, on one thread and on two. */
@State(Scope.Thread)
public class GemmOnThreads {
    private final Operands operands = new Operands("double", 1024);

    @Benchmark
    public Object vecbridge() {
        return operands.multiply();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.threads=2")
    public Object vecbridgeTwoThreads() {
        return operands.multiply();
    }
}
