package dev.vecbridge.color.internal;

import dev.vecbridge.math.internal.Scalars;

/**
 * The transfer function of IEC 61966-2-1, mirrored for negative values as extended sRGB has it. It takes the steps of
 * {@code srgb.c}, so that a colour has the same bits alone and in an array. The Java kernel runs each step on a block.
 */
public final class FloatSrgb {
    /** How many steps bring a guess of a root to the last digit. */
    public static final int NEWTON_STEPS = Float.BYTES == 4 ? 4 : 5;

    private static final double KNEE = 0.04045;
    private static final float OFFSET = 0.055f;
    private static final double SLOPE = 12.92;

    private FloatSrgb() {}

    /** Returns the linear light of an encoded component. */
    public static float decode(float encoded) {
        float x = base(Math.abs(encoded));
        float root = guess(x, 5);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            root = towardFifthRoot(x, root);
        }
        return decoded(encoded, decodingCurve(x, root));
    }

    /** Undoes {@link #decode}. */
    public static float encode(float linear) {
        float x = Math.abs(linear);
        float root = guess(x, 3);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            root = towardCubeRoot(x, root);
        }
        return encoded(linear, encodingCurve(root));
    }

    /** Returns what decoding raises to the power 12/5. */
    public static float base(float size) {
        return (size + OFFSET) / (1 + OFFSET);
    }

    /** Returns a cube or fifth root to within 7%. */
    public static float guess(float x, int degree) {
        return Roots.guess(x, degree);
    }

    /** Takes one of Newton's steps. */
    public static float towardCubeRoot(float x, float y) {
        return y + (x / (y * y) - y) * (float) (1.0 / 3);
    }

    /** Takes one of Newton's steps. */
    public static float towardFifthRoot(float x, float y) {
        float square = y * y;
        return y + (x / (square * square) - y) * (float) (1.0 / 5);
    }

    /** Returns the power 12/5. */
    public static float decodingCurve(float x, float fifthRoot) {
        float halfPower = x * fifthRoot;
        return halfPower * halfPower;
    }

    /** Returns the curve of the power 5/12, in a form that keeps 1. */
    public static float encodingCurve(float cubeRoot) {
        float power = cubeRoot * Scalars.sqrt(Scalars.sqrt(cubeRoot));
        return power + (power - 1) * OFFSET;
    }

    /** Takes the curve above the knee, and a straight line below it. */
    public static float decoded(float value, float curve) {
        return Math.abs(value) <= (float) KNEE ? value / (float) SLOPE : mirrored(value, curve);
    }

    /** As {@link #decoded}. The standard's rounded knee of 0.0031308 wouldn't quite undo that. */
    public static float encoded(float value, float curve) {
        return Math.abs(value) <= (float) (KNEE / SLOPE) ? value * (float) SLOPE : mirrored(value, curve);
    }

    private static float mirrored(float value, float curve) {
        return !Float.isFinite(value) ? value : value < 0 ? -curve : curve;
    }
}
