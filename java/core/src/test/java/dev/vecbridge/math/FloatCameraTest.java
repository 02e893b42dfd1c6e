package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.FloatSamples.joml;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FloatCameraTest {
    private static final double CLOSE = 32 * FLOAT_ULP;
    private static final Angle SIXTY = Angle.ofDegrees(60);

    @Test
    void lookAtAgreesWithJoml() {
        forFloats(any -> {
            Point3f eye = any.point();
            Point3f target = any.point();
            Vec3f up = any.vec3();
            Matrix4d expected = new Matrix4d().setLookAt(joml(eye), joml(target), joml(up));
            assertClose(
                    expected,
                    Mat4f.lookAt(eye, target, up),
                    CLOSE / eye.sub(target).angleTo(up).sin());
        });
    }

    @Test
    void upParallelToTheViewStillLooksAtTheTarget() {
        Point3f target = new Point3f(0, -5, 0);
        Mat4f view = Mat4f.lookAt(new Point3f(0, 55, 0), target, Vec3f.UNIT_Y);
        assertExact(Mat3f.IDENTITY, view.linearPart().mul(view.linearPart().transpose()));
        assertExact(1, view.determinant());
        assertExact(new Point3f(0, 0, -60), view.transform(target));
    }

    @ParameterizedTest
    @EnumSource
    void projectionsAgreeWithJoml(ClipSpace space) {
        boolean fromZero = space != ClipSpace.OPENGL;
        Supplier<Matrix4d> start = () -> new Matrix4d().scaling(1, space == ClipSpace.VULKAN ? -1 : 1, 1);
        forFloats(any -> {
            float near = any.number(0.1, 1);
            float far = any.number(2, 100);
            float left = any.number(-2, -1);
            float top = any.number(1, 2);
            assertRelative(
                    start.get().perspective(SIXTY.radians(), top, near, far, fromZero),
                    Mat4f.perspective(SIXTY, top, near, far, space),
                    CLOSE);
            assertRelative(
                    start.get().perspective(SIXTY.radians(), top, far, near, fromZero),
                    Mat4f.perspective(SIXTY, top, near, far, space, DepthOrder.REVERSED),
                    CLOSE);
            assertRelative(
                    start.get().frustum(left, 3, -1, top, near, far, fromZero),
                    Mat4f.frustum(left, 3, -1, top, near, far, space),
                    CLOSE);
            assertRelative(
                    start.get().ortho(left, 3, -1, top, near, far, fromZero),
                    Mat4f.orthographic(left, 3, -1, top, near, far, space),
                    CLOSE);
            assertRelative(
                    start.get().ortho(left, 3, -1, top, far, near, fromZero),
                    Mat4f.orthographic(left, 3, -1, top, near, far, space, DepthOrder.REVERSED),
                    CLOSE);
        });
    }

    @ParameterizedTest
    @EnumSource
    void aPickingRayStartsOnTheNearPlaneAndMeetsWhatWasProjected(ClipSpace space) {
        Point3f eye = new Point3f(1, 2, 9);
        Mat4f view = Mat4f.lookAt(eye, Point3f.ORIGIN, Vec3f.UNIT_Y);
        for (DepthOrder order : DepthOrder.values()) {
            for (float far : new float[] {30, Float.POSITIVE_INFINITY}) {
                Mat4f camera = Mat4f.perspective(SIXTY, 2, 2, far, space, order).mul(view);
                Viewport viewport = new Viewport(10, 20, 800, 400, space, order);
                Point3f above = camera.project(new Point3f(0, 1, 0), viewport);
                assertEquals(space == ClipSpace.OPENGL, above.y() > 220);
                forFloats(any -> {
                    Point3f p = any.point();
                    Point3f window = camera.project(p, viewport);
                    assertClose(0.5, window.z(), 0.5);
                    assertClose(p, camera.unproject(window, viewport), 10 * CLOSE);
                    Trs3f ray = camera.pickRay(
                            new Point2f(window.x(), window.y()),
                            viewport,
                            (origin, direction) -> new Trs3f(origin.toVector(), Quatf.IDENTITY, direction));
                    assertClose(p.sub(eye).normalize(), ray.scale(), 10 * CLOSE);
                    assertClose(-2, view.transform(ray.translation().toPoint()).z(), 10 * CLOSE);
                });
            }
        }
    }

    @Test
    void projectAgreesWithJoml() {
        Mat4f camera = Mat4f.perspective(SIXTY, 2, 1, 30, ClipSpace.OPENGL).mul(Mat4f.translation(new Vec3f(0, 0, -6)));
        Viewport viewport = new Viewport(10, 20, 800, 400, ClipSpace.OPENGL, DepthOrder.STANDARD);
        forFloats(any -> {
            Point3f p = any.point();
            assertRelative(
                    joml(camera).project(joml(p), new int[] {10, 20, 800, 400}, new Vector3d()),
                    camera.project(p, viewport),
                    CLOSE);
        });
    }

    @Test
    void anInfiniteFarPlaneIsTheLimit() {
        Mat4f lens = Mat4f.perspective(SIXTY, 1, 0.5f, Float.POSITIVE_INFINITY, ClipSpace.VULKAN, DepthOrder.REVERSED);
        assertExact(new Vec4f(0, 0, 0, 0.5f), lens.row(2));
        assertExact(
                new Vec4f(0, 0, -1, -1),
                Mat4f.perspective(SIXTY, 1, 0.5f, Float.POSITIVE_INFINITY, ClipSpace.OPENGL)
                        .row(2));
    }

    @Test
    void impossibleCamerasAreRefused() {
        ClipSpace gl = ClipSpace.OPENGL;
        assertRefused("near 0.0", () -> Mat4f.perspective(SIXTY, 1, 0, 1, gl));
        assertRefused("near < far", () -> Mat4f.frustum(-1, 1, -1, 1, 2, Float.NaN, gl));
        assertRefused("field of view", () -> Mat4f.perspective(Angle.ofRadians(60), 1, 1, 2, gl));
        assertRefused("aspect", () -> Mat4f.perspective(SIXTY, 0, 1, 2, gl));
        assertRefused("left and right", () -> Mat4f.orthographic(1, 1, -1, 1, 1, 2, gl));
        assertRefused("same point", () -> Mat4f.lookAt(Point3f.ORIGIN, Point3f.ORIGIN, Vec3f.UNIT_Y));
        assertRefused("up", () -> Mat4f.lookAt(Point3f.ORIGIN, new Point3f(1, 1, 1), Vec3f.ZERO));
        assertRefused("viewport", () -> Viewport.of(0, 1, gl));
    }

    @Test
    void aFlippedViewportCountsFromTheOtherEdge() {
        Viewport viewport = new Viewport(0, 10, 200, 100, ClipSpace.OPENGL, DepthOrder.STANDARD);
        Point3f high = new Point3f(0, 0.5f, 0);
        assertEquals(new Point3f(100, 85, 0.5f), Mat4f.IDENTITY.project(high, viewport));
        assertEquals(new Point3f(100, 35, 0.5f), Mat4f.IDENTITY.project(high, viewport.flipY()));
    }
}
