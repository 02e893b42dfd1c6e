package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.benchmarks.Measurement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;

/**
 * The program that {@link Sweep} starts. It prints a {@link Measurement} a line. All forms of one operation are timed
 * one after the other, since the speed of a shared machine changes from minute to minute.
 */
final class Rounds {
    static final int COUNT = 4096;

    /** Each form's name, and the property and value that set it apart. */
    private static final List<List<String>> FORMS = List.of(
            List.of("jomlObjects", "joml.useMathFma", "false"),
            List.of("jomlObjectsFma", "joml.useMathFma", "true"),
            List.of("vecbridge", "vecbridge.backend", "native"),
            List.of("vecbridgeJava", "vecbridge.backend", "java"));

    private Rounds() {}

    /** Takes a pattern for the works, and one for the forms. */
    public static void main(String[] args) throws Throwable {
        Map<String, Form> forms = new LinkedHashMap<>();
        for (List<String> form : FORMS) {
            if (form.getFirst().matches(args[1])) {
                forms.put(form.getFirst(), new Form(form.get(1), form.get(2)));
            }
        }
        Pattern works = Pattern.compile(args[0]);
        for (Operation operation : Operation.ALL.values()) {
            List<Layout> layouts = Stream.of(Layout.values())
                    .filter(layout -> works.matcher(work(operation, layout)).find())
                    .toList();
            for (Map.Entry<String, Form> form : forms.entrySet()) {
                if (form.getKey().startsWith("joml")) {
                    timePeer(form.getKey(), form.getValue(), operation, layouts);
                } else {
                    timeOurs(form.getKey(), form.getValue(), operation, layouts);
                }
            }
        }
    }

    private static void timeOurs(String name, Form form, Operation operation, List<Layout> layouts) throws Throwable {
        for (Layout layout : layouts) {
            print(operation, layout, name, Timing.of(form.ours(operation, layout)));
            if (name.equals("vecbridge")) {
                long bytes = new Operands(operation, layout, COUNT).bytes();
                print(operation, layout, "copy", Timing.of(Timing.copy(bytes)));
            }
        }
    }

    /** A peer's objects have no stride to pay for, so it gets one time for both layouts. */
    private static void timePeer(String name, Form form, Operation operation, List<Layout> layouts) throws Throwable {
        Peer peer = Peer.of(operation).orElse(null);
        if (peer != null && !layouts.isEmpty() && (peer.isJoml() || name.equals("jomlObjects"))) {
            Result<?> time = Timing.of(form.peer(operation));
            layouts.forEach(layout -> print(operation, layout, peer.isJoml() ? name : "plainLoop", time));
        }
    }

    private static String work(Operation operation, Layout layout) {
        return Sweep.PREFIX + operation.name() + " " + layout.name().toLowerCase(Locale.ROOT);
    }

    private static void print(Operation operation, Layout layout, String form, Result<?> time) {
        Measurement measured =
                new Measurement(work(operation, layout), form, time.getScore(), time.getScoreError(), Double.NaN);
        System.out.println(measured.toLine());
    }
}
