package dev.vecbridge.math;

import dev.vecbridge.math.internal.Cofactors;
import org.jspecify.annotations.Nullable;

/** Inverts a {@link Mat3f} by cofactors, computed as doubles. {@code a12} is the entry in row 1, column 2. */
final class Inverse3f {
    private Inverse3f() {}

    /** Returns the inverse, or null if there is none. */
    static @Nullable Mat3f of(Mat3f m) {
        double a00 = m.c0r0();
        double a10 = m.c0r1();
        double a20 = m.c0r2();
        double a01 = m.c1r0();
        double a11 = m.c1r1();
        double a21 = m.c1r2();
        double a02 = m.c2r0();
        double a12 = m.c2r1();
        double a22 = m.c2r2();
        double k = 1 / Cofactors.determinant(a00, a10, a20, a01, a11, a21, a02, a12, a22);
        if (Double.isNaN(k)) {
            return exact(m);
        }
        return new Mat3f(
                (float) ((a11 * a22 - a12 * a21) * k),
                (float) ((a12 * a20 - a10 * a22) * k),
                (float) ((a10 * a21 - a11 * a20) * k),
                (float) ((a02 * a21 - a01 * a22) * k),
                (float) ((a00 * a22 - a02 * a20) * k),
                (float) ((a01 * a20 - a00 * a21) * k),
                (float) ((a01 * a12 - a02 * a11) * k),
                (float) ((a02 * a10 - a00 * a12) * k),
                (float) ((a00 * a11 - a01 * a10) * k));
    }

    static float determinant(Mat3f m) {
        double determinant = Cofactors.determinant(
                m.c0r0(), m.c0r1(), m.c0r2(), m.c1r0(), m.c1r1(), m.c1r2(), m.c2r0(), m.c2r1(), m.c2r2());
        return (float) (Double.isNaN(determinant) ? ExactInverse.determinant(3, m::get) : determinant);
    }

    private static @Nullable Mat3f exact(Mat3f m) {
        double[] exact = ExactInverse.of(3, m::get);
        return exact == null ? null : Mat3d.fromArray(exact).toFloat();
    }
}
