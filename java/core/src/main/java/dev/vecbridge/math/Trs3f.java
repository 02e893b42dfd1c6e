package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;

/**
 * A placement in the form that animation and scene files use: scale first, then rotate, then translate.
 *
 * @param translation where the origin goes
 * @param rotation the rotation
 * @param scale the factor along each of the object's own axes
 */
public record Trs3f(Vec3f translation, Quatf rotation, Vec3f scale) implements Serializable {
    /** The placement that changes nothing. */
    public static final Trs3f IDENTITY = new Trs3f(Vec3f.ZERO, Quatf.IDENTITY, Vec3f.ONE);

    /**
     * Takes a matrix apart. A mirroring becomes one negative factor, on the axis that leaves the smallest rotation;
     * zero factors are fine too. A shear has no such form: the columns keep their lengths, and are set at right angles.
     *
     * @throws IllegalArgumentException if the matrix has a perspective
     */
    public static Trs3f of(Mat4f matrix) {
        if (!matrix.isAffine() && !matrix.hasNaN()) {
            throw new IllegalArgumentException("the matrix isn't affine: its bottom row is " + matrix.row(3));
        }
        Mat4d wide = matrix.toDouble();
        return Rotations.decompose(wide.linearPart(), wide.translationPart()).toFloat();
    }

    /** Returns the product translation · rotation · scaling. */
    public Mat4f toMatrix() {
        float x = scale.x();
        float y = scale.y();
        float z = scale.z();
        return Mat4f.affine(rotation.toMatrix().mulEntries(new Mat3f(x, x, x, y, y, y, z, z, z)), translation);
    }

    /** Moves a point. */
    public Point3f transform(Point3f p) {
        return transform(p.toVector()).toPoint().add(translation);
    }

    /** Scales and turns a vector. */
    public Vec3f transform(Vec3f v) {
        return rotation.rotate(v.mul(scale));
    }

    /** Interpolates each part, the rotation by {@link Quatf#slerp}. */
    public Trs3f lerp(Trs3f target, float t) {
        return new Trs3f(
                translation.lerp(target.translation, t),
                rotation.slerp(target.rotation, t),
                scale.lerp(target.scale, t));
    }

    /** Returns the nearest value with {@code float} components. */
    public Trs3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Trs3d toDouble() {
        return new Trs3d(translation.toDouble(), rotation.toDouble(), scale.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Trs3f parse(CharSequence text) {
        Parser in = new Parser(text, "Trs3f", 3);
        return new Trs3f(in.next(Vec3f::parse), in.next(Quatf::parse), in.next(Vec3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Trs3f", translation, rotation, scale);
    }
}
