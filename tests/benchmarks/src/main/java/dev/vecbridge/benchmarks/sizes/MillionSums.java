package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.memory.Vec3fArray;
import java.lang.foreign.MemorySegment;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A million sums of vectors, beside a copy that touches as many bytes: 18 MB to 18 MB. */
@State(Scope.Thread)
public class MillionSums {
    private final Vec3fArray all = Samples.vectors(3 * Samples.MILLION);
    private final Vec3fArray a = all.slice(0, Samples.MILLION);
    private final Vec3fArray b = all.slice(Samples.MILLION, 2L * Samples.MILLION);
    private final Vec3fArray out = all.slice(2L * Samples.MILLION, all.size());

    @Benchmark
    public Object vecbridge() {
        return a.add(b, out);
    }

    @Benchmark
    public Object copy() {
        long half = all.segment().byteSize() / 2;
        MemorySegment.copy(all.segment(), 0, all.segment(), half, half);
        return all;
    }
}
