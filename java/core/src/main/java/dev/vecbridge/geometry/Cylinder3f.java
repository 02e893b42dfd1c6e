package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Optional;

/**
 * An immutable tube about the z axis, with open ends. Its front is the outside. {@code u} goes around z, and {@code v}
 * from {@code zMin} up to {@code zMax}.
 *
 * @param placement takes the shape from its own axes into space: any affine matrix with an inverse
 * @param radius the radius
 * @param zMin the height of the lower end
 * @param zMax the height of the upper end
 * @param sweep how far it reaches around z, from +x towards +y
 */
public record Cylinder3f(Mat4f placement, float radius, float zMin, float zMax, Angle sweep)
        implements Shape3f, Serializable {
    /**
     * Creates the shape.
     *
     * @throws IllegalArgumentException if a number isn't finite, the radius or the length isn't positive, the sweep is
     *     not above 0 and at most a full turn, or the matrix isn't affine
     * @throws SingularMatrixException if the matrix has no inverse
     */
    public Cylinder3f {
        Shapes3f.requirePlacement(placement, radius, sweep);
        Shapes3f.requireHeights(zMin, zMax);
    }

    /** Returns a tube that goes all around, and throws what the constructor does. */
    public static Cylinder3f of(Mat4f placement, float radius, float zMin, float zMax) {
        return new Cylinder3f(placement, radius, zMin, zMax, Angle.FULL_TURN);
    }

    /** Returns this shape with another sweep, and throws what the constructor does. */
    public Cylinder3f withSweep(Angle angle) {
        return new Cylinder3f(placement, radius, zMin, zMax, angle);
    }

    @Override
    public Cylinder3f transform(Mat4f matrix) {
        return new Cylinder3f(matrix.mul(placement), radius, zMin, zMax, sweep);
    }

    @Override
    public Bounds3f bounds() {
        return Shapes3f.bounds(surface().bounds());
    }

    @Override
    public float area() {
        return (float) surface().area();
    }

    @Override
    public Hit3f at(float u, float v) {
        return Shapes3f.at(surface(), u, v);
    }

    @Override
    public float nearestT(Ray3f ray) {
        return Shapes3f.nearestT(surface(), ray);
    }

    @Override
    public Optional<Hit3f> intersect(Ray3f ray) {
        return Shapes3f.intersect(surface(), ray);
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Cylinder3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components, and throws what the constructor does. */
    public Cylinder3d toDouble() {
        return new Cylinder3d(placement.toDouble(), (double) radius, (double) zMin, (double) zMax, sweep);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Cylinder3f parse(CharSequence text) {
        Parser in = new Parser(text, "Cylinder3f", 5);
        return new Cylinder3f(
                in.next(Mat4f::parse), in.nextFloat(), in.nextFloat(), in.nextFloat(), in.next(Angle::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Cylinder3f", placement, radius, zMin, zMax, sweep);
    }

    private Revolution surface() {
        // Heights in units of the radius could leave the range. A power of two divides them exactly.
        double unit = 1 / Scaling.toUnit(Math.max(Math.abs(zMin), Math.abs(zMax)));
        return Revolution.of(
                Revolution.Curve.CYLINDER, zMin / unit, zMax / unit, sweep, placement.toDouble(), radius, unit);
    }
}
