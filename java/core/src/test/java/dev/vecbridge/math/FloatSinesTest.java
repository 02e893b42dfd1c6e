package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FloatSinesTest {
    /** A float gets a small share of a ULP, and a double the two ULPs by which Math and StrictMath may differ. */
    private static final double BOUND = FLOAT_ULP / 100 + 2 * Math.ulp(1.0);

    @Test
    void eachKeepsItsOwnDigitsAlsoNearItsZeros() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 20_000; i++) {
            double x =
                    i < 200 ? (i - 100) * Math.PI / 2 : Math.scalb(random.nextDouble(-1, 1), random.nextInt(-40, 30));
            assertRelative(StrictMath.sin(x), FloatSines.sin(x));
            assertRelative(StrictMath.sin(x), FloatSines.sinOfSmall(x));
            assertRelative(StrictMath.cos(x), FloatSines.cos(x));
            double halfChord = Math.scalb(random.nextDouble(0.8), -random.nextInt(3) * 20);
            assertRelative(StrictMath.asin(halfChord), FloatSines.halfArc(halfChord));
        }
    }

    @Test
    void whatIsNotFiniteGivesNan() {
        for (double x : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
            assertEquals(Double.NaN, FloatSines.sin(x));
            assertEquals(Double.NaN, FloatSines.sinOfSmall(x));
            assertEquals(Double.NaN, FloatSines.cos(x));
            assertEquals(Double.NaN, FloatSines.halfArc(x));
        }
    }

    private static void assertRelative(double expected, double actual) {
        assertEquals(expected, actual, Math.abs(expected) * BOUND);
    }
}
