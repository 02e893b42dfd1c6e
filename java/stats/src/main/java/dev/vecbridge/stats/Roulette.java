package dev.vecbridge.stats;

import java.util.random.RandomGenerator;

/** Draws an index with a probability in proportion to its weight. */
final class Roulette {
    private final double[] cumulative;

    /** At least one weight must be positive. */
    Roulette(double[] weights) {
        cumulative = weights.clone();
        for (int i = 1; i < cumulative.length; i++) {
            cumulative[i] += cumulative[i - 1];
        }
    }

    /** Returns how many entries of an ascending array aren't above a value. */
    static int countUpTo(double[] ascending, double value) {
        int low = 0;
        int high = ascending.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ascending[middle] <= value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    int spin(RandomGenerator random) {
        return countUpTo(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
    }
}
