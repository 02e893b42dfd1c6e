package dev.vecbridge.geometry.internal;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;

/**
 * The watertight triangle test of Woop, Benthin and Wald (2013). Space is sheared so that the ray runs along an axis
 * through the origin. A vertex gets the same two other coordinates in every triangle that has it, and the side of an
 * edge that the origin is on is then found exactly. {@code triangle.h} does the same, bit for bit.
 */
public final class ShearedRay3f {
    /** The axes in the order that {@link #meet} takes coordinates in. The direction is largest along the last. */
    public final int kx;

    public final int ky;
    public final int kz;

    /** The weight of the second corner, after {@link #meet} has found a hit. */
    public float u;

    /** The weight of the third corner. */
    public float v;

    private final float ox;
    private final float oy;
    private final float oz;
    private final float sx;
    private final float sy;
    private final float dz;
    private final float tMin;
    private final float tMax;

    /** Prepares a ray. One that isn't valid will hit nothing. */
    public ShearedRay3f(Ray3f ray) {
        Vec3f d = ray.direction();
        kz = longestAxis(d);
        kx = kz == 2 ? 0 : kz + 1;
        ky = kx == 2 ? 0 : kx + 1;
        ox = ray.origin().get(kx);
        oy = ray.origin().get(ky);
        oz = ray.origin().get(kz);
        dz = d.get(kz);
        sx = d.get(kx) / dz;
        sy = d.get(ky) / dz;
        tMin = ray.isValid() ? ray.tMin() : Float.NaN;
        tMax = ray.tMax();
    }

    /** Returns what {@link #meet} would, for a ray that meets only one triangle. It allocates nothing. */
    public static float nearestT(Ray3f ray, Point3f a, Point3f b, Point3f c) {
        Vec3f d = ray.direction();
        int kz = longestAxis(d);
        Vec3f along = turned(d, kz);
        float sx = along.x() / along.z();
        float sy = along.y() / along.z();
        Vec3f p = turned(a.sub(ray.origin()), kz);
        Vec3f q = turned(b.sub(ray.origin()), kz);
        Vec3f r = turned(c.sub(ray.origin()), kz);
        float ax = p.x() - sx * p.z();
        float ay = p.y() - sy * p.z();
        float bx = q.x() - sx * q.z();
        float by = q.y() - sy * q.z();
        float cx = r.x() - sx * r.z();
        float cy = r.y() - sy * r.z();
        return cancel(bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx)
                ? Float.POSITIVE_INFINITY
                : inRange(distance(ax, ay, p.z(), bx, by, q.z(), cx, cy, r.z(), along.z()), ray.tMin(), ray.tMax());
    }

    /** Returns the {@code t} at which the ray meets a triangle within its range, or +∞. */
    public float meet(Point3f a, Point3f b, Point3f c) {
        return meet(a.get(kx), a.get(ky), a.get(kz), b.get(kx), b.get(ky), b.get(kz), c.get(kx), c.get(ky), c.get(kz));
    }

    /** The same, for coordinates in the order {@link #kx}, {@link #ky}, {@link #kz}. */
    public float meet(float a0, float a1, float a2, float b0, float b1, float b2, float c0, float c1, float c2) {
        float az = a2 - oz;
        float bz = b2 - oz;
        float cz = c2 - oz;
        float ax = a0 - ox - sx * az;
        float ay = a1 - oy - sy * az;
        float bx = b0 - ox - sx * bz;
        float by = b1 - oy - sy * bz;
        float cx = c0 - ox - sx * cz;
        float cy = c1 - oy - sy * cz;
        return misses(ax, ay, bx, by, cx, cy) ? Float.POSITIVE_INFINITY : hit(ax, ay, az, bx, by, bz, cx, cy, cz);
    }

    private float hit(float ax, float ay, float az, float bx, float by, float bz, float cx, float cy, float cz) {
        Vec2f weights = weigh(ax, ay, bx, by, cx, cy);
        u = weights.x();
        v = weights.y();
        return inRange(distance(weights, az, bz, cz, dz), tMin, tMax);
    }

    private static int longestAxis(Vec3f d) {
        Vec3f size = d.abs();
        return size.x() < size.z() && size.y() < size.z() ? 2 : size.x() < size.y() ? 1 : 0;
    }

    /** Rotates the components until that of an axis is the last. */
    private static Vec3f turned(Vec3f v, int last) {
        float x = v.x();
        float y = v.y();
        float z = v.z();
        if (last == 0) {
            x = v.y();
            y = v.z();
            z = v.x();
        } else if (last == 1) {
            x = v.z();
            y = v.x();
            z = v.y();
        }
        return new Vec3f(x, y, z);
    }

    /**
     * Only unlike signs cancel. So this finds nearly all that {@link #misses} does, with one branch in place of six.
     */
    private static boolean cancel(float a, float b, float c) {
        return Math.abs(a + b + c) < Math.abs(a) + Math.abs(b) + Math.abs(c);
    }

    /** Rounding can make two products equal, but never reverses their order. So this drops no hit. */
    private static boolean misses(float ax, float ay, float bx, float by, float cx, float cy) {
        float a = bx * cy - by * cx;
        float b = cx * ay - cy * ax;
        float c = ax * by - ay * bx;
        return (a < 0 || b < 0 || c < 0) && (a > 0 || b > 0 || c > 0);
    }

    /** Returns the weights of the second and third corner that give the origin in a flat triangle: NaN outside it. */
    private static Vec2f weigh(float ax, float ay, float bx, float by, float cx, float cy) {
        float s = Products.scale(Math.max(largest(ax, bx, cx), largest(ay, by, cy)));
        double weightA = Products.difference(bx * s, cy * s, by * s, cx * s);
        double weightB = Products.difference(cx * s, ay * s, cy * s, ax * s);
        double weightC = Products.difference(ax * s, by * s, ay * s, bx * s);
        double share = 1 / (weightA + weightB + weightC);
        float u = (float) (weightB * share);
        float v = (float) (weightC * share);
        return new Vec2f((float) (weightA * share) < 0 || u < 0 || v < 0 ? Float.NaN : u, v);
    }

    private static float distance(
            float ax, float ay, float az, float bx, float by, float bz, float cx, float cy, float cz, float dz) {
        // Every other ray that isn't valid has made a NaN by now, or has an empty range.
        return misses(ax, ay, bx, by, cx, cy) || Float.isInfinite(dz)
                ? Float.NaN
                : distance(weigh(ax, ay, bx, by, cx, cy), az, bz, cz, dz);
    }

    private static float distance(Vec2f weights, float az, float bz, float cz, float dz) {
        float depth = az + weights.x() * (bz - az) + weights.y() * (cz - az);
        // A quotient that underflows would pass for 0, although the triangle is behind the ray.
        return depth * Math.signum(dz) < 0 ? Float.NaN : depth / dz;
    }

    private static float inRange(float t, float tMin, float tMax) {
        return t >= tMin && t <= tMax ? t + 0 : Float.POSITIVE_INFINITY;
    }

    static float largest(float a, float b, float c) {
        return Math.max(Math.max(Math.abs(a), Math.abs(b)), Math.abs(c));
    }
}
