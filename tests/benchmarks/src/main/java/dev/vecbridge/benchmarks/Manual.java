package dev.vecbridge.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the latest measurement of each piece of work, and writes them into the manual. */
final class Manual {
    private static final String MARK = "<!-- ./run bench --publish writes the rest of this page. -->\n";

    private final Path root;

    Manual(Path root) {
        this.root = root;
    }

    /** Replaces the kept measurements of these works, and returns all that are kept. */
    List<Measurement> keep(List<Measurement> fresh) throws IOException {
        Path file = Files.createDirectories(root.resolve("target")).resolve("benchmarks.tsv");
        Set<String> replaced = fresh.stream().map(Measurement::work).collect(Collectors.toSet());
        List<String> old = Files.exists(file) ? Files.readAllLines(file) : List.of();
        List<Measurement> all = Stream.concat(
                        old.stream().map(Measurement::parse).filter(kept -> !replaced.contains(kept.work())),
                        fresh.stream())
                .sorted(Comparator.comparing(kept -> kept.work().replaceFirst(" .*", "")))
                .toList();
        Files.write(file, all.stream().map(Measurement::toLine).toList());
        return all;
    }

    void publish(List<Measurement> measurements) throws IOException {
        Path page = root.resolve("docs/performance.md");
        String text = Files.readString(page);
        if (!text.contains(MARK)) {
            throw new IOException(page + " lacks the line " + MARK.strip());
        }
        List<Work> works = Work.of(measurements);
        Files.writeString(root.resolve("docs/images/speed.svg"), Chart.of(works));
        Files.writeString(page, text.substring(0, text.indexOf(MARK)) + MARK + figures(works));
    }

    static String figures(List<Work> works) {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "\n![The speed-ups of the batch kernels](images/speed.svg)\n\nTheir geometric mean is %.1f×.\n",
                Goal.geometricMean(Goal.BATCH_MEAN.speedUps(works))));
        String area = "";
        Map<Boolean, List<Work>> byLength = works.stream()
                .collect(Collectors.partitioningBy(work -> work.name().matches(Goal.SHORT_BATCHES.works())));
        for (Work work : byLength.getOrDefault(false, List.of())) {
            int dot = work.name().indexOf('.');
            if (!work.name().substring(0, dot).equals(area)) {
                area = work.name().substring(0, dot);
                text.append("\n### `")
                        .append(area)
                        .append("`\n\n| Work | Time | Heap | Speed-up | Other forms of ours | Peers |\n")
                        .append("|---|---|---|---|---|---|\n");
            }
            work.forms().stream()
                    .filter(Measurement::isOurs)
                    .min(Comparator.comparing(Measurement::form))
                    .ifPresent(ours -> text.append(row(work, work.name().substring(dot + 1), ours)));
        }
        return text + shortBatches(byLength.getOrDefault(true, List.of()));
    }

    /** One row for each operation, with a time and a speed-up for each length. */
    private static String shortBatches(List<Work> works) {
        Map<String, String> rows = new TreeMap<>();
        for (Work work : works) {
            for (Measurement ours :
                    work.forms().stream().filter(Measurement::isOurs).toList()) {
                double speedUp =
                        work.speedUp(ours.form(), Goal.SHORT_BATCHES.peer()).orElse(Double.NaN);
                String cells =
                        String.format(Locale.ROOT, " %s | %s | %.2f× |", work.parameter("count"), ours.time(), speedUp);
                rows.merge(work.parameter("work"), cells, String::concat);
            }
        }
        String heading = """

                ### Short batches

                | Work | Elements | Time | Speed-up | Elements | Time | Speed-up |
                |---|---|---|---|---|---|---|
                """;
        return rows.isEmpty()
                ? ""
                : rows.entrySet().stream()
                        .map(row -> "| " + row.getKey() + " |" + row.getValue() + "\n")
                        .collect(Collectors.joining("", heading, ""));
    }

    private static String row(Work work, String name, Measurement ours) {
        return String.format(
                        Locale.ROOT,
                        "| %s | %s ±%.0f%% | %.0f B | %s | %s | %s |\n",
                        name,
                        ours.time(),
                        100 * ours.error() / ours.nanoseconds(),
                        ours.bytes(),
                        work.peers().stream()
                                .map(peer -> String.format(
                                        Locale.ROOT,
                                        "%.2f× %s",
                                        peer.nanoseconds() / ours.nanoseconds(),
                                        peer.library()))
                                .collect(Collectors.joining(", ")),
                        times(work.forms().stream().filter(form -> form.isOurs() && !form.equals(ours))),
                        times(work.forms().stream()
                                .filter(form -> form.form().equals("jomlBuffer")
                                        || work.peers().contains(form))))
                .replace(" us", " µs");
    }

    private static String times(Stream<Measurement> forms) {
        return forms.map(form -> form.form().replace("vecbridge", "") + " " + form.time())
                .collect(Collectors.joining(", "));
    }
}
