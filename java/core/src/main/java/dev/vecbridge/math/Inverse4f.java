package dev.vecbridge.math;

import dev.vecbridge.math.internal.Cofactors;
import org.jspecify.annotations.Nullable;

/** Inverts a {@link Mat4f} by Laplace expansion, computed as doubles, in steps that are short enough to be inlined. */
final class Inverse4f {
    private Inverse4f() {}

    /** Returns the inverse, or null if there is none. */
    static @Nullable Mat4f of(Mat4f m) {
        // With a branch for each entry, as in isAffine, the compiled inverse is too large to be inlined.
        boolean affine = size(m.c0r3(), m.c1r3(), m.c2r3(), m.c3r3() - 1) == 0;
        double determinant = rounded(m);
        return canRound(m, determinant) ? byCofactors(m, 1 / determinant, affine) : exact(m);
    }

    static float determinant(Mat4f m) {
        // The translation of an affine matrix counts only if it isn't finite.
        if (m.isAffine() && Float.isFinite(m.c3r0() + m.c3r1() + m.c3r2())) {
            return m.linearPart().determinant();
        }
        double determinant = rounded(m);
        return (float) (canRound(m, determinant) ? determinant : ExactInverse.determinant(4, m::get));
    }

    private static double rounded(Mat4f m) {
        return top(m).determinant(low(m));
    }

    /** Starts from the entries again. The JIT computes the minors once, and has less to save at the branch before. */
    private static Mat4f byCofactors(Mat4f m, double k, boolean affine) {
        Minors top = top(m);
        Minors low = low(m);
        Vec4f last =
                top.negatedCofactors(m.c0r2(), m.c1r2(), m.c2r2(), m.c3r2(), k).toFloat();
        return Mat4f.ofColumns(
                low.cofactors(m.c0r1(), m.c1r1(), m.c2r1(), m.c3r1(), k).toFloat(),
                low.negatedCofactors(m.c0r0(), m.c1r0(), m.c2r0(), m.c3r0(), k).toFloat(),
                top.cofactors(m.c0r3(), m.c1r3(), m.c2r3(), m.c3r3(), k).toFloat(),
                // Rounding must not make the inverse of an affine matrix projective.
                last.withW(affine ? 1 : last.w()));
    }

    private static Minors top(Mat4f m) {
        return Minors.of(m.c0r0(), m.c1r0(), m.c2r0(), m.c3r0(), m.c0r1(), m.c1r1(), m.c2r1(), m.c3r1());
    }

    private static Minors low(Mat4f m) {
        return Minors.of(m.c0r2(), m.c1r2(), m.c2r2(), m.c3r2(), m.c0r3(), m.c1r3(), m.c2r3(), m.c3r3());
    }

    private static boolean canRound(Mat4f m, double determinant) {
        double x = size(m.c0r0(), m.c0r1(), m.c0r2(), m.c0r3());
        double y = size(m.c1r0(), m.c1r1(), m.c1r2(), m.c1r3());
        double z = size(m.c2r0(), m.c2r1(), m.c2r2(), m.c2r3());
        double w = size(m.c3r0(), m.c3r1(), m.c3r2(), m.c3r3());
        double size = (x + y) + (z + w);
        return Cofactors.canSurelyRound(determinant, x * y * (z * w), size)
                || Cofactors.canRound(determinant, permanent(m.toDouble()), size);
    }

    private static float size(float a, float b, float c, float d) {
        return (Math.abs(a) + Math.abs(b)) + (Math.abs(c) + Math.abs(d));
    }

    private static double permanent(Mat4d m) {
        Vec4d x = m.row(0).abs();
        Vec4d y = m.row(1).abs();
        Vec4d z = m.row(2).abs();
        Vec4d w = m.row(3).abs();
        return pair(x.xy(), y.xy()) * pair(z.zw(), w.zw())
                + pair(x.xz(), y.xz()) * pair(z.yw(), w.yw())
                + pair(x.xw(), y.xw()) * pair(z.yz(), w.yz())
                + pair(x.yz(), y.yz()) * pair(z.xw(), w.xw())
                + pair(x.yw(), y.yw()) * pair(z.xz(), w.xz())
                + pair(x.zw(), y.zw()) * pair(z.xy(), w.xy());
    }

    private static double pair(Vec2d a, Vec2d b) {
        return a.x() * b.y() + a.y() * b.x();
    }

    private static @Nullable Mat4f exact(Mat4f m) {
        double[] exact = ExactInverse.of(4, m::get);
        return exact == null ? null : Mat4d.fromArray(exact).toFloat();
    }
}
