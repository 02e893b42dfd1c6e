package dev.vecbridge.geometry;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import java.util.List;
import org.junit.jupiter.api.Test;

class Frame3fTest {
    @Test
    void aFrameIsARotationThatTakesZToItsPole() {
        FloatChance.repeat(500, chance -> {
            Vec3f z = chance.vector();
            Vec3f x = chance.vector();
            for (Frame3f frame : List.of(Frame3f.fromZ(z), Frame3f.fromXZ(x, z), Frame3f.fromXZ(z.mul(2), z))) {
                assertClose(Mat3f.IDENTITY, frame.toMatrix().transpose().mul(frame.toMatrix()), 8 * FLOAT_ULP);
                assertClose(z.normalize(), frame.x().cross(frame.y()), 8 * FLOAT_ULP);
                assertClose(x, frame.fromLocal(frame.toLocal(x)), 16 * FLOAT_ULP);
            }
            assertTrue(Frame3f.fromXZ(x, z).x().dot(x) > 0);
            assertClose(0, Frame3f.fromXZ(x, z).y().dot(x), 8 * FLOAT_ULP);
        });
        assertRefused("zero", () -> Frame3f.fromZ(Vec3f.ZERO));
    }

    @Test
    void sphericalDirectionsAreTakenFromZAndX() {
        Frame3f frame = Frame3f.fromXZ(Vec3f.UNIT_Y, Vec3f.UNIT_X);
        Vec3f direction = frame.direction(Angle.ofDegrees(60), Angle.QUARTER_TURN);
        assertClose(new Vec3d(0.5, 0, Math.sqrt(0.75)), direction, 2 * FLOAT_ULP);
        assertClose(60, frame.toSpherical(direction).inclination().degrees(), 1e-4);
        assertClose(90, frame.toSpherical(direction).azimuth().degrees(), 1e-4);
    }

    @Test
    void aPixelsFootprintGrowsWithDistance() {
        Point3f eye = new Point3f(1, 1, 8);
        RayDifferential3f rays = new RayDifferential3f(
                new Ray3f(eye, new Vec3f(0, 0, -1)),
                new Ray3f(eye, new Vec3f(0.125f, 0, -1)),
                new Ray3f(eye, new Vec3f(0, 0.25f, -1)));
        Triangle3f floor = new Triangle3f(Point3f.ORIGIN, new Point3f(4, 0, 0), new Point3f(0, 16, 0));
        Hit3f hit = floor.intersect(rays.ray()).orElseThrow();
        assertExact(
                new RayDifferential3f.Footprint(
                        Vec3f.UNIT_X, new Vec3f(0, 2, 0), new Vec2f(0.25f, 0), new Vec2f(0, 0.125f)),
                rays.footprint(hit));
        assertExact(new Vec3f(0.5f, 0, 0), rays.scale(0.5f).footprint(hit).dpdx());
        RayDifferential3f mirrored = rays.reflect(hit);
        Hit3f ceiling = floor.transform(Mat4f.translation(new Vec3f(0, 0, 16)))
                .intersect(mirrored.ray())
                .orElseThrow();
        assertClose(new Vec3f(3, 0, 0), mirrored.footprint(ceiling).dpdx(), 64 * FLOAT_ULP);
        assertExact(
                Vec3f.ZERO,
                new RayDifferential3f(rays.ray(), new Ray3f(eye, Vec3f.UNIT_X), rays.nextY())
                        .footprint(hit)
                        .dpdx());
    }
}
