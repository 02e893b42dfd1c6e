package dev.vecbridge.math;

/**
 * An angle of any size, so that degrees can't be passed where radians are meant. It isn't reduced to one turn.
 *
 * @param radians the angle in radians
 */
public record Angle(double radians) {
    /** No turn at all. */
    public static final Angle ZERO = new Angle(0);

    /** Returns the angle of so many radians. */
    public static Angle ofRadians(double radians) {
        return new Angle(radians);
    }

    /** Returns the angle of so many degrees. */
    public static Angle ofDegrees(double degrees) {
        return new Angle(Math.toRadians(degrees));
    }

    /** Returns the angle in degrees. One made from degrees with up to six decimals gives exactly those back. */
    public double degrees() {
        // The plain conversion turns 30 degrees into 29.999999999999996.
        double degrees = Math.toDegrees(radians);
        double round = Math.rint(degrees * 1e6) / 1e6;
        return Math.toRadians(round) == radians ? round : degrees;
    }

    /** Returns this angle times {@code factor}. */
    public Angle mul(double factor) {
        return new Angle(radians * factor);
    }

    /** Returns the sine. */
    public double sin() {
        return Math.sin(radians);
    }

    /** Returns the cosine. */
    public double cos() {
        return Math.cos(radians);
    }

    /** Returns the tangent. */
    public double tan() {
        return Math.tan(radians);
    }
}
