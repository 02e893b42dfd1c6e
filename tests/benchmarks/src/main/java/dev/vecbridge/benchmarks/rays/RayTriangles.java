package dev.vecbridge.benchmarks.rays;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.TriangleAlgorithm;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Triangle3fArray;
import dev.vecbridge.mesh.Intersections3f;
import dev.vecbridge.mesh.Sampling3f;
import java.lang.foreign.Arena;
import java.util.SplittableRandom;
import org.joml.Intersectionf;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** 4,096 rays, each against one triangle. */
@State(Scope.Thread)
public class RayTriangles {
    private static final int SIZE = 4096;

    private final Ray3fArray rays = Ray3fArray.allocate(Arena.ofAuto(), SIZE);
    private final Triangle3fArray triangles = Triangle3fArray.allocate(Arena.ofAuto(), SIZE);
    private final FloatArray ts = FloatArray.allocate(Arena.ofAuto(), SIZE);
    private final float[] values = new float[15 * SIZE];
    private final float[] results = new float[SIZE];

    @Setup
    public void fill() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < SIZE; i++) {
            Point3f[] p = new Point3f[5];
            for (int k = 0; k < p.length; k++) {
                p[k] = Sampling3f.sphere(random).toPoint();
                p[k].toArray(values, 15 * i + 3 * k);
            }
            rays.set(i, new Ray3f(p[0], p[1].toVector()));
            triangles.set(i, new Triangle3f(p[2], p[3], p[4]));
        }
    }

    @Benchmark
    public Object vecbridge() {
        return Intersections3f.pairwise(rays, triangles, ts);
    }

    @Benchmark
    public Object vecbridgeMollerTrumbore() {
        return Intersections3f.pairwise(rays, triangles, TriangleAlgorithm.MOLLER_TRUMBORE, ts);
    }

    /** JOML's test is that of Möller and Trumbore. */
    @Benchmark
    public Object jomlArray() {
        float[] v = values;
        for (int i = 0, at = 0; i < SIZE; i++, at += 15) {
            results[i] = Intersectionf.intersectRayTriangle(
                    v[at],
                    v[at + 1],
                    v[at + 2],
                    v[at + 3],
                    v[at + 4],
                    v[at + 5],
                    v[at + 6],
                    v[at + 7],
                    v[at + 8],
                    v[at + 9],
                    v[at + 10],
                    v[at + 11],
                    v[at + 12],
                    v[at + 13],
                    v[at + 14],
                    1e-9f);
        }
        return results;
    }
}
