package dev.vecbridge.mesh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.point;
import static dev.vecbridge.kernel.bvh.FloatBvhLayout.triangle;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.Nearest;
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
    private final Point3f from;

    FloatClosestWalk(MemorySegment tree, Point3f from) {
        super(tree);
        this.from = from;
    }

    Optional<Hit3f> within(float maxDistance) {
        if (!from.isFinite() || !find(maxDistance, false)) {
            return Optional.empty();
        }
        Triangle3f found = triangle(tree, leaf, lane);
        Point3d a = found.a().toDouble();
        Vec2f weights = Nearest.onTriangle(
                        found.b().toDouble().sub(a),
                        found.c().toDouble().sub(a),
                        from.toDouble().sub(a))
                .toFloat();
        return Optional.of(Triangles3f.at(found.a(), found.b(), found.c(), best, weights.x(), weights.y(), id));
    }

    @Override
    protected float measureBox(int node, int child) {
        Vec3f below = point(tree, node, 2, child).sub(from);
        Vec3f above = from.sub(point(tree, node + 1, 2, child));
        return below.max(above).max(Vec3f.ZERO).length() * (1 - Triangles3f.SLACK);
    }

    @Override
    protected float measureTriangle(int row, int i) {
        return triangle(tree, row, i).distance(from);
    }
}
