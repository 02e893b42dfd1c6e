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
        Mat3d first = new Quatd(px, py, pz, pw).toMatrix();
        Mat3d r = first.transpose().mul(new Quatd(qx, qy, qz, qw).toMatrix());
        Vec3d t = new Vec3d(x, y, z).mul(first);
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
        // The gaps along each box's faces, and by each pair of edges.
        double ownX = abs(t.x()) - (ax + bx * xx + by * xy + bz * xz);
        double ownY = abs(t.y()) - (ay + bx * yx + by * yy + bz * yz);
        double ownZ = abs(t.z()) - (az + bx * zx + by * zy + bz * zz);
        double otherX = abs(along.x()) - (bx + ax * xx + ay * yx + az * zx);
        double otherY = abs(along.y()) - (by + ax * xy + ay * yy + az * zy);
        double otherZ = abs(along.z()) - (bz + ax * xz + ay * yz + az * zz);
        double byXx = abs(t.z() * r.c0r1() - t.y() * r.c0r2()) - (ay * zx + az * yx + by * xz + bz * xy);
        double byXy = abs(t.z() * r.c1r1() - t.y() * r.c1r2()) - (ay * zy + az * yy + bz * xx + bx * xz);
        double byXz = abs(t.z() * r.c2r1() - t.y() * r.c2r2()) - (ay * zz + az * yz + bx * xy + by * xx);
        double byYx = abs(t.x() * r.c0r2() - t.z() * r.c0r0()) - (az * xx + ax * zx + by * yz + bz * yy);
        double byYy = abs(t.x() * r.c1r2() - t.z() * r.c1r0()) - (az * xy + ax * zy + bz * yx + bx * yz);
        double byYz = abs(t.x() * r.c2r2() - t.z() * r.c2r0()) - (az * xz + ax * zz + bx * yy + by * yx);
        double byZx = abs(t.y() * r.c0r0() - t.x() * r.c0r1()) - (ax * yx + ay * xx + by * zz + bz * zy);
        double byZy = abs(t.y() * r.c1r0() - t.x() * r.c1r1()) - (ax * yy + ay * xy + bz * zx + bx * zz);
        double byZz = abs(t.y() * r.c2r0() - t.x() * r.c2r1()) - (ax * yz + ay * xz + bx * zy + by * zx);
        double size = abs(x) + abs(y) + abs(z) + ax + ay + az + bx + by + bz;
        double error = 0x1p-46 * size + Double.MIN_NORMAL;
        if (ownX > error
                || ownY > error
                || ownZ > error
                || otherX > error
                || otherY > error
                || otherZ > error
                || byXx > error
                || byXy > error
                || byXz > error
                || byYx > error
                || byYy > error
                || byYz > error
                || byZx > error
                || byZy > error
                || byZz > error) {
            return -1;
        }
        if (ownX < -error
                && ownY < -error
                && ownZ < -error
                && otherX < -error
                && otherY < -error
                && otherZ < -error
                && byXx < -error
                && byXy < -error
                && byXz < -error
                && byYx < -error
                && byYy < -error
                && byYz < -error
                && byZx < -error
                && byZy < -error
                && byZz < -error) {
            return 1;
        }
        // Parallel edges leave a gap of zero whether the boxes overlap or not. But then the faces suffice.
        double faces = max(max(max(ownX, ownY), max(ownZ, otherX)), max(otherY, otherZ));
        double cosine = max(max(max(xx, xy), max(xz, yx)), max(max(yy, yz), max(max(zx, zy), zz)));
        return cosine > 1 - 0x1p-42 && faces < -0x1p30 * error ? 1 : 0;
    }
}
