package dev.vecbridge.geometry.internal;

import static java.lang.Math.abs;

import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Quatd;
import dev.vecbridge.math.Vec3d;

/**
 * Tests two oriented boxes for overlap. If a plane lies between them, one does that is along a face, or along an edge
 * of each (Gottschalk, Lin and Manocha, 1996). This is too long to be inlined, so it takes numbers, not objects.
 */
public final class TwoBoxes {
    /** Added to each cosine. The cross product of parallel edges is all rounding, and must separate nothing. */
    private static final double NOISE = 8 * Math.ulp(1.0);

    private TwoBoxes() {}

    /** Takes the way from the first center to the second, then each box's quaternion and half extents. */
    public static boolean overlap(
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
        Mat3d first = new Quatd(px, py, pz, pw).toMatrix();
        Mat3d r = first.transpose().mul(new Quatd(qx, qy, qz, qw).toMatrix());
        Vec3d t = new Vec3d(x, y, z).mul(first);
        Vec3d along = t.mul(r);
        double xx = abs(r.c0r0()) + NOISE;
        double xy = abs(r.c1r0()) + NOISE;
        double xz = abs(r.c2r0()) + NOISE;
        double yx = abs(r.c0r1()) + NOISE;
        double yy = abs(r.c1r1()) + NOISE;
        double yz = abs(r.c2r1()) + NOISE;
        double zx = abs(r.c0r2()) + NOISE;
        double zy = abs(r.c1r2()) + NOISE;
        double zz = abs(r.c2r2()) + NOISE;
        return abs(t.x()) <= ax + bx * xx + by * xy + bz * xz
                && abs(t.y()) <= ay + bx * yx + by * yy + bz * yz
                && abs(t.z()) <= az + bx * zx + by * zy + bz * zz
                && abs(along.x()) <= bx + ax * xx + ay * yx + az * zx
                && abs(along.y()) <= by + ax * xy + ay * yy + az * zy
                && abs(along.z()) <= bz + ax * xz + ay * yz + az * zz
                && abs(t.z() * r.c0r1() - t.y() * r.c0r2()) <= ay * zx + az * yx + by * xz + bz * xy
                && abs(t.z() * r.c1r1() - t.y() * r.c1r2()) <= ay * zy + az * yy + bz * xx + bx * xz
                && abs(t.z() * r.c2r1() - t.y() * r.c2r2()) <= ay * zz + az * yz + bx * xy + by * xx
                && abs(t.x() * r.c0r2() - t.z() * r.c0r0()) <= az * xx + ax * zx + by * yz + bz * yy
                && abs(t.x() * r.c1r2() - t.z() * r.c1r0()) <= az * xy + ax * zy + bz * yx + bx * yz
                && abs(t.x() * r.c2r2() - t.z() * r.c2r0()) <= az * xz + ax * zz + bx * yy + by * yx
                && abs(t.y() * r.c0r0() - t.x() * r.c0r1()) <= ax * yx + ay * xx + by * zz + bz * zy
                && abs(t.y() * r.c1r0() - t.x() * r.c1r1()) <= ax * yy + ay * xy + bz * zx + bx * zz
                && abs(t.y() * r.c2r0() - t.x() * r.c2r1()) <= ax * yz + ay * xz + bx * zy + by * zx;
    }
}
