package dev.vecbridge.benchmarks.files;

import de.javagl.obj.ObjReader;
import dev.vecbridge.io.MeshFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The 69,666-triangle bunny of Debian's glmark2-data, from a file in the page cache. */
@State(Scope.Benchmark)
public class ObjReading {
    static Path bunny() {
        Path file = Path.of(System.getProperty("vecbridge.bunny", "/usr/share/glmark2/models/bunny.obj"));
        if (!Files.exists(file)) {
            throw new IllegalStateException(file + " is missing: install glmark2-data, or set -Dvecbridge.bunny");
        }
        return file;
    }

    private final Path file = bunny();

    @Benchmark
    public Object vecbridge() throws IOException {
        return MeshFiles.readFloat(file);
    }

    @Benchmark
    public Object javagl() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return ObjReader.read(in);
        }
    }
}
