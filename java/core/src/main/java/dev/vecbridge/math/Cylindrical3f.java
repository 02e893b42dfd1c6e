package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * A place in space, by polar coordinates around the z axis and a height. The constructor brings any arguments into
 * range without moving it.
 *
 * @param radius the distance from the z axis, never negative
 * @param azimuth the direction, from +x towards +y, in (-180°, 180°]
 * @param z the height
 */
public record Cylindrical3f(float radius, Angle azimuth, float z) implements Serializable {
    /** Brings the coordinates into their ranges. */
    public Cylindrical3f {
        azimuth = new Polar2f(radius, azimuth).azimuth();
        radius = Math.abs(radius);
    }

    /** Converts from Cartesian coordinates. The z axis has azimuth 0. */
    public static Cylindrical3f of(Vec3f v) {
        return Polar2f.of(v.xy()).toCylindrical(v.z());
    }

    /** Converts to Cartesian coordinates. */
    public Vec3f toVector() {
        return new Vec3f(toPolar().toVector(), z);
    }

    /** Leaves the height out. */
    public Polar2f toPolar() {
        return new Polar2f(radius, azimuth);
    }

    /** Converts to spherical coordinates with the same azimuth. */
    public Spherical3f toSpherical() {
        return new Spherical3f(new Vec2f(radius, z).length(), Angle.atan2(radius, z), azimuth);
    }

    /** Returns the nearest value with {@code float} components. */
    public Cylindrical3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Cylindrical3d toDouble() {
        return new Cylindrical3d(Scalars.toDouble(radius), azimuth, Scalars.toDouble(z));
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Cylindrical3f parse(CharSequence text) {
        Parser in = new Parser(text, "Cylindrical3f", 3);
        return new Cylindrical3f(in.nextFloat(), in.next(Angle::parse), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Cylindrical3f", radius, azimuth, z);
    }
}
