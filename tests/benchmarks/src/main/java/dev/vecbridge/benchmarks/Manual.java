package dev.vecbridge.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps the latest measurement of each piece of work on one instruction set, and writes them into the manual. */
final class Manual {
    private static final String END = "<!-- End of the figures. -->";

    private final Path root;
    private final String isa;

    Manual(Path root, String isa) {
        this.root = root;
        this.isa = isa;
    }

    /** Replaces the kept measurements of these works, and returns all that are kept. */
    List<Measurement> keep(List<Measurement> fresh) throws IOException {
        Path file = Files.createDirectories(root.resolve("target")).resolve("benchmarks-" + isa + ".tsv");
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

    /** Rewrites this instruction set's part of the page, and its chart. */
    void publish(List<Measurement> measurements) throws IOException {
        Path page = root.resolve("docs/performance.md");
        String text = Files.readString(page);
        String mark = "<!-- ./run bench --publish on " + isa + " writes from here on. -->\n";
        int start = text.indexOf(mark);
        int end = text.indexOf(END, start);
        if (start < 0 || end < 0) {
            throw new IOException(page + " lacks the lines " + mark.strip() + " and " + END);
        }
        List<Work> works = Work.of(measurements);
        String chart = "images/speed-" + isa + ".svg";
        Files.writeString(root.resolve("docs").resolve(chart), Chart.of(works));
        Files.writeString(
                page, text.substring(0, start) + mark + Figures.of(works, chart) + "\n" + text.substring(end));
    }
}
