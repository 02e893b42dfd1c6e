package dev.vecbridge.mesh;

import java.util.Arrays;

/** A hash table of the numbers from 0 up to a count, without an object for each. The caller compares what they name. */
final class HashChains {
    static final int END = -1;

    /** The most vertices that can be compared with each other. */
    static final int LIMIT = 1 << 30;

    private final int[] heads;
    private final int[] next;

    HashChains(long count) {
        if (count > LIMIT) {
            throw new IllegalArgumentException("at most " + LIMIT + " vertices can be compared, not " + count);
        }
        heads = new int[(int) Math.max(count, 1)];
        next = new int[(int) count];
        Arrays.fill(heads, END);
    }

    static long mix(long hash, long value) {
        long mixed = (hash ^ value ^ (value >>> 32)) * 0x9e3779b97f4a7c15L;
        return mixed ^ (mixed >>> 29);
    }

    void add(long hash, int entry) {
        next[entry] = first(hash);
        heads[bucket(hash)] = entry;
    }

    int first(long hash) {
        return heads[bucket(hash)];
    }

    int next(int entry) {
        return next[entry];
    }

    private int bucket(long hash) {
        return (int) (((hash >>> 32) * heads.length) >>> 32);
    }
}
