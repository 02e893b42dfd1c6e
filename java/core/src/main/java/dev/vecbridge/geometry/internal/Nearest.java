package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3d;

/** Finds the points of lines and triangles that are nearest to a point. All are given relative to a corner. */
public final class Nearest {
    private Nearest() {}

    /** Returns the multiple of an edge, from 0 to 1, that is nearest to {@code p}. */
    public static double onEdge(Vec3d edge, Vec3d p) {
        Vec3d along = Scaling.toUnit(edge);
        return edge.isZero() ? 0 : Math.clamp(p.dot(along) / edge.dot(along), 0.0, 1.0);
    }

    /** Returns the multiples of two vectors whose sum is nearest to {@code p}: NaN if they are parallel. */
    public static Vec2d onPlane(Vec3d e, Vec3d f, Vec3d p) {
        Vec3d unitE = Scaling.toUnit(e);
        Vec3d unitF = Scaling.toUnit(f);
        Vec3d normal = Scaling.toUnit(unitE.cross(unitF));
        Vec3d acrossF = unitF.cross(normal);
        Vec3d acrossE = normal.cross(unitE);
        return new Vec2d(p.dot(acrossF) / e.dot(acrossF), p.dot(acrossE) / f.dot(acrossE));
    }

    /** Returns the weights of the second and third corner in the point of a triangle that is nearest to {@code p}. */
    public static Vec2d onTriangle(Vec3d ab, Vec3d ac, Vec3d p) {
        Vec2d inside = onPlane(ab, ac, p);
        if (inside.x() >= 0 && inside.y() >= 0 && inside.sum() <= 1) {
            return inside;
        }
        double far = onEdge(ac.sub(ab), p.sub(ab));
        Vec2d best = nearer(ab, ac, p, new Vec2d(onEdge(ab, p), 0), new Vec2d(0, onEdge(ac, p)));
        return nearer(ab, ac, p, best, new Vec2d(1 - far, far));
    }

    /** Returns the sum of the multiples of two vectors. */
    public static Vec3d combine(Vec3d e, Vec3d f, Vec2d weights) {
        return e.mul(weights.x()).add(f.mul(weights.y()));
    }

    /**
     * Asks which side of the middle {@code p} is on, since the two distances can differ by less than their rounding.
     */
    private static Vec2d nearer(Vec3d ab, Vec3d ac, Vec3d p, Vec2d first, Vec2d second) {
        Vec3d step = Scaling.toUnit(combine(ab, ac, second.sub(first)));
        return p.sub(combine(ab, ac, first.midpoint(second))).dot(step) > 0 ? second : first;
    }
}
