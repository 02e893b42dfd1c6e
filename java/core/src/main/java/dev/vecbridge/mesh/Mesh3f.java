package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;

/**
 * Triangles over shared vertices. Its two arrays go to OpenGL as they are, as a vertex buffer and an index buffer. A
 * mesh without triangles is a point cloud.
 */
public final class Mesh3f {
    private final Point3fArray positions;
    private final Vec3iArray triangles;

    private Mesh3f(Point3fArray positions, Vec3iArray triangles) {
        this.positions = positions;
        this.triangles = triangles;
    }

    /**
     * Returns a mesh that views these arrays, without copying them.
     *
     * @throws IndexOutOfBoundsException if a triangle names a vertex that isn't there
     */
    public static Mesh3f of(Point3fArray positions, Vec3iArray triangles) {
        long vertexCount = positions.size();
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i corners = triangles.get(i);
            if ((corners.x() | corners.y() | corners.z()) < 0
                    || Math.max(corners.x(), Math.max(corners.y(), corners.z())) >= vertexCount) {
                throw new IndexOutOfBoundsException(
                        "triangle " + i + " is " + corners + ", but there are " + vertexCount + " vertices");
            }
        }
        return new Mesh3f(positions, triangles);
    }

    /** Returns the position of each vertex. */
    public Point3fArray positions() {
        return positions;
    }

    /** Returns each triangle's three vertex indices, counted from 0, counter-clockwise as seen from its front. */
    public Vec3iArray triangles() {
        return triangles;
    }

    /** Returns the number of vertices. */
    public long vertexCount() {
        return positions.size();
    }

    /** Returns the number of triangles. */
    public long triangleCount() {
        return triangles.size();
    }

    /** Returns the box around all vertices, whether a triangle uses them or not. */
    public Bounds3f bounds() {
        return positions.bounds();
    }

    /** Returns the sum of the triangles' areas, computed as doubles. */
    public double area() {
        double area = 0;
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i corners = triangles.get(i);
            Vec3d a = corner(corners.x());
            area += corner(corners.y()).sub(a).cross(corner(corners.z()).sub(a)).length() / 2;
        }
        return area;
    }

    /** Returns the type and the counts. */
    @Override
    public String toString() {
        return "Mesh3f[vertices=" + vertexCount() + ", triangles=" + triangleCount() + "]";
    }

    private Vec3d corner(int vertex) {
        Point3f p = positions.get(vertex);
        return new Vec3d(p.x(), p.y(), p.z());
    }
}
