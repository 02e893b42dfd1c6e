package dev.vecbridge.math;

import dev.vecbridge.math.internal.Cofactors;

/** Inverts a {@link Mat3f} by cofactors, computed as doubles. {@code a12} is the entry in row 1, column 2. */
final class Inverse3f {
    private Inverse3f() {}

    static Mat3f of(Mat3f m) {
        double a00 = m.c0r0();
        double a10 = m.c0r1();
        double a20 = m.c0r2();
        double a01 = m.c1r0();
        double a11 = m.c1r1();
        double a21 = m.c1r2();
        double a02 = m.c2r0();
        double a12 = m.c2r1();
        double a22 = m.c2r2();
        double k = Cofactors.reciprocalDeterminant(a00, a10, a20, a01, a11, a21, a02, a12, a22);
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

    private static Mat3f exact(Mat3f m) {
        double[] e = ExactInverse.of(3, m::get);
        return new Mat3f(
                (float) e[0],
                (float) e[1],
                (float) e[2],
                (float) e[3],
                (float) e[4],
                (float) e[5],
                (float) e[6],
                (float) e[7],
                (float) e[8]);
    }
}
