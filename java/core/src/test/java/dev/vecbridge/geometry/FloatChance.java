package dev.vecbridge.geometry;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** Seeded points, rays and placements. */
public final class FloatChance {
    public final SplittableRandom random = new SplittableRandom(6);

    public static void repeat(int times, Consumer<FloatChance> property) {
        FloatChance chance = new FloatChance();
        for (int i = 0; i < times; i++) {
            property.accept(chance);
        }
    }

    public float number(double from, double to) {
        return (float) random.nextDouble(from, to);
    }

    public Vec3f vector() {
        return new Vec3f(number(-2, 2), number(-2, 2), number(-2, 2));
    }

    public Point3f point() {
        return vector().toPoint();
    }

    /** From so few that points often coincide or line up. */
    public Point3f gridPoint() {
        return vector().round().toPoint();
    }

    public Triangle3f triangle() {
        return new Triangle3f(point(), point(), point());
    }

    public Ray3f ray() {
        return new Ray3f(point(), vector());
    }

    public Quatf rotation() {
        return new Quatf(vector(), number(-2, 2)).normalize();
    }

    /** Stretches, shears and, half of the time, mirrors. */
    public Mat4f placement() {
        Vec3f factors = vector().map(x -> Math.copySign(number(0.4, 2.5), x));
        return new Trs3f(vector(), rotation(), factors).toMatrix().mul(Mat4f.rotation(rotation()));
    }

    /** One of each kind, whole and clipped. */
    public List<Shape3f> shapes(Mat4f m) {
        Angle sweep = Angle.ofDegrees(number(20, 340));
        return List.of(
                new Sphere3f(point(), 1.5f).transform(m),
                Spheroid3f.sphere(m, 2).withHeights(-1, 1.5f).withSweep(sweep),
                Spheroid3f.of(m, 1, 2).withHeights(0.5f, 9),
                Cylinder3f.of(m, 1, -1, 2),
                Cylinder3f.of(m, 2, 1, 2).withSweep(sweep),
                Disk3f.of(m, 2),
                Disk3f.of(m, 2).withInnerRadius(1).withSweep(sweep),
                triangle().transform(m),
                new BilinearPatch3f(
                                new Point3f(0, 0, number(-1, 1)),
                                new Point3f(2, 0, 0),
                                new Point3f(0, 2, 1),
                                new Point3f(2, 3, number(-2, 2)))
                        .transform(m));
    }
}
