package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ops.DoubleEntries;
import dev.vecbridge.linalg.ops.DoubleProducts;

/**
 * How much of each entry of a Schur form {@code T = Zᵀ A Z} may be rounding error: a few ULPs of its terms. Unlike the
 * norm of A, that leaves the digits of a small block that stands apart.
 */
final class SchurNoise {
    private static final double SHARE = 4 * Math.ulp(1.0);

    private final DoubleBlock terms;

    SchurNoise(DoubleBlock sizesOfA, double[][] z) {
        DoubleBlock sizesOfZ = DoubleEntries.generated(z.length, z.length, (i, j) -> Math.abs(z[(int) j][(int) i]));
        terms = DoubleProducts.of(sizesOfZ.transposed(), DoubleProducts.of(sizesOfA, sizesOfZ));
    }

    double at(int row, int column) {
        return SHARE * terms.get(row, column);
    }
}
