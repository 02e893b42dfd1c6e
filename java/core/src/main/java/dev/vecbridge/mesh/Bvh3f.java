package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.kernel.bvh.FloatBvhKernels;
import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.dispatch.Workers;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Hit3fArray;
import dev.vecbridge.memory.Hit3fRef;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Ray3fRef;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/**
 * An immutable bounding volume hierarchy over a mesh's triangles, which any number of threads may query at once. It has
 * its own off-heap copy of them, so the mesh may change or go away once the tree is built.
 *
 * <p>Rays hit both sides of a triangle, and never slip between triangles that share an edge or a corner. A query gives
 * exactly what testing every triangle would, on every backend. Of equally near triangles, the first in the mesh wins.
 *
 * <p>Large builds and large arrays of rays use all cores, up to {@code -Dvecbridge.threads}, with the results of one.
 */
public final class Bvh3f {
    /** The most triangles that a tree can hold. */
    public static final long MAX_TRIANGLES = 100_000_000;

    private final MemorySegment tree;
    private final Bounds3f bounds;
    private final long triangleCount;

    private Bvh3f(MemorySegment tree, Bounds3f bounds, long triangleCount) {
        this.tree = tree;
        this.bounds = bounds;
        this.triangleCount = triangleCount;
    }

    /** As {@link #of(Arena, Mesh3f)}, in memory that the garbage collector frees. */
    public static Bvh3f of(Mesh3f mesh) {
        return of(Arena.ofAuto(), mesh);
    }

    /**
     * Builds the tree by the surface area heuristic. It lives until the arena closes, and serves the threads that the
     * arena does. The mesh may be empty, and its triangles may have no area.
     *
     * @throws IllegalArgumentException if a triangle has a corner that isn't finite, or there are more than
     *     {@link #MAX_TRIANGLES}
     */
    public static Bvh3f of(Arena arena, Mesh3f mesh) {
        if (mesh.triangleCount() > MAX_TRIANGLES) {
            throw new IllegalArgumentException(
                    "a tree holds at most " + MAX_TRIANGLES + " triangles, not " + mesh.triangleCount());
        }
        Point3fArray positions = mesh.positions();
        Vec3iArray triangles = mesh.triangles();
        Segments.checkReadable(positions.segment());
        Segments.checkReadable(triangles.segment());
        boolean confined = !Workers.canShare(positions.segment()) || !Workers.canShare(triangles.segment());
        if (!confined || BuildTasks.of(triangles.size()).threads() == 1) {
            return build(arena, positions, triangles);
        }
        try (Arena shared = Arena.ofShared()) {
            return build(arena, positions.copy(shared), triangles.copy(shared));
        }
    }

    private static Bvh3f build(Arena arena, Point3fArray positions, Vec3iArray triangles) {
        FloatBinaryTree binary = new FloatBinaryTree(positions, triangles, BuildTasks.of(triangles.size()));
        MemorySegment tree = new FloatBvhWriter(positions, triangles, binary).write(arena);
        return new Bvh3f(tree, binary.bounds(), triangles.size());
    }

    /** Returns the smallest box around the triangles. */
    public Bounds3f bounds() {
        return bounds;
    }

    /** Returns the size of the tree's off-heap memory. */
    public long sizeBytes() {
        return tree.byteSize();
    }

    /** Tells whether a ray hits any triangle. That is faster than finding the nearest. */
    public boolean intersects(Ray3f ray) {
        int[] found = new int[1];
        traceOne(true, ray, MemorySegment.ofArray(found));
        return found[0] != 0;
    }

    /** Returns the {@code t} of a ray's nearest hit, or +∞ if there is none. */
    public float nearestT(Ray3f ray) {
        return nearest(ray).t();
    }

    /** Returns a ray's nearest hit. Its {@code primitive} is the triangle's index in the mesh. */
    public Optional<Hit3f> intersect(Ray3f ray) {
        Hit3f hit = nearest(ray);
        return hit.isMiss() ? Optional.empty() : Optional.of(hit);
    }

    /**
     * Writes each ray's nearest hit, or {@link Hit3f#MISS}, and returns {@code dest}.
     *
     * @throws IllegalArgumentException if {@code dest} is too short or read-only, or overlaps the rays
     */
    public Hit3fArray intersect(Ray3fArray rays, Hit3fArray dest) {
        trace(false, rays, dest);
        return dest;
    }

    /**
     * Writes 1 for each ray that hits any triangle and 0 for the others, and returns {@code dest}.
     *
     * @throws IllegalArgumentException if {@code dest} is too short or read-only, or overlaps the rays
     */
    public IntArray intersects(Ray3fArray rays, IntArray dest) {
        trace(true, rays, dest);
        return dest;
    }

    /**
     * Returns the place on the triangles that is closest to a point, with the distance as its {@code t}. It is the
     * {@code closestPoint} of the triangle that is truly nearest, also where distances round to the same number. There
     * is none if the mesh is empty, or the point or its distance isn't finite.
     */
    public Optional<Hit3f> closestPoint(Point3f p) {
        return closestPoint(p, Float.POSITIVE_INFINITY);
    }

    /** As {@link #closestPoint(Point3f)}, but looks no further than a distance, which is faster. */
    public Optional<Hit3f> closestPoint(Point3f p, float maxDistance) {
        Segments.checkReadable(tree);
        FloatClosestWalk walk = new FloatClosestWalk(tree, p, maxDistance);
        walk.scout(bounds);
        return walk.closest();
    }

    /** Returns the type and the sizes. */
    @Override
    public String toString() {
        return "Bvh3f[triangles=" + triangleCount + ", sizeBytes=" + sizeBytes() + "]";
    }

    MemorySegment memory() {
        return tree;
    }

    private Hit3f nearest(Ray3f ray) {
        Hit3fRef hit = Hit3fRef.wrap(new float[Hit3fRef.BYTES / Float.BYTES]);
        traceOne(false, ray, hit.segment());
        return hit.get();
    }

    private void traceOne(boolean any, Ray3f ray, MemorySegment dest) {
        Segments.checkReadable(tree);
        Ray3fRef stored = Ray3fRef.wrap(new float[Ray3fRef.BYTES / Float.BYTES]).set(ray);
        FloatBvhKernels.FAMILY.active().trace(any, tree, stored.segment(), 0, dest, 0, 1);
    }

    private void trace(boolean any, Ray3fArray rays, ArrayHandle dest) {
        Segments.checkReadable(tree);
        Batches.checkDestination(dest, rays.size(), rays);
        FloatBvhKernels.FAMILY
                .active()
                .trace(any, tree, rays.segment(), rays.strideBytes(), dest.segment(), dest.strideBytes(), rays.size());
    }
}
