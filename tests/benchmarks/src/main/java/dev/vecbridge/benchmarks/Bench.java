package dev.vecbridge.benchmarks;

import dev.vecbridge.kernel.Backend;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Takes JMH's command line. JMH's progress goes to standard error, and the {@link Report} to standard output. With
 * {@code --publish}, the {@link Manual} gets the latest figures of all work that has been measured in this checkout.
 */
public final class Bench {
    private static final TimeValue ITERATION = TimeValue.milliseconds(250);

    private Bench() {}

    /** Runs the benchmarks that match the arguments. */
    public static void main(String[] args) throws RunnerException, IOException {
        try {
            CommandLineOptions given = new CommandLineOptions(Arrays.stream(args)
                    .filter(argument -> !argument.equals("--publish"))
                    .toArray(String[]::new));
            if (given.shouldHelp() || given.shouldList() || given.shouldListWithParams()) {
                org.openjdk.jmh.Main.main(args);
                return;
            }
            Options options = withDefaults(given);
            var progress = OutputFormatFactory.createFormatInstance(
                    System.err, options.verbosity().orElse(VerboseMode.NORMAL));
            var results = new Runner(options, progress).run();
            System.out.println("backend: " + Backend.active() + ", Java " + Runtime.version());
            List<Measurement> measurements =
                    results.stream().map(Measurement::of).toList();
            System.out.print(Report.of(measurements));
            Manual manual = new Manual(Path.of(System.getProperty("vecbridge.root", ".")));
            List<Measurement> kept = manual.keep(measurements);
            if (List.of(args).contains("--publish")) {
                manual.publish(kept);
            }
        } catch (CommandLineOptionException e) {
            fail(String.valueOf(e.getMessage()));
        } catch (NoBenchmarksException e) {
            fail("no benchmark matches " + String.join(" ", args));
        }
    }

    private static Options withDefaults(Options given) {
        return new OptionsBuilder()
                .parent(given)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(given.getForkCount().orElse(1))
                .warmupIterations(given.getWarmupIterations().orElse(4))
                .measurementIterations(given.getMeasurementIterations().orElse(5))
                .warmupTime(given.getWarmupTime().orElse(ITERATION))
                .measurementTime(given.getMeasurementTime().orElse(ITERATION))
                .addProfiler(GCProfiler.class)
                // Without a fixed, touched heap, code that allocates can read ten times too slow.
                .jvmArgs(
                        "-Xms256m",
                        "-Xmx256m",
                        "-XX:+AlwaysPreTouch",
                        "--enable-native-access=ALL-UNNAMED",
                        "--sun-misc-unsafe-memory-access=allow",
                        "-Dvecbridge.threads=1",
                        "-Dvecbridge.backend=native")
                .build();
    }

    private static void fail(String message) {
        System.err.println("bench: " + message);
        System.exit(2);
    }
}
