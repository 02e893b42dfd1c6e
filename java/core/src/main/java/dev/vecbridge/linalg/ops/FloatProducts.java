package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatProductKernels;
import dev.vecbridge.kernel.dense.FloatSharedGemm;
import dev.vecbridge.kernel.dense.FloatWorkspace;

/** Matrix products. A destination shares nothing with an input. */
public final class FloatProducts {
    private FloatProducts() {}

    /** Returns the kernels of this JVM. */
    public static FloatProductKernels kernels() {
        return FloatProductKernels.FAMILY.active();
    }

    /** Returns {@code a b}. */
    public static FloatBlock of(FloatBlock a, FloatBlock b) {
        FloatBlock c = FloatBlock.zeros(a.rows(), b.columns());
        multiply(1, a, b, 0, c, new FloatWorkspace());
        return c;
    }

    /** {@code c = alpha a b + beta c}, where {@code c} isn't read if beta is 0. */
    public static void multiply(
            float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, FloatWorkspace work) {
        if (c.columns() <= 1 || c.rows() <= 1 || a.columns() == 0) {
            multiplyThin(alpha, a, b, beta, c);
        } else if (c.down() == 1) {
            FloatSharedGemm.run(kernels(), alpha, a, b, beta, c, work);
        } else if (c.across() == 1) {
            FloatSharedGemm.run(kernels(), alpha, b.transposed(), a.transposed(), beta, c.transposed(), work);
        } else {
            throw new IllegalStateException("a matrix lies along its columns or its rows");
        }
    }

    /** The same where the result is a vector, or something is empty. */
    private static void multiplyThin(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c) {
        if (beta == 0) {
            FloatEntries.fill(c, 0);
        } else if (beta != 1) {
            FloatEntries.multiply(c, beta);
        }
        if (c.columns() == 1) {
            addProduct(alpha, a, b, c);
        } else if (c.rows() == 1) {
            addProduct(alpha, b.transposed(), a.transposed(), c.transposed());
        }
    }

    /** {@code y += alpha a x}, for vectors x and y. */
    public static void addProduct(float alpha, FloatBlock a, FloatBlock x, FloatBlock y) {
        if (a.isEmpty()) {
            return;
        }
        if (a.down() == 1 && y.down() != 1 && a.columns() > 2) {
            FloatBlock packed = FloatEntries.copyOf(y);
            kernels().gemv(alpha, a, x, packed);
            FloatEntries.copy(packed, y);
        } else {
            boolean pack = a.down() != 1 && x.down() != 1 && a.rows() > 2;
            kernels().gemv(alpha, a, pack ? FloatEntries.copyOf(x) : x, y);
        }
    }

    /** Returns the Kronecker product. */
    public static FloatBlock kronecker(FloatBlock a, FloatBlock b) {
        FloatBlock c = FloatBlock.zeros(a.rows() * b.rows(), a.columns() * b.columns());
        for (long j = 0; j < a.columns() && !c.isEmpty(); j++) {
            for (long i = 0; i < a.rows(); i++) {
                FloatBlock tile = c.part(i * b.rows(), j * b.columns(), b.rows(), b.columns());
                FloatEntries.combine(Combination.MUL, 1, b, b.constant(a.get(i, j)), tile);
            }
        }
        return c;
    }
}
