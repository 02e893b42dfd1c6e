package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;

/**
 * An immutable dual quaternion {@code real + dual·ε}, where ε² = 0. It stands for a rotation followed by a translation,
 * and blends such motions without the shrinking that blended matrices show. As a motion, its length and sign don't
 * matter.
 *
 * @param real the rotation
 * @param dual half the product of the translation and the rotation
 */
public record DualQuatf(Quatf real, Quatf dual) implements Serializable {
    /** No motion. */
    public static final DualQuatf IDENTITY = new DualQuatf(Quatf.IDENTITY, new Quatf(0, 0, 0, 0));

    /** Returns the motion that rotates and then translates. */
    public static DualQuatf of(Quatf rotation, Vec3f translation) {
        Quatf unit = rotation.orIdentity().normalize();
        return new DualQuatf(unit, new Quatf(translation.mul(0.5f), 0).mul(unit));
    }

    /** Returns the rotation and translation in a matrix. Its scaling is left out. */
    public static DualQuatf fromMatrix(Mat4f matrix) {
        return of(Quatf.fromMatrix(matrix), matrix.translationPart());
    }

    /** Returns the rotation, at length 1. */
    public Quatf rotation() {
        return real.normalize();
    }

    /** Returns the translation: NaN if the real part is zero. */
    public Vec3f translation() {
        return dual.mul(real.inverse()).xyz().mul(2);
    }

    /** Returns the sum. To blend, first give all terms real parts with a positive dot product. */
    public DualQuatf add(DualQuatf b) {
        return new DualQuatf(real.add(b.real), dual.add(b.dual));
    }

    /** Returns the product {@code this · b}: as motions, {@code b} applies first. */
    public DualQuatf mul(DualQuatf b) {
        return new DualQuatf(real.mul(b.real), real.mul(b.dual).add(dual.mul(b.real)));
    }

    /** Returns the product with a real number. */
    public DualQuatf mul(float scalar) {
        return new DualQuatf(real.mul(scalar), dual.mul(scalar));
    }

    /** Conjugates both quaternions. At length 1, that is the inverse. */
    public DualQuatf conjugate() {
        return new DualQuatf(real.conjugate(), dual.conjugate());
    }

    /** Returns the dual quaternion whose product with this one is 1: NaNs if the real part is zero. */
    public DualQuatf inverse() {
        Quatf back = real.inverse();
        return new DualQuatf(back, back.mul(dual).mul(back).negate());
    }

    /** Returns the same motion with a real part of length 1 and a dual part at right angles to it. */
    public DualQuatf normalize() {
        return of(real, translation());
    }

    /** Moves a point. */
    public Point3f transform(Point3f p) {
        return real.rotate(p).add(translation());
    }

    /** Turns a vector. */
    public Vec3f transform(Vec3f v) {
        return real.rotate(v);
    }

    /** Turns a normal. */
    public Normal3f transform(Normal3f normal) {
        return real.rotate(normal);
    }

    /** Blends linearly, the short way round, and normalizes: the usual choice for skinning. */
    public DualQuatf nlerp(DualQuatf target, float t) {
        DualQuatf a = normalize();
        DualQuatf b = target.normalize();
        return a.mul(1 - t).add(b.mul(a.real.dot(b.real) < 0 ? -t : t)).normalize();
    }

    /** Interpolates along a screw, the short way round: a steady turn about one line, and a steady slide along it. */
    public DualQuatf sclerp(DualQuatf target, float t) {
        DualQuatd start = toDouble().normalize();
        DualQuatd step = start.conjugate().mul(target.toDouble().normalize());
        Vec3d axis = step.real().axis();
        Angle angle = step.real().angle();
        Vec3d slide = step.translation().project(axis);
        // The rest is the chord of an arc around the line. Part of the arc has a shorter chord, turned back.
        double ratio = angle.radians() < 0x1p-100
                ? t
                : angle.mul(t / 2.0).sin() / angle.mul(0.5).sin();
        Vec3d chord = Quatd.fromAxisAngle(axis, angle.mul((t - 1.0) / 2))
                .rotate(step.translation().sub(slide));
        DualQuatd part = DualQuatd.of(
                Quatd.fromAxisAngle(axis, angle.mul(t)), slide.mul(t).add(chord.mul(ratio)));
        return start.mul(part).toFloat();
    }

    /** Returns the matrix of the same motion. */
    public Mat4f toMatrix() {
        return Mat4f.affine(real.toMatrix(), translation());
    }

    /** Tells whether no component differs from that of {@code other} by more than {@code tolerance}. */
    public boolean isClose(DualQuatf other, double tolerance) {
        return real.isClose(other.real, tolerance) && dual.isClose(other.dual, tolerance);
    }

    /** Returns the nearest value with {@code float} components. */
    public DualQuatf toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public DualQuatd toDouble() {
        return new DualQuatd(real.toDouble(), dual.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static DualQuatf parse(CharSequence text) {
        Parser in = new Parser(text, "DualQuatf", 2);
        return new DualQuatf(in.next(Quatf::parse), in.next(Quatf::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("DualQuatf", real, dual);
    }
}
