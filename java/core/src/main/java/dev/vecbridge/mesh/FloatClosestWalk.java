package dev.vecbridge.mesh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.point;
import static dev.vecbridge.kernel.bvh.FloatBvhLayout.triangle;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.Distances3f;
import dev.vecbridge.geometry.internal.NearestFeature3f;
import dev.vecbridge.geometry.internal.Precision3f;
import dev.vecbridge.geometry.internal.Triangles3f;
import dev.vecbridge.kernel.bvh.FloatBvhWalk;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.MemorySegment;
import java.util.Optional;

/** Finds the place on a tree's triangles that is closest to a point. */
final class FloatClosestWalk extends FloatBvhWalk {
    private final Point3f from;
    private final float maxDistance;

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
        return (float) (below.max(above).max(Vec3f.ZERO).length() * (1 - 8 * Precision3f.ERROR) - Float.MIN_NORMAL);
    }

    @Override
    protected float measureTriangle(int row, int i) {
        return triangle(tree, row, i).distance(from);
    }
}
