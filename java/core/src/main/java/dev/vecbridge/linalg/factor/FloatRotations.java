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

    /** Returns the first columns of the identity, laid out for the kernel, which goes along rows. */
    static FloatBlock identity(long rows, long columns) {
        FloatBlock identity = FloatBlock.padded(rows, columns);
        FloatEntries.fill(identity.diagonal(), 1);
        return identity;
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
