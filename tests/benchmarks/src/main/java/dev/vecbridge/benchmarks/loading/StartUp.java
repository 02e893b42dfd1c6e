package dev.vecbridge.benchmarks.loading;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Mat4fArray;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;

/** A whole new JVM, from its start to its exit. The differences between the forms are the costs. */
public class StartUp {
    @Benchmark
    public int jvmAlone() throws IOException, InterruptedException {
        return run("java");
    }

    @Benchmark
    public int vecbridgeJava() throws IOException, InterruptedException {
        return run("java", "multiply");
    }

    /** Extracts, loads and checks the library, and then links a kernel that the self-test hasn't. */
    @Benchmark
    public int vecbridge() throws IOException, InterruptedException {
        return run("native", "multiply");
    }

    private static int run(String backend, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                "-Dvecbridge.backend=" + backend,
                "-cp",
                System.getProperty("java.class.path"),
                Program.class.getName());
        builder.command().addAll(List.of(arguments));
        int exitCode = builder.inheritIO().start().waitFor();
        if (exitCode != 0) {
            throw new IllegalStateException("the program failed with exit code " + exitCode);
        }
        return exitCode;
    }

    public static final class Program {
        private Program() {}

        public static void main(String[] args) {
            if (args.length > 0) {
                Mat4fArray matrices = Mat4fArray.copyOf(Arena.global(), Mat4f.IDENTITY);
                matrices.mul(matrices, matrices);
            }
        }
    }
}
