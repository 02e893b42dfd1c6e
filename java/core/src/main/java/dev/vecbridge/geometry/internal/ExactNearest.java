package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Vec2d;
import java.util.List;

/** Finds what of the triangle abc is nearest to {@code p} with no rounding, and the shortest way between segments. */
record ExactNearest(ExactVector a, ExactVector b, ExactVector c, ExactVector p) {
    /** Returns the point of the triangle that is nearest. */
    ExactVector point() {
        ExactVector normal = b.sub(a).cross(c.sub(a));
        List<ExactVector> corners = List.of(a, b, c, a, b);
        for (int i = 0; i < 3; i++) {
            ExactVector start = corners.get(i);
            ExactVector edge = corners.get(i + 1).sub(start);
            ExactVector way = p.sub(start);
            Exact along = way.dot(edge);
            if (along.sign() <= 0) {
                if (way.dot(corners.get(i + 2).sub(start)).sign() <= 0) {
                    return start;
                }
            } else if (along.compare(edge.lengthSquared()) < 0
                    && edge.cross(way).dot(normal).sign() <= 0) {
                return start.add(edge.mul(along.div(edge.lengthSquared())));
            }
        }
        return p.sub(normal.mul(normal.dot(p.sub(a)).div(normal.lengthSquared())));
    }

    /** Returns the weights of the second and third corner in that point. */
    Vec2d weights() {
        ExactVector way = point().sub(a);
        ExactVector ab = b.sub(a);
        ExactVector ac = c.sub(a);
        ExactVector normal = ab.cross(ac);
        if (!normal.isZero()) {
            Exact area = normal.lengthSquared();
            return new Vec2d(
                    share(way.cross(ac).dot(normal), area).toDouble(),
                    share(ab.cross(way).dot(normal), area).toDouble());
        }
        // On one line, the point is between a and the corner that reaches further towards it.
        return way.dot(ab).compare(way.dot(ac)) >= 0
                ? new Vec2d(share(way.dot(ab), ab.lengthSquared()).toDouble(), 0)
                : new Vec2d(0, share(way.dot(ac), ac.lengthSquared()).toDouble());
    }

    /** Returns the square of the distance. */
    Exact square() {
        return point().sub(p).lengthSquared();
    }

    /** Returns the ends of a shortest way from the segment ab to the segment pq. */
    static List<ExactVector> betweenSegments(ExactVector a, ExactVector b, ExactVector p, ExactVector q) {
        ExactVector mine = b.sub(a);
        ExactVector theirs = q.sub(p);
        ExactVector normal = mine.cross(theirs);
        Exact share = share(p.sub(a).cross(theirs).dot(normal), normal.lengthSquared());
        ExactVector end = onSegment(p, theirs, a.add(mine.mul(share)));
        return List.of(onSegment(a, mine, end), end);
    }

    private static ExactVector onSegment(ExactVector start, ExactVector edge, ExactVector p) {
        return start.add(edge.mul(share(p.sub(start).dot(edge), edge.lengthSquared())));
    }

    private static Exact share(Exact part, Exact whole) {
        return part.sign() <= 0 ? Exact.ZERO : part.compare(whole) >= 0 ? Exact.ONE : part.div(whole);
    }
}
