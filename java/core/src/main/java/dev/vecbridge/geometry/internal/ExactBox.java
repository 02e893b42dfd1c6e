package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Quatd;
import dev.vecbridge.math.Vec3d;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An oriented box with no rounding. The rotation of any quaternion is rational, so its axes are exactly orthonormal.
 */
public record ExactBox(ExactVector center, List<ExactVector> axes, Vec3d halfExtents) {
    private static final Exact TWO = Exact.of(2);

    /** The axes of space. */
    public static final List<ExactVector> AXES =
            List.of(ExactVector.of(1, 0, 0), ExactVector.of(0, 1, 0), ExactVector.of(0, 0, 1));

    /** Takes finite numbers, but for the extents. */
    public static ExactBox of(Point3d center, Quatd rotation, Vec3d halfExtents) {
        ExactVector v = ExactVector.of(rotation.x(), rotation.y(), rotation.z());
        Exact w = Exact.of(rotation.w());
        List<ExactVector> axes = v.isZero()
                ? AXES
                : AXES.stream().map(axis -> rotate(v, w, axis)).toList();
        return new ExactBox(ExactVector.of(center), axes, halfExtents);
    }

    /** Returns the ways from the center to the middles of three faces. */
    public List<ExactVector> spans() {
        return IntStream.range(0, 3)
                .mapToObj(i -> axes.get(i).mul(Exact.of(halfExtents.get(i))))
                .toList();
    }

    /** Returns the square of the distance to a point. */
    public Exact squareTo(ExactVector p) {
        Exact square = Exact.ZERO;
        for (int i = 0; i < 3; i++) {
            Exact beyond = beyond(i, p);
            square = square.add(beyond.mul(beyond));
        }
        return square;
    }

    /** Returns the point of this box that is nearest to {@code p}. */
    public ExactVector closestPoint(ExactVector p) {
        ExactVector closest = p;
        for (int i = 0; i < 3; i++) {
            closest = closest.sub(axes.get(i).mul(beyond(i, p)));
        }
        return closest;
    }

    /** Returns how far a point is past the faces along an axis: 0 between them. */
    private Exact beyond(int axis, ExactVector p) {
        Exact along = p.sub(center).dot(axes.get(axis));
        Exact beyond = along.abs().sub(Exact.of(halfExtents.get(axis))).max(Exact.ZERO);
        return along.sign() < 0 ? beyond.negate() : beyond;
    }

    private static ExactVector rotate(ExactVector v, Exact w, ExactVector axis) {
        ExactVector across = v.cross(axis);
        return axis.add(
                across.mul(w).add(v.cross(across)).mul(TWO.div(v.lengthSquared().add(w.mul(w)))));
    }
}
