package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import dev.vecbridge.math.internal.Require;
import dev.vecbridge.math.internal.Scalars;
import java.io.Serializable;

/**
 * An immutable quaternion {@code xi + yj + zk + w}. As a rotation its length doesn't matter, {@code q} and its negative
 * are the same, and zero counts as the identity.
 *
 * @param x the coefficient of i
 * @param y the coefficient of j
 * @param z the coefficient of k
 * @param w the real part
 */
public record Quatf(float x, float y, float z, float w) implements Tuple4f, Serializable {
    /** No rotation. */
    public static final Quatf IDENTITY = new Quatf(0, 0, 0, 1);

    /** Its square is far below the last digit of 1. */
    private static final float NEARLY_UNIT = Scalars.sqrt(Math.ulp(1f)) / 4;

    /** Creates the quaternion with this imaginary and this real part. */
    public Quatf(Vec3f xyz, float w) {
        this(xyz.x(), xyz.y(), xyz.z(), w);
    }

    /** Returns the quaternion with the components of {@code tuple}, which may be of a class of your own. */
    public static Quatf of(Tuple4f tuple) {
        return new Quatf(tuple.x(), tuple.y(), tuple.z(), tuple.w());
    }

    /**
     * Returns the rotation about an axis of any length, counter-clockwise as seen from the axis's tip.
     *
     * @throws IllegalArgumentException if the axis is zero
     */
    public static Quatf fromAxisAngle(Vec3f axis, Angle angle) {
        Require.nonZero(axis.isZero(), "the axis of a rotation");
        double half = angle.radians() / 2;
        return new Quatf(axis.normalize().mul((float) FloatSines.sin(half)), (float) FloatSines.cos(half));
    }

    /** Returns the rotation about a vector by as many radians as it is long. Zero gives the identity. */
    public static Quatf fromRotationVector(Vec3f vector) {
        Vec3d half = vector.toDouble().mul(0.5);
        double angle = half.length();
        return new Quatd(half.normalize().mul(FloatSines.sin(angle)), FloatSines.cos(angle)).toFloat();
    }

    /**
     * Returns the smallest rotation that turns one direction into another; both may have any length. For opposite ones
     * it is a half turn about {@code from.perpendicular()}.
     *
     * @throws IllegalArgumentException if either is zero
     */
    public static Quatf fromTo(Vec3f from, Vec3f to) {
        return Rotations.between(from.toDouble(), to.toDouble()).toFloat();
    }

    /**
     * Returns the rotation of a camera that looks along {@code forward}: it takes -z there, and y as near to {@code up}
     * as it can. Parallel vectors are treated as in {@link Mat4f#lookAt}.
     *
     * @throws IllegalArgumentException if either is zero
     */
    public static Quatf lookRotation(Vec3f forward, Vec3f up) {
        Require.nonZero(forward.isZero(), "the forward vector");
        return Rotations.ofFrame(View4d.frame(forward.negate().toDouble(), up.toDouble()))
                .toFloat();
    }

    /** Returns the rotation in a matrix, with w ≥ 0. Scaling and mirroring are left out, as by {@link Trs3f#of}. */
    public static Quatf fromMatrix(Mat3f matrix) {
        return Rotations.ofMatrix(matrix.toDouble()).toFloat();
    }

    /** Returns the rotation in the {@linkplain Mat4f#linearPart() linear part} of a matrix. */
    public static Quatf fromMatrix(Mat4f matrix) {
        return fromMatrix(matrix.linearPart());
    }

    /** Returns three turns about the moving axes: for {@code XYZ}, the product Rx(first)·Ry(second)·Rz(third). */
    public static Quatf fromEuler(EulerOrder order, Angle first, Angle second, Angle third) {
        return order.compose(first, second, third).toFloat();
    }

    /** Returns the rotation that these angles stand for. */
    public static Quatf fromEuler(EulerAngles angles) {
        return fromEuler(angles.order(), angles.first(), angles.second(), angles.third());
    }

    /** Returns the sum. */
    public Quatf add(Quatf b) {
        return new Quatf(x + b.x, y + b.y, z + b.z, w + b.w);
    }

    /** Returns the difference. */
    public Quatf sub(Quatf b) {
        return new Quatf(x - b.x, y - b.y, z - b.z, w - b.w);
    }

    /** Returns the product {@code this · b}: as rotations, {@code b} applies first. */
    public Quatf mul(Quatf b) {
        return new Quatf(
                w * b.x + x * b.w + y * b.z - z * b.y,
                w * b.y - x * b.z + y * b.w + z * b.x,
                w * b.z + x * b.y - y * b.x + z * b.w,
                w * b.w - x * b.x - y * b.y - z * b.z);
    }

    /** Returns the product with a real number. */
    public Quatf mul(float scalar) {
        return new Quatf(x * scalar, y * scalar, z * scalar, w * scalar);
    }

