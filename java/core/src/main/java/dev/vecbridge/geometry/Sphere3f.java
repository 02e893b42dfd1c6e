package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Precision3f;
import dev.vecbridge.geometry.internal.Spheres;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/**
 * An immutable solid sphere, as used to bound an object. One with a negative radius holds no point. Rays hit its
 * surface, with the coordinates of a {@link Spheroid3f}; that type also makes spheres that are clipped or stretched.
 *
 * @param center the center
 * @param radius the radius
 */
public record Sphere3f(Point3f center, float radius) implements Shape3f, Convex3f, Serializable {
    /** Creates the sphere. */
    public Sphere3f {
        Objects.requireNonNull(center, "center");
    }

    /** Tells whether a point is inside this sphere or on its surface. */
    public boolean contains(Point3f p) {
        return reaches(p, 0);
    }

    /** Returns the volume. */
    public float volume() {
        double r = Math.max(radius, 0);
        return (float) (4 * Math.PI / 3 * r * r * r);
    }

    @Override
    public float area() {
        double r = Math.max(radius, 0);
        return (float) (4 * Math.PI * r * r);
    }

    @Override
    public Bounds3f bounds() {
        return radius < 0 ? Bounds3f.EMPTY : new Bounds3f(center, center).expand(radius);
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        if (radius < 0) {
            throw new IllegalStateException("the sphere is empty");
        }
        double height = height(p);
        // The shorter step, from the point or from the center, has the smaller error.
        boolean near = height < radius;
        Point3d start = Shapes3f.either(near, p, center).toDouble();
        Point3f onSurface = start.add(outward(p).mul(near ? -height : radius)).toFloat();
        return Shapes3f.either(height <= 0, p, onSurface);
    }

    @Override
    public boolean overlaps(Convex3f other) {
        return other instanceof Sphere3f sphere ? reaches(sphere.center, sphere.radius) : other.overlaps(this);
    }

    @Override
    public float distance(Point3f p) {
        return radius < 0 ? Float.POSITIVE_INFINITY : (float) Math.max(height(p), 0);
    }

    /**
     * {@inheritDoc}
     *
     * @throws IllegalArgumentException unless the radius is positive, and all is finite
     */
    @Override
    public Hit3f at(float u, float v) {
        return surface().at(u, v);
    }

    /**
     * {@inheritDoc}
     *
     * @throws IllegalArgumentException also unless the radius is positive, and all is finite
     */
    @Override
    public Spheroid3f transform(Mat4f matrix) {
        return surface().transform(matrix);
    }

    @Override
    public float nearestT(Ray3f ray) {
        return (float) crossing(ray);
    }

    @Override
    public Optional<Hit3f> intersect(Ray3f ray) {
        double t = crossing(ray);
        if ((float) t == Float.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        Vec3d direction = ray.direction().toDouble();
        // From very far away, rounding can take the place to the center.
        Vec3d outward = fromCenter(ray.origin()).add(direction.mul(t)).normalizeOr(direction.negate());
        return Optional.of(Shapes3f.round(Spheres.at(center.toDouble(), radius, outward), (float) t, ray.time()));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public Sphere3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Sphere3d toDouble() {
        return new Sphere3d(center.toDouble(), (double) radius);
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Sphere3f parse(CharSequence text) {
        Parser in = new Parser(text, "Sphere3f", 2);
        return new Sphere3f(in.next(Point3f::parse), in.nextFloat());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Sphere3f", center, radius);
    }

    /** Tells whether this overlaps another sphere. Plain arithmetic settles all that don't nearly touch. */
    private boolean reaches(Point3f p, float other) {
        float square = center.distanceSquared(p);
        float limit = (radius + other) * (radius + other);
        return Math.abs(square - limit) > 4 * Math.ulp(1f) * (square + limit) + Float.MIN_NORMAL
                ? square < limit && radius >= 0 && other >= 0
                : Spheres.reaches(center.x(), center.y(), center.z(), p.x(), p.y(), p.z(), radius, other);
    }

    private double height(Point3f p) {
        return Spheres.height(center.x(), center.y(), center.z(), radius, p.x(), p.y(), p.z(), Precision3f.SPREAD);
    }

    /** Returns the unit vector from the center towards a point, even if their difference overflows. */
    private Vec3d outward(Point3f p) {
        double scale = fromCenter(p).isFinite() ? 1 : 0.5;
        return p.toVector()
                .toDouble()
                .mul(scale)
                .sub(center.toVector().toDouble().mul(scale))
                .normalize();
    }

    private double crossing(Ray3f ray) {
        Point3f p = ray.origin();
        Vec3f d = ray.direction();
        double t =
                Spheres.plainCrossing(fromCenter(p), radius, d.toDouble(), ray.tMin(), ray.tMax(), Precision3f.SPREAD);
        return Double.isNaN(t)
                ? Spheres.crossing(
                        center.x(),
                        center.y(),
                        center.z(),
                        radius,
                        p.x(),
                        p.y(),
                        p.z(),
                        d.x(),
                        d.y(),
                        d.z(),
                        ray.tMin(),
                        ray.tMax())
                : t;
    }

    private Vec3d fromCenter(Point3f p) {
        return p.toDouble().sub(center.toDouble());
    }

    private Spheroid3f surface() {
        return Spheroid3f.sphere(Mat4f.translation(center.toVector()), radius);
    }
}
