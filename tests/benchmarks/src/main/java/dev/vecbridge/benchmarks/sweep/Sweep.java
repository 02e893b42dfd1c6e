package dev.vecbridge.benchmarks.sweep;

import dev.vecbridge.benchmarks.Measurement;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times every public batch operation on 4,096 elements, packed and interleaved, on both backends, beside a copy and
 * beside its {@link Peer}.
 *
 * <p>{@code ./run bench sweep [WORKS [FORMS]]} takes two regular expressions. The first is looked for in names such as
 * {@code Vec3f[].add(Vec3f,Vec3f[]) packed}. The second must match a form: {@code vecbridge}, which brings the copy,
 * {@code vecbridgeJava}, {@code jomlObjects}, which brings the plain loops, or {@code jomlObjectsFma}.
 */
public final class Sweep {
    /** How the name of each of its works begins. */
    public static final String PREFIX = "sweep.";

    private Sweep() {}

    /** Runs a JVM with these options. */
    public static List<Measurement> run(String works, String forms, List<String> jvmOptions) throws IOException {
        List<String> command = new ArrayList<>(jvmOptions);
        command.addFirst(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // A call waits for the JIT, so that a number of calls warms it up however busy the machine is.
        command.addAll(List.of("-Xbatch", "-XX:MaxDirectMemorySize=1g", "-Djmh.ignoreLock=true"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Rounds.class.getName(), works, forms));
        System.err.println("# Sweep");
        Process jvm = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (BufferedReader lines = jvm.inputReader()) {
            List<Measurement> measurements =
                    lines.lines().map(Measurement::parse).toList();
            if (jvm.onExit().join().exitValue() != 0) {
                throw new IOException("the sweep failed");
            }
            return measurements;
        }
    }
}
