package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.BoxAndTriangle;
import dev.vecbridge.geometry.internal.TwoBoxes;
import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3d;

/**
 * Tests an oriented box for overlap in its rounded axes. Each test returns 1 if the two overlap, -1 if they don't, and
 * 0 if rounding hides which.
 */
final class BoxOverlaps3f {
    private BoxOverlaps3f() {}

    static int with(OrientedBox3f box, OrientedBox3f other) {
        return with(
                box,
                box.fromCenter(other.center()),
                other.rotation(),
                other.halfExtents().toDouble());
    }

    static int with(OrientedBox3f box, Bounds3f other) {
        // Only the part around the first box matters, and that makes an infinite box finite.
        Vec3d around = Vec3d.splat(2 * box.halfExtents().toDouble().sum());
        Vec3d low = box.fromCenter(other.min()).max(around.negate());
        Vec3d high = box.fromCenter(other.max()).min(around);
        Vec3d half = high.midpoint(low.negate());
        return half.minComponent() < 0 ? -1 : with(box, low.midpoint(high), Quatf.IDENTITY, half);
    }

    static int with(OrientedBox3f box, Triangle3f t) {
        Mat3d axes = box.axes();
        Point3d a = box.fromCenter(t.a()).mul(axes).toPoint();
        Point3d b = box.fromCenter(t.b()).mul(axes).toPoint();
        Point3d c = box.fromCenter(t.c()).mul(axes).toPoint();
        double error = box.error(t.a()) + box.error(t.b()) + box.error(t.c());
        Bounds3d outer = box.grown(error);
        Bounds3d inner = box.grown(-error);
        if (BoxAndTriangle.overlap(inner.min(), inner.max(), a, b, c)) {
            return 1;
        }
        return error < 0x1p960 && !BoxAndTriangle.overlap(outer.min(), outer.max(), a, b, c) ? -1 : 0;
    }

    /** Takes the way to another box's center, its rotation and its half extents. */
    private static int with(OrientedBox3f box, Vec3d gap, Quatf q, Vec3d b) {
        Quatf p = box.rotation();
        Vec3d a = box.halfExtents().toDouble();
        // Most pairs are further apart than the radii of their spheres, whose sum has at most this square.
        double near = 2 * (a.lengthSquared() + b.lengthSquared());
        return gap.lengthSquared() > near * (1 + 0x1p-40) + Double.MIN_NORMAL
                ? -1
                : TwoBoxes.overlap(
                        gap.x(), gap.y(), gap.z(), p.x(), p.y(), p.z(), p.w(), a.x(), a.y(), a.z(), q.x(), q.y(), q.z(),
                        q.w(), b.x(), b.y(), b.z());
    }
}
