package dev.vecbridge.math;

/**
 * The axes of three successive turns. They are intrinsic: each turn is about an axis that the earlier ones have moved,
 * so {@code XYZ} is the product Rx·Ry·Rz. For turns about fixed axes, reverse both the order and the angles.
 */
public enum EulerOrder {
    /** Rx·Ry·Rz. */
    XYZ,
    /** Rx·Rz·Ry. */
    XZY,
    /** Ry·Rx·Rz. */
    YXZ,
    /** Ry·Rz·Rx. */
    YZX,
    /** Rz·Rx·Ry. */
    ZXY,
    /** Rz·Ry·Rx. */
    ZYX,
    /** Rx·Ry·Rx. */
    XYX,
    /** Rx·Rz·Rx. */
    XZX,
    /** Ry·Rx·Ry. */
    YXY,
    /** Ry·Rz·Ry. */
    YZY,
    /** Rz·Rx·Rz. */
    ZXZ,
    /** Rz·Ry·Rz. */
    ZYZ;

    private final int first = name().charAt(0) - 'X';
    private final int second = name().charAt(1) - 'X';
    private final int third = name().charAt(2) - 'X';

    Quatd compose(Angle a, Angle b, Angle c) {
        return turn(first, a).mul(turn(second, b)).mul(turn(third, c));
    }

    /**
     * Finds the angles directly from the quaternion, after Bernardes and Viollet (2022). Its components pair up into
     * two complex numbers, whose arguments are half the sum and half the difference of the outer angles. Near gimbal
     * lock one of them vanishes, and its argument matters less just as it gets less certain. So, unlike the arc sine of
     * a matrix entry, this rebuilds the rotation to the last digits everywhere.
     *
     * @param q a quaternion with a length near 1
     * @param noise the relative error that its components have from rounding
     */
    EulerAngles decompose(Vec4d q, double noise) {
        int parity = (second - first + 3) % 3 == 1 ? 1 : -1;
        double i = q.get(first);
        double j = q.get(second);
        double k = q.get(3 - first - second) * parity;
        boolean repeats = first == third;
        // A quarter turn about the second axis makes the third axis of the other orders into the first.
        Complexd sum = repeats ? new Complexd(q.w(), i) : new Complexd(q.w() - j, i - k);
        Complexd difference = repeats ? new Complexd(j, k) : new Complexd(q.w() + j, i + k);
        Angle middle = repeats
                ? Angle.atan2(difference.abs(), sum.abs()).mul(2)
                : Angle.atan2(2 * (q.w() * j + i * k), sum.abs() * difference.abs());
        if (sum.abs() <= noise * difference.abs()) {
            return new EulerAngles(this, direction(difference.mul(difference), 1), middle, Angle.ZERO);
        }
        if (difference.abs() <= noise * sum.abs()) {
            return new EulerAngles(this, direction(sum.mul(sum), 1), middle, Angle.ZERO);
        }
        Angle last = direction(sum.mul(difference.conjugate()), repeats ? 1 : -parity);
        return new EulerAngles(this, direction(sum.mul(difference), 1), middle, last);
    }

    private static Angle direction(Complexd c, int sign) {
        return Angle.atan2(c.im() * sign, c.re());
    }

    private static Quatd turn(int axis, Angle angle) {
        Angle half = angle.mul(0.5);
        return new Quatd(Vec3d.ZERO.with(axis, half.sin()), half.cos());
    }
}
