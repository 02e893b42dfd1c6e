package dev.vecbridge.mesh;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Shape3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.util.List;

/** Turns shapes into meshes. */
public final class Tessellation3f {
    /** The most cells in the grid of one shape. */
    public static final int MAX_CELLS = 50_000_000;

    private Tessellation3f() {}

    /** As {@link #of(Arena, Shape3f, int, int)}, in memory that the garbage collector frees. */
    public static Mesh3f of(Shape3f shape, int stepsU, int stepsV) {
        return of(Arena.ofAuto(), shape, stepsU, stepsV);
    }

    /**
     * Returns a mesh whose vertices lie on a shape, at equal steps of {@code u} and {@code v}, and whose triangles face
     * as the shape does. It has the shape's normals, and {@code u} and {@code v} as texture coordinates. Triangles that
     * a pole would flatten are left out. A seam has two vertices at each of its points, with exactly the same position.
     * A {@link Triangle3f} is its own mesh, whatever the steps.
     *
     * @throws IllegalArgumentException if a number of steps is below 1, or their product above {@link #MAX_CELLS}
     */
    public static Mesh3f of(Arena arena, Shape3f shape, int stepsU, int stepsV) {
        if (stepsU < 1 || stepsV < 1 || (long) stepsU * stepsV > MAX_CELLS) {
            throw new IllegalArgumentException(
                    "a grid must have from 1 to " + MAX_CELLS + " cells, not " + stepsU + " × " + stepsV);
        }
        if (shape instanceof Triangle3f t) {
            Vec2fArray corners = Vec2fArray.copyOf(arena, Vec2f.ZERO, Vec2f.UNIT_X, Vec2f.UNIT_Y);
            return Mesh3f.of(
                            Point3fArray.copyOf(arena, t.a(), t.b(), t.c()),
                            Vec3iArray.copyOf(arena, new Vec3i(0, 1, 2)))
                    .with(Mesh3f.NORMALS, Normal3fArray.allocate(arena, 3).fill(t.normal()))
                    .with(Mesh3f.TEXTURE_COORDINATES, corners);
        }
        // A mirror keeps a shape's outside its front, and so reverses the sense of u and v.
        Hit3f middle = shape.at(0.5f, 0.5f);
        boolean mirrored = middle.normal()
                        .dot(middle.dpdu().normalize().cross(middle.dpdv().normalize()))
                < 0;
        int row = stepsU + 1;
        Point3fArray positions = Point3fArray.allocate(arena, row * (stepsV + 1L));
        Normal3fArray normals = Normal3fArray.allocate(arena, positions.size());
        Vec2fArray coordinates = Vec2fArray.allocate(arena, positions.size());
        for (int i = 0; i < positions.size(); i++) {
            int u = i % row;
            int v = i / row;
            Hit3f place = shape.at((float) (u / (double) stepsU), (float) (v / (double) stepsV));
            positions.set(i, place.point());
            normals.set(i, place.normal());
            coordinates.set(i, new Vec2f(place.u(), place.v()));
        }
        Vec3iArray triangles = Vec3iArray.allocate(arena, 2L * stepsU * stepsV);
        long count = 0;
        for (int cell = 0; cell < stepsU * stepsV; cell++) {
            int first = cell + cell / stepsU;
            for (Vec3i t : List.of(new Vec3i(0, 1, row + 1).add(first), new Vec3i(0, row + 1, row).add(first))) {
                if (!isCollapsed(positions.get(t.x()), positions.get(t.y()), positions.get(t.z()))) {
                    triangles.set(count++, mirrored ? t.xzy() : t);
                }
            }
        }
        return Mesh3f.of(positions, triangles.slice(0, count))
                .with(Mesh3f.NORMALS, normals)
                .with(Mesh3f.TEXTURE_COORDINATES, coordinates);
    }

    private static boolean isCollapsed(Point3f a, Point3f b, Point3f c) {
        return a.sub(b).isZero() || b.sub(c).isZero() || c.sub(a).isZero();
    }
}
