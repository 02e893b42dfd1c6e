package dev.vecbridge.math;

import static dev.vecbridge.math.Glsl.*;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The inputs on which a driver is no authority. The comparison with one is among the integration tests. */
class GlslTest {
    @Test
    void fractAndModStayBelowTheirLimit() {
        assertEquals(Math.nextDown(1f), fract(-1e-20f));
        assertEquals(Math.nextDown(3.0), mod(-1e-20, 3.0));
        assertEquals(BigInteger.TWO.pow(100).mod(BigInteger.valueOf(7)).floatValue(), mod(0x1p100f, 7f));
    }

    @Test
    void halvesRoundAwayFromZeroAndNothingElseDoes() {
        assertEquals(dvec4(-3, 1, 0, 0x1p52 + 1), round(dvec4(-2.5, 0.5, Math.nextDown(0.5), 0x1p52 + 1)));
    }

    @Test
    void inverseHyperbolicFunctionsAreAccurateAtBothEnds() {
        assertEquals(List.of(1e-20, 1e-20, -1e-20), List.of(asinh(1e-20), atanh(1e-20), asinh(-1e-20)));
        assertRelative(Math.log(2) + 300 * Math.log(10), asinh(1e300), 1e-15);
        assertRelative(Math.log(2) + 300 * Math.log(10), acosh(1e300), 1e-15);
        assertRelative(0x1p-25, acosh(1 + 0x1p-51), 1e-15);
    }

    @Test
    void logarithmsOfWholePowersAreExact() {
        assertEquals(
                List.of(3.0, 3.0, 29.0, -1074.0),
                List.of(log(1000.0, 10), log(125.0, 5), log2(0x1p29), log2(Double.MIN_VALUE)));
        assertEquals(1.5, log(8.0, 4), 1e-15);
    }

    @Test
    void frexpHandlesSubnormalNumbersAndZero() {
        assertEquals(new Frexp<>(0.5f, -148), frexp(Float.MIN_VALUE));
        assertEquals(new Frexp<>(0.0, 0), frexp(0.0));
        assertEquals(0.0, ldexp(0.0, -10));
    }

    @Test
    void bitFieldsMayBeEmptyOrWholeButNotStickOut() {
        assertEquals(
                List.of(0, -7, 5, 9),
                List.of(
                        bitfieldExtract(-1, 32, 0),
                        bitfieldExtract(-7, 0, 32),
                        bitfieldInsert(9, 5, 0, 32),
                        bitfieldInsert(9, 5, 3, 0)));
        assertThrows(IndexOutOfBoundsException.class, () -> bitfieldExtract(1, 30, 3));
    }

    @Test
    void nanSpreads() {
        float nan = Float.NaN;
        assertTrue(all(isnan(vec4(step(0f, nan), smoothstep(0f, 1f, nan), clamp(nan, 0f, 1f), sign(nan)))));
        assertEquals(bvec2(true, false), isinf(vec2(Float.NEGATIVE_INFINITY, nan)));
    }
}
