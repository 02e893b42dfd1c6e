package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Exact;
import dev.vecbridge.geometry.internal.ExactBox;
import dev.vecbridge.geometry.internal.ExactVector;
import dev.vecbridge.math.Point3f;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A convex set with flat faces, in exact arithmetic. It settles what the direct tests can't.
 *
 * @param corners its corners, or a box's center; none if it has no point
 * @param spans what a box adds to its center, each times any number from -1 to 1
 * @param edges the directions of its edges
 */
record Hull3f(List<ExactVector> corners, List<ExactVector> spans, List<ExactVector> edges) {
    private static final Hull3f NONE = new Hull3f(List.of(), List.of(), List.of());

    /** The least and the greatest product of a direction with the points of a set. */
    private record Shadow(Exact low, Exact high) {}

    static Hull3f of(Convex3f set) {
        return switch (set) {
            case Bounds3f box ->
                box.isEmpty() || box.min().hasNaN() || box.max().hasNaN() ? NONE : box(box);
            case OrientedBox3f box -> box.hasPoints() ? box(box.exact()) : NONE;
            case Segment3f s -> simplex(s.a(), s.b());
            case Triangle3f t -> simplex(t.a(), t.b(), t.c());
            case Tetrahedron3f t -> simplex(t.a(), t.b(), t.c(), t.d());
            case Sphere3f _ -> throw new IllegalArgumentException("a sphere has no corners");
        };
    }

    private static Hull3f box(Bounds3f box) {
        Exact half = Exact.of(0.5);
        ExactVector low = ExactVector.of(box.min());
        ExactVector reach = ExactVector.of(box.max()).sub(low).mul(half);
        List<ExactVector> spans =
                ExactBox.AXES.stream().map(axis -> axis.mul(axis.dot(reach))).toList();
        return new Hull3f(List.of(low.add(reach)), spans, ExactBox.AXES);
    }

    private static Hull3f box(ExactBox box) {
        return new Hull3f(List.of(box.center()), box.spans(), box.axes());
    }

    private static Hull3f simplex(Point3f... points) {
        Hull3f hull = new Hull3f(new ArrayList<>(), List.of(), new ArrayList<>());
        for (Point3f point : points) {
            if (!point.isFinite()) {
                return NONE;
            }
            ExactVector corner = ExactVector.of(point);
            for (ExactVector earlier : hull.corners) {
                hull.edges.add(corner.sub(earlier));
            }
            hull.corners.add(corner);
        }
        return hull;
    }

    /** Tells whether no plane lies between the two. */
    boolean overlaps(Hull3f other) {
        return !corners.isEmpty()
                && !other.corners.isEmpty()
                && normalsWith(other).stream().allMatch(normal -> {
                    Shadow mine = along(normal);
                    Shadow theirs = other.along(normal);
                    return mine.low.compare(theirs.high) <= 0 && theirs.low.compare(mine.high) <= 0;
                });
    }

    /** Tells whether this has a point on a finite plane. */
    boolean overlaps(Plane3f plane) {
        if (corners.isEmpty()) {
            return false;
        }
        Shadow shadow = along(ExactVector.of(plane.normal().toVector().toDouble()));
        Exact level = Exact.of(-plane.offset());
        return shadow.low.compare(level) <= 0 && level.compare(shadow.high) <= 0;
    }

    /** Returns the first {@code t} of a valid ray's range that is in this set, or +∞. */
    float nearestT(Ray3f ray) {
        if (corners.isEmpty() || ray.tMin() == Float.POSITIVE_INFINITY) {
            return Float.POSITIVE_INFINITY;
        }
        ExactVector origin = ExactVector.of(ray.origin());
        ExactVector direction = ExactVector.of(ray.direction().toDouble());
        Exact enter = Exact.of(ray.tMin());
        Exact exit = Exact.of(ray.tMax());
        for (ExactVector normal : normalsWith(NONE)) {
            Shadow shadow = along(normal);
            Exact start = normal.dot(origin);
            Exact speed = normal.dot(direction);
            if (speed.sign() != 0) {
                enter = enter.max(
                        (speed.sign() > 0 ? shadow.low : shadow.high).sub(start).div(speed));
                exit = exit.min(
                        (speed.sign() > 0 ? shadow.high : shadow.low).sub(start).div(speed));
            } else if (start.compare(shadow.low) < 0 || start.compare(shadow.high) > 0) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return enter.compare(exit) <= 0 ? (float) enter.toDouble() : Float.POSITIVE_INFINITY;
    }

    /**
     * If a plane lies between two sets, one does that is along two of their edges. That holds for flat and thin sets
     * too if the axes of a box are among the edges, as if one had grown by a tiny cube.
     */
    private List<ExactVector> normalsWith(Hull3f other) {
        List<ExactVector> cube = spans.isEmpty() && other.spans.isEmpty() ? ExactBox.AXES : List.of();
        List<ExactVector> distinct = new ArrayList<>();
        List<ExactVector> normals = new ArrayList<>();
        for (ExactVector edge :
                Stream.of(edges, other.edges, cube).flatMap(List::stream).toList()) {
            List<ExactVector> across = distinct.stream().map(edge::cross).toList();
            if (!edge.isZero() && across.stream().noneMatch(ExactVector::isZero)) {
                distinct.add(edge);
                normals.addAll(across);
            }
        }
        return normals;
    }

    private Shadow along(ExactVector direction) {
        Exact low = corners.getFirst().dot(direction);
        Exact high = low;
        for (ExactVector corner : corners.subList(1, corners.size())) {
            Exact height = corner.dot(direction);
            low = low.min(height);
            high = high.max(height);
        }
        Exact reach = Exact.ZERO;
        for (ExactVector span : spans) {
            reach = reach.add(span.dot(direction).abs());
        }
        return new Shadow(low.sub(reach), high.add(reach));
    }
}
