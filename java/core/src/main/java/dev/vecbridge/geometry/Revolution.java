package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3d;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A curve that is turned about the z axis and then placed in space. Before that, the widest radius is 1.
 *
 * @param from where on the curve {@code v} is 0: a height, or for a disk a radius
 * @param to where it is 1
 */
record Revolution(Curve curve, double from, double to, double sweep, Mat3d linear, Point3d center) implements Surface {
    enum Curve {
        SPHERE,
        CYLINDER,
        DISK
    }

    /** A point of the curve, its derivative by {@code v} and its unit normal, each as a radius and a height. */
    private record Section(Vec2d point, Vec2d tangent, Vec2d normal) {}

    static Revolution of(
            Curve curve, double from, double to, Angle sweep, Mat4d placement, double radius, double height) {
        Mat3d linear = placement.linearPart().mul(Mat3d.scaling(new Vec3d(radius, radius, height)));
        return new Revolution(
                curve,
                from,
                to,
                sweep.radians(),
                linear,
                placement.translationPart().toPoint());
    }

    @Override
    public @Nullable Crossing cross(Ray3d ray) {
        Optional<Mat3d> inverse = linear.tryInverse();
        if (inverse.isEmpty()) {
            return null;
        }
        Vec3d origin = inverse.get().mul(ray.origin().sub(center));
        Vec3d direction = inverse.get().mul(ray.direction());
        if (curve == Curve.DISK) {
            double t = -origin.z() / direction.z();
            return accept(ray, t, origin.add(direction.mul(t)));
        }
        // A cylinder is a sphere that ignores z. Working from the ray's nearest point to the center keeps a distant
        // origin from cancelling the discriminant (Haines and others, Ray Tracing Gems, 2019, chapter 7).
        Vec3d counted = new Vec3d(1, 1, curve == Curve.SPHERE ? 1 : 0);
        double speed = direction.mul(counted).length();
        Vec3d step = direction.div(speed);
        double toNearest = -origin.mul(counted).dot(step);
        Vec3d nearest = origin.add(step.mul(toNearest));
        double halfChord = Math.sqrt(1 - nearest.mul(counted).lengthSquared());
        double distance = origin.mul(counted).length();
        double large = toNearest + Math.copySign(halfChord, toNearest);
        double small = large == 0 ? 0 : (distance - 1) * ((distance + 1) / large);
        Crossing entry = accept(ray, Math.min(small, large) / speed, nearest.sub(step.mul(halfChord)));
        return entry != null ? entry : accept(ray, Math.max(small, large) / speed, nearest.add(step.mul(halfChord)));
    }

    private @Nullable Crossing accept(Ray3d ray, double t, Vec3d p) {
        if (!(t >= ray.tMin() && t <= ray.tMax() && t < Double.POSITIVE_INFINITY)) {
            return null;
        }
        double radius = p.xy().length();
        double v = switch (curve) {
            case SPHERE -> (Math.atan2(p.z(), radius) - Math.asin(from)) / (Math.asin(to) - Math.asin(from));
            case CYLINDER -> (p.z() - from) / (to - from);
            case DISK -> (radius - from) / (to - from);
        };
        double u = azimuth(p) / sweep;
        return v >= 0 && v <= 1 && u <= 1 ? new Crossing(t + 0, u, v + 0) : null;
    }

    @Override
    public Hit3d at(double u, double v) {
        Section section = section(v);
        Vec2d outward = outward(u);
        Vec3d p = turn(section.point, outward);
        Mat3d inverse = linear.inverse();
        Vec3d normal = turn(section.normal, outward).mul(inverse).normalize();
        Vec3d dpdu = new Vec3d(outward.perpendicular().mul(sweep * section.point.x()), 0);
        // What rounding does to a point on its way out into space, back for the next test, and out again.
        Vec3d doubt = Shapes3d.magnitudes(linear)
                .mul(Shapes3d.magnitudes(inverse)
                        .mul(Shapes3d.magnitudes(linear).mul(p.abs().add(1))));
        return new Hit3d(
                0,
                center.add(linear.mul(p)),
                Normal3d.of(normal),
                u,
                v,
                linear.mul(dpdu),
                linear.mul(turn(section.tangent, outward)),
                16 * Math.ulp(1.0) * normal.abs().dot(doubt),
                0,
                0);
    }

