package dev.vecbridge.geometry;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Seeded shapes whose points repeat, line up or nearly do, at any offset and scale. All that one of these makes is
 * built on what it made before, so its shapes also touch each other.
 */
public final class FloatAwkward {
    private static final int[] EXPONENTS = {0, 0, 0, 0, 30, -30, Float.MAX_EXPONENT - 64, Float.MIN_EXPONENT + 64};

    /** Multiplies the number of cases, for a longer search: {@code -Dvecbridge.cases=100}. */
    private static final int MORE = Integer.getInteger("vecbridge.cases", 1);

    final SplittableRandom random;

    private final List<Vec3d> earlier = new ArrayList<>();
    private final double scale;
    private final Vec3d offset;
    private final boolean onGrid;
    private Quatf rotation;

    private FloatAwkward(SplittableRandom random) {
        this.random = random;
        scale = Math.scalb(1.0, EXPONENTS[random.nextInt(EXPONENTS.length)]);
        onGrid = random.nextInt(4) == 0;
        offset = random.nextInt(4) == 0 ? fresh().mul(Math.scalb(1.0, random.nextInt(Float.PRECISION))) : Vec3d.ZERO;
        rotation = Quatf.IDENTITY;
    }

    public static void repeat(int times, Consumer<FloatAwkward> property) {
        SplittableRandom random = new SplittableRandom(14);
        for (int i = 0; i < times * MORE; i++) {
            property.accept(new FloatAwkward(random));
        }
    }

    public Point3f point() {
        Vec3d place = switch (random.nextInt(earlier.size() < 2 ? 3 : 12)) {
            case 0, 1 -> offset.add(fresh());
            case 2 -> offset.add(fresh().mul(Math.scalb(1.0, random.nextInt(3) == 0 ? random.nextInt(50) : 0)));
            case 3 -> old();
            case 4, 5 -> old().lerp(old(), share());
            case 6, 7 -> old().lerp(old(), share()).lerp(old(), share());
            case 8 -> earlier.getFirst().lerp(earlier.get(1), share());
            case 9 -> earlier.getLast().negate().add(offset.mul(2));
            case 10 -> above();
            default -> offset.add(fresh().withZ(0));
        };
        if (random.nextInt(4) == 0) {
            place = place.add(fresh().mul(Math.scalb(1.0, -random.nextInt(Float.PRECISION + 4))));
        }
        Point3f point = place.mul(scale).toPoint().toFloat();
        earlier.add(unscaled(point).toVector());
        return point;
    }

    public Triangle3f triangle() {
        return new Triangle3f(point(), point(), point());
    }

    Tetrahedron3f tetrahedron() {
        return new Tetrahedron3f(point(), point(), point(), point());
    }

    /** Its surface passes within rounding of an earlier point. */
    Sphere3f sphere() {
        Point3f center = point();
        return new Sphere3f(center, center.distance(point()));
    }

    /** A corner of it is within rounding of a point, and it is often turned as the last one was. */
    OrientedBox3f orientedBox() {
        Vec3f axis = fresh().toFloat();
        if (random.nextBoolean()) {
            rotation = new Quatf(axis, 1);
        }
        Point3f center = point();
        return new OrientedBox3f(
                center, rotation, point().sub(center).mul(rotation.toMatrix()).abs());
    }

    Convex3f flatFaced() {
        return switch (random.nextInt(6)) {
            case 0 -> Bounds3f.of(point(), point());
            case 1 -> orientedBox();
            case 2 -> new Segment3f(point(), point());
            case 3 -> tetrahedron();
            default -> triangle();
        };
    }

    /** Returns the index of the first triangle than which none is nearer to a point. */
    public int nearest(List<Triangle3f> triangles, Point3f p) {
        List<Reference> ways = triangles.stream()
                .map(t -> reference(t).sub(reference(p)).nearest())
                .toList();
        int nearest = 0;
        for (int i = 1; i < ways.size(); i++) {
            nearest = ways.get(i).isNearerThan(ways.get(nearest)) ? i : nearest;
        }
        return nearest;
    }

    /** Takes the scale out again, exactly, so that the reference's decimals stay short. */
    double unscaled(double length) {
        return length / scale;
    }

    Point3d unscaled(Point3f p) {
        return p.toVector().toDouble().div(scale).toPoint();
    }

    Reference reference(Point3f p) {
        return Reference.of(List.of(unscaled(p)));
    }

    Reference reference(Convex3f set) {
        return Reference.of(
                switch (set) {
                    case Bounds3f b -> new Bounds3d(unscaled(b.min()), unscaled(b.max()));
                    case Segment3f s -> new Segment3d(unscaled(s.a()), unscaled(s.b()));
                    case Triangle3f t -> new Triangle3d(unscaled(t.a()), unscaled(t.b()), unscaled(t.c()));
                    case Tetrahedron3f t ->
                        new Tetrahedron3d(unscaled(t.a()), unscaled(t.b()), unscaled(t.c()), unscaled(t.d()));
                    case Sphere3f s -> new Sphere3d(unscaled(s.center()), 0);
                    case OrientedBox3f b ->
                        new OrientedBox3d(
                                unscaled(b.center()),
                                b.rotation().toDouble(),
                                unscaled(b.halfExtents().toPoint()).toVector());
                });
    }

    /** Returns a place straight above the last three, near or far. */
    private Vec3d above() {
        Vec3d a = earlier.getLast();
        Vec3d b = earlier.get(earlier.size() - 2);
        Vec3d c = earlier.get(Math.max(earlier.size() - 3, 0));
        Vec3d up = b.sub(a).cross(c.sub(a)).normalize(Math.scalb(1.0, random.nextInt(-30, 50)));
        return a.lerp(b, share()).lerp(c, share()).add(up);
    }

    private Vec3d old() {
        return earlier.get(random.nextInt(earlier.size()));
    }

    private double share() {
        return onGrid || random.nextInt(4) == 0 ? random.nextInt(-1, 6) / 4.0 : random.nextDouble(-0.25, 1.25);
    }

    private Vec3d fresh() {
        Vec3d v = new Vec3d(random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(-2, 2));
        return onGrid ? v.round() : v;
    }
}
