package dev.vecbridge.math;

import dev.vecbridge.math.internal.Cofactors;
import dev.vecbridge.math.internal.Require;
import java.util.function.UnaryOperator;

/** The longer ways to a quaternion. They work in double precision for both kinds. */
final class Rotations {
    private Rotations() {}

    static Quatd between(Vec3d from, Vec3d to) {
        Require.nonZero(from.isZero() || to.isZero(), "the directions of a rotation");
        Vec3d a = from.rescaled();
        Vec3d b = to.rescaled();
        Vec3d cross = a.cross(b);
        double dot = a.dot(b);
        double lengths = Math.sqrt(a.lengthSquared() * b.lengthSquared());
        if (!(dot < 0)) {
            return new Quatd(cross, lengths + dot).normalize();
        }
        // Here 1 + cos would cancel. The half angle's cotangent is also sin / (1 - cos).
        Vec3d axis = cross.isZero() ? a.perpendicular() : cross.normalize();
        return new Quatd(axis, cross.length() / (lengths - dot)).normalize();
    }

    /** Applies a complex function: with its own unit axis for i, every quaternion is a complex number. */
    static Quatd alongAxis(Quatd q, UnaryOperator<Complexd> function) {
        Complexd result = function.apply(new Complexd(q.w(), q.xyz().length()));
        Vec3d axis = q.xyz().isZero() ? Vec3d.UNIT_X : q.xyz().normalize();
        return new Quatd(axis.mul(result.im()), result.re());
    }

    /**
     * Converts a rotation matrix. Each row of the symmetric matrix 4·q·qᵀ is a multiple of q; the one with the largest
     * diagonal entry is the furthest from zero (Shepperd, 1978).
     */
    static Quatd ofFrame(Mat3d m) {
        double trace = m.c0r0() + m.c1r1() + m.c2r2();
        double x = m.c1r2() - m.c2r1();
        double y = m.c2r0() - m.c0r2();
        double z = m.c0r1() - m.c1r0();
        double w = 1 + trace;
        double xy = m.c1r0() + m.c0r1();
        double xz = m.c2r0() + m.c0r2();
        double yz = m.c2r1() + m.c1r2();
        double largest = Math.max(Math.max(m.c0r0(), m.c1r1()), m.c2r2());
        if (largest > trace) {
            double own = 1 + 2 * largest - trace;
            boolean isX = m.c0r0() == largest;
            boolean isY = m.c1r1() == largest;
            w = isX ? x : isY ? y : z;
            x = isX ? own : isY ? xy : xz;
            y = isX ? xy : isY ? own : yz;
            z = isX ? xz : isY ? yz : own;
        }
        return new Quatd(x, y, z, w).div(Math.copySign(Math.sqrt(x * x + y * y + z * z + w * w), w + 0));
    }

    /** Returns the rotation that {@link #decompose} finds. */
    static Quatd ofMatrix(Mat3d m) {
        Vec3d first = new Vec3d(m.c0r0(), m.c0r1(), m.c0r2());
        Vec3d third = Cofactors.cross(first, new Vec3d(m.c1r0(), m.c1r1(), m.c1r2()));
        double length = first.lengthSquared();
        double area = third.lengthSquared();
        double volume = third.x() * m.c2r0() + third.y() * m.c2r1() + third.z() * m.c2r2();
        double box = length
                * (m.c1r0() * m.c1r0() + m.c1r1() * m.c1r1() + m.c1r2() * m.c1r2())
                * (m.c2r0() * m.c2r0() + m.c2r1() * m.c2r1() + m.c2r2() * m.c2r2());
        // The usual matrix doesn't mirror, has columns near right angles, and is far from the ends of the range.
        if (!(volume > 0.5 * Math.sqrt(box) && isModerate(length) && isModerate(area) && isModerate(box))) {
            return decompose(m, Vec3d.ZERO).rotation();
        }
        Vec3d x = first.div(Math.sqrt(length));
        Vec3d z = third.div(Math.sqrt(area));
        return ofFrame(Mat3d.ofColumns(x, Cofactors.cross(z, x), z));
    }

    private static boolean isModerate(double value) {
        return value > 0x1p-200 && value < 0x1p200;
    }

    /** Splits a matrix into a rotation and a scale, which is the length of each column. */
    static Trs3d decompose(Mat3d m, Vec3d translation) {
        Vec3d scale = new Vec3d(
                m.column(0).length(), m.column(1).length(), m.column(2).length());
        if (!m.isFinite()) {
            return new Trs3d(translation, Quatd.IDENTITY.mul(Double.NaN), scale);
        }
        Mat3d axes = Mat3d.ofColumns(
                m.column(0).normalize(), m.column(1).normalize(), m.column(2).normalize());
        if (axes.column(0).cross(axes.column(1)).dot(axes.column(2)) < 0) {
            // Any axis could take the mirroring. This one leaves the smallest rotation.
            int i = axes.diagonal().minAxis();
            axes = axes.withColumn(i, axes.column(i).negate());
            scale = scale.with(i, -scale.get(i));
        }
        return new Trs3d(translation, alignedWith(axes), scale);
    }

    /** Returns the rotation whose axes are these unit vectors, of which any may be zero instead. */
    private static Quatd alignedWith(Mat3d axes) {
        for (int i = 0; i < 3; i++) {
            Vec3d first = axes.column(i);
            Vec3d third = first.cross(axes.column((i + 1) % 3)).normalize();
            if (!third.isZero()) {
                return ofFrame(axes.withColumn((i + 1) % 3, third.cross(first)).withColumn((i + 2) % 3, third));
            }
        }
        for (int i = 0; i < 3; i++) {
            if (!axes.column(i).isZero()) {
                return between(Mat3d.IDENTITY.column(i), axes.column(i));
            }
        }
        return Quatd.IDENTITY;
    }
}
