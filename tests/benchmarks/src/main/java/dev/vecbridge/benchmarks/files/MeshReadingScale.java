package dev.vecbridge.benchmarks.files;

import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.io.MeshFormat;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One bunny and ten, for how time and memory grow with a file. */
@State(Scope.Benchmark)
public class MeshReadingScale {
    @Param({"OBJ", "STL_BINARY", "PLY_BINARY_LITTLE_ENDIAN"})
    public MeshFormat format = MeshFormat.OBJ;

    @Param({"1", "10"})
    public int bunnies;

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        Mesh3f one = MeshFiles.readFloat(ObjReading.bunny());
        Point3fArray positions = Point3fArray.allocate(Arena.ofAuto(), bunnies * one.vertexCount());
        Vec3iArray triangles = Vec3iArray.allocate(Arena.ofAuto(), bunnies * one.triangleCount());
        for (int copy = 0; copy < bunnies; copy++) {
            int first = (int) (copy * one.vertexCount());
            one.positions().copy(positions.slice(first, first + one.vertexCount()));
            for (long i = 0; i < one.triangleCount(); i++) {
                triangles.set(
                        copy * one.triangleCount() + i, one.triangles().get(i).add(new Vec3i(first, first, first)));
            }
        }
        file = Files.createTempFile("vecbridge-bench", null);
        MeshFiles.write(Mesh3f.of(positions, triangles), file, format);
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
