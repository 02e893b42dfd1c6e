package dev.vecbridge.benchmarks;

import dev.vecbridge.benchmarks.sweep.Sweep;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Prints the sweep with a line for each work, the worst first. */
final class SweepTable {
    private static final String ROW = "%-84s %11s %5s %7s %7s %11s %7s\n";

    /** A loop over JOML's objects, or over plain numbers. */
    static final String LOOP = "joml.*|plainLoop";

    private SweepTable() {}

    static boolean has(Work work) {
        return work.name().startsWith(Sweep.PREFIX);
    }

    /** Works that have a peer come first, by their speed-up over it. The others go by their speed beside a copy. */
    static String of(List<Work> works) {
        List<Work> swept = works.stream().filter(SweepTable::has).toList();
        String ours =
                swept.stream().anyMatch(work -> work.form("vecbridge").isPresent()) ? "vecbridge" : "vecbridgeJava";
        String heading =
                String.format(Locale.ROOT, "\n" + ROW, "sweep", "native", "error", "/loop", "/copy", "Java", "/loop");
        return swept.isEmpty()
                ? ""
                : swept.stream()
                        .sorted(Comparator.<Work>comparingDouble(
                                        work -> work.speedUp(ours, LOOP).orElse(Double.NaN))
                                .thenComparingDouble(
                                        work -> work.speedUp(ours, "copy").orElse(Double.NaN)))
                        .map(SweepTable::row)
                        .collect(Collectors.joining("", heading, ""));
    }

    private static String row(Work work) {
        double error = work.forms().stream()
                .mapToDouble(Measurement::relativeError)
                .max()
                .orElseThrow();
        return String.format(
                Locale.ROOT,
                ROW,
                work.shortName(),
                work.form("vecbridge").map(Measurement::time).orElse(""),
                Math.round(100 * error) + "%",
                ratio(work.speedUp("vecbridge", LOOP)),
                ratio(work.speedUp("vecbridge", "copy")),
                work.form("vecbridgeJava").map(Measurement::time).orElse(""),
                ratio(work.speedUp("vecbridgeJava", LOOP)));
    }

    private static String ratio(OptionalDouble speedUp) {
        return speedUp.isPresent() ? String.format(Locale.ROOT, "%.2fx", speedUp.getAsDouble()) : "";
    }
}
