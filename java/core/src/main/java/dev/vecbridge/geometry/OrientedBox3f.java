package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.BoxAndTriangle;
import dev.vecbridge.geometry.internal.Spheres;
import dev.vecbridge.geometry.internal.TwoBoxes;
import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * An immutable solid box, turned about its center.
 *
 * @param center the center
 * @param rotation takes the box's own axes to those of space
 * @param halfExtents the distance from the center to a face, along each of the box's own axes
 */
public record OrientedBox3f(Point3f center, Quatf rotation, Vec3f halfExtents) implements Convex3f, Serializable {
    /**
     * Creates the box.
     *
     * @throws IllegalArgumentException if an extent is negative
     */
    public OrientedBox3f {
        Objects.requireNonNull(center, "center");
        Objects.requireNonNull(rotation, "rotation");
        if (halfExtents.minComponent() < 0) {
            throw new IllegalArgumentException("a box's extents must not be negative: " + halfExtents);
        }
    }

    /**
     * Returns the image of an axis-aligned box.
     *
     * @throws IllegalArgumentException if that is empty
     */
    public static OrientedBox3f of(Bounds3f box, Trs3f placement) {
        if (box.isEmpty()) {
            throw new IllegalArgumentException("the box is empty");
        }
        Vec3f half = box.max().sub(box.center()).mul(placement.scale().abs());
        return new OrientedBox3f(placement.transform(box.center()), placement.rotation(), half);
    }

    /** Returns the volume. */
    public float volume() {
        return local().volume();
    }

    /** Returns the area of all six faces. */
    public float area() {
        return local().area();
    }

    /** Returns the eight corners, in the order of {@link Bounds3f#corner}. */
    public List<Point3f> corners() {
        return hull().corners().stream().map(Point3d::toFloat).toList();
    }

    @Override
    public Bounds3f bounds() {
        return wideBounds().toFloat();
    }

    /** Tells whether a point is inside or on the surface. */
    public boolean contains(Point3f p) {
        return beyond(p).maxComponent() <= 0;
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        Vec3d inBox = toLocal(p).toVector();
        Vec3d half = halfExtents.toDouble();
        Vec3d nearest = inBox.clamp(half.negate(), half);
        Point3f onSurface = center.toDouble().add(axes().mul(nearest)).toFloat();
        return Shapes3f.either(nearest.sub(inBox).isZero(), p, onSurface);
    }

    @Override
    public boolean overlaps(Convex3f other) {
        if (other instanceof OrientedBox3f box) {
            return overlaps(box.center.toDouble(), box.rotation, box.halfExtents.toDouble());
        }
        if (other instanceof Sphere3f sphere) {
            Vec3d gap = beyond(sphere.center()).max(Vec3d.ZERO);
            return Spheres.reaches(sphere.radius(), gap.x(), gap.y(), gap.z());
        }
        if (other instanceof Bounds3f box) {
            // Only the common part of the boxes matters, and that makes an infinite box finite.
            Bounds3d common = wideBounds().intersection(box.toDouble());
            Point3d middle = common.center();
            return overlaps(middle, Quatf.IDENTITY, common.max().sub(middle));
        }
        if (other instanceof Triangle3f t) {
            return BoxAndTriangle.overlap(local().toDouble(), toLocal(t.a()), toLocal(t.b()), toLocal(t.c()));
        }
        return other.overlaps(this);
    }

    /** Tells whether a ray meets this box within its range. */
    public boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the first {@code t} of a ray's range that is in this box, or +∞ if there is none. */
    public float nearestT(Ray3f ray) {
        Vec3d direction = ray.direction().toDouble().mul(axes());
        Ray3d inBox = new Ray3d(toLocal(ray.origin()), direction, ray.tMin(), ray.tMax(), 0);
        return (float) local().toDouble().nearestT(inBox);
    }

    /** Returns this value, so that the same source serves both precisions. */
    public OrientedBox3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public OrientedBox3d toDouble() {
        return new OrientedBox3d(center.toDouble(), rotation.toDouble(), halfExtents.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static OrientedBox3f parse(CharSequence text) {
        Parser in = new Parser(text, "OrientedBox3f", 3);
        return new OrientedBox3f(in.next(Point3f::parse), in.next(Quatf::parse), in.next(Vec3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("OrientedBox3f", center, rotation, halfExtents);
    }

    Hull3f hull() {
        Mat3d axes = axes();
        List<Point3d> corners = new ArrayList<>();
        for (Point3d corner : local().toDouble().corners()) {
            corners.add(center.toDouble().add(axes.mul(corner.toVector())));
        }
        return new Hull3f(corners, List.of(axes.column(0), axes.column(1), axes.column(2)));
    }

    /** Returns how far this box reaches from its center along a direction, times the length of that. */
    double reach(Vec3d direction) {
        return direction.mul(axes()).abs().dot(halfExtents.toDouble());
    }

    private boolean overlaps(Point3d otherCenter, Quatf q, Vec3d b) {
        Vec3d gap = otherCenter.sub(center.toDouble());
        Quatf p = rotation;
        Vec3d a = halfExtents.toDouble();
        // Most pairs are further apart than the radii of their spheres, whose sum has at most this square.
        double near = 2 * (a.lengthSquared() + b.lengthSquared());
        return gap.lengthSquared() <= near * (1 + 0x1p-40) + Double.MIN_NORMAL
                && TwoBoxes.overlap(
                        gap.x(), gap.y(), gap.z(), p.x(), p.y(), p.z(), p.w(), a.x(), a.y(), a.z(), q.x(), q.y(), q.z(),
                        q.w(), b.x(), b.y(), b.z());
    }

    private Bounds3d wideBounds() {
        Vec3d reach = Shapes3f.magnitudes(axes()).mul(halfExtents.toDouble());
        return new Bounds3d(center.toDouble().sub(reach), center.toDouble().add(reach));
    }

    /** Returns how far a point is outside of each pair of faces: negative between them. */
    private Vec3d beyond(Point3f p) {
        return toLocal(p).toVector().abs().sub(halfExtents.toDouble());
    }

    private Bounds3f local() {
        return new Bounds3f(halfExtents.negate().toPoint(), halfExtents.toPoint());
    }

    private Mat3d axes() {
        return rotation.toDouble().toMatrix();
    }

    private Point3d toLocal(Point3f p) {
        return p.toDouble().sub(center.toDouble()).mul(axes()).toPoint();
    }
}
