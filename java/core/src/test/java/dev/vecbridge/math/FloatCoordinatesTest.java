package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class FloatCoordinatesTest {
    private static final double CLOSE = 16 * FLOAT_ULP;

    @Test
    void anyArgumentsAreBroughtIntoRangeWithoutMovingThePlace() {
        forFloats(any -> {
            float r = any.number(-2, 2);
            Angle tilt = any.angle();
            Angle turn = any.angle();
            Spherical3f spherical = new Spherical3f(r, tilt, turn);
            assertClose(
                    new Vec3d(tilt.sin() * turn.cos(), tilt.sin() * turn.sin(), tilt.cos()).mul(r),
                    spherical.toVector(),
                    CLOSE);
            assertClose(90, spherical.inclination().degrees(), 90);
            Cylindrical3f cylindrical = new Polar2f(r, turn).toCylindrical(3);
            assertClose(new Vec3d(r * turn.cos(), r * turn.sin(), 3), cylindrical.toVector(), CLOSE);
            assertExact(List.of(Math.abs(r), Math.abs(r)), List.of(spherical.radius(), cylindrical.radius()));
            assertClose(List.of(0, 0), List.of(spherical.azimuth(), cylindrical.azimuth()), Math.PI);
        });
    }

    @Test
    void allConversionsLeadBackAtAnyScale() {
        forFloats(any -> {
            Vec3f v = any.vec3().mul(any.extreme());
            assertRelative(v.xy(), Polar2f.of(v.xy()).toVector(), CLOSE);
            assertRelative(v.xy(), Cylindrical3f.of(v).toPolar().toVector(), CLOSE);
            assertRelative(v, Spherical3f.of(v).toCylindrical().toVector(), CLOSE);
            assertRelative(v, Cylindrical3f.of(v).toSpherical().toVector(), CLOSE);
        });
        assertEquals(new Spherical3f(0, Angle.ZERO, Angle.ZERO), Spherical3f.of(Vec3f.ZERO.negate()));
        assertRelative(0x1p-40, Spherical3f.of(new Vec3f(0x1p-40f, 0, 1)).inclination(), CLOSE);
    }
}
