package dev.vecbridge.math;

import static java.lang.Math.abs;

import dev.vecbridge.math.internal.Cofactors;
import dev.vecbridge.math.internal.Scalars;
import org.jspecify.annotations.Nullable;

/** Inverts a {@link Mat2f}, computed as doubles. */
final class Inverse2f {
    private Inverse2f() {}

    /** Returns the inverse, or null if there is none. */
    static @Nullable Mat2f of(Mat2f m) {
        double determinant = roundedDeterminant(m.c0r0(), m.c0r1(), m.c1r0(), m.c1r1());
        if (Double.isNaN(determinant)) {
            double[] exact = ExactInverse.of(2, m::get);
            return exact == null ? null : Mat2d.fromArray(exact).toFloat();
        }
        return Mat2d.ofColumns(new Vec2d(m.c1r1(), -m.c0r1()), new Vec2d(-m.c1r0(), m.c0r0()))
                .div(determinant)
                .toFloat();
    }

    static float determinant(Mat2f m) {
        double determinant = roundedDeterminant(m.c0r0(), m.c0r1(), m.c1r0(), m.c1r1());
        return (float) (Double.isNaN(determinant) ? ExactInverse.determinant(2, m::get) : determinant);
    }

    /** Returns NaN where doubles won't do. Cancellation is no reason, since the difference of products has none. */
    private static double roundedDeterminant(double a00, double a10, double a01, double a11) {
        double determinant = Scalars.differenceOfProducts(a00, a11, a01, a10);
        double size = abs(a00) + abs(a10) + abs(a01) + abs(a11);
        return Cofactors.canRound(determinant, abs(determinant), size) ? determinant : Double.NaN;
    }
}
