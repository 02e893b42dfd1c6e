package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Spheres;
import dev.vecbridge.math.Mat4f;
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
        return center.distance(p) <= radius;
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
        Point3f onSurface = center.add(p.sub(center).normalize(radius));
        return Shapes3f.either(contains(p), p, onSurface);
    }

    @Override
    public boolean overlaps(Convex3f other) {
        if (other instanceof Sphere3f sphere) {
            Vec3d gap = fromCenter(sphere.center);
            double own = radius;
            return Spheres.reaches(own + sphere.radius, gap.x(), gap.y(), gap.z()) && radius >= 0 && sphere.radius >= 0;
        }
        return other.overlaps(this);
    }

    @Override
    public float distance(Point3f p) {
        return radius < 0
                ? Float.POSITIVE_INFINITY
                : (float) Math.max(center.toDouble().distance(p.toDouble()) - radius, 0);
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

    private double crossing(Ray3f ray) {
        Vec3d from = fromCenter(ray.origin());
        Vec3f d = ray.direction();
        return Spheres.crossing(radius, from.x(), from.y(), from.z(), d.x(), d.y(), d.z(), ray.tMin(), ray.tMax());
    }

    private Vec3d fromCenter(Point3f p) {
        return p.toDouble().sub(center.toDouble());
    }

    private Spheroid3f surface() {
        return Spheroid3f.sphere(Mat4f.translation(center.toVector()), radius);
    }
}
