package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.benchmarks.Measurement;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.openjdk.jmh.results.Result;

/** The program that {@link Sweep} starts for each way to do the work. It prints a {@link Measurement} a line. */
final class Form {
    private static final int COUNT = 4096;

    /** Points, vectors and normals share their peers, and many operations move the same number of bytes. */
    private final Map<Method, Result<?>> loops = new HashMap<>();

    private final Map<Long, Result<?>> copies = new HashMap<>();

    private Form() {}

    /** Takes the form's name, and a pattern for the works. */
    public static void main(String[] args) throws Throwable {
        Form form = new Form();
        Pattern pattern = Pattern.compile(args[1]);
        for (Operation operation : Operation.ALL.values()) {
            for (Layout layout : Layout.values()) {
                String work =
                        Sweep.PREFIX + operation.name() + " " + layout.name().toLowerCase(Locale.ROOT);
                if (!pattern.matcher(work).find()) {
                    continue;
                }
                if (args[0].startsWith("joml")) {
                    form.peer(args[0], work, operation);
                } else {
                    form.ours(args[0], work, new Operands(operation, layout, COUNT));
                }
            }
        }
    }

    private void ours(String form, String work, Operands operands) throws Throwable {
        print(work, form, Timing.of(operands.call()));
        if (form.equals("vecbridge")) {
            Result<?> known = copies.get(operands.bytes());
            Result<?> copy = known == null ? Timing.of(Timing.copy(operands.bytes())) : known;
            copies.put(operands.bytes(), copy);
            print(work, "copy", copy);
        }
    }

    /** A peer's objects have no stride to pay for, so it gets one time for both layouts. */
    private void peer(String form, String work, Operation operation) throws Throwable {
        Peer peer = Peer.of(operation).orElse(null);
        if (peer != null && (peer.isJoml() || form.equals("jomlObjects"))) {
            Result<?> known = loops.get(peer.loop());
            Result<?> time = known == null ? Timing.of(compacted(peer.call(COUNT))) : known;
            loops.put(peer.loop(), time);
            print(work, peer.isJoml() ? form : "plainLoop", time);
        }
    }

    /** Reflection leaves garbage between the objects that it makes. A user's would lie side by side. */
    private static Call compacted(Call call) {
        System.gc();
        return call;
    }

    private static void print(String work, String form, Result<?> time) {
        System.out.println(new Measurement(work, form, time.getScore(), time.getScoreError(), Double.NaN).toLine());
    }
}
