package dev.vecbridge.geometry.internal;

import dev.vecbridge.math.Point3f;

/** Decides when arithmetic in {@code double} gives a result in {@code float} all the digits that it is promised. */
public final class Precision3f {
    /**
     * How many times larger than a result its terms may be. Single precision has 29 bits to spare. Double precision has
     * none, and gives up six rather than make ordinary shapes slow.
     */
    public static final double SPREAD = Math.max(64, 0x1p45 * Math.ulp(1f));

    /** Bounds the relative error of a result whose terms are within the {@link #SPREAD}, once it is rounded. */
    public static final double ERROR = Math.max(0x1p-42, 2 * Math.ulp(1f));

    private static final boolean ALWAYS_TAME = Float.MAX_EXPONENT < 190;

    private Precision3f() {}

    /** Tells whether products of four coordinates stay in range. Arithmetic finds those that aren't finite. */
    public static boolean isTame(Point3f p) {
        return isTame(p.x(), p.y(), p.z());
    }

    /** As {@link #isTame(Point3f)}. */
    public static boolean isTame(float x, float y, float z) {
        return ALWAYS_TAME || (Sum.isTame(x) && Sum.isTame(y) && Sum.isTame(z));
    }

    /**
     * Tells whether a closest point keeps its digits, though computed from terms of a size. It counts as at least as
     * large as the shape or as the distance, whichever is less.
     */
    public static boolean keepsDigits(double terms, double closest, double shape, double distance) {
        return terms <= SPREAD * (closest + Math.min(shape, distance));
    }
}
