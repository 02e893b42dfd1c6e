package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;

import java.util.List;
import org.junit.jupiter.api.Test;

class FloatCurvesTest {
    private static final double CLOSE = 64 * FLOAT_ULP;

    @Test
    void allCubicsAreBezierCurves() {
        forFloats(any -> {
            Vec3f a = any.vec3();
            Vec3f b = any.vec3();
            Vec3f c = any.vec3();
            Vec3f d = any.vec3();
            float t = any.number(0, 1);
            Vec3f place = a.lerp(b, t).lerp(b.lerp(c, t), t).lerp(b.lerp(c, t).lerp(c.lerp(d, t), t), t);
            Vec3f slope = Curves.bezier(b.sub(a), c.sub(b), d.sub(c), t).mul(3);
            assertClose(place, Curves.bezier(a, b, c, d, t), CLOSE);
            assertClose(place, Curves.bezier(a.toPoint(), b.toPoint(), c.toPoint(), d.toPoint(), t), CLOSE);
            assertClose(place, Curves.bezier(List.of(a, b, c, d), t), CLOSE);
            assertClose(slope, Curves.bezierTangent(a, b, c, d, t), CLOSE);
            assertClose(Curves.bezier(List.of(a, b, c), t), Curves.bezier(a, b, c, t), CLOSE);
            assertClose(b.sub(a).lerp(c.sub(b), t).mul(2), Curves.bezierTangent(a, b, c, t), CLOSE);
            assertClose(place, Curves.hermite(a, b.sub(a).mul(3), d, d.sub(c).mul(3), t), CLOSE);
            assertClose(
                    slope, Curves.hermiteTangent(a, b.sub(a).mul(3), d, d.sub(c).mul(3), t), CLOSE);
            assertClose(
                    Curves.hermite(b, c.sub(a).div(2), c, d.sub(b).div(2), t), Curves.catmullRom(a, b, c, d, t), CLOSE);
            assertClose(
                    Curves.hermiteTangent(b, c.sub(a).div(2), c, d.sub(b).div(2), t),
                    Curves.catmullRomTangent(a, b, c, d, t),
                    CLOSE);
            assertExact(List.of(b, c), List.of(Curves.catmullRom(a, b, c, d, 0), Curves.catmullRom(a, b, c, d, 1)));
        });
    }
}
