package dev.vecbridge.benchmarks.files;

import de.javagl.obj.ObjReader;
import dev.vecbridge.benchmarks.rays.Bunny;
import dev.vecbridge.io.MeshFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The 69,666-triangle bunny of Debian's glmark2-data, from a file in the page cache. */
@State(Scope.Benchmark)
public class ObjReading {

    @Benchmark
    public Object vecbridge() throws IOException {
        return MeshFiles.readFloat(Bunny.FILE);
    }

    @Benchmark
    public Object javagl() throws IOException {
        try (InputStream in = Files.newInputStream(Bunny.FILE)) {
            return ObjReader.read(in);
        }
    }
}
