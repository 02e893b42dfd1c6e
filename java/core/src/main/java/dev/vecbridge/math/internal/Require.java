package dev.vecbridge.math.internal;

/** The argument checks that many values share. Keeping the messages here keeps their methods small enough to inline. */
public final class Require {
    private Require() {}

    /** Refuses a zero vector where a direction is needed. */
    public static void nonZero(boolean isZero, String what) {
        if (isZero) {
            throw new IllegalArgumentException(what + " must not be zero");
        }
    }

    /** Refuses an array that doesn't hold exactly one value. */
    public static void length(int length, int components, String type) {
        if (length != components) {
            throw new IllegalArgumentException(
                    "a " + type + " has " + components + " components, but the array has " + length);
        }
    }
}
