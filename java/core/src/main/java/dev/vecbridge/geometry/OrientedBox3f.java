package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Exact;
import dev.vecbridge.geometry.internal.ExactBox;
import dev.vecbridge.geometry.internal.ExactVector;
import dev.vecbridge.geometry.internal.Precision3f;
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
    /** Bounds the error of a coordinate along the box's own axes, as a share of the sum of those that it came from. */
    private static final double TURNING_ERROR = 0x1p-49;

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
        Bounds3d wide = box.toDouble();
        Vec3d half = wide.max().toVector().midpoint(wide.min().toVector().negate());
        return new OrientedBox3f(
                placement.toDouble().transform(wide.center()).toFloat(),
                placement.rotation(),
                half.mul(placement.scale().toDouble().abs()).toFloat());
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
        Mat3d axes = axes();
        return local().toDouble().corners().stream()
                .map(corner ->
                        center.toDouble().add(axes.mul(corner.toVector())).toFloat())
                .toList();
    }

    @Override
    public Bounds3f bounds() {
        Vec3d reach = Shapes3f.magnitudes(axes()).mul(halfExtents.toDouble());
        return new Bounds3d(center.toDouble().sub(reach), center.toDouble().add(reach)).toFloat();
    }

    /** Tells whether a point is inside or on the surface. */
    public boolean contains(Point3f p) {
        double beyond = beyond(p).maxComponent();
        return Math.abs(beyond) > error(p) ? beyond < 0 : reachesExactly(p.x(), p.y(), p.z(), 0);
    }

    @Override
    public Point3f closestPoint(Point3f p) {
        Vec3d inBox = toLocal(p).toVector();
        Vec3d half = halfExtents.toDouble();
        Point3d onSurface = center.toDouble().add(axes().mul(inBox.clamp(half.negate(), half)));
        double beyond = inBox.abs().sub(half).maxComponent();
        double error = error(p);
        Point3f closest = Shapes3f.either(beyond < 0, p, onSurface.toFloat());
        float x = closest.x();
        float y = closest.y();
        float z = closest.z();
        double size = onSurface.toVector().abs().sum();
        if (!(beyond < -error || (beyond > error && Precision3f.keepsDigits(away(p), size, half.sum(), beyond)))) {
            Point3f exact = exactClosestPoint(p.x(), p.y(), p.z());
            x = exact.x();
            y = exact.y();
            z = exact.z();
        }
        return new Point3f(x, y, z);
    }

    @Override
    public float distance(Point3f p) {
        Vec3d beyond = beyond(p);
        double distance = beyond.max(Vec3d.ZERO).length();
        // Twelve bits may cancel here, or else many points near a box would need exact arithmetic.
        double needed = away(p) / Math.max(Precision3f.SPREAD, 4096) + Double.MIN_NORMAL;
        return (float)
                (beyond.maxComponent() < -error(p) || (distance > needed && distance < Double.POSITIVE_INFINITY)
                        ? distance
                        : exactDistance(p.x(), p.y(), p.z()));
    }

    @Override
    public boolean overlaps(Convex3f other) {
        if (other instanceof OrientedBox3f box) {
            return settle(BoxOverlaps3f.with(this, box), box);
        }
        if (other instanceof Sphere3f sphere) {
            return reaches(sphere.center(), sphere.radius());
        }
        if (other instanceof Bounds3f box) {
            return settle(BoxOverlaps3f.with(this, box), box);
        }
        return other instanceof Triangle3f t ? settle(BoxOverlaps3f.with(this, t), t) : other.overlaps(this);
    }

    /** Tells whether a ray meets this box within its range. */
    public boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the first {@code t} of a ray's range that is in this box, or +∞ if there is none. */
    public float nearestT(Ray3f ray) {
        if (!ray.isValid()) {
            return Float.POSITIVE_INFINITY;
        }
        Vec3d direction = ray.direction().toDouble().mul(axes());
        Ray3d inBox = new Ray3d(toLocal(ray.origin()), direction, ray.tMin(), ray.tMax(), 0);
        // The true ray enters between where this one enters a box that is a little larger, and one a little smaller.
        double error = 4
                * (error(ray.origin()) + TURNING_ERROR * halfExtents.toDouble().sum());
        double early = grown(error).nearestT(inBox);
        double late = early == Double.POSITIVE_INFINITY ? early : grown(-error).nearestT(inBox);
        boolean inRange = inBox.isValid()
                && error < Double.POSITIVE_INFINITY
                && direction.abs().sum() > 0x1p-900;
        if (inRange && (early == late || late - early <= Math.max(Math.ulp(1f) / 4, 0x1p-36) * early)) {
            return (float) (early == late ? early : local().toDouble().nearestT(inBox));
        }
        return Hull3f.of(this).nearestT(ray);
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

    /** Tells whether this is a box at all, and so has an {@link #exact} form. Its extents may be infinite. */
    boolean hasPoints() {
        return center.isFinite() && rotation.isFinite() && !halfExtents.hasNaN();
    }

    ExactBox exact() {
        return ExactBox.of(center.toDouble(), rotation.toDouble(), halfExtents.toDouble());
    }

    /** Returns how far this box reaches from its center along a direction, times the length of that. */
    double reach(Vec3d direction) {
        return direction.mul(axes()).abs().dot(halfExtents.toDouble());
    }

    private boolean settle(int verdict, Convex3f other) {
        return verdict == 0 ? Convex3f.super.overlaps(other) : verdict > 0;
    }

    private boolean reaches(Point3f p, float radius) {
        Vec3d beyond = beyond(p);
        double distance = beyond.max(Vec3d.ZERO).length();
        double error = 4 * error(p);
        if (beyond.maxComponent() < -error) {
            return radius >= 0;
        }
        return Math.abs(distance - radius) > error ? distance < radius : reachesExactly(p.x(), p.y(), p.z(), radius);
    }

    private boolean reachesExactly(float x, float y, float z, float radius) {
        if (!(hasPoints() && new Point3f(x, y, z).isFinite() && radius >= 0)) {
            return false;
        }
        Exact limit = Exact.of(radius).mul(Exact.of(radius));
        return radius == Float.POSITIVE_INFINITY
                || exact().squareTo(ExactVector.of(x, y, z)).compare(limit) <= 0;
    }

    private double exactDistance(float x, float y, float z) {
        if (!hasPoints()) {
            return Double.NaN;
        }
        return new Point3f(x, y, z).isFinite()
                ? exact().squareTo(ExactVector.of(x, y, z)).sqrt().toDouble()
                : new Vec3f(x, y, z).length();
    }

    private Point3f exactClosestPoint(float x, float y, float z) {
        return hasPoints() && new Point3f(x, y, z).isFinite()
                ? exact().closestPoint(ExactVector.of(x, y, z)).toPoint().toFloat()
                : Vec3f.splat(Float.NaN).toPoint();
    }

    /** Returns this box in its own axes, with each face moved out by at least a margin, or in. */
    Bounds3d grown(double margin) {
        Vec3d half =
                halfExtents.toDouble().mul(1 + Math.copySign(0x1p-51, margin)).add(margin);
        return new Bounds3d(half.negate().toPoint(), half.toPoint());
    }

    /** Bounds the error of a point's coordinates along this box's own axes. */
    double error(Point3f p) {
        return TURNING_ERROR * away(p) + Double.MIN_NORMAL;
    }

    private double away(Point3f p) {
        return fromCenter(p).abs().sum();
    }

    Vec3d fromCenter(Point3f p) {
        return p.toDouble().sub(center.toDouble());
    }

    /** Returns how far a point is outside of each pair of faces: negative between them. */
    private Vec3d beyond(Point3f p) {
        return toLocal(p).toVector().abs().sub(halfExtents.toDouble());
    }

    private Bounds3f local() {
        return new Bounds3f(halfExtents.negate().toPoint(), halfExtents.toPoint());
    }

    Mat3d axes() {
        return rotation.toDouble().toMatrix();
    }

    private Point3d toLocal(Point3f p) {
        return fromCenter(p).mul(axes()).toPoint();
    }
}
