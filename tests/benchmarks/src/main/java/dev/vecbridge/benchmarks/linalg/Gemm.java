package dev.vecbridge.benchmarks.linalg;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The product of square matrices into a destination, beside OpenBLAS on the same memory. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare() first.
public class Gemm {
    @Param({"float", "double"})
    String precision = "";

    @Param({"16", "33", "64", "100", "200", "512", "1024"})
    int size;

    private Operands operands;

    @Setup
    public void prepare() {
        operands = new Operands(precision, size);
    }

    @Benchmark
    public Object vecbridge() {
        return operands.multiply();
    }

    @Benchmark
    public void openblas() throws Throwable {
        if (operands.single) {
            OpenBlas.sgemm(size, operands.left, operands.right, operands.result);
        } else {
            OpenBlas.dgemm(size, operands.left, operands.right, operands.result);
        }
    }
}
