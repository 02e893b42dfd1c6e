package dev.vecbridge.kernel.vector;

import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.internal.Scalars;

/** Works on staged vectors of 2 to 4 components. Square roots and quotients are left to loops that are vectorized. */
public final class FloatVectors {
    private FloatVectors() {}

    /** Writes the dot products, and overwrites {@code a}. */
    static void dots(float[] a, float[] b, float[] out, int components, int count) {
        FloatRuns.mul(a, b, components * count);
        switch (components) {
            case 2 -> sums2(a, out, count);
            case 3 -> sums3(a, out, count);
            default -> sums4(a, out, count);
        }
    }

    private static void sums2(float[] a, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[2 * i] + a[2 * i + 1];
        }
    }

    private static void sums3(float[] a, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[3 * i] + a[3 * i + 1] + a[3 * i + 2];
        }
    }

    private static void sums4(float[] a, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = a[4 * i] + a[4 * i + 1] + a[4 * i + 2] + a[4 * i + 3];
        }
    }

    /** Returns the squared lengths, in the stage D. It uses the stage E. */
    private static float[] squares(float[] a, int components, int count) {
        float[] terms = FloatStage.E.room(components * count);
        System.arraycopy(a, 0, terms, 0, components * count);
        float[] squares = FloatStage.D.room(count);
        dots(terms, a, squares, components, count);
        return squares;
    }

    /** Multiplies each vector of four components by a matrix. */
    public static void multiply(Mat4f m, float[] v, int count) {
        for (int i = 0; i < count; i++) {
            float x = v[4 * i];
            float y = v[4 * i + 1];
            float z = v[4 * i + 2];
            float w = v[4 * i + 3];
            v[4 * i] = m.c0r0() * x + m.c1r0() * y + m.c2r0() * z + m.c3r0() * w;
            v[4 * i + 1] = m.c0r1() * x + m.c1r1() * y + m.c2r1() * z + m.c3r1() * w;
            v[4 * i + 2] = m.c0r2() * x + m.c1r2() * y + m.c2r2() * z + m.c3r2() * w;
            v[4 * i + 3] = m.c0r3() * x + m.c1r3() * y + m.c2r3() * z + m.c3r3() * w;
        }
    }

    static void crosses2(float[] a, float[] b, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            out[i] = Scalars.differenceOfProducts(a[2 * i], b[2 * i + 1], a[2 * i + 1], b[2 * i]);
        }
    }

    static void crosses3(float[] a, float[] b, float[] out, int count) {
        for (int i = 0; i < count; i++) {
            float ax = a[3 * i];
            float ay = a[3 * i + 1];
            float az = a[3 * i + 2];
            float bx = b[3 * i];
            float by = b[3 * i + 1];
            float bz = b[3 * i + 2];
            out[3 * i] = Scalars.differenceOfProducts(ay, bz, az, by);
            out[3 * i + 1] = Scalars.differenceOfProducts(az, bx, ax, bz);
            out[3 * i + 2] = Scalars.differenceOfProducts(ax, by, ay, bx);
        }
    }

    /** Writes the length of each vector, some of which it scales. It uses the stages D and E. */
    static void lengths(float[] a, float[] out, int components, int count) {
        float[] squares = squares(a, components, count);
        System.arraycopy(squares, 0, out, 0, count);
        FloatRuns.sqrt(out, count);
        for (int i = nextOutOfRange(squares, 0, count); i < count; i = nextOutOfRange(squares, i + 1, count)) {
            float scale = Scalars.rangeScale(squares[i]);
            out[i] = Scalars.sqrt(rescale(a, i, components, scale)) / scale;
        }
    }

    /** Brings each vector to length 1, or leaves it zero. It uses the stages C, D and E. */
    public static void normalize(float[] a, int components, int count) {
        float[] lengths = squares(a, components, count);
        for (int i = nextOutOfRange(lengths, 0, count); i < count; i = nextOutOfRange(lengths, i + 1, count)) {
            float square = rescale(a, i, components, Scalars.rangeScale(lengths[i]));
            lengths[i] = square == 0 ? 1 : square;
        }
        FloatRuns.sqrt(lengths, count);
        float[] divisors = FloatStage.C.room(components * count);
        FloatRuns.spread(lengths, divisors, components, count);
        FloatRuns.div(a, divisors, components * count);
    }

    /** A loop of its own, so that it stays tight in a program that has met such vectors. */
    private static int nextOutOfRange(float[] squares, int from, int count) {
        for (int i = from; i < count; i++) {
            if (Scalars.rangeScale(squares[i]) != 1) {
                return i;
            }
        }
        return count;
    }

    /** Returns the new squared length. */
    private static float rescale(float[] a, int element, int components, float scale) {
        float square = 0;
        for (int j = components * element; j < components * (element + 1); j++) {
            a[j] *= scale;
            square += a[j] * a[j];
        }
        return square;
    }
}
