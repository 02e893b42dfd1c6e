package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * A place in space, by distance and two angles, with z as the pole. The constructor brings any arguments into range
 * without moving it.
 *
 * @param radius the distance from the origin, never negative
 * @param inclination the angle from +z, from 0 to 180 degrees
 * @param azimuth the direction, from +x towards +y, in (-180°, 180°]
 */
public record Spherical3f(float radius, Angle inclination, Angle azimuth) implements Serializable {
    /** Brings the coordinates into their ranges. */
    public Spherical3f {
        // Each pair is polar: in the plane through the pole, and then around it.
        Angle tilt = new Polar2f(radius, inclination).azimuth();
        azimuth = new Polar2d(tilt.radians(), azimuth).azimuth();
        inclination = tilt.abs();
        radius = Math.abs(radius);
    }

    /** Converts from Cartesian coordinates. The z axis has azimuth 0, and the origin inclination 0 too. */
    public static Spherical3f of(Vec3f v) {
        return Cylindrical3d.of(v.toDouble()).toSpherical().toFloat();
    }

    /** Converts to Cartesian coordinates. */
    public Vec3f toVector() {
        return toDouble().toCylindrical().toVector().toFloat();
    }

    /** Converts to cylindrical coordinates with the same azimuth. */
    public Cylindrical3f toCylindrical() {
        return new Cylindrical3f((float) (radius * inclination.sin()), azimuth, (float) (radius * inclination.cos()));
    }

    /** Returns the nearest value with {@code float} components. */
    public Spherical3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Spherical3d toDouble() {
        return new Spherical3d(Scalars.toDouble(radius), inclination, azimuth);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Spherical3f parse(CharSequence text) {
        Parser in = new Parser(text, "Spherical3f", 3);
        return new Spherical3f(in.nextFloat(), in.next(Angle::parse), in.next(Angle::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Spherical3f", radius, inclination, azimuth);
    }
}
