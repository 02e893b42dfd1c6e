package dev.vecbridge.math;

import static java.lang.Math.abs;

import dev.vecbridge.math.internal.Cofactors;
import org.jspecify.annotations.Nullable;

/**
 * Inverts a {@link Mat4f} by Laplace expansion, computed as doubles. {@code a12} is the entry in row 1, column 2;
 * {@code top12} and {@code low12} are the 2×2 minors of columns 1 and 2 in the upper and the lower two rows.
 */
final class Inverse4f {
    private Inverse4f() {}

    /** Returns the inverse, or null if there is none. */
    static @Nullable Mat4f of(Mat4f m) {
        double a00 = m.c0r0();
        double a10 = m.c0r1();
        double a20 = m.c0r2();
        double a30 = m.c0r3();
        double a01 = m.c1r0();
        double a11 = m.c1r1();
        double a21 = m.c1r2();
        double a31 = m.c1r3();
        double a02 = m.c2r0();
        double a12 = m.c2r1();
        double a22 = m.c2r2();
        double a32 = m.c2r3();
        double a03 = m.c3r0();
        double a13 = m.c3r1();
        double a23 = m.c3r2();
        double a33 = m.c3r3();
        double top01 = a00 * a11 - a01 * a10;
        double top02 = a00 * a12 - a02 * a10;
        double top03 = a00 * a13 - a03 * a10;
        double top12 = a01 * a12 - a02 * a11;
        double top13 = a01 * a13 - a03 * a11;
        double top23 = a02 * a13 - a03 * a12;
        double low01 = a20 * a31 - a21 * a30;
        double low02 = a20 * a32 - a22 * a30;
        double low03 = a20 * a33 - a23 * a30;
        double low12 = a21 * a32 - a22 * a31;
        double low13 = a21 * a33 - a23 * a31;
        double low23 = a22 * a33 - a23 * a32;
        double determinant =
                top01 * low23 - top02 * low13 + top03 * low12 + top12 * low03 - top13 * low02 + top23 * low01;
        double permanent = (abs(a00 * a11) + abs(a01 * a10)) * (abs(a22 * a33) + abs(a23 * a32))
                + (abs(a00 * a12) + abs(a02 * a10)) * (abs(a21 * a33) + abs(a23 * a31))
                + (abs(a00 * a13) + abs(a03 * a10)) * (abs(a21 * a32) + abs(a22 * a31))
                + (abs(a01 * a12) + abs(a02 * a11)) * (abs(a20 * a33) + abs(a23 * a30))
                + (abs(a01 * a13) + abs(a03 * a11)) * (abs(a20 * a32) + abs(a22 * a30))
                + (abs(a02 * a13) + abs(a03 * a12)) * (abs(a20 * a31) + abs(a21 * a30));
        double size = (abs(a00) + abs(a10) + abs(a20) + abs(a30))
                + (abs(a01) + abs(a11) + abs(a21) + abs(a31))
                + (abs(a02) + abs(a12) + abs(a22) + abs(a32))
                + (abs(a03) + abs(a13) + abs(a23) + abs(a33));
        if (!Cofactors.canRound(determinant, permanent, size)) {
            return exact(m);
        }
        double k = 1 / determinant;
        return new Mat4f(
                (float) ((a11 * low23 - a12 * low13 + a13 * low12) * k),
                (float) ((a12 * low03 - a10 * low23 - a13 * low02) * k),
                (float) ((a10 * low13 - a11 * low03 + a13 * low01) * k),
                (float) ((a11 * low02 - a10 * low12 - a12 * low01) * k),
                (float) ((a02 * low13 - a01 * low23 - a03 * low12) * k),
                (float) ((a00 * low23 - a02 * low03 + a03 * low02) * k),
                (float) ((a01 * low03 - a00 * low13 - a03 * low01) * k),
                (float) ((a00 * low12 - a01 * low02 + a02 * low01) * k),
                (float) ((a31 * top23 - a32 * top13 + a33 * top12) * k),
                (float) ((a32 * top03 - a30 * top23 - a33 * top02) * k),
                (float) ((a30 * top13 - a31 * top03 + a33 * top01) * k),
                (float) ((a31 * top02 - a30 * top12 - a32 * top01) * k),
                (float) ((a22 * top13 - a21 * top23 - a23 * top12) * k),
                (float) ((a20 * top23 - a22 * top03 + a23 * top02) * k),
                (float) ((a21 * top03 - a20 * top13 - a23 * top01) * k),
                // Rounding must not make the inverse of an affine matrix projective.
                m.isAffine() ? 1 : (float) ((a20 * top12 - a21 * top02 + a22 * top01) * k));
    }

    static float determinant(Mat4f m) {
        Mat4d a = m.toDouble();
        Vec3d p = a.column(0).xyz();
        Vec3d q = a.column(1).xyz();
        Vec3d r = a.column(2).xyz();
        Vec3d s = a.column(3).xyz();
        // Along the bottom row. In an affine matrix only the last term is left.
        Vec4d terms = new Vec4d(
                term(-a.c0r3(), q, r, s), term(a.c1r3(), p, r, s), term(-a.c2r3(), p, q, s), term(a.c3r3(), p, q, r));
        double determinant = terms.sum();
        // Each minor may have lost half its digits already, so little more may cancel here.
        boolean rounded = abs(determinant) > 0x1p-8 * terms.abs().sum() && abs(determinant) > 0x1p-900 && a.isFinite();
        return (float) (rounded ? determinant : ExactInverse.determinant(4, m::get));
    }

    private static double term(double entry, Vec3d a, Vec3d b, Vec3d c) {
        return entry == 0
                ? 0
                : entry * Cofactors.determinant(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), c.x(), c.y(), c.z());
    }

    private static @Nullable Mat4f exact(Mat4f m) {
        double[] exact = ExactInverse.of(4, m::get);
        return exact == null ? null : Mat4d.fromArray(exact).toFloat();
    }
}
