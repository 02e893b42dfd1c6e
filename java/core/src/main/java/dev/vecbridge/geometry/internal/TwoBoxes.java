package dev.vecbridge.geometry.internal;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Quatd;
import dev.vecbridge.math.Vec3d;

/**
 * Tests two oriented boxes for overlap. If a plane lies between them, one does that is along a face, or along an edge
 * of each (Gottschalk, Lin and Manocha, 1996). This is too long to be inlined, so it takes numbers, not objects.
 */
public final class TwoBoxes {
    private TwoBoxes() {}

    /**
     * Takes the way from the first center to the second, then each box's quaternion and half extents. Returns 1 if they
     * overlap, -1 if they don't, and 0 if rounding hides which.
     */
    public static int overlap(
            double x,
            double y,
            double z,
            double px,
            double py,
            double pz,
            double pw,
            double ax,
            double ay,
            double az,
            double qx,
            double qy,
            double qz,
            double qw,
            double bx,
            double by,
            double bz) {
        // All is in the first box's frame. Each row has one of its axes along the three of the second.
        Quatd back = new Quatd(-px, -py, -pz, pw);
        Quatd turn = back.mul(new Quatd(qx, qy, qz, qw));
        if (!(isInRange(back) && isInRange(turn))) {
            return 0;
        }
        Mat3d r = matrix(turn);
        Vec3d t = matrix(back).mul(new Vec3d(x, y, z));
        Vec3d along = t.mul(r);
        double xx = abs(r.c0r0());
        double xy = abs(r.c1r0());
        double xz = abs(r.c2r0());
        double yx = abs(r.c0r1());
        double yy = abs(r.c1r1());
        double yz = abs(r.c2r1());
        double zx = abs(r.c0r2());
        double zy = abs(r.c1r2());
        double zz = abs(r.c2r2());
        double error = 0x1p-46 * (abs(x) + abs(y) + abs(z) + ax + ay + az + bx + by + bz) + Double.MIN_NORMAL;
        // Most pairs that overlap have the first box's nearest point to the second's center inside the second.
        Vec3d half = new Vec3d(ax, ay, az);
        Vec3d inSecond =
                t.add(half).abs().sub(t.sub(half).abs()).mul(0.5).sub(t).mul(r).abs();
        if (inSecond.x() < bx - error && inSecond.y() < by - error && inSecond.z() < bz - error) {
            return 1;
        }
        // The gaps along the faces, and then along the pairs of edges, up to the first that may be open.
        double ownX = abs(t.x()) - (ax + bx * xx + by * xy + bz * xz);
        double ownY = abs(t.y()) - (ay + bx * yx + by * yy + bz * yz);
        double ownZ = abs(t.z()) - (az + bx * zx + by * zy + bz * zz);
        double otherX = abs(along.x()) - (bx + ax * xx + ay * yx + az * zx);
        double otherY = abs(along.y()) - (by + ax * xy + ay * yy + az * zy);
        double otherZ = abs(along.z()) - (bz + ax * xz + ay * yz + az * zz);
        if (ownX > error || ownY > error || ownZ > error || otherX > error || otherY > error || otherZ > error) {
            return -1;
        }
        double gap = abs(t.z() * r.c0r1() - t.y() * r.c0r2()) - (ay * zx + az * yx + by * xz + bz * xy);
        gap = gap < -error ? abs(t.z() * r.c1r1() - t.y() * r.c1r2()) - (ay * zy + az * yy + bz * xx + bx * xz) : gap;
        gap = gap < -error ? abs(t.z() * r.c2r1() - t.y() * r.c2r2()) - (ay * zz + az * yz + bx * xy + by * xx) : gap;
        gap = gap < -error ? abs(t.x() * r.c0r2() - t.z() * r.c0r0()) - (az * xx + ax * zx + by * yz + bz * yy) : gap;
        gap = gap < -error ? abs(t.x() * r.c1r2() - t.z() * r.c1r0()) - (az * xy + ax * zy + bz * yx + bx * yz) : gap;
        gap = gap < -error ? abs(t.x() * r.c2r2() - t.z() * r.c2r0()) - (az * xz + ax * zz + bx * yy + by * yx) : gap;
        gap = gap < -error ? abs(t.y() * r.c0r0() - t.x() * r.c0r1()) - (ax * yx + ay * xx + by * zz + bz * zy) : gap;
        gap = gap < -error ? abs(t.y() * r.c1r0() - t.x() * r.c1r1()) - (ax * yy + ay * xy + bz * zx + bx * zz) : gap;
        gap = gap < -error ? abs(t.y() * r.c2r0() - t.x() * r.c2r1()) - (ax * yz + ay * xz + bx * zy + by * zx) : gap;
        if (gap > error) {
            return -1;
        }
        if (gap < -error
                && ownX < -error
                && ownY < -error
                && ownZ < -error
                && otherX < -error
                && otherY < -error
                && otherZ < -error) {
            return 1;
        }
        // Parallel edges leave a gap of zero whether the boxes overlap or not. But then the faces suffice.
        double faces = max(max(max(ownX, ownY), max(ownZ, otherX)), max(otherY, otherZ));
        double cosine = max(max(max(xx, xy), max(xz, yx)), max(max(yy, yz), max(max(zx, zy), zz)));
        return cosine > 1 - 0x1p-42 && faces < -0x1p30 * error ? 1 : 0;
    }

    private static boolean isInRange(Quatd q) {
        return q.lengthSquared() > 0x1p-600 && q.lengthSquared() < 0x1p600;
    }

    /** Unlike {@link Quatd#toMatrix}, this has no branch, and gives up the last digit for that. */
    private static Mat3d matrix(Quatd q) {
        Vec3d v = new Vec3d(q.x(), q.y(), q.z());
        Vec3d k = v.mul(2 / q.lengthSquared());
        Vec3d squares = v.mul(k);
        Vec3d pairs = v.yzx().mul(k.zxy());
        Vec3d spin = k.mul(q.w());
        return new Mat3d(
                1 - squares.y() - squares.z(),
                pairs.z() + spin.z(),
                pairs.y() - spin.y(),
                pairs.z() - spin.z(),
                1 - squares.z() - squares.x(),
                pairs.x() + spin.x(),
                pairs.y() + spin.y(),
                pairs.x() - spin.x(),
                1 - squares.x() - squares.y());
    }
}
