package dev.vecbridge.stats;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Uniformly random numbers of any size. */
public final class BigUniform {
    private BigUniform() {}

    /**
     * Returns a source of the whole numbers from {@code min} up to and including {@code max}.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Sampleable<BigInteger> integers(BigInteger min, BigInteger max) {
        BigInteger span = max.subtract(min);
        if (span.signum() < 0) {
            throw new IllegalArgumentException("the maximum must be at least " + min + ", not " + max);
        }
        return random -> {
            byte[] bytes = new byte[Math.ceilDiv(span.bitLength(), Byte.SIZE)];
            BigInteger offset;
            // A remainder would favour the small numbers, so draw again instead. Half the draws or more fit.
            do {
                random.nextBytes(bytes);
                offset = new BigInteger(1, bytes).shiftRight(Byte.SIZE * bytes.length - span.bitLength());
            } while (offset.compareTo(span) > 0);
            return min.add(offset);
        };
    }

    /**
     * Returns a source of the numbers from {@code min} up to and including {@code max} that have {@code scale} digits
     * after the point.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static Sampleable<BigDecimal> decimals(BigDecimal min, BigDecimal max, int scale) {
        BigInteger first = min.setScale(scale, RoundingMode.CEILING).unscaledValue();
        BigInteger last = max.setScale(scale, RoundingMode.FLOOR).unscaledValue();
        if (first.compareTo(last) > 0) {
            throw new IllegalArgumentException("no number from " + min + " to " + max + " has the scale " + scale);
        }
        return integers(first, last).map(digits -> new BigDecimal(digits, scale));
    }
}
