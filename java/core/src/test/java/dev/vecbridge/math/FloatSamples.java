package dev.vecbridge.math;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** Seeded operands, and their exact copies in JOML's double precision. */
public final class FloatSamples {
    public static final double FLOAT_ULP = Math.ulp(1f);

    private final SplittableRandom random = new SplittableRandom(3);

    public static void forFloats(Consumer<FloatSamples> property) {
        FloatSamples samples = new FloatSamples();
        for (int i = 0; i < 300; i++) {
            property.accept(samples);
        }
    }

    public float number(double from, double to) {
        return (float) random.nextDouble(from, to);
    }

    /** A power of two that takes squares, but no operand, out of range. */
    float extreme() {
        return Math.scalb(1f, (Float.MAX_EXPONENT - random.nextInt(30, 40)) * (random.nextBoolean() ? 1 : -1));
    }

    public Angle angle() {
        return Angle.ofRadians(number(-7, 7));
    }

    Vec2f vec2() {
        return new Vec2f(number(-2, 2), number(-2, 2));
    }

    Vec3f vec3() {
        return new Vec3f(vec2(), number(-2, 2));
    }

    Point3f point() {
        return vec3().toPoint();
    }

    Quatf quaternion() {
        return new Quatf(vec3(), number(-2, 2));
    }

    Quatf rotation() {
        return quaternion().normalize();
    }

    Complexf complex() {
        return new Complexf(number(-2, 2), number(-2, 2));
    }

    /** Factors of either sign, from a half to two in size. */
    Vec3f factors() {
        return vec3().map(x -> Math.copySign(number(0.5, 2), x));
    }

    Mat4f placement() {
        return new Trs3f(vec3(), rotation(), factors()).toMatrix();
    }

    static Vector3d joml(Tuple3f v) {
        return new Vector3d(v.x(), v.y(), v.z());
    }

    static Quaterniond joml(Quatf q) {
        return new Quaterniond(q.x(), q.y(), q.z(), q.w());
    }

    static Matrix4d joml(Mat4f m) {
        return new Matrix4d().set(m.toDouble().toArray());
    }
}
