package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.memory.Point3fArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A million points through one matrix, beside a copy of their bytes. */
@State(Scope.Thread)
public class MillionPoints {
    private final Point3fArray points =
            Point3fArray.wrap(Samples.vectors(Samples.MILLION).segment());
    private final Point3fArray out = points.copy(Samples.ARENA);

    @Benchmark
    public Object vecbridge() {
        return points.transform(Samples.PLACEMENT, out);
    }

    @Benchmark
    public Object copy() {
        return out.segment().copyFrom(points.segment());
    }
}
