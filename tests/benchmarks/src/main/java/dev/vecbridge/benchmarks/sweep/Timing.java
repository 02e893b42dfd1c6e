package dev.vecbridge.benchmarks.sweep;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Times calls with JMH, one after the other in this JVM: a JVM for each of the thousands would take hours. So the Java
 * backend also runs as in a large program, after other operations have gone through the same code.
 */
@State(Scope.Thread)
public class Timing {
    /** A mean with a larger error than this share of it is measured again. */
    private static final double NOISY = 0.15;

    private static final int ATTEMPTS = 4;

    /** The JIT's last tier takes a method with a long loop after some 600 calls, and any other after 5,000. */
    private static final int FEWEST_CALLS = 800;

    private static final int MOST_CALLS = 6000;

    private static volatile @Nullable Call next;

    private final Call call = Objects.requireNonNull(next, "run this through ./run bench sweep");

    @Benchmark
    public Object call() throws Throwable {
        return call.run();
    }

    /** Returns the mean time of a call in nanoseconds, with the least error that a few attempts give. */
    static Result<?> of(Call call) throws Throwable {
        long start = System.nanoTime();
        for (int i = 0; i < MOST_CALLS && System.nanoTime() - start < (i < FEWEST_CALLS ? 1e9 : 1e7); i++) {
            call.run();
        }
        next = call;
        Result<?> best = measure();
        for (int i = 1; i < ATTEMPTS && best.getScoreError() > NOISY * best.getScore(); i++) {
            Result<?> again = measure();
            best = again.getScoreError() / again.getScore() < best.getScoreError() / best.getScore() ? again : best;
        }
        return best;
    }

    /** Returns a copy that reads and writes so many bytes in all. */
    static Call copy(long bytes) throws ReflectiveOperationException {
        return Call.of(
                MemorySegment.class.getMethod("copyFrom", MemorySegment.class),
                List.of(Arena.ofAuto().allocate(bytes / 2, 64), Arena.ofAuto().allocate(bytes / 2, 64)));
    }

    private static Result<?> measure() throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(Timing.class.getName())
                        .forks(0)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.milliseconds(1))
                        .measurementIterations(10)
                        .measurementTime(TimeValue.milliseconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult();
    }
}
