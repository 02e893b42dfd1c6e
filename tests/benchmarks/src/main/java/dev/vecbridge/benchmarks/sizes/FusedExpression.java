package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.memory.Vec3fArray;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Position + velocity·dt + ½·acceleration·dt² over a million vectors. */
@State(Scope.Thread)
public class FusedExpression {
    private static final float STEP = 0.01f;

    private final Vec3fArray position = Samples.vectors(Samples.MILLION);
    private final Vec3fArray velocity = Samples.vectors(Samples.MILLION);
    private final Vec3fArray acceleration = Samples.vectors(Samples.MILLION);
    private final Vec3fArray term = Samples.vectors(Samples.MILLION);
    private final Vec3fArray out = Samples.vectors(Samples.MILLION);

    @Benchmark
    public Object vecbridge() {
        return position.lazy()
                .add(velocity.lazy().mul(STEP))
                .add(acceleration.lazy().mul(STEP * STEP / 2))
                .evaluate(out);
    }

    /** The same four calls. */
    @Benchmark
    public Object unfused() {
        return position.add(velocity.mul(STEP, out), out).add(acceleration.mul(STEP * STEP / 2, term), out);
    }

    /** Rewritten by hand as two. */
    @Benchmark
    public Object rewritten() {
        return acceleration.fma(STEP * STEP / 2, velocity.fma(STEP, position, out), out);
    }
}