    /** Returns the quotient by a real number. */
    public Quatf div(float scalar) {
        return new Quatf(x / scalar, y / scalar, z / scalar, w / scalar);
    }

    /** Returns the negative, which is the same rotation. */
    public Quatf negate() {
        return new Quatf(-x, -y, -z, -w);
    }

    /** Returns the conjugate, which is the opposite rotation. */
    public Quatf conjugate() {
        return new Quatf(-x, -y, -z, w);
    }

    /** Returns the quaternion whose product with this one is 1, however long or short this is. Zero gives NaNs. */
    public Quatf inverse() {
        float scale = Scalars.rangeScale(lengthSquared());
        Quatf scaled = conjugate().mul(scale);
        return scaled.div(scaled.lengthSquared()).mul(scale);
    }

    /** Returns the dot product of the four components. */
    public float dot(Quatf b) {
        return x * b.x + y * b.y + z * b.z + w * b.w;
    }

    /** Returns the square of the length. */
    public float lengthSquared() {
        return dot(this);
    }

    /** Returns the Euclidean length, with no overflow or underflow on the way. */
    public float length() {
        return toVector().length();
    }

    /** Returns the same rotation at length 1. Zero stays zero. */
    public Quatf normalize() {
        Vec4f unit = toVector().normalize();
        return new Quatf(unit.x(), unit.y(), unit.z(), unit.w());
    }

    /** Returns e to the power of this quaternion. */
    public Quatf exp() {
        return Rotations.alongAxis(toDouble(), Complexd::exp).toFloat();
    }

    /** Returns the principal logarithm. That of a negative real number has its imaginary part along x. */
    public Quatf log() {
        return Rotations.alongAxis(toDouble(), Complexd::log).toFloat();
    }

    /**
     * Returns the principal power. It multiplies a rotation's angle by {@code exponent}: the long one for negative w.
     */
    public Quatf pow(float exponent) {
        return Rotations.alongAxis(toDouble(), c -> c.pow(exponent)).toFloat();
    }

    /** Returns the unit axis about which this rotation turns by {@link #angle()}; x if it doesn't turn at all. */
    public Vec3f axis() {
        return xyz().isZero() ? Vec3f.UNIT_X : xyz().normalize(w < 0 ? -1 : 1);
    }

    /** Returns how far this rotation turns, from 0 to 180 degrees and accurate near both. */
    public Angle angle() {
        Vec4d q = toVector().toDouble().rescaled();
        return Angle.atan2(q.xyz().length(), Math.abs(q.w())).mul(2);
    }

    /** Returns the angle of the smallest rotation that leads from this one to {@code other}. */
    public Angle angleTo(Quatf other) {
        Vec4d a = orIdentity().toVector().toDouble().rescaled();
        Vec4d b = other.orIdentity().toVector().toDouble().rescaled();
        return a.angleTo(b.facing(a)).mul(2);
    }

    /** Returns the axis, as long as the angle is in radians. */
    public Vec3f toRotationVector() {
        return axis().mul((float) angle().radians());
    }

    /**
     * Returns angles from which {@link #fromEuler(EulerAngles)} makes this rotation again. The second is from -90 to 90
     * degrees, or from 0 to 180 if the first axis is also the third; the others are in (-180°, 180°]. At either end of
     * the second's range, where the other two turn about the same axis, the third is 0.
     */
    public EulerAngles toEuler(EulerOrder order) {
        return order.decompose(orIdentity().toVector().toDouble().rescaled(), Math.ulp(1f));
    }

    /** Rotates a vector. */
    public Vec3f rotate(Vec3f v) {
        return toMatrix().mul(v);
    }

    /** Rotates a point about the origin. */
    public Point3f rotate(Point3f p) {
        return rotate(p.toVector()).toPoint();
    }

    /** Rotates a normal. */
    public Normal3f rotate(Normal3f normal) {
        return Normal3f.of(rotate(normal.toVector()));
    }

    /** Interpolates at a steady speed, the short way round. The result has length 1; {@code t} may leave 0 to 1. */
    public Quatf slerp(Quatf target, float t) {
        Quatf a = toUnit();
        Quatf b = target.unitNear(a);
        // From the chord, since the arc cosine of the dot product has no digits left for small angles. With the least
        // chord in place of none, the quotients are still 1 - t and t.
        double halfChord = Math.sqrt(a.sub(b).lengthSquared() + Float.MIN_NORMAL) / 2;
        double arc = 2 * FloatSines.halfArc(halfChord);
        double sine = 2 * halfChord * Math.sqrt(1 - halfChord * halfChord);
        double rest = FloatSines.sinOfSmall((1.0 - t) * arc) / sine;
        double part = FloatSines.sinOfSmall(t * arc) / sine;
        return a.mul((float) rest).add(b.mul((float) part));
    }