    double area() {
        // The cofactors take a piece of surface, as its normal times its area, into space. Their common power of two
        // is applied last, and a tube or a disk leaves out those that it has no normal for.
        int[] powers = new int[3];
        Vec3d[] cofactors = new Vec3d[3];
        int common = Integer.MIN_VALUE;
        for (int i = 0; i < 3; i++) {
            Vec3d first = linear.column((i + 1) % 3);
            Vec3d second = linear.column((i + 2) % 3);
            boolean used = curve == Curve.SPHERE || (curve == Curve.DISK) == (i == 2);
            cofactors[i] = used ? Scaling.toUnit(first).cross(Scaling.toUnit(second)) : Vec3d.ZERO;
            powers[i] =
                    -Math.getExponent(Scaling.toUnit(first, first)) - Math.getExponent(Scaling.toUnit(second, second));
            common = used ? Math.max(common, powers[i]) : common;
        }
        for (int i = 0; i < 3; i++) {
            int shift = powers[i] - common;
            cofactors[i] = cofactors[i].map(x -> Math.scalb(x, shift));
        }
        return Math.scalb(area(Mat3d.ofColumns(cofactors[0], cofactors[1], cofactors[2])), common);
    }

    private double area(Mat3d cofactors) {
        return sweep
                * switch (curve) {
                    case DISK -> cofactors.column(2).length() * (from - to) * (from + to) / 2;
                    case CYLINDER -> (to - from) * around(cofactors, Vec2d.UNIT_X);
                    case SPHERE ->
                        Quadrature.of(v -> {
                            Section section = section(v);
                            return section.point.x() * section.tangent.length() * around(cofactors, section.normal);
                        });
                };
    }

    private double around(Mat3d cofactors, Vec2d normal) {
        return Quadrature.of(u -> cofactors.mul(turn(normal, outward(u))).length());
    }

    Bounds3d bounds() {
        return new Bounds3d(center.sub(reach(linear.negate())), center.add(reach(linear)));
    }

    private Vec3d reach(Mat3d m) {
        return new Vec3d(reach(m.row(0)), reach(m.row(1)), reach(m.row(2)));
    }

    /** Returns the greatest product of a vector with a point of the surface, before that is placed. */
    private double reach(Vec3d along) {
        double across = azimuth(along) <= sweep
                ? along.xy().length()
                : Math.max(along.x(), along.xy().dot(outward(1)));
        Vec2d flat = new Vec2d(across, along.z());
        double height = flat.normalize().y();
        boolean bulges = curve == Curve.SPHERE && across > 0 && height >= from && height <= to;
        return bulges ? flat.length() : Math.max(flat.dot(section(0).point), flat.dot(section(1).point));
    }

    private Section section(double v) {
        double between = from * (1 - v) + to * v;
        return switch (curve) {
            case DISK -> new Section(new Vec2d(between, 0), new Vec2d(to - from, 0), Vec2d.UNIT_Y);
            case CYLINDER -> new Section(new Vec2d(1, between), new Vec2d(0, to - from), Vec2d.UNIT_X);
            case SPHERE -> {
                double latitude = Math.asin(from) * (1 - v) + Math.asin(to) * v;
                // A pole is one point, whatever the azimuth.
                Vec2d p = new Vec2d(Math.abs(latitude) == Math.PI / 2 ? 0 : Math.cos(latitude), Math.sin(latitude));
                yield new Section(p, p.perpendicular().mul(Math.asin(to) - Math.asin(from)), p);
            }
        };
    }

    /** A full turn ends exactly where it starts. */
    private Vec2d outward(double u) {
        double azimuth = u * sweep;
        return azimuth == Math.TAU ? Vec2d.UNIT_X : new Vec2d(Math.cos(azimuth), Math.sin(azimuth));
    }

    private static Vec3d turn(Vec2d radiusAndHeight, Vec2d outward) {
        return new Vec3d(outward.mul(radiusAndHeight.x()), radiusAndHeight.y());
    }

    private static double azimuth(Vec3d p) {
        double azimuth = Math.atan2(p.y() + 0, p.x() + 0);
        return azimuth < 0 ? azimuth + Math.TAU : azimuth;
    }
}
