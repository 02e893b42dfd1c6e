package dev.vecbridge.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** What the tests share. */
final class Asserts {
    private Asserts() {}

    static void assertFails(Class<? extends RuntimeException> type, String cause, Runnable action) {
        String message = assertThrows(type, action::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    static void assertInvalid(String cause, Runnable action) {
        assertFails(IllegalArgumentException.class, cause, action);
    }

    static void assertTooFew(String cause, Runnable action) {
        assertFails(IllegalStateException.class, cause, action);
    }

    static void assertNear(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    /** Holds counts to their probabilities by Pearson's test, at a level that a right sampler fails once in 10,000. */
    static void assertFrequencies(double[] probabilities, long[] counts) {
        double p = new ChiSquareTest().chiSquareTest(probabilities, counts);
        assertTrue(p > 1e-4, () -> "p = " + p + " for " + Arrays.toString(counts));
    }

    /** Holds draws to a CDF, in classes with these upper ends and one above them. */
    static void assertFollows(DoubleUnaryOperator cdf, double[] ends, DoubleStream draws) {
        long[] counts = new long[ends.length + 1];
        draws.forEach(
                x -> counts[(int) Arrays.stream(ends).filter(end -> end < x).count()]++);
        double[] shares = new double[counts.length];
        Arrays.setAll(
                shares,
                i -> (i == ends.length ? 1 : cdf.applyAsDouble(ends[i]))
                        - (i == 0 ? 0 : cdf.applyAsDouble(ends[i - 1])));
        assertFrequencies(shares, counts);
    }

    static DoubleStream draws(Sampleable<? extends Number> source, int count) {
        return source.samples(new SplittableRandom(1)).limit(count).mapToDouble(Number::doubleValue);
    }
}
