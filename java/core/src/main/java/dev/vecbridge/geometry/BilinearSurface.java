package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Quadratic;
import dev.vecbridge.math.Vec3d;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The points {@code corner + u·alongU + v·alongV + u·v·twist}. */
record BilinearSurface(Point3d corner, Point3d p10, Point3d p01, Point3d p11, Vec3d alongU, Vec3d alongV, Vec3d twist)
        implements Surface {
    static BilinearSurface of(Point3d p00, Point3d p10, Point3d p01, Point3d p11) {
        return new BilinearSurface(
                p00, p10, p01, p11, p10.sub(p00), p01.sub(p00), p11.sub(p01).sub(p10.sub(p00)));
    }

    /**
     * Seen along the ray, the patch is flat and the ray is the origin. The line of one {@code u} passes through it
     * where the cross product of its start and its direction is zero, and that is a quadratic in {@code u}.
     */
    @Override
    public @Nullable Crossing cross(Ray3d ray) {
        double scale = Scaling.toUnit(size());
        Frame3d sight = Frame3d.fromZ(ray.direction());
        Vec3d a = sight.toLocal(corner.sub(ray.origin()).mul(scale));
        Vec3d b = sight.toLocal(alongU.mul(scale));
        Vec3d c = sight.toLocal(alongV.mul(scale));
        Vec3d d = sight.toLocal(twist.mul(scale));
        Optional<Quadratic.Roots> roots = Quadratic.solve(
                b.xy().cross(d.xy()), a.xy().cross(d.xy()) + b.xy().cross(c.xy()), a.xy().cross(c.xy()));
        Crossing nearest = null;
        for (int i = 0; i < 2 && roots.isPresent(); i++) {
            double u = i == 0 ? roots.get().lower() : roots.get().upper();
            Vec3d start = a.add(b.mul(u));
            Vec3d line = c.add(d.mul(u));
            double v = 0 - start.xy().dot(line.xy()) / line.xy().lengthSquared();
            double t = (start.z() + v * line.z()) / scale / ray.direction().length();
            boolean inside = u >= 0 && u <= 1 && v >= 0 && v <= 1 && t >= ray.tMin() && t <= ray.tMax();
            if (inside && (nearest == null || t < nearest.t())) {
                nearest = new Crossing(t + 0, u, v);
            }
        }
        return nearest;
    }

    @Override
    public Hit3d at(double u, double v) {
        Vec3d normal = normal(u, v);
        // Where an edge has shrunk to a point, the normal is that of the surface next to it.
        if (normal.isZero()) {
            normal = normal(u + (0.5 - u) * 0x1p-26, v + (0.5 - v) * 0x1p-26);
        }
        // In this form, patches that share an edge get the same points along it.
        Point3d point = between(between(corner, p10, u), between(p01, p11, u), v);
        return new Hit3d(
                0,
                point,
                Normal3d.of(normal.normalizeOr(Vec3d.UNIT_Z)),
                u,
                v,
                dpdu(v),
                dpdv(u),
                64 * Math.ulp(1.0) * size(),
                0,
                0);
    }

    double area() {
        // The cross product of the derivatives is linear in u and v. In this form, its rounding doesn't vary with them.
        Vec3d base = alongU.cross(alongV);
        Vec3d byU = alongU.cross(twist);
        Vec3d byV = twist.cross(alongV);
        return Quadrature.of(v -> {
            Vec3d start = base.add(byV.mul(v));
            return Quadrature.of(u -> start.add(byU.mul(u)).length());
        });
    }

    /** Rounding doesn't take the result out of the box of the two. */
    private static Point3d between(Point3d from, Point3d to, double t) {
        Point3d point = from.lerp(to, t);
        return t >= 0 && t <= 1 ? point.max(from.min(to)).min(from.max(to)) : point;
    }

    private Vec3d normal(double u, double v) {
        return Scaling.toUnit(dpdu(v)).cross(Scaling.toUnit(dpdv(u)));
    }

    private Vec3d dpdu(double v) {
        return alongU.add(twist.mul(v));
    }

    private Vec3d dpdv(double u) {
        return alongV.add(twist.mul(u));
    }

    private double size() {
        return alongU.abs().add(alongV.abs()).add(twist.abs()).maxComponent();
    }
}
