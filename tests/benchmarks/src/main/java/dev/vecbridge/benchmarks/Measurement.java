package dev.vecbridge.benchmarks;

import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/**
 * One benchmark's result.
 *
 * @param work the class, with the last name of its package, and its parameters: what is done
 * @param form the method: who does it, and how
 * @param nanoseconds the mean time of one operation
 * @param error half the width of that mean's 99.9% confidence interval
 * @param bytes the heap that one operation allocates
 */
public record Measurement(String work, String form, double nanoseconds, double error, double bytes) {
    /** The manual leaves out a time whose error is a greater share of it. */
    static final double GREATEST_PUBLISHED_ERROR = 0.25;

    static Measurement of(RunResult run) {
        BenchmarkParams params = run.getParams();
        String name = params.getBenchmark();
        int dot = name.lastIndexOf('.');
        String work =
                name.substring(0, dot).substring(Bench.class.getPackageName().length() + 1)
                        + params.getParamsKeys().stream()
                                .map(key -> " " + key + "=" + params.getParam(key))
                                .collect(Collectors.joining());
        Result<?> time = run.getPrimaryResult();
        Result<?> heap = run.getSecondaryResults().get("gc.alloc.rate.norm");
        return new Measurement(
                work,
                name.substring(dot + 1),
                time.getScore(),
                time.getScoreError(),
                heap == null ? Double.NaN : heap.getScore());
    }

    /** Returns who does the work: the first word of the method's name. */
    String library() {
        return form.replaceFirst("[^a-z].*", "");
    }

    boolean isOurs() {
        return library().equals("vecbridge");
    }

    double relativeError() {
        return error / nanoseconds;
    }

    String time() {
        if (nanoseconds < 1e3) {
            return String.format(Locale.ROOT, "%.2f ns", nanoseconds);
        }
        return nanoseconds < 1e6
                ? String.format(Locale.ROOT, "%.2f us", nanoseconds / 1e3)
                : String.format(Locale.ROOT, "%.2f ms", nanoseconds / 1e6);
    }

    public static Measurement parse(String line) {
        String[] fields = line.split("\t", -1);
        return new Measurement(
                fields[0],
                fields[1],
                Double.parseDouble(fields[2]),
                Double.parseDouble(fields[3]),
                Double.parseDouble(fields[4]));
    }

    /** Returns what {@link #parse} reads. */
    public String toLine() {
        return work + "\t" + form + "\t" + nanoseconds + "\t" + error + "\t" + bytes;
    }
}
