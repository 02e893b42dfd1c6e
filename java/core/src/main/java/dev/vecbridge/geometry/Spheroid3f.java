package dev.vecbridge.geometry;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Optional;

/**
 * The immutable surface of a sphere or a spheroid about the z axis, whole or clipped. Its front is the outside.
 * {@code u} goes around z, and {@code v} in equal angles from {@code zMin} up to {@code zMax}.
 *
 * @param placement takes the shape from its own axes into space: any affine matrix with an inverse
 * @param radius the radius of the equator
 * @param polarRadius the distance from the center to a pole
 * @param zMin where it is cut off below; a height beyond the pole counts as the pole's
 * @param zMax where it is cut off above
 * @param sweep how far it reaches around z, from +x towards +y
 */
public record Spheroid3f(Mat4f placement, float radius, float polarRadius, float zMin, float zMax, Angle sweep)
        implements Shape3f, Serializable {
    /**
     * Creates the shape.
     *
     * @throws IllegalArgumentException if a number isn't finite, a radius isn't positive, the heights leave nothing,
     *     the sweep is not above 0 and at most a full turn, or the matrix isn't affine
     * @throws SingularMatrixException if the matrix has no inverse
     */
    public Spheroid3f {
        Shapes3f.requirePlacement(placement, radius, sweep);
        Shapes3f.requireRadius(polarRadius);
        zMin = Math.max(zMin, -polarRadius);
        zMax = Math.min(zMax, polarRadius);
        Shapes3f.requireHeights(zMin, zMax);
    }

    /** Returns a whole spheroid, and throws what the constructor does. */
    public static Spheroid3f of(Mat4f placement, float radius, float polarRadius) {
        return new Spheroid3f(placement, radius, polarRadius, -polarRadius, polarRadius, Angle.FULL_TURN);
    }

    /** Returns a whole sphere, and throws what the constructor does. */
    public static Spheroid3f sphere(Mat4f placement, float radius) {
        return of(placement, radius, radius);
    }

    /** Returns this shape cut off at other heights, and throws what the constructor does. */
    public Spheroid3f withHeights(float from, float to) {
        return new Spheroid3f(placement, radius, polarRadius, from, to, sweep);
    }

    /** Returns this shape with another sweep, and throws what the constructor does. */
    public Spheroid3f withSweep(Angle angle) {
        return new Spheroid3f(placement, radius, polarRadius, zMin, zMax, angle);
    }

    @Override
    public Spheroid3f transform(Mat4f matrix) {
        return new Spheroid3f(matrix.mul(placement), radius, polarRadius, zMin, zMax, sweep);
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
    public Spheroid3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components, and throws what the constructor does. */
    public Spheroid3d toDouble() {
        return new Spheroid3d(
                placement.toDouble(), (double) radius, (double) polarRadius, (double) zMin, (double) zMax, sweep);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Spheroid3f parse(CharSequence text) {
        Parser in = new Parser(text, "Spheroid3f", 6);
        return new Spheroid3f(
                in.next(Mat4f::parse),
                in.nextFloat(),
                in.nextFloat(),
                in.nextFloat(),
                in.nextFloat(),
                in.next(Angle::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Spheroid3f", placement, radius, polarRadius, zMin, zMax, sweep);
    }

    private Revolution surface() {
        double pole = polarRadius;
        return Revolution.of(
                Revolution.Curve.SPHERE, zMin / pole, zMax / pole, sweep, placement.toDouble(), radius, polarRadius);
    }
}
