package dev.vecbridge.mesh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.point;
import static dev.vecbridge.kernel.bvh.FloatBvhLayout.triangle;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Triangle3d;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.Distances3f;
import dev.vecbridge.geometry.internal.NearestFeature3f;
import dev.vecbridge.geometry.internal.Precision3d;
import dev.vecbridge.geometry.internal.Precision3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.kernel.bvh.FloatBvhWalk;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.MemorySegment;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the place on a tree's triangles that is closest to a point. */
final class FloatClosestWalk extends FloatBvhWalk {
    /** Takes more from a box's distance than rounding can from that of a triangle in it. */
    private static final float SHRINK = (float) (1 - 8 * Precision3f.ERROR);

    private final Point3f from;
    private final float maxDistance;

    /** From so many times a mesh's size, distances still tell its parts apart, and the nearest is much as from afar. */
    private static final double SCOUTING = 0x1p7;

    /** A place that is nearly the closest, if the point is far away. */
    private @Nullable Rival scouted;

    /** The closest place of the triangle whose index is {@link #placed}. */
    private @Nullable Rival leading;

    private int placed = -1;

    /**
     * A place on a triangle. From far enough, all boxes are at the same rounded distance as it, and none would be
     * skipped. The difference of two squared distances still has digits there, as the product of a difference and a
     * sum.
     */
    private record Rival(Point3d from, Point3d closest, double reach, double distance) {
        static Rival of(Triangle3d triangle, Point3d from) {
            Point3d closest = triangle.closestPoint(from);
            double reach =
                    closest.toVector().length() + triangle.bounds().diagonal().length();
            return new Rival(from, closest, reach, closest.distance(from));
        }

        boolean beats(Point3d place) {
            return isSure(place.sub(closest).dot(place.sub(from).add(closest.sub(from))), place);
        }

        /** Tells whether a triangle lies behind the plane through this place that faces the point. */
        boolean beats(Triangle3d t) {
            return hides(t.a()) && hides(t.b()) && hides(t.c());
        }

        private boolean hides(Point3d corner) {
            return isSure(2 * corner.sub(closest).dot(closest.sub(from)), corner);
        }

        private boolean isSure(double excess, Point3d place) {
            double size = place.toVector().length() + reach;
            return excess > (16 * Precision3d.ERROR * size * (size + distance)) + Double.MIN_NORMAL
                    && Double.isFinite(excess);
        }
    }

    FloatClosestWalk(MemorySegment tree, Point3f from, float maxDistance) {
        super(tree);
        this.from = from;
        this.maxDistance = Math.min(maxDistance, Float.MAX_VALUE);
    }

    /** Where rounded distances can't lead the walk, first looks from a nearer point in the same direction. */
    void scout(Bounds3f bounds) {
        float size = bounds.diagonal().length();
        Vec3f way = from.sub(bounds.center());
        float distance = way.length();
        if (distance * Precision3f.ERROR * SCOUTING * SCOUTING > size && distance - size < maxDistance) {
            Point3f nearer = bounds.center().add(way.normalize().mul((float) (SCOUTING * size)));
            FloatClosestWalk walk = new FloatClosestWalk(tree, nearer, Float.MAX_VALUE);
            if (nearer.isFinite() && walk.find(Float.MAX_VALUE, false)) {
                Triangle3f found = triangle(tree, walk.leaf, walk.lane);
                scouted = found.distance(from) <= maxDistance ? Rival.of(found.toDouble(), from.toDouble()) : null;
            }
        }
    }

    Optional<Hit3f> closest() {
        if (!from.isFinite() || !find(maxDistance, false)) {
            return Optional.empty();
        }
        Triangle3f found = triangle(tree, leaf, lane);
        Vec2f weights = NearestFeature3f.of(found, from).weights();
        Hit3f hit = Triangles3f.at(found.a(), found.b(), found.c(), best, weights.x(), weights.y(), id);
        // Rounded weights would miss the point by ULPs of the whole triangle.
        return Optional.of(new Hit3f(
                best,
                found.closestPoint(from),
                hit.normal(),
                hit.u(),
                hit.v(),
                hit.dpdu(),
                hit.dpdv(),
                hit.error(),
                0,
                id));
    }

    @Override
    protected boolean isBetter(float measure, int row, int i, int index) {
        if (id == Integer.MAX_VALUE || !(measure <= maxDistance && Distances3f.areClose(measure, best))) {
            return super.isBetter(measure, row, i, index);
        }
        int order = Distances3f.compare(triangle(tree, row, i), triangle(tree, leaf, lane), from);
        return order < 0 || (order == 0 && index < id);
    }

    @Override
    protected float measureBox(int node, int child) {
        Vec3f below = point(tree, node, 2, child).sub(from);
        Vec3f above = from.sub(point(tree, node + 1, 2, child));
        float least = below.max(above).max(Vec3f.ZERO).length() * SHRINK - Float.MIN_NORMAL;
        boolean tied = least <= best && least >= best * SHRINK * SHRINK * SHRINK && id != Integer.MAX_VALUE;
        return (tied || scouted != null) && isBeaten(point(tree, node, 2, child), point(tree, node + 1, 2, child))
                ? Float.POSITIVE_INFINITY
                : least;
    }

    @Override
    protected float measureTriangle(int row, int i) {
        Triangle3f t = triangle(tree, row, i);
        if (scouted != null) {
            Rival leader = leader();
            if (scouted.beats(t.toDouble()) || (leader != null && leader.beats(t.toDouble()))) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return t.distance(from);
    }

    /** Tells whether all of a box is surely further than a place that is known. */
    private boolean isBeaten(Point3f min, Point3f max) {
        Point3d place = from.max(min).min(max).toDouble();
        Rival leader = leader();
        return (scouted != null && scouted.beats(place)) || (leader != null && leader.beats(place));
    }

    private @Nullable Rival leader() {
        if (placed != id && id != Integer.MAX_VALUE) {
            leading = Rival.of(triangle(tree, leaf, lane).toDouble(), from.toDouble());
            placed = id;
        }
        return leading;
    }
}
