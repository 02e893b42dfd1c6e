package dev.vecbridge.mesh;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.FloatChance;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.DepthOrder;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Viewport;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An eye so far out that its near plane is less than a ULP away. */
class FloatFarPickingTest {
    private static final Angle SIXTY = Angle.ofDegrees(60);

    /** A million in single precision. */
    private static final float OUT = Math.scalb(1e6f, Float.PRECISION - 24);

    @ParameterizedTest
    @EnumSource
    void raysAndFrustaFaceTheTarget(ClipSpace space) {
        for (DepthOrder order : DepthOrder.values()) {
            for (float far : new float[] {1000, Float.POSITIVE_INFINITY}) {
                Mat4f lens = Mat4f.perspective(SIXTY, 2, 0.01f, far, space, order);
                Viewport viewport = new Viewport(0, 0, 800, 400, space, order);
                check(lens, viewport, new Point3f(OUT, 0, 0), new Point3f(OUT - 300, 0, -300));
                FloatChance.repeat(300, chance -> {
                    Point3f eye = chance.vector().mul(OUT * chance.number(0, 1)).toPoint();
                    check(lens, viewport, eye, eye.add(chance.vector().normalize(400)));
                });
            }
        }
    }

    private static void check(Mat4f lens, Viewport viewport, Point3f eye, Point3f target) {
        Mat4f view = Mat4f.lookAt(eye, target, Vec3f.UNIT_Y);
        Mat4f matrix = lens.mul(view);
        Ray3f ray = matrix.pickRay(new Point2f(400, 200), viewport, Ray3f::new);
        assertClose(target.sub(eye).normalize(), ray.direction(), 8 * FLOAT_ULP);
        assertClose(eye, ray.origin(), 16 * FLOAT_ULP * OUT);
        Ray3f aside = matrix.pickRay(new Point2f(700, 200), viewport, Ray3f::new);
        assertClose(
                Camera3f.perspective(view, SIXTY, 800, 400).ray(700, 200).direction(),
                aside.direction(),
                8 * FLOAT_ULP);
        if (matrix.toDouble().tryInverse().isPresent()) {
            Point3f near = matrix.unproject(
                    new Point3f(700, 200, viewport.depthOrder() == DepthOrder.STANDARD ? 0 : 1), viewport);
            assertEquals(aside.origin(), near);
        }
        Frustum3f frustum = Frustum3f.of(matrix, viewport.clipSpace());
        assertTrue(frustum.contains(target) && frustum.contains(eye.lerp(target, 2)), frustum::toString);
        assertTrue(frustum.mayOverlap(new Sphere3f(target, 0)));
        assertFalse(frustum.contains(eye.lerp(target, -1)));
    }

    @Test
    void aParallelRayStartsOnTheNearPlane() {
        Mat4f view = Mat4f.lookAt(new Point3f(OUT, 0, 0), new Point3f(OUT, 0, -1), Vec3f.UNIT_Y);
        for (DepthOrder order : DepthOrder.values()) {
            Mat4f lens = Mat4f.orthographic(-4, 4, -2, 2, -8, 8, ClipSpace.OPENGL, order);
            Viewport viewport = new Viewport(0, 0, 800, 400, ClipSpace.OPENGL, order);
            assertEquals(
                    new Ray3f(new Point3f(OUT + 2, 1, 8), new Vec3f(0, 0, -1)),
                    lens.mul(view).pickRay(new Point2f(600, 300), viewport, Ray3f::new));
        }
    }

    @Test
    void aMatrixThatShowsNoLineOrNoDepthIsRefused() {
        Viewport viewport = Viewport.of(8, 8, ClipSpace.OPENGL);
        for (Mat4f flat : List.of(Mat4f.ZERO, Mat4f.scaling(new Vec3f(1, 1, 0)), Mat4f.scaling(new Vec3f(0, 1, 1)))) {
            assertThrows(SingularMatrixException.class, () -> flat.pickRay(Point2f.ORIGIN, viewport, Ray3f::new));
            assertThrows(SingularMatrixException.class, () -> flat.unproject(Point3f.ORIGIN, viewport));
        }
    }
}
