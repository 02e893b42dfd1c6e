package dev.vecbridge.geometry;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import java.util.Objects;
import java.util.Optional;

/** What the curved shapes share: checking their arguments, and rounding the answers of a {@link Surface}. */
final class Shapes3f {
    private Shapes3f() {}

    static void requireAffine(Mat4f matrix) {
        if (!matrix.isAffine()) {
            throw new IllegalArgumentException("a shape needs an affine matrix, not " + matrix);
        }
    }

    static void requirePlacement(Mat4f placement, float radius, Angle sweep) {
        requireAffine(placement);
        if (!placement.isFinite()) {
            throw new IllegalArgumentException("a shape needs a finite matrix, not " + placement);
        }
        // Throws if there is none.
        Objects.requireNonNull(placement.linearPart().toDouble().inverse());
        requireRadius(radius);
        if (!(sweep.radians() > 0 && sweep.radians() <= Angle.FULL_TURN.radians())) {
            throw new IllegalArgumentException("the sweep must be above 0 and at most a full turn, not " + sweep);
        }
    }

    static void requireRadius(float radius) {
        if (!(radius > 0 && Float.isFinite(radius))) {
            throw new IllegalArgumentException("a radius must be positive and finite, not " + radius);
        }
    }

    static void requireHeights(float zMin, float zMax) {
        if (!(zMin < zMax && Float.isFinite(zMin) && Float.isFinite(zMax))) {
            throw new IllegalArgumentException("z must run over a finite range, not from " + zMin + " to " + zMax);
        }
    }

    /** Chooses coordinate by coordinate. A choice between two objects would make the JIT allocate them. */
    static Point3f either(boolean first, Point3f a, Point3f b) {
        return new Point3f(first ? a.x() : b.x(), first ? a.y() : b.y(), first ? a.z() : b.z());
    }

    static Mat3d magnitudes(Mat3d m) {
        return Mat3d.ofColumns(m.column(0).abs(), m.column(1).abs(), m.column(2).abs());
    }

    /** Rounds outward, by more than the error of a corner. */
    static Bounds3f bounds(Bounds3d box) {
        Vec3d pad = box.min().toVector().abs().max(box.max().toVector().abs()).mul(Math.ulp(1f) + 8 * Math.ulp(1.0));
        return new Bounds3d(box.min().sub(pad), box.max().add(pad)).toFloat();
    }

    static float nearestT(Surface surface, Ray3f ray) {
        Surface.Crossing crossing = ray.isValid() ? surface.cross(ray.toDouble()) : null;
        return crossing == null ? Float.POSITIVE_INFINITY : (float) crossing.t();
    }

    static Optional<Hit3f> intersect(Surface surface, Ray3f ray) {
        Surface.Crossing crossing = ray.isValid() ? surface.cross(ray.toDouble()) : null;
        if (crossing == null || (float) crossing.t() == Float.POSITIVE_INFINITY) {
            return Optional.empty();
        }
        return Optional.of(round(surface.at(crossing.u(), crossing.v()), (float) crossing.t(), ray.time()));
    }

    static Hit3f at(Surface surface, float u, float v) {
        return round(surface.at(u, v), 0, 0);
    }

    static Hit3f round(Hit3d hit, float t, float time) {
        // On a curved surface, rounding across the normal leaves it too. So all coordinates count.
        double error = hit.error() + 2 * Math.ulp(1f) * hit.point().distance(Point3d.ORIGIN) + Float.MIN_NORMAL;
        return new Hit3f(
                t,
                hit.point().toFloat(),
                hit.normal().toFloat(),
                (float) hit.u(),
                (float) hit.v(),
                hit.dpdu().toFloat(),
                hit.dpdv().toFloat(),
                (float) error,
                time,
                0);
    }
}
