package dev.vecbridge.benchmarks;

import dev.vecbridge.benchmarks.sweep.Sweep;
import dev.vecbridge.benchmarks.sweep.Timing;
import dev.vecbridge.kernel.Backend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Takes JMH's command line, or that of the {@link Sweep}. JMH's progress goes to standard error, and the {@link Report}
 * to standard output. With {@code --publish}, the {@link Manual} gets the latest figures of all work that has been
 * measured in this checkout.
 */
public final class Bench {
    /** Without a fixed, touched heap, code that allocates can read ten times too slow. */
    private static final List<String> JVM_OPTIONS = List.of(
            "-Xms256m",
            "-Xmx256m",
            "-XX:+AlwaysPreTouch",
            "--enable-native-access=ALL-UNNAMED",
            "--sun-misc-unsafe-memory-access=allow",
            "-Dvecbridge.threads=1",
            "-Dvecbridge.isa=" + System.getProperty("vecbridge.isa", ""),
            "-Dvecbridge.backend=native");

    private static final String EVERYDAY = "\\.everyday\\.";

    private Bench() {}

    /** Runs the benchmarks that match the arguments. */
    public static void main(String[] args) throws RunnerException, IOException {
        List<String> words =
                Stream.of(args).filter(word -> !word.equals("--publish")).toList();
        try {
            boolean onlySweep = !words.isEmpty() && words.getFirst().equals("sweep");
            CommandLineOptions given = new CommandLineOptions(onlySweep ? new String[0] : words.toArray(String[]::new));
            if (given.shouldHelp() || given.shouldList() || given.shouldListWithParams()) {
                org.openjdk.jmh.Main.main(args);
                return;
            }
            List<Measurement> measurements = new ArrayList<>();
            if (!onlySweep) {
                // The JIT takes up to two seconds over a loop that inlines all its accesses to handles.
                measurements.addAll(run(withDefaults(given, 20)
                        .exclude("^(?!.*" + EVERYDAY + ")")
                        .build()));
                measurements.addAll(run(withDefaults(given, 4).exclude(EVERYDAY).build()));
            }
            if (given.getIncludes().isEmpty()) {
                String works = onlySweep && words.size() > 1 ? words.get(1) : "";
                measurements.addAll(Sweep.run(works, onlySweep && words.size() > 2 ? words.get(2) : ".*", JVM_OPTIONS));
            }
            if (measurements.isEmpty()) {
                fail("no benchmark matches " + String.join(" ", args));
            }
            System.out.println("backend: " + Backend.active() + ", Java " + Runtime.version());
            System.out.print(Report.of(measurements));
            Manual manual = new Manual(
                    Path.of(System.getProperty("vecbridge.root", ".")),
                    Backend.active().isa());
            List<Measurement> kept = manual.keep(measurements);
            if (words.size() < args.length) {
                manual.publish(kept);
            }
        } catch (CommandLineOptionException | PatternSyntaxException e) {
            fail(String.valueOf(e.getMessage()));
        }
    }

    private static List<Measurement> run(Options options) throws RunnerException {
        var progress = OutputFormatFactory.createFormatInstance(
                System.err, options.verbosity().orElse(VerboseMode.NORMAL));
        try {
            return new Runner(options, progress)
                    .run().stream().map(Measurement::of).toList();
        } catch (NoBenchmarksException none) {
            return List.of();
        }
    }

    private static ChainedOptionsBuilder withDefaults(Options given, int warmups) {
        return new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(given.getForkCount().orElse(1))
                .warmupIterations(given.getWarmupIterations().orElse(warmups))
                .measurementIterations(given.getMeasurementIterations().orElse(10))
                .warmupTime(given.getWarmupTime().orElse(TimeValue.milliseconds(250)))
                .measurementTime(given.getMeasurementTime().orElse(TimeValue.milliseconds(100)))
                .addProfiler(GCProfiler.class)
                .exclude(Timing.class.getName())
                .jvmArgs(JVM_OPTIONS.toArray(String[]::new));
    }

    private static void fail(String message) {
        System.err.println("bench: " + message);
        System.exit(2);
    }
}
