package dev.vecbridge.benchmarks;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Prints each piece of work with our speed-up over each peer's fastest form. */
final class Report {
    private Report() {}

    static String of(List<Measurement> measurements) {
        StringBuilder text = new StringBuilder();
        measurements.stream()
                .collect(groupingBy(Measurement::work, LinkedHashMap::new, toList()))
                .forEach((work, forms) -> append(text, work, forms));
        return text.toString();
    }

    private static void append(StringBuilder text, String work, List<Measurement> forms) {
        Map<String, Double> fastest = new TreeMap<>();
        forms.stream()
                .filter(form -> !form.isOurs())
                .forEach(form -> fastest.merge(form.library(), form.nanoseconds(), Math::min));
        text.append('\n').append(work).append('\n');
        for (Measurement form : forms) {
            text.append(String.format(
                    Locale.ROOT,
                    "  %-22s %11s +-%3.0f%% %9.0f B/op",
                    form.form(),
                    time(form.nanoseconds()),
                    100 * form.error() / form.nanoseconds(),
                    form.bytes()));
            if (form.isOurs()) {
                fastest.forEach((peer, nanoseconds) ->
                        text.append(String.format(Locale.ROOT, "  %6.2fx %s", nanoseconds / form.nanoseconds(), peer)));
            }
            text.append('\n');
        }
    }

    private static String time(double nanoseconds) {
        if (nanoseconds < 1e3) {
            return String.format(Locale.ROOT, "%.2f ns", nanoseconds);
        }
        return nanoseconds < 1e6
                ? String.format(Locale.ROOT, "%.2f us", nanoseconds / 1e3)
                : String.format(Locale.ROOT, "%.2f ms", nanoseconds / 1e6);
    }
}
