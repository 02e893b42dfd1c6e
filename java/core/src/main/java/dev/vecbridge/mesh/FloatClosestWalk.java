package dev.vecbridge.mesh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.point;
import static dev.vecbridge.kernel.bvh.FloatBvhLayout.triangle;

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

/** Finds the place on a tree's triangles that is closest to a point. */
final class FloatClosestWalk extends FloatBvhWalk {
    /** Takes more from a box's distance than rounding can from that of a triangle in it. */
    private static final float SHRINK = (float) (1 - 8 * Precision3f.ERROR);

    private final Point3f from;
    private final float maxDistance;

    /** The closest point of the triangle whose index is {@link #placed}. */
    private Point3d closest = Point3d.ORIGIN;

    private int placed = -1;

    FloatClosestWalk(MemorySegment tree, Point3f from, float maxDistance) {
        super(tree);
        this.from = from;
        this.maxDistance = Math.min(maxDistance, Float.MAX_VALUE);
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
        return tied && isFurtherThanBest(node, child) ? Float.POSITIVE_INFINITY : least;
    }

    @Override
    protected float measureTriangle(int row, int i) {
        return triangle(tree, row, i).distance(from);
    }

    /**
     * From far enough, all boxes are at the same rounded distance, and none would be skipped. The difference of two
     * squared distances still has digits there, as the product of a difference and a sum.
     */
    private boolean isFurtherThanBest(int node, int child) {
        Point3d place = from.max(point(tree, node, 2, child))
                .min(point(tree, node + 1, 2, child))
                .toDouble();
        Triangle3d nearest = triangle(tree, leaf, lane).toDouble();
        Point3d p = from.toDouble();
        if (placed != id) {
            closest = nearest.closestPoint(p);
            placed = id;
        }
        double excess = place.sub(closest).dot(place.sub(p).add(closest.sub(p)));
        double size = place.toVector().length()
                + closest.toVector().length()
                + nearest.bounds().diagonal().length();
        return excess > 16 * Precision3d.ERROR * size * (size + closest.distance(p)) + Double.MIN_NORMAL
                && Double.isFinite(excess);
    }
}
