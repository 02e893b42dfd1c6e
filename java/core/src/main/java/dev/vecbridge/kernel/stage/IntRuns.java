package dev.vecbridge.kernel.stage;

/** Checks the first {@code length} indices of an array, in loops that the JIT vectorizes. */
public final class IntRuns {
    private IntRuns() {}

    /** Returns the position of the first index that is negative or above {@code last} (at least -1), or -1. */
    public static int findOutside(int[] indices, int last, int length) {
        // An index is out of range exactly when it or last - index is negative.
        int signs = 0;
        for (int i = 0; i < length; i++) {
            signs |= indices[i] | (last - indices[i]);
        }
        for (int i = 0; signs < 0 && i < length; i++) {
            if (indices[i] < 0 || indices[i] > last) {
                return i;
            }
        }
        return -1;
    }

    /** Replaces each index outside 0 to {@code last} with that: another thread can change indices after their check. */
    public static void limit(int[] indices, int last, int length) {
        for (int i = findOutside(indices, last, length); i >= 0 && i < length; i++) {
            if (indices[i] < 0 || indices[i] > last) {
                indices[i] = last;
            }
        }
    }
}
