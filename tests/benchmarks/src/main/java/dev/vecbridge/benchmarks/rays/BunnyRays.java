package dev.vecbridge.benchmarks.rays;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Hit3fArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Camera3f;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.Sampling3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The nearest hits of 262,144 rays: those of a camera that the bunny fills, or from anywhere in its box to anywhere.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class BunnyRays {
    private static final int SIDE = 512;

    @Param({"camera", "random"})
    public String kind;

    private final Mesh3f mesh = Bunny.row(1);
    private final Bvh3f bvh = Bvh3f.of(mesh);
    private final Embree embree = new Embree(mesh);
    private final Ray3fArray rays = Ray3fArray.allocate(Arena.ofAuto(), SIDE * SIDE);
    private final Hit3fArray hits = Hit3fArray.allocate(Arena.ofAuto(), SIDE * SIDE);
    private MemorySegment rayHits;

    /** Also makes sure that both libraries do the same work. */
    @Setup
    public void aim() {
        Bounds3f box = mesh.bounds();
        if (kind.equals("camera")) {
            Point3f eye = box.center()
                    .add(new Vec3f(0.3f, 0.3f, 1).normalize(box.diagonal().length()));
            Camera3f.perspective(Mat4f.lookAt(eye, box.center(), Vec3f.UNIT_Y), Angle.ofDegrees(35), SIDE, SIDE)
                    .rays(rays);
        } else {
            SplittableRandom random = new SplittableRandom(1);
            for (long i = 0; i < rays.size(); i++) {
                Point3f origin = box.lerp(new Vec3f(random.nextFloat(), random.nextFloat(), random.nextFloat()));
                rays.set(i, new Ray3f(origin, Sampling3f.sphere(random)));
            }
        }
        rayHits = embree.intersect(Embree.rayHits(rays));
        bvh.intersect(rays, hits);
        long different = LongStream.range(0, rays.size())
                .filter(i -> Math.abs(hits.get(i).t() - Embree.t(rayHits, i)) > 1e-4)
                .count();
        if (different > 10) {
            throw new IllegalStateException(different + " rays have other hits in Embree");
        }
    }

    @Benchmark
    public Object vecbridge() {
        return bvh.intersect(rays, hits);
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.threads=2")
    public Object vecbridgeTwoThreads() {
        return vecbridge();
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Dvecbridge.backend=java")
    public Object vecbridgeJava() {
        return vecbridge();
    }

    @Benchmark
    public Object embree() {
        return embree.intersect(rayHits);
    }
}
