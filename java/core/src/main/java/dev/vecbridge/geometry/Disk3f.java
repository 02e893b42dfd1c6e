package dev.vecbridge.geometry;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Optional;

/**
 * An immutable disk, ring or sector about the origin of the xy plane. Its front faces +z. {@code u} goes around z, and
 * {@code v} from the rim inward.
 *
 * @param placement takes the shape from its own axes into space: any affine matrix with an inverse
 * @param radius the outer radius
 * @param innerRadius the radius of the hole: 0 for none
 * @param sweep how far it reaches around z, from +x towards +y
 */
public record Disk3f(Mat4f placement, float radius, float innerRadius, Angle sweep) implements Shape3f, Serializable {
    /**
     * Creates the shape.
     *
     * @throws IllegalArgumentException if a number isn't finite, the inner radius isn't from 0 to below the outer, the
     *     sweep is not above 0 and at most a full turn, or the matrix isn't affine
     * @throws SingularMatrixException if the matrix has no inverse
     */
    public Disk3f {
        Shapes3f.requirePlacement(placement, radius, sweep);
        if (!(innerRadius >= 0 && innerRadius < radius)) {
            throw new IllegalArgumentException(
                    "the inner radius must be from 0 to below " + radius + ", not " + innerRadius);
        }
    }

    /** Returns a whole disk, and throws what the constructor does. */
    public static Disk3f of(Mat4f placement, float radius) {
        return new Disk3f(placement, radius, 0, Angle.FULL_TURN);
    }

    /** Returns this shape with another hole, and throws what the constructor does. */
    public Disk3f withInnerRadius(float hole) {
        return new Disk3f(placement, radius, hole, sweep);
    }

    /** Returns this shape with another sweep, and throws what the constructor does. */
    public Disk3f withSweep(Angle angle) {
        return new Disk3f(placement, radius, innerRadius, angle);
    }

    @Override
    public Disk3f transform(Mat4f matrix) {
        return new Disk3f(matrix.mul(placement), radius, innerRadius, sweep);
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
    public Disk3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components, and throws what the constructor does. */
    public Disk3d toDouble() {
        return new Disk3d(placement.toDouble(), (double) radius, (double) innerRadius, sweep);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Disk3f parse(CharSequence text) {
        Parser in = new Parser(text, "Disk3f", 4);
        return new Disk3f(in.next(Mat4f::parse), in.nextFloat(), in.nextFloat(), in.next(Angle::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Disk3f", placement, radius, innerRadius, sweep);
    }

    private Revolution surface() {
        double unit = radius;
        return Revolution.of(Revolution.Curve.DISK, 1, innerRadius / unit, sweep, placement.toDouble(), unit, unit);
    }
}
