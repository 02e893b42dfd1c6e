package dev.vecbridge.geometry.internal;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.Point3f;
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
        Vec3f size = d.abs();
        kz = Math.max(size.x(), size.y()) < size.z() ? 2 : size.x() < size.y() ? 1 : 0;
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
        // Rounding can make two products equal, but never reverses their order. So this drops no hit.
        boolean left = bx * cy < by * cx || cx * ay < cy * ax || ax * by < ay * bx;
        boolean right = bx * cy > by * cx || cx * ay > cy * ax || ax * by > ay * bx;
        if ((left && right) || !weigh(ax, ay, bx, by, cx, cy)) {
            return Float.POSITIVE_INFINITY;
        }
        float depth = az + u * (bz - az) + v * (cz - az);
        float t = depth / dz;
        // A quotient that underflows would pass for 0, although the triangle is behind the ray.
        boolean behind = depth * Math.signum(dz) < 0;
        return t >= tMin && t <= tMax && !behind ? t + 0 : Float.POSITIVE_INFINITY;
    }

    /** Sets the weights that give the origin in a flat triangle, and tells whether none is negative. */
    private boolean weigh(float ax, float ay, float bx, float by, float cx, float cy) {
        float s = Products.scale(Math.max(largest(ax, bx, cx), largest(ay, by, cy)));
        double weightA = Products.difference(bx * s, cy * s, by * s, cx * s);
        double weightB = Products.difference(cx * s, ay * s, cy * s, ax * s);
        double weightC = Products.difference(ax * s, by * s, ay * s, bx * s);
        double share = 1 / (weightA + weightB + weightC);
        u = (float) (weightB * share);
        v = (float) (weightC * share);
        return !((float) (weightA * share) < 0 || u < 0 || v < 0);
    }

    static float largest(float a, float b, float c) {
        return Math.max(Math.max(Math.abs(a), Math.abs(b)), Math.abs(c));
    }
}
