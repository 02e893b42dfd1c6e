package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Spherical3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;

/**
 * An immutable right-handed frame of three perpendicular unit vectors, such as a surface's tangents and normal. The
 * constructor takes them on trust.
 *
 * @param x the first axis
 * @param y the second axis
 * @param z the third axis, and the pole of spherical directions
 */
public record Frame3f(Vec3f x, Vec3f y, Vec3f z) implements Serializable {
    /** The axes of space. */
    public static final Frame3f IDENTITY = new Frame3f(Vec3f.UNIT_X, Vec3f.UNIT_Y, Vec3f.UNIT_Z);

    /** Creates the frame. */
    public Frame3f {
        Objects.requireNonNull(x, "x");
        Objects.requireNonNull(y, "y");
        Objects.requireNonNull(z, "z");
    }

    /**
     * Returns some frame whose z is along a vector of any length.
     *
     * @throws IllegalArgumentException if that is zero
     */
    public static Frame3f fromZ(Vec3f z) {

        Mat3f basis = z.orthonormalBasis();
        return new Frame3f(basis.column(0), basis.column(1), basis.column(2));
    }

    /** As {@link #fromZ(Vec3f)}. */
    public static Frame3f fromZ(Normal3f z) {
        return fromZ(z.toVector());
    }

    /**
     * Returns the frame whose z is along one vector, and whose x is as near as can be to another. If they are parallel,
     * any x will do.
     *
     * @throws IllegalArgumentException if {@code z} is zero
     */
    public static Frame3f fromXZ(Vec3f x, Vec3f z) {
        Vec3d y =
                Scaling.toUnit(z.toDouble()).cross(Scaling.toUnit(x.toDouble())).normalize();
        if (y.isZero()) {
            return fromZ(z);
        }
        Vec3d pole = z.toDouble().normalize();
        return new Frame3f(y.cross(pole).toFloat(), y.toFloat(), pole.toFloat());
    }

    /** Returns a vector's components along this frame's axes. */
    public Vec3f toLocal(Vec3f v) {
        return new Vec3f(v.dot(x), v.dot(y), v.dot(z));
    }

    /** Returns the vector that has these components along this frame's axes. */
    public Vec3f fromLocal(Vec3f v) {
        return x.mul(v.x()).add(y.mul(v.y())).add(z.mul(v.z()));
    }

    /** Returns the unit vector at an angle from z, and around it from x towards y. */
    public Vec3f direction(Angle inclination, Angle azimuth) {
        return fromLocal(new Spherical3f(1, inclination, azimuth).toVector());
    }

    /** Returns a vector's length and its two angles in this frame: the inverse of {@link #direction}. */
    public Spherical3f toSpherical(Vec3f v) {
        return Spherical3f.of(toLocal(v));
    }

    /** Returns the rotation whose columns are the axes. It does what {@link #fromLocal} does. */
    public Mat3f toMatrix() {
        return Mat3f.ofColumns(x, y, z);
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Frame3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Frame3d toDouble() {
        return new Frame3d(x.toDouble(), y.toDouble(), z.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Frame3f parse(CharSequence text) {
        Parser in = new Parser(text, "Frame3f", 3);
        return new Frame3f(in.next(Vec3f::parse), in.next(Vec3f::parse), in.next(Vec3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Frame3f", x, y, z);
    }
}
