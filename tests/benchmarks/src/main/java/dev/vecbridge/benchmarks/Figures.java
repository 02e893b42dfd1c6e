package dev.vecbridge.benchmarks;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes measurements as the tables of the manual. A figure whose error is too large is left out. */
final class Figures {
    private static final String JOML = "joml.*";
    private static final String EVERYDAY = "everyday\\..*";
    private static final String SWEEP = "sweep\\..*";

    /** How the name of a swept operation on floats or doubles begins. */
    private static final String FLOATS = "sweep\\.(\\w+f|Float)(\\[|Expr).*";

    private static final String DOUBLES = "sweep\\.(\\w+d|Double)(\\[|Expr).*";

    private final List<Work> works;

    private Figures(List<Work> works) {
        this.works = works;
    }

    static String of(List<Work> works, String chart) {
        Figures figures = new Figures(works);
        return figures.summary()
                + "\n![Speed-ups over JOML, from the tables below](" + chart + ")\n"
                + figures.everyday()
                + figures.kernels()
                + figures.losses()
                + figures.others();
    }

    private String summary() {
        return table(
                "",
                "Beside JOML | Measured | Geometric mean | Lowest | Highest",
                Stream.of(
                        group("Everyday loops", EVERYDAY, "vecbridge"),
                        group("The same, after every kind of memory has been used", EVERYDAY, "vecbridgeMixed"),
                        group("Twenty common batch operations", Goal.BATCHES, "vecbridge"),
                        group("All batch operations: packed floats", FLOATS + " packed", "vecbridge"),
                        group("Packed doubles", DOUBLES + " packed", "vecbridge"),
                        group("Interleaved floats", FLOATS + " interleaved", "vecbridge"),
                        group("Interleaved doubles", DOUBLES + " interleaved", "vecbridge"),
                        group("The Java backend, packed", SWEEP + " packed", "vecbridgeJava"),
                        group("The Java backend, interleaved", SWEEP + " interleaved", "vecbridgeJava")));
    }

    private String group(String title, String names, String form) {
        double[] ratios = named(names)
                .flatMapToDouble(work -> work.publishedSpeedUp(form, JOML).stream())
                .sorted()
                .toArray();
        return ratios.length == 0
                ? ""
                : cells(
                        title,
                        Integer.toString(ratios.length),
                        ratio(Goal.geometricMean(ratios)),
                        ratio(ratios[0]),
                        ratio(ratios[ratios.length - 1]));
    }

    private String everyday() {
        return table(
                "Everyday loops",
                "Loop | Time | Heap | Speed-up | After every kind of memory",
                rows(
                        EVERYDAY,
                        work -> cells(
                                String.format(
                                        Locale.ROOT,
                                        "%.0f B",
                                        work.form("vecbridge").orElseThrow().bytes()),
                                ratio(work.publishedSpeedUp("vecbridge", JOML)),
                                ratio(work.publishedSpeedUp("vecbridgeMixed", JOML)))));
    }

    private String kernels() {
        return table(
                "Twenty common batch operations",
                "4,096 floats each | Time | Speed-up | On the Java backend | At 16 elements | At 4",
                rows(
                        Goal.BATCHES,
                        work -> cells(
                                ratio(work.publishedSpeedUp("vecbridge", JOML)),
                                ratio(work.publishedSpeedUp("vecbridgeJava", JOML)),
                                shortBatch(work, 16),
                                shortBatch(work, 4))));
    }

    private String shortBatch(Work work, int count) {
        return named("batch.ShortBatch count=" + count + " work=" + work.shortName())
                .map(few -> ratio(few.publishedSpeedUp("vecbridge", JOML)))
                .findFirst()
                .orElse("");
    }

    /** The swept operations that JOML's objects do faster, by the name of their method. */
    private String losses() {
        List<String> rows = new ArrayList<>();
        for (String layout : List.of("packed", "interleaved")) {
            Map<String, DoubleSummaryStatistics> slower = new TreeMap<>();
            named(SWEEP + " " + layout)
                    .forEach(work -> work.publishedSpeedUp("vecbridge", JOML).stream()
                            .filter(ratio -> ratio < 1)
                            .forEach(slower.computeIfAbsent(
                                    work.name().replaceFirst(".*\\.(\\w+)\\(.*", "$1"),
                                    name -> new DoubleSummaryStatistics())));
            slower.values().removeIf(ratios -> ratios.getCount() == 0);
            String methods = slower.entrySet().stream()
                    .map(method -> "`" + method.getKey() + "` "
                            + ratio(method.getValue().getMin()))
                    .collect(Collectors.joining(", "));
            long count = slower.values().stream()
                    .mapToLong(DoubleSummaryStatistics::getCount)
                    .sum();
            rows.add(count == 0 ? "" : cells(layout, Long.toString(count), methods));
        }
        return table(
                "Batch operations that are slower than JOML's objects",
                "Layout | How many | The worst of each name",
                rows.stream());
    }

    private String others() {
        return table(
                "Other work",
                "Work | Time | Speed-up | Other forms of ours",
                rows(
                        "(?!batch|everyday|sweep).*",
                        work -> cells(
                                work.peers().stream()
                                        .flatMap(peer -> work.publishedSpeedUp("vecbridge", peer.form()).stream()
                                                .mapToObj(ratio -> ratio(ratio) + " " + peer.library()))
                                        .collect(Collectors.joining(", ")),
                                work.forms().stream()
                                        .filter(form ->
                                                form.isOurs() && !form.form().equals("vecbridge") && isCertain(form))
                                        .map(form -> form.form().replace("vecbridge", "") + " " + form.time())
                                        .collect(Collectors.joining(", ")))));
    }

    /** A row for each work: its name, our time, and the rest. */
    private Stream<String> rows(String names, Function<Work, String> rest) {
        return named(names)
                .flatMap(work -> work.form("vecbridge").filter(Figures::isCertain).stream()
                        .map(ours -> cells(
                                work.shortName(),
                                ours.time() + " ±" + Math.round(100 * ours.relativeError()) + "%",
                                rest.apply(work))));
    }

    private Stream<Work> named(String pattern) {
        return works.stream().filter(work -> work.name().matches(pattern));
    }

    private static boolean isCertain(Measurement form) {
        return form.relativeError() <= Measurement.GREATEST_PUBLISHED_ERROR;
    }

    private static String table(String title, String heading, Stream<String> rows) {
        String body = rows.filter(row -> !row.isEmpty())
                .map(row -> "| " + row.replaceAll(" us\\b", " µs") + " |\n")
                .collect(Collectors.joining());
        String rule = "|---".repeat(heading.split(" \\| ", -1).length) + "|\n";
        return body.isEmpty()
                ? ""
                : (title.isEmpty() ? "" : "\n### " + title + "\n") + "\n| " + heading + " |\n" + rule + body;
    }

    private static String cells(String... cells) {
        return String.join(" | ", cells);
    }

    private static String ratio(OptionalDouble ratio) {
        return ratio.isPresent() ? ratio(ratio.getAsDouble()) : "";
    }

    private static String ratio(double ratio) {
        return String.format(Locale.ROOT, ratio < 2 ? "%.2f×" : "%.1f×", ratio);
    }
}
