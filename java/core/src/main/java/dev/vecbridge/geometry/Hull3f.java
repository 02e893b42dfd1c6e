package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import java.util.ArrayList;
import java.util.List;

/** A convex set with flat faces, as its corners and the directions of its edges. */
record Hull3f(List<Point3d> corners, List<Vec3d> edges) {
    private static final List<Vec3d> AXES = List.of(Vec3d.UNIT_X, Vec3d.UNIT_Y, Vec3d.UNIT_Z);

    static Hull3f of(Convex3f set) {
        return switch (set) {
            case Bounds3f box -> new Hull3f(box.toDouble().corners(), List.of());
            case OrientedBox3f box -> box.hull();
            case Segment3f s -> simplex(s.a(), s.b());
            case Triangle3f t -> simplex(t.a(), t.b(), t.c());
            case Tetrahedron3f t -> simplex(t.a(), t.b(), t.c(), t.d());
            case Sphere3f _ -> throw new IllegalArgumentException("a sphere has no corners");
        };
    }

    private static Hull3f simplex(Point3f... points) {
        Hull3f hull = new Hull3f(new ArrayList<>(), new ArrayList<>());
        for (Point3f point : points) {
            Point3d corner = point.toDouble();
            for (Point3d earlier : hull.corners) {
                hull.edges.add(Scaling.toUnit(corner.sub(earlier)));
            }
            hull.corners.add(corner);
        }
        return hull;
    }

    /**
     * Looks for a plane between the two. If there is one, there is one along two of their edges. With the axes counted
     * as edges, that holds for flat and thin sets too, as if one had grown by a tiny cube.
     */
    boolean overlaps(Hull3f other) {
        List<Vec3d> all = new ArrayList<>(edges);
        all.addAll(other.edges);
        all.addAll(AXES);
        Point3d origin = corners.getFirst();
        for (int i = 1; i < all.size(); i++) {
            for (int j = 0; j < i; j++) {
                Vec3d across = all.get(i).cross(all.get(j));
                Vec3d back = across.negate();
                if (!(reach(origin, across) + other.reach(origin, back) >= 0
                        && reach(origin, back) + other.reach(origin, across) >= 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the greatest product of a direction with the way from an origin to a corner. */
    double reach(Point3d origin, Vec3d direction) {
        double reach = Double.NEGATIVE_INFINITY;
        for (Point3d corner : corners) {
            reach = Math.max(reach, corner.sub(origin).dot(direction));
        }
        return reach;
    }
}
