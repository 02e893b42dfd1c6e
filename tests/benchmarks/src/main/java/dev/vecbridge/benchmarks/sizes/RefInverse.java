package dev.vecbridge.benchmarks.sizes;

import org.openjdk.jmh.annotations.Benchmark;

public class RefInverse extends Refs {
    @Benchmark
    public Object vecbridge() {
        return a.inverse(out);
    }

    @Override
    Object runJoml() {
        return aObject.invert(outObject);
    }
}
