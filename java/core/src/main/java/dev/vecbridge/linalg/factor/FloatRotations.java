package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatProducts;

/** Rotates the columns of a matrix. */
final class FloatRotations implements Rotations {
    private final FloatBlock vectors;
    private final float[] pairs;

    FloatRotations(FloatBlock vectors) {
        this.vectors = vectors;
        pairs = new float[2 * vectors.width()];
    }

    /**
     * Returns the first columns of the identity, laid out for rotating. The kernel goes along rows, and a step that is
     * a multiple of a large power of two would send a whole row to one set of the cache.
     */
    static FloatBlock identity(long rows, long columns) {
        long padding = rows >= 128 && rows % 64 < 16 ? 256 / Float.BYTES + 16 : 0;
        return FloatEntries.identity(rows + padding, columns).rowRange(0, rows);
    }

    @Override
    public void set(int index, Givens rotation) {
        pairs[2 * index] = (float) rotation.c;
        pairs[2 * index + 1] = (float) rotation.s;
    }

    @Override
    public void apply(int low, int high, boolean backwards) {
        FloatBlock columns = vectors.columnRange(low, high - low + 1L);
        FloatProducts.kernels().rotate(backwards ? columns.mirrored() : columns, pairs);
    }
}
