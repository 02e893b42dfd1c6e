package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;

/**
 * A placement in the plane: scale first, then rotate, then translate.
 *
 * @param translation where the origin goes
 * @param rotation the counter-clockwise rotation
 * @param scale the factor along each of the object's own axes
 */
public record Trs2f(Vec2f translation, Angle rotation, Vec2f scale) implements Serializable {
    /** The placement that changes nothing. */
    public static final Trs2f IDENTITY = new Trs2f(Vec2f.ZERO, Angle.ZERO, Vec2f.ONE);

    /** Takes a matrix apart, treating mirroring, zero factors and shear as {@link Trs3f#of} does. */
    public static Trs2f of(Mat3x2f matrix) {
        Vec2d x = matrix.column(0).toDouble();
        Vec2d y = matrix.column(1).toDouble();
        Vec2d signs = Vec2d.ONE;
        if (x.rescaled().cross(y.rescaled()) < 0) {
            signs = signs.with(x.normalize().x() <= y.normalize().y() ? 0 : 1, -1);
        }
        Angle rotation = x.isZero() ? Vec2d.UNIT_Y.signedAngleTo(y) : Vec2d.UNIT_X.signedAngleTo(x.mul(signs.x()));
        return new Trs2f(
                matrix.translationPart(),
                rotation,
                new Vec2d(x.length(), y.length()).mul(signs).toFloat());
    }

    /** Returns the product translation · rotation · scaling. */
    public Mat3x2f toMatrix() {
        return Mat3x2f.affine(Mat2f.rotation(rotation).mul(Mat2f.scaling(scale)), translation);
    }

    /** Moves a point. */
    public Point2f transform(Point2f p) {
        return transform(p.toVector()).toPoint().add(translation);
    }

    /** Scales and turns a vector. */
    public Vec2f transform(Vec2f v) {
        return v.mul(scale).rotate(rotation);
    }

    /** Interpolates each part, the rotation the short way round. */
    public Trs2f lerp(Trs2f target, float t) {
        return new Trs2f(
                translation.lerp(target.translation, t),
                rotation.lerpShortest(target.rotation, t),
                scale.lerp(target.scale, t));
    }

    /** Returns the nearest value with {@code float} components. */
    public Trs2f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Trs2d toDouble() {
        return new Trs2d(translation.toDouble(), rotation, scale.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Trs2f parse(CharSequence text) {
        Parser in = new Parser(text, "Trs2f", 3);
        return new Trs2f(in.next(Vec2f::parse), in.next(Angle::parse), in.next(Vec2f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Trs2f", translation, rotation, scale);
    }
}
