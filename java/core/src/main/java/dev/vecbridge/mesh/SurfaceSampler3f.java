package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.Simplices3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.DoubleArray;
import java.lang.foreign.Arena;
import java.util.random.RandomGenerator;

/**
 * Picks places on a mesh, uniformly by area. It reads the mesh for each one, so the mesh must stay as it was. Any
 * number of threads may use it, if they may read the mesh and its own memory.
 */
public final class SurfaceSampler3f {
    private final Mesh3f mesh;

    /** For each triangle, the area up to and including it. */
    private final DoubleArray areas;

    private final double area;

    private SurfaceSampler3f(Arena arena, Mesh3f mesh) {
        this.mesh = mesh;
        areas = DoubleArray.allocate(arena, mesh.triangleCount());
        double sum = 0;
        for (long i = 0; i < areas.size(); i++) {
            Triangle3f t = mesh.triangle(i);
            sum += Simplices3f.area(t.a(), t.b(), t.c());
            areas.set(i, sum);
        }
        if (!(sum > 0 && Double.isFinite(sum))) {
            throw new IllegalArgumentException("a mesh to sample needs a positive, finite area, not " + sum);
        }
        area = sum;
    }

    /** As {@link #of(Arena, Mesh3f)}, in memory that the garbage collector frees. */
    public static SurfaceSampler3f of(Mesh3f mesh) {
        return of(Arena.ofAuto(), mesh);
    }

    /**
     * Measures a mesh's triangles, which takes 8 bytes of the arena for each.
     *
     * @throws IllegalArgumentException if its area is zero or not finite, or an {@code int} can't count its triangles
     */
    public static SurfaceSampler3f of(Arena arena, Mesh3f mesh) {
        if (mesh.triangleCount() > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    "at most " + Integer.MAX_VALUE + " triangles can be sampled, not " + mesh.triangleCount());
        }
        return new SurfaceSampler3f(arena, mesh);
    }

    /** Returns the mesh's area. The density of the samples is its inverse. */
    public double area() {
        return area;
    }

    /**
     * Maps the unit cube to the surface: x and y choose the place in a triangle, and z the triangle, which is the
     * result's {@code primitive}. Its {@code t} is 0.
     */
    public Hit3f sample(Vec3f cube) {
        return sample(cube.xy(), cube.z());
    }

    /** Returns a uniformly distributed place. Its {@code primitive} is the triangle's index, and its {@code t} is 0. */
    public Hit3f sample(RandomGenerator random) {
        // The 24 bits of single precision would skip triangles of a large mesh.
        return sample(new Vec2f(random.nextFloat(), random.nextFloat()), random.nextDouble());
    }

    private Hit3f sample(Vec2f square, double share) {
        double target = Math.clamp(share * area, 0, Math.nextDown(area));
        int low = 0;
        int high = (int) areas.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (areas.get(middle) > target) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        Triangle3f found = mesh.triangle(low);
        Vec2f weights = Triangles3f.spread(square);
        return Triangles3f.at(found.a(), found.b(), found.c(), 0, weights.x(), weights.y(), low);
    }
}
