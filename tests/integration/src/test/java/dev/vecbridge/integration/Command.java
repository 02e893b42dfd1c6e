package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a program did in a process of its own. */
record Command(int exitCode, String out, String err) {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String CLASS_PATH = System.getProperty("java.class.path");

    /** Runs a main class of the tests' class path. Arguments that begin with {@code -D} or {@code -X} go to the JVM. */
    static Command main(Class<?> main, String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                JAVA,
                "-cp",
                CLASS_PATH,
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "--sun-misc-unsafe-memory-access=allow",
                main.getName()));
        int option = line.size() - 1;
        for (String argument : arguments) {
            line.add(argument.startsWith("-D") || argument.startsWith("-X") ? option++ : line.size(), argument);
        }
        return run(new ProcessBuilder(line));
    }

    static Command run(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("out", ".txt");
            Path err = Files.createTempFile("err", ".txt");
            // The JVM announces these on standard error.
            builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                if (!process.waitFor(10, TimeUnit.MINUTES)) {
                    fail("still running: " + builder.command());
                }
                return new Command(process.exitValue(), text(out), text(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Asserts that it succeeded. */
    Command ok() {
        assertEquals(0, exitCode, out + err);
        return this;
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}
