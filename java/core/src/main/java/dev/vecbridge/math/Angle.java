package dev.vecbridge.math;

import dev.vecbridge.math.internal.Functions;
import dev.vecbridge.math.internal.Parser;
import java.io.Serializable;

/**
 * An angle of any size, so that degrees can't be passed where radians are meant. It isn't reduced to one turn.
 *
 * @param radians the angle in radians
 */
public record Angle(double radians) implements Comparable<Angle>, Serializable {
    /** No turn at all. */
    public static final Angle ZERO = new Angle(0);

    /** 90 degrees. */
    public static final Angle QUARTER_TURN = new Angle(Math.PI / 2);

    /** 180 degrees. */
    public static final Angle HALF_TURN = new Angle(Math.PI);

    /** 360 degrees. */
    public static final Angle FULL_TURN = new Angle(Math.TAU);

    /** Returns the angle of so many radians. */
    public static Angle ofRadians(double radians) {
        return new Angle(radians);
    }

    /** Returns the angle of so many degrees. */
    public static Angle ofDegrees(double degrees) {
        return new Angle(Math.toRadians(degrees));
    }

    /** Returns the angle of so many full turns. */
    public static Angle ofTurns(double turns) {
        return FULL_TURN.mul(turns);
    }

    /** Returns the angle from -90 to 90 degrees that has this sine; NaN if there is none. */
    public static Angle asin(double sine) {
        return new Angle(Math.asin(sine));
    }

    /** Returns the angle from 0 to 180 degrees that has this cosine; NaN if there is none. */
    public static Angle acos(double cosine) {
        return new Angle(Math.acos(cosine));
    }

    /** Returns the angle from -90 to 90 degrees that has this tangent. */
    public static Angle atan(double tangent) {
        return new Angle(Math.atan(tangent));
    }

    /** Returns the direction of (x, y), in (-180°, 180°]. That of the origin is 0, whatever the signs of its zeros. */
    public static Angle atan2(double y, double x) {
        double radians = Math.atan2(y == 0 ? 0 : y, x == 0 ? 0 : x);
        return new Angle(radians == -Math.PI ? Math.PI : radians);
    }

    /** Returns the angle in degrees. One made from degrees with up to six decimals gives exactly those back. */
    public double degrees() {
        // The plain conversion turns 30 degrees into 29.999999999999996.
        double degrees = Math.toDegrees(radians);
        double round = toSixDecimals(degrees);
        return Math.toRadians(round) == radians ? round : degrees;
    }

    /** Returns the angle in full turns. */
    public double turns() {
        return radians / Math.TAU;
    }

    /** Returns the sum. */
    public Angle add(Angle other) {
        return new Angle(radians + other.radians);
    }

    /** Returns the difference, which may be the long way round: see {@link #shortestTo}. */
    public Angle sub(Angle other) {
        return new Angle(radians - other.radians);
    }

    /** Returns this angle times {@code factor}. */
    public Angle mul(double factor) {
        return new Angle(radians * factor);
    }

    /** Returns this angle divided by {@code divisor}. */
    public Angle div(double divisor) {
        return new Angle(radians / divisor);
    }

    /** Returns how many times {@code other} goes into this angle. */
    public double div(Angle other) {
        return radians / other.radians;
    }

    /** Returns the same turn the other way. */
    public Angle negate() {
        return new Angle(-radians);
    }

    /** Returns the magnitude. */
    public Angle abs() {
        return new Angle(Math.abs(radians));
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

    /** Returns the same direction in (-180°, 180°]. Round degrees stay round: 370° gives exactly 10°. */
    public Angle wrapped() {
        if (radians > -Math.PI && radians <= Math.PI) {
            return this;
        }
        if (!isRound()) {
            // The sine and cosine are reduced by the true π; a remainder by Math.TAU drifts with every turn.
            return atan2(sin(), cos());
        }
        double degrees = toSixDecimals(Math.IEEEremainder(degrees(), 360));
        return ofDegrees(degrees == -180 ? 180 : degrees + 0.0);
    }

    /** Returns the same direction in [0°, 360°). */
    public Angle wrappedPositive() {
        if (radians >= 0 && radians < Math.TAU) {
            return this;
        }
        Angle signed = wrapped();
        if (signed.radians >= 0) {
            return signed;
        }
        Angle positive = signed.isRound() ? ofDegrees(toSixDecimals(signed.degrees() + 360)) : signed.add(FULL_TURN);
        return positive.radians == Math.TAU ? ZERO : positive;
    }

    /** Returns the smallest turn that leads from this direction to that of {@code target}, in (-180°, 180°]. */
    public Angle shortestTo(Angle target) {
        // In degrees if both are round, so that opposite directions aren't rounded to either side of a half turn.
        boolean round = isRound() && target.isRound();
        return (round ? ofDegrees(toSixDecimals(target.degrees() - degrees())) : target.sub(this)).wrapped();
    }

    /** Interpolates the two as numbers: from 350° to 10° goes through 180°. */
    public Angle lerp(Angle target, double t) {
        return new Angle(radians * (1 - t) + target.radians * t);
    }

    /** Interpolates the short way round: from 350° to 10° goes through 360°. The result isn't wrapped. */
    public Angle lerpShortest(Angle target, double t) {
        return add(shortestTo(target).mul(t));
    }

    /** Tells whether the two differ, as numbers, by at most {@code tolerance}. */
    public boolean isClose(Angle other, Angle tolerance) {
        return Functions.isClose(radians, other.radians, tolerance.radians);
    }

    /** Orders angles as {@link Double#compare} orders their radians. */
    @Override
    public int compareTo(Angle other) {
        return Double.compare(radians, other.radians);
    }

    /**
     * Reads what {@link #toString()} writes, exactly, and also {@code 0.5 rad}, {@code 30 deg} and {@code 30°}.
     *
     * @throws IllegalArgumentException if the text is anything else, such as a number with no unit
     */
    public static Angle parse(CharSequence text) {
        Parser in = new Parser(text.toString().replace("°", " deg"), "Angle", 2);
        double number = in.nextDouble();
        return in.nextOf("rad", "deg") == 0 ? ofRadians(number) : ofDegrees(number);
    }

    /** Returns text such as {@code Angle(0.5 rad)}. */
    @Override
    public String toString() {
        return "Angle(" + radians + " rad)";
    }

    /** Returns the opposite direction. */
    Angle opposite() {
        return HALF_TURN.shortestTo(this);
    }

    /** Tells whether this is a number of degrees with up to six decimals, and small enough for that to mean much. */
    private boolean isRound() {
        return Math.abs(radians) < 1e6 && Math.toRadians(toSixDecimals(Math.toDegrees(radians))) == radians;
    }

    private static double toSixDecimals(double degrees) {
        return Math.rint(degrees * 1e6) / 1e6;
    }
}
