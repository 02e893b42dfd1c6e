package dev.vecbridge.io.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Watches the columns that mix whole numbers with ones like {@code 1.234}. Grouped thousands look so (950, 1.200), but
 * so do decimals from a program that leaves out final zeros (1, 1.414, 2).
 */
final class PointColumns {
    private final BitSet whole = new BitSet();
    private final BitSet doubtful = new BitSet();
    private final BitSet finalZero = new BitSet();

    /** The magnitudes in each column: its largest whole number, and its least doubtful one, or 0 for none. */
    private float[] largestWhole = new float[16];

    private float[] leastDoubtful = new float[16];

    void addWhole(int column, double value) {
        reach(column);
        whole.set(column);
        if (Math.abs(value) > largestWhole[column]) {
            largestWhole[column] = (float) Math.abs(value);
        }
    }

    /** Takes a number whose mark may group thousands, as read with a decimal one. */
    void addDoubtful(int column, double value, boolean endsInZero) {
        reach(column);
        if (!doubtful.get(column) || Math.abs(value) < leastDoubtful[column]) {
            leastDoubtful[column] = (float) Math.abs(value);
        }
        doubtful.set(column);
        if (endsInZero) {
            finalZero.set(column);
        }
    }

    boolean anyIsMixed() {
        return whole.intersects(doubtful);
    }

    boolean anySuggestsGroups() {
        return doubtful.stream().filter(whole::get).anyMatch(this::suggestsGroups);
    }

    private boolean suggestsGroups(int column) {
        // A number as long as a grouped one would have groups too. Some lands begin them only at five digits.
        boolean ungrouped = largestWhole[column] >= (leastDoubtful[column] < 10 ? 1000 : 10_000);
        // Without a final zero, only a whole number that dwarfs a decimal speaks against the decimals.
        return !ungrouped && (finalZero.get(column) || largestWhole[column] >= 10 * leastDoubtful[column]);
    }

    private void reach(int column) {
        if (column >= largestWhole.length) {
            largestWhole = Arrays.copyOf(largestWhole, 2 * column);
            leastDoubtful = Arrays.copyOf(leastDoubtful, 2 * column);
        }
    }
}
