package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * A place in the plane, by distance and direction. The constructor brings any arguments into range without moving it.
 *
 * @param radius the distance from the origin, never negative
 * @param azimuth the direction, counter-clockwise from +x, in (-180°, 180°]
 */
public record Polar2f(float radius, Angle azimuth) implements Serializable {
    /** Brings the coordinates into their ranges. */
    public Polar2f {
        azimuth = (radius < 0 ? azimuth.opposite() : azimuth).wrapped();
        radius = Math.abs(radius);
    }

    /** Converts from Cartesian coordinates. The origin has azimuth 0. */
    public static Polar2f of(Vec2f v) {
        return new Polar2f(v.length(), Angle.atan2(v.y(), v.x()));
    }

    /** Converts to Cartesian coordinates. */
    public Vec2f toVector() {
        return new Vec2d(azimuth.cos(), azimuth.sin()).mul(radius).toFloat();
    }

    /** Returns the place that is {@code z} above this one. */
    public Cylindrical3f toCylindrical(float z) {
        return new Cylindrical3f(radius, azimuth, z);
    }

    /** Returns the nearest value with {@code float} components. */
    public Polar2f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Polar2d toDouble() {
        return new Polar2d(Scalars.toDouble(radius), azimuth);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Polar2f parse(CharSequence text) {
        Parser in = new Parser(text, "Polar2f", 2);
        return new Polar2f(in.nextFloat(), in.next(Angle::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Polar2f", radius, azimuth);
    }
}
