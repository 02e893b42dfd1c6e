package dev.vecbridge.benchmarks.sizes;

import org.openjdk.jmh.annotations.Benchmark;

public class RefProduct extends Refs {
    @Benchmark
    public Object vecbridge() {
        return a.mul(b, out);
    }

    @Override
    Object runJoml() {
        return aObject.mul0(bObject, outObject);
    }
}
