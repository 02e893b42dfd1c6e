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

    /** The JIT works on the build for some seconds, on the core that a second thread needs. This waits that out. */
    @State(Scope.Thread)
    public static class Compiled {
        @Setup
        public void warmUp() {
            Mesh3f bunny = Bunny.row(1);
            for (int i = 0; i < 100; i++) {
                build(bunny);
            }
        }
    }

    private static long build(Mesh3f mesh) {
        try (Arena arena = Arena.ofShared()) {
            return Bvh3f.of(arena, mesh).sizeBytes();
        }
    }

    @Benchmark
    public long vecbridge(Compiled compiled) {
        return build(mesh);
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.threads=2")
    public long vecbridgeTwoThreads(Compiled compiled) {
        return build(mesh);
    }

    @Benchmark
    public void embree() {
        new Embree(mesh).close();
    }
}
