package dev.vecbridge.mesh;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.Bounds2i;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.RayDifferential3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point2i;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Ray3fArray;
import java.lang.foreign.Arena;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class Camera3fTest {
    private static final Point3f EYE = new Point3f(1, 2, 3);
    private static final Mat4f AHEAD = Mat4f.translation(EYE.toVector().negate());
    private static final Angle FOV = Angle.ofDegrees(50);

    @Test
    void eachRayProjectsBackToItsPixel() {
        Mat4f view = Mat4f.lookAt(EYE, Point3f.ORIGIN, Vec3f.UNIT_Y);
        Map<Camera3f, Mat4f> lenses = Map.of(
                Camera3f.perspective(view, FOV, 8, 4), Mat4f.perspective(FOV, 2, 0.1f, 9, ClipSpace.OPENGL),
                Camera3f.orthographic(view, 6, 8, 4), Mat4f.orthographic(-6, 6, -3, 3, 0.1f, 9, ClipSpace.OPENGL));
        lenses.forEach((camera, lens) -> {
            Ray3fArray rays = camera.rays(Ray3fArray.allocate(Arena.ofAuto(), camera.pixelCount()));
            for (int i = 0; i < 32; i++) {
                int row = i / 8;
                Point3f device = lens.mul(view).transform(rays.get(i).at(3));
                assertClose(
                        List.of(i % 8 + 0.5, row + 0.5),
                        List.of(4 + 4 * device.x(), 2 - 2 * device.y()),
                        32 * FLOAT_ULP);
                assertClose(1, rays.get(i).direction().length(), 2 * FLOAT_ULP);
                assertTrue(Math.abs(device.z()) < 1);
            }
        });
    }

    @Test
    void theEyesOfAPairAgreeAtTheDepthOfConvergence() {
        Camera3f camera = Camera3f.stereo(AHEAD, FOV, 0.5f, 4, 16, 4);
        Plane3f screen = Plane3f.of(new Point3f(0, 0, -1), new Normal3f(0, 0, 1));
        Ray3f center = Camera3f.perspective(AHEAD, FOV, 8, 4).ray(1.5f, 3);
        for (int eye = 0; eye < 2; eye++) {
            Ray3f ray = camera.ray(1.5f + 8 * eye, 3);
            assertExact(EYE.withX(0.75f + 0.5f * eye), ray.origin());
            assertClose(center.at(screen.nearestT(center)), ray.at(screen.nearestT(ray)), 8 * FLOAT_ULP);
            assertEquals(ray, camera.view(eye).ray(1.5f, 3));
        }
    }

    @Test
    void columnsTakeTurnsAmongTheViews() {
        Camera3f camera = Camera3f.autostereoscopic(AHEAD, FOV, 5, 0.25f, 4, 12, 3);
        Bounds2i tile = new Bounds2i(new Point2i(3, 1), new Point2i(11, 3));
        Iterator<Ray3f> rays = camera.rays(tile, new Vec2f(1, 0.25f), Ray3fArray.allocate(Arena.ofAuto(), 16))
                .iterator();
        for (Point2i pixel : tile) {
            Ray3f ray = rays.next();
            assertEquals(camera.view(pixel.x() % 5).ray(pixel.x() + 1f, pixel.y() + 0.25f), ray);
            assertEquals(0.5f + 0.25f * (pixel.x() % 5), ray.origin().x());
        }
        RayDifferential3f differential = camera.rayDifferential(2.5f, 1);
        assertEquals(camera.view(2).ray(3.5f, 1), differential.nextX());
        assertEquals(camera.ray(2.5f, 2), differential.nextY());
    }

    @Test
    void aPanoramasEyesGoAroundWithTheHead() {
        Camera3f camera = Camera3f.omnidirectionalStereo(AHEAD, 1, 8, 8);
        check(camera.ray(4, 2), new Vec3f(-0.5f, 0, 0), new Vec3f(0, 0, -1));
        check(camera.ray(4, 6), new Vec3f(0.5f, 0, 0), new Vec3f(0, 0, -1));
        check(camera.ray(6, 2), new Vec3f(0, 0, -0.5f), Vec3f.UNIT_X);
        check(camera.ray(0, 5), new Vec3f(-0.5f, 0, 0), new Vec3f(0, 1, 1).normalize());
    }

    private static void check(Ray3f ray, Vec3f fromEye, Vec3f direction) {
        assertClose(List.of(EYE.add(fromEye), direction), List.of(ray.origin(), ray.direction()), 4 * FLOAT_ULP);
    }

    @Test
    void impossibleCamerasAreRefused() {
        assertRefused("pixels", () -> Camera3f.perspective(AHEAD, FOV, 0, 4));
        assertRefused("field of view", () -> Camera3f.perspective(AHEAD, Angle.HALF_TURN, 4, 4));
        assertRefused("extent", () -> Camera3f.orthographic(AHEAD, 0, 4, 4));
        assertRefused("even width", () -> Camera3f.stereo(AHEAD, FOV, 1, 1, 5, 4));
        assertRefused("convergence", () -> Camera3f.stereo(AHEAD, FOV, 1, 0, 4, 4));
        assertRefused("even height", () -> Camera3f.omnidirectionalStereo(AHEAD, 1, 4, 5));
        assertRefused("views", () -> Camera3f.autostereoscopic(AHEAD, FOV, 0, 1, 1, 4, 4));
        assertRefused(
                "affine", () -> Camera3f.perspective(Mat4f.perspective(FOV, 1, 1, 9, ClipSpace.OPENGL), FOV, 4, 4));
        Camera3f camera = Camera3f.perspective(AHEAD, FOV, 4, 4);
        Ray3fArray rays = Ray3fArray.allocate(Arena.ofAuto(), 15);
        assertRefused("needs 16", () -> camera.rays(rays));
        assertRefused(
                "within", () -> camera.rays(new Bounds2i(new Point2i(3, 3), new Point2i(5, 4)), Vec2f.ZERO, rays));
    }
}
