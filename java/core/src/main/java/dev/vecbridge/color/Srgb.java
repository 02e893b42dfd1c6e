package dev.vecbridge.color;

/** The transfer function of IEC 61966-2-1, mirrored for negative values as extended sRGB has it. */
final class Srgb {
    private static final double KNEE = 0.04045;
    private static final double SLOPE = 12.92;

    private Srgb() {}

    static double decode(double encoded) {
        double size = Math.abs(encoded);
        return Math.copySign(size <= KNEE ? size / SLOPE : Math.pow((size + 0.055) / 1.055, 2.4), encoded);
    }

    /** The standard's rounded threshold of 0.0031308 wouldn't quite undo {@link #decode}; nor would its form keep 1. */
    static double encode(double linear) {
        double size = Math.abs(linear);
        return Math.copySign(size <= KNEE / SLOPE ? size * SLOPE : 1.055 * (Math.pow(size, 1 / 2.4) - 1) + 1, linear);
    }
}
