package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.ShearedRay3f.largest;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Scalars;

/** Triangle arithmetic that the C kernels repeat bit for bit. */
public final class Triangles3f {
    /**
     * The watertight test acts as if each vertex had moved by up to this share of its distance from the ray's origin.
     * The roundings add up to 13 half ULPs along one axis, and to 26 along a normal with those of the hit point.
     */
    public static final float SLACK = 16 * Math.ulp(1f);

    private Triangles3f() {}

    /** Returns {@code t}, {@code u} and {@code v} by the method of Möller and Trumbore. A miss has an infinite t. */
    public static Vec3f mollerTrumbore(Ray3f ray, Point3f a, Point3f b, Point3f c) {
        Vec3f ab = b.sub(a);
        Vec3f ac = c.sub(a);
        Vec3f offset = ray.origin().sub(a);
        Vec3f p = quickCross(ray.direction(), ac);
        Vec3f q = quickCross(offset, ab);
        float determinant = dot(ab, p);
        float u = dot(offset, p) / determinant;
        float v = dot(ray.direction(), q) / determinant;
        float t = dot(ac, q) / determinant;
        boolean hit = ray.isValid() && u >= 0 && v >= 0 && u + v <= 1 && t >= ray.tMin() && t <= ray.tMax();
        return new Vec3f(hit ? t + 0 : Float.POSITIVE_INFINITY, u, v);
    }

    /** Describes a place on a triangle that no ray has found. One with no area gets +z as its normal. */
    public static Hit3f at(Point3f a, Point3f b, Point3f c, float t, float u, float v, int primitive) {
        Vec3f ab = b.sub(a);
        Vec3f ac = c.sub(a);
        Point3f p = a.add(ab.mul(u).add(ac.mul(v)));
        // No kernel repeats this, so a sliver can have its own normal, and not that of its rounded edges.
        Vec3d front = Simplices3f.normal(a, b, c);
        Normal3f n =
                new Normal3f((float) front.x(), (float) front.y(), front.lengthSquared() == 0 ? 1 : (float) front.z());
        return new Hit3f(t, p, n, u, v, ab, ac, error(p, n, ab, ac), 0, primitive);
    }

    /** Describes a ray's hit on a triangle. One with no area gets a normal that faces the ray. */
    public static Hit3f hit(Point3f a, Point3f b, Point3f c, float t, float u, float v, Ray3f ray, int primitive) {
        Vec3f ab = b.sub(a);
        Vec3f ac = c.sub(a);
        Point3f p = a.add(ab.mul(u).add(ac.mul(v)));
        Normal3f n = normal(ab, ac, ray.direction());
        return new Hit3f(t, p, n, u, v, ab, ac, error(p, n, ab, ac), ray.time(), primitive);
    }

    /** The point is rounded once when it is found, and once more when it is moved off the surface. */
    private static float error(Point3f p, Normal3f n, Vec3f ab, Vec3f ac) {
        Vec3f extent = ab.abs().add(ac.abs());
        return 2 * Math.ulp(1f) * dot(n.toVector().abs(), p.toVector().abs())
                + SLACK * largest(extent.x(), extent.y(), extent.z())
                + Float.MIN_NORMAL;
    }

    /** Maps the unit square to the weights of a triangle's second and third corner, keeping areas in proportion. */
    public static Vec2f spread(Vec2f square) {
        float root = Scalars.sqrt(square.x());
        return new Vec2f(root * (1 - square.y()), root * square.y());
    }

    /** Returns the unit normal of two edges, or the opposite of {@code sight} if they are parallel. */
    private static Normal3f normal(Vec3f ab, Vec3f ac, Vec3f sight) {
        Vec3f e = scaled(ab);
        Vec3f f = scaled(ac);
        double x = Products.difference(e.y(), f.z(), e.z(), f.y());
        double y = Products.difference(e.z(), f.x(), e.x(), f.z());
        double z = Products.difference(e.x(), f.y(), e.y(), f.x());
        if (x * x + y * y + z * z == 0) {
            Vec3f back = scaled(sight).negate();
            return unit(back.x(), back.y(), back.z());
        }
        return unit(x, y, z);
    }

    private static Normal3f unit(double x, double y, double z) {
        double length = Math.sqrt(x * x + y * y + z * z);
        return new Normal3f((float) (x / length), (float) (y / length), (float) (z / length));
    }

    private static Vec3f scaled(Vec3f v) {
        return v.mul(Products.scale(largest(v.x(), v.y(), v.z())));
    }

    private static Vec3f quickCross(Vec3f a, Vec3f b) {
        return new Vec3f(a.y() * b.z() - a.z() * b.y(), a.z() * b.x() - a.x() * b.z(), a.x() * b.y() - a.y() * b.x());
    }

    private static float dot(Vec3f a, Vec3f b) {
        return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
    }
}
