package dev.vecbridge.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints each piece of work with our speed-up over each peer's fastest form, and then the goals. */
final class Report {
    private Report() {}

    static String of(List<Measurement> measurements) {
        List<Work> works = Work.of(measurements);
        StringBuilder text = new StringBuilder();
        works.stream().filter(work -> !SweepTable.has(work)).forEach(work -> append(text, work));
        text.append(SweepTable.of(works));
        String goals = Goal.ALL.stream().map(goal -> goal.line(works)).collect(Collectors.joining());
        return text + (goals.isEmpty() ? "" : "\nGoals\n" + goals);
    }

    private static void append(StringBuilder text, Work work) {
        text.append('\n').append(work.name()).append('\n');
        for (Measurement form : work.forms()) {
            text.append(String.format(
                    Locale.ROOT,
                    "  %-24s %11s +-%3.0f%% %9.0f B/op",
                    form.form(),
                    form.time(),
                    100 * form.error() / form.nanoseconds(),
                    form.bytes()));
            if (form.isOurs()) {
                work.peers()
                        .forEach(peer -> text.append(String.format(
                                Locale.ROOT, "  %6.2fx %s", peer.nanoseconds() / form.nanoseconds(), peer.library())));
            }
            text.append('\n');
        }
    }
}
