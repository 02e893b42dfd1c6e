package dev.vecbridge.geometry;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static java.math.MathContext.DECIMAL128;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3d;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The hull of some corners, each divided by a weight, in exact decimals. It shares no method with the library: nearest
 * points come from the iteration of Gilbert, Johnson and Keerthi, which is finite when nothing is rounded.
 */
record Reference(List<Big> corners, BigDecimal weight) {
    record Big(BigDecimal x, BigDecimal y, BigDecimal z) {
        static Big of(Vec3d v) {
            return new Big(new BigDecimal(v.x()), new BigDecimal(v.y()), new BigDecimal(v.z()));
        }

        Big add(Big o) {
            return new Big(x.add(o.x), y.add(o.y), z.add(o.z));
        }

        Big sub(Big o) {
            return new Big(x.subtract(o.x), y.subtract(o.y), z.subtract(o.z));
        }

        Big mul(BigDecimal k) {
            return new Big(x.multiply(k), y.multiply(k), z.multiply(k));
        }

        BigDecimal dot(Big o) {
            return x.multiply(o.x).add(y.multiply(o.y)).add(z.multiply(o.z));
        }

        Big cross(Big o) {
            return new Big(
                    y.multiply(o.z).subtract(z.multiply(o.y)),
                    z.multiply(o.x).subtract(x.multiply(o.z)),
                    x.multiply(o.y).subtract(y.multiply(o.x)));
        }

        Vec3d over(BigDecimal k) {
            return new Vec3d(quotient(x, k), quotient(y, k), quotient(z, k));
        }

        double length() {
            return over(ONE).length();
        }
    }

    static double quotient(BigDecimal a, BigDecimal b) {
        return a.round(DECIMAL128).divide(b.round(DECIMAL128), DECIMAL128).doubleValue();
    }

    static Reference of(List<Point3d> points) {
        return new Reference(points.stream().map(p -> Big.of(p.toVector())).toList(), ONE);
    }

    /** A sphere gives its center. */
    static Reference of(Convex3d set) {
        return switch (set) {
            case Bounds3d box -> of(box.corners());
            case Segment3d s -> of(List.of(s.a(), s.b()));
            case Triangle3d t -> of(List.of(t.a(), t.b(), t.c()));
            case Tetrahedron3d t -> of(List.of(t.a(), t.b(), t.c(), t.d()));
            case Sphere3d s -> of(List.of(s.center()));
            case OrientedBox3d box -> turned(box);
        };
    }

    private static Reference turned(OrientedBox3d box) {
        Big v = Big.of(
                new Vec3d(box.rotation().x(), box.rotation().y(), box.rotation().z()));
        BigDecimal w = new BigDecimal(box.rotation().w());
        BigDecimal weight = w.pow(2).add(v.dot(v));
        List<Big> corners = new ArrayList<>();
        Vec3d half = box.halfExtents();
        for (Point3d corner : new Bounds3d(half.negate().toPoint(), half.toPoint()).corners()) {
            Big p = Big.of(corner.toVector());
            Big across = v.mul(v.dot(p)).add(v.cross(p).mul(w)).mul(BigDecimal.TWO);
            corners.add(p.mul(w.pow(2).subtract(v.dot(v)))
                    .add(across)
                    .add(Big.of(box.center().toVector()).mul(weight)));
        }
        return new Reference(corners, weight);
    }

    /** Returns the differences of this set's points and another's. */
    Reference sub(Reference other) {
        List<Big> all = new ArrayList<>();
        for (Big mine : corners) {
            other.corners.forEach(theirs -> all.add(mine.mul(other.weight).sub(theirs.mul(weight))));
        }
        return new Reference(all, weight.multiply(other.weight));
    }

    /** Returns the set of one point, that which is nearest to the origin. */
    Reference nearest() {
        List<Big> simplex = List.of(corners.getFirst());
        Reference best = new Reference(simplex, ONE);
        while (true) {
            Big at = best.point();
            Big next = Collections.min(corners, Comparator.comparing(at::dot));
            if (at.dot(next).multiply(best.weight).compareTo(at.dot(at)) >= 0) {
                return new Reference(best.corners, best.weight.multiply(weight));
            }
            List<Big> old = simplex;
            for (int subset = 0; subset < 1 << old.size(); subset++) {
                List<Big> face = new ArrayList<>(List.of(next));
                for (int i = 0; i < old.size(); i++) {
                    if ((subset >> i & 1) != 0) {
                        face.add(old.get(i));
                    }
                }
                Reference foot = foot(face);
                if (foot.weight.signum() > 0 && foot.isNearerThan(best)) {
                    best = foot;
                    simplex = face;
                }
            }
        }
    }

    /** Returns the origin's projection on a simplex, with no weight if that falls outside or the simplex is flat. */
    private static Reference foot(List<Big> face) {
        Big a = face.getFirst();
        List<BigDecimal> weights = switch (face.size()) {
            case 1 -> List.of(ONE);
            case 2 -> List.of(face.get(1).dot(face.get(1).sub(a)), a.dot(a.sub(face.get(1))));
            case 3 -> {
                List<Big> parts =
                        List.of(face.get(1).cross(face.get(2)), face.get(2).cross(a), a.cross(face.get(1)));
                yield parts.stream()
                        .map(parts.get(0).add(parts.get(1)).add(parts.get(2))::dot)
                        .toList();
            }
            default -> {
                Big first = a.cross(face.get(1));
                Big last = face.get(2).cross(face.get(3));
                List<BigDecimal> parts = List.of(
                        face.get(1).dot(last),
                        a.dot(last).negate(),
                        face.get(3).dot(first),
                        face.get(2).dot(first).negate());
                yield parts.getFirst().signum() < 0
                        ? parts.stream().map(BigDecimal::negate).toList()
                        : parts;
            }
        };
        Big sum = a.mul(ZERO);
        for (int i = 0; i < face.size(); i++) {
            sum = sum.add(face.get(i).mul(weights.get(i)));
        }
        boolean inside = weights.stream().allMatch(w -> w.signum() > 0);
        return new Reference(List.of(sum), inside ? weights.stream().reduce(ZERO, BigDecimal::add) : ZERO);
    }

    Big point() {
        return corners.getFirst();
    }

    Vec3d rounded() {
        return point().over(weight);
    }

    boolean isNearerThan(Reference other) {
        return square().multiply(other.weight.pow(2)).compareTo(other.square().multiply(weight.pow(2))) < 0;
    }

    boolean isWithin(BigDecimal radius) {
        return square().compareTo(radius.multiply(weight).pow(2)) <= 0;
    }

    private BigDecimal square() {
        return point().dot(point());
    }
}
