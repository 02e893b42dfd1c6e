package dev.vecbridge.benchmarks.files;

import dev.vecbridge.benchmarks.rays.Bunny;
import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.io.MeshFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One bunny and ten, for how time and memory grow with a file. */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class MeshReadingScale {
    @Param({"OBJ", "STL_BINARY", "PLY_BINARY_LITTLE_ENDIAN"})
    public MeshFormat format = MeshFormat.OBJ;

    @Param({"1", "10"})
    public int bunnies;

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("vecbridge-bench", null);
        MeshFiles.write(Bunny.row(bunnies), file, format);
        // The usual warm-up has too few calls for the JIT to finish.
        for (int read = 0; read < 200; read += bunnies) {
            vecbridge();
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Object vecbridge() throws IOException {
        return MeshFiles.readFloat(file);
    }
}