    /** Interpolates along the path of {@link #slerp} with less work, but faster in the middle than at the ends. */
    public Quatf nlerp(Quatf target, float t) {
        float own = lengthSquared() - 1;
        float other = target.lengthSquared() - 1;
        // So near to length 1, the ratio of the two lengths needs no root.
        if (Math.abs(own) + Math.abs(other) < NEARLY_UNIT && Math.abs(t) <= 2) {
            float weight = Math.copySign(1 + (own - other) / 2, dot(target) + 0) * t;
            Quatf sum = mul(1 - t).add(target.mul(weight));
            return sum.mul(1 / Scalars.sqrt(sum.lengthSquared()));
        }
        Quatf a = toUnit();
        return a.mul(1 - t).add(target.unitNear(a).mul(t)).normalize();
    }

    /**
     * Returns this orientation after spinning steadily for some time, at length 1. There is no error from the step
     * size.
     *
     * @param angularVelocity the axis in world space, as long as the speed is in radians per unit of time
     * @param time how long the spin lasts
     */
    public Quatf integrate(Vec3f angularVelocity, float time) {
        return fromRotationVector(angularVelocity.mul(time)).mul(orIdentity()).normalize();
    }

    /** Returns the imaginary part. */
    public Vec3f xyz() {
        return new Vec3f(x, y, z);
    }

    /** Returns the vector with the same components. */
    public Vec4f toVector() {
        return new Vec4f(x, y, z, w);
    }

    /** Returns the rotation matrix. A quaternion whose length has drifted doesn't make it scale. */
    public Mat3f toMatrix() {
        float scale = Scalars.rangeScale(lengthSquared());
        return toMatrix(x * scale, y * scale, z * scale, w * scale);
    }

    private static Mat3f toMatrix(float x, float y, float z, float w) {
        float squared = x * x + y * y + z * z + w * w;
        float k = 2 / (squared == 0 ? 1 : squared);
        float xx = x * (x * k);
        float yy = y * (y * k);
        float zz = z * (z * k);
        float xy = x * (y * k);
        float xz = x * (z * k);
        float yz = y * (z * k);
        float wx = w * (x * k);
        float wy = w * (y * k);
        float wz = w * (z * k);
        float ww = w * (w * k);
        return new Mat3f(
                Scalars.rotationDiagonal(yy + zz, xx + ww),
                xy + wz,
                xz - wy,
                xy - wz,
                Scalars.rotationDiagonal(xx + zz, yy + ww),
                yz + wx,
                xz + wy,
                yz - wx,
                Scalars.rotationDiagonal(xx + yy, zz + ww));
    }

    /** Tells whether any component is NaN. */
    public boolean hasNaN() {
        return toVector().hasNaN();
    }

    /** Tells whether no component is infinite or NaN. */
    public boolean isFinite() {
        return toVector().isFinite();
    }

    /**
     * Tells whether no component differs by more than {@code tolerance}. To compare rotations, use {@link #angleTo}.
     */
    public boolean isClose(Quatf other, double tolerance) {
        return toVector().isClose(other.toVector(), tolerance);
    }

    /** Returns the nearest value with {@code float} components. */
    public Quatf toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Quatd toDouble() {
        Vec4d v = toVector().toDouble();
        return new Quatd(v.x(), v.y(), v.z(), v.w());
    }
    // twin: end

    /**
     * Returns the quaternion (x, y, z, w).
     *
     * @throws IllegalArgumentException unless there are exactly four
     */
    public static Quatf fromArray(float[] array) {
        Require.length(array.length, 4, "Quatf");
        return fromArray(array, 0);
    }

    /** As {@link Vec4f#fromArray(float[], int)}. */
    public static Quatf fromArray(float[] array, int offset) {
        return of(Vec4f.fromArray(array, offset));
    }

    /** Returns a new array of x, y, z and w. */
    public float[] toArray() {
        return toVector().toArray();
    }

    /** As {@link Vec4f#toArray(float[], int)}. */
    public float[] toArray(float[] dest, int offset) {
        return toVector().toArray(dest, offset);
    }

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Quatf parse(CharSequence text) {
        Parser in = new Parser(text, "Quatf", 4);
        return new Quatf(in.nextFloat(), in.nextFloat(), in.nextFloat(), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Quatf", x, y, z, w);
    }

    Quatf orIdentity() {
        return new Quatf(x, y, z, x == 0 && y == 0 && z == 0 && w == 0 ? 1 : w);
    }

    /** Returns this rotation at length 1, with one division for the four of {@link #normalize()}. */
    private Quatf toUnit() {
        float squared = lengthSquared();
        return Scalars.rangeScale(squared) == 1
                ? mul(1 / Scalars.sqrt(squared))
                : orIdentity().normalize();
    }

    /** Returns this rotation at length 1, with the sign that puts it nearer to {@code other}. */
    private Quatf unitNear(Quatf other) {
        Quatf unit = toUnit();
        // Adding zero makes a product of -0 positive.
        return unit.mul(Math.copySign(1f, unit.dot(other) + 0));
    }
}
