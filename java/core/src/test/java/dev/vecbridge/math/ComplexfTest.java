package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRelative;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComplexfTest {
    private static final double CLOSE = 32 * FLOAT_ULP;

    @Test
    void knownValues() {
        Complexf z = new Complexf(3, 4);
        assertExact(List.of(-5, 10), z.mul(new Complexf(1, 2)));
        assertClose(List.of(2.2, -0.4), z.div(new Complexf(1, 2)), CLOSE);
        assertExact(List.of(2, 1, 5, 25), List.of(z.sqrt(), z.abs(), z.absSquared()));
        assertExact(
                List.of(4, 5, 1, 4, 3, -4),
                List.of(z.add(Complexf.I).add(1), z.sub(Complexf.ONE).sub(1), z.conjugate()));
        assertClose(List.of(Math.exp(-Math.PI / 2), 0), Complexf.I.pow(Complexf.I), CLOSE);
        assertClose(List.of(0, Math.sinh(1), Math.cosh(1), 0), List.of(Complexf.I.sin(), Complexf.I.cos()), CLOSE);
        assertExact(List.of(0, 2, 0, -2), List.of(new Complexf(-4, 0).sqrt(), new Complexf(-4, -0.0f).sqrt()));
        assertRelative(0x1p-61, new Complexf(1, 0x1p-30f).log().re(), CLOSE);
    }

    @Test
    void inversesUndoAtAnyScale() {
        forFloats(any -> {
            Complexf z = any.complex();
            Complexf w = any.complex();
            float scale = any.extreme();
            assertRelative(z, z.mul(w).mul(scale).div(w.mul(scale)), CLOSE);
            assertRelative(z.mul(scale), z.mul(scale).sqrt().mul(z.mul(scale).sqrt()), CLOSE);
            assertRelative(z, z.log().exp(), CLOSE);
            assertRelative(z, Complexf.fromPolar(z.abs(), z.arg()), CLOSE);
            assertRelative(z.mul(z).inverse(), z.pow(-2), CLOSE);
            assertClose(Complexf.ONE, z.sin().mul(z.sin()).add(z.cos().mul(z.cos())), 4 * CLOSE);
        });
    }

    @Test
    void theProductOfVectorsIsHermitian() {
        forFloats(any -> {
            ComplexVec3f a = ComplexVec3f.of(any.vec3(), any.vec3());
            ComplexVec3f b = ComplexVec3f.of(any.vec3(), any.vec3());
            Complexf k = any.complex();
            assertClose(
                    List.of(a.re().dot(b.re()) + a.im().dot(b.im()), a.re().dot(b.im()) - a.im().dot(b.re())),
                    a.dot(b),
                    CLOSE);
            assertClose(k.mul(a.dot(b)), a.dot(b.mul(k)), 4 * CLOSE);
            assertClose(a, a.add(b).sub(b).mul(k).div(k), CLOSE);
            assertClose(Complexf.ZERO, a.conjugate().dot(a.cross(b)), 4 * CLOSE);
            assertClose(1, a.mul(any.extreme()).normalize().lengthSquared(), CLOSE);
            ComplexVec2f flat = ComplexVec2f.of(a.re().xy(), a.im().xy());
            assertClose(List.of(new Vec4f(a.re().xy(), a.im().xy()).lengthSquared(), 0), flat.dot(flat), CLOSE);
        });
    }
}
