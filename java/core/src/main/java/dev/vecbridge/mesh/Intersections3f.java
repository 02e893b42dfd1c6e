package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.TriangleAlgorithm;
import dev.vecbridge.kernel.ray.FloatRayBatches;
import dev.vecbridge.kernel.ray.FloatRayKernels;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Ray3fArray;
import dev.vecbridge.memory.Triangle3fArray;
import dev.vecbridge.memory.Vec3iArray;
import java.util.Objects;

/**
 * Meets arrays of rays with arrays of triangles. Each result is what {@link Triangle3f#nearestT(Ray3f,
 * TriangleAlgorithm)} gives, bit for bit: a {@code t}, or +∞ for a miss. For the nearest of many triangles, a
 * {@link Bvh3f} is far faster.
 */
public final class Intersections3f {
    private Intersections3f() {}

    /** As {@link #pairwise(Ray3fArray, Triangle3fArray, TriangleAlgorithm, FloatArray)}, by the watertight test. */
    public static FloatArray pairwise(Ray3fArray rays, Triangle3fArray triangles, FloatArray dest) {
        return pairwise(rays, triangles, TriangleAlgorithm.WATERTIGHT, dest);
    }

    /**
     * Meets each ray with the triangle at the same index, and returns {@code dest}.
     *
     * @throws IllegalArgumentException if the inputs differ in size, or {@code dest} is too short or read-only, or
     *     overlaps one
     */
    public static FloatArray pairwise(
            Ray3fArray rays, Triangle3fArray triangles, TriangleAlgorithm algorithm, FloatArray dest) {
        Objects.requireNonNull(algorithm, "algorithm");
        if (rays.size() != triangles.size()) {
            throw new IllegalArgumentException(
                    "the inputs differ in size: " + rays.size() + " and " + triangles.size());
        }
        Batches.checkDestination(dest, rays.size(), rays, triangles);
        FloatRayBatches.pairs(
                FloatRayKernels.FAMILY.active(),
                algorithm,
                rays.segment(),
                rays.strideBytes(),
                triangles.segment(),
                triangles.strideBytes(),
                dest.segment(),
                dest.strideBytes(),
                rays.size());
        return dest;
    }

    /** As {@link #allPairs(Ray3fArray, Triangle3fArray, TriangleAlgorithm, FloatArray)}, by the watertight test. */
    public static FloatArray allPairs(Ray3fArray rays, Triangle3fArray triangles, FloatArray dest) {
        return allPairs(rays, triangles, TriangleAlgorithm.WATERTIGHT, dest);
    }

    /**
     * Meets each ray with each triangle, and returns {@code dest}. The result for ray {@code r} and triangle {@code i}
     * is element {@code r * triangles.size() + i}.
     *
     * @throws IllegalArgumentException if {@code dest} is too short or read-only, or overlaps an input
     */
    public static FloatArray allPairs(
            Ray3fArray rays, Triangle3fArray triangles, TriangleAlgorithm algorithm, FloatArray dest) {
        Objects.requireNonNull(algorithm, "algorithm");
        if (triangles.size() > 0 && rays.size() > Long.MAX_VALUE / triangles.size()) {
            throw new IllegalArgumentException("no array holds " + rays.size() + " × " + triangles.size() + " results");
        }
        Batches.checkDestination(dest, rays.size() * triangles.size(), rays, triangles);
        FloatRayBatches.table(
                FloatRayKernels.FAMILY.active(),
                algorithm,
                rays.segment(),
                rays.strideBytes(),
                rays.size(),
                triangles.segment(),
                triangles.strideBytes(),
                triangles.size(),
                dest.segment(),
                dest.strideBytes());
        return dest;
    }

    /**
     * Writes out the corners of each of a mesh's triangles, as the other methods take them, and returns {@code dest}.
     *
     * @throws IllegalArgumentException if {@code dest} is too short or read-only, or overlaps the mesh
     * @throws IndexOutOfBoundsException if an index has been changed to one that names no vertex
     */
    public static Triangle3fArray triangles(Mesh3f mesh, Triangle3fArray dest) {
        Batches.checkDestination(dest, mesh.triangleCount(), mesh.positions(), mesh.triangles());
        Vec3iArray triangles = mesh.triangles();
        if (triangles.isPacked() && dest.isPacked()) {
            mesh.positions().gather(IntArray.wrap(triangles.segment()), Point3fArray.wrap(dest.segment()));
            return dest;
        }
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i corners = triangles.get(i);
            Objects.checkIndex(corners.minComponent(), mesh.vertexCount());
            Objects.checkIndex(corners.maxComponent(), mesh.vertexCount());
        }
        for (long i = 0; i < triangles.size(); i++) {
            dest.set(i, mesh.triangle(i));
        }
        return dest;
    }
}
