package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.examples.Picking;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.Tessellation3f;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PickingTest {
    @Test
    void theMouseOverAVertexPicksItOnTheNearestCopy() {
        Mesh3f ball = Tessellation3f.of(new Sphere3f(Point3f.ORIGIN, 1), 12, 6);
        Mat4f near = Mat4f.translation(new Vec3f(0.5f, 1, 2)).mul(Mat4f.scaling(new Vec3f(0.5f, 1, 2)));
        Mat4f far = Mat4f.translation(new Vec3f(0, 0, -9)).mul(Mat4f.scaling(Vec3f.splat(5)));
        Mat4f camera = Mat4f.perspective(Angle.ofDegrees(60), 2, 0.1f, 100, ClipSpace.OPENGL)
                .mul(Mat4f.lookAt(new Point3f(0, 0, 10), Point3f.ORIGIN, Vec3f.UNIT_Y));
        int vertex = 5 * 13 + 2;
        Point3f target = near.transform(ball.positions().get(vertex));
        Point3f device = camera.transform(target);
        Point2f mouse = new Point2f(400 + 400 * device.x(), 200 - 200 * device.y());
        Picking picking = new Picking(ball);
        for (List<Mat4f> models : List.of(List.of(near, far), List.of(far, near))) {
            Picking.Pick pick = picking.pick(models, camera, 800, 400, mouse).orElseThrow();
            assertEquals(models.indexOf(near), pick.copy());
            assertEquals(vertex, pick.vertex());
            assertEquals(0, pick.hit().point().distance(target), 1e-4);
            assertEquals(Optional.empty(), picking.pick(models, camera, 800, 400, new Point2f(5, 5)));
        }
    }
}
