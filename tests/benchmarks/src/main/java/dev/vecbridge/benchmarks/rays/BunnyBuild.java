package dev.vecbridge.benchmarks.rays;

import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Builds a tree and frees it, for one bunny and for ten. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class BunnyBuild {
    @Param({"1", "10"})
    public int copies;

    private Mesh3f mesh;

    @Setup
    public void read() {
        mesh = Bunny.row(copies);
    }

    @Benchmark
    public long vecbridge() {
        try (Arena arena = Arena.ofShared()) {
            return Bvh3f.of(arena, mesh).sizeBytes();
        }
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.threads=2")
    public long vecbridgeTwoThreads() {
        return vecbridge();
    }

    @Benchmark
    public void embree() {
        new Embree(mesh).close();
    }
}
