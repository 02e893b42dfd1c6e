package dev.vecbridge.examples;

import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Viewport;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Mesh3f;
import java.util.List;
import java.util.Optional;

/** Finds what is under the mouse, among copies of one mesh that share a tree. */
public final class Picking {
    private final Mesh3f mesh;
    private final Bvh3f bvh;

    /**
     * What the mouse points at.
     *
     * @param copy the index of the copy's model matrix
     * @param vertex the index of the hit triangle's vertex with the most weight there
     * @param hit the triangle, and the place and its normal in world space
     */
    public record Pick(int copy, int vertex, Hit3f hit) {}

    /** Builds the tree, once: the copies and the camera may move afterwards. */
    public Picking(Mesh3f mesh) {
        this.mesh = mesh;
        bvh = Bvh3f.of(mesh);
    }

    /**
     * Returns the nearest thing under the mouse, whose position counts pixels from the top left of an OpenGL window.
     */
    public Optional<Pick> pick(List<Mat4f> models, Mat4f viewProjection, int width, int height, Point2f mouse) {
        Viewport viewport = Viewport.of(width, height, ClipSpace.OPENGL).flipY();
        Ray3f ray = viewProjection.pickRay(mouse, viewport, Ray3f::new);
        Optional<Pick> nearest = Optional.empty();
        for (int copy = 0; copy < models.size(); copy++) {
            Mat4f model = models.get(copy);
            Optional<Hit3f> found = bvh.intersect(ray.transform(model.inverseAffine()));
            if (found.isPresent()) {
                Hit3f hit = found.get().transform(model);
                int vertex = mesh.triangles()
                        .get(hit.primitive())
                        .get(hit.barycentric().maxAxis());
                nearest = Optional.of(new Pick(copy, vertex, hit));
                ray = ray.withRange(0, hit.t()); // Only what is nearer still counts.
            }
        }
        return nearest;
    }
}
