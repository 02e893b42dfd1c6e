package dev.vecbridge.kernel.dense;

import dev.vecbridge.kernel.dispatch.Family;

/** Products and their kin. The shapes agree and aren't empty, and a destination shares nothing with an input. */
public interface FloatProductKernels {
    /** The implementations. */
    Family<FloatProductKernels> FAMILY = Family.of(new JavaFloatProductKernels(), NativeFloatProductKernels::new);

    /** {@code c = alpha a b + beta c}, where {@code c} has a {@code down} of 1, and isn't read if beta is 0. */
    void gemm(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, FloatWorkspace work);

    /** Tells whether another thread can run {@link #gemm} on a block, while the caller waits. */
    boolean canShare(FloatBlock block);

    /** {@code y += alpha a x}. */
    void gemv(float alpha, FloatBlock a, FloatBlock x, FloatBlock y);

    /**
     * Replaces {@code b}, which has a {@code down} of 1, with the x of {@code x t = b}. It reads the upper triangle of
     * {@code t}, which is small, and takes ones for its diagonal if {@code unit}.
     */
    void trsm(FloatBlock t, boolean unit, FloatBlock b);

    /**
     * For each column x of {@code a}, which has a {@code down} of 1, and the next column y, in turn: replaces them with
     * {@code c x + s y} and {@code c y - s x}. The array holds c and s for one rotation after the other.
     */
    void rotate(FloatBlock a, float[] pairs);
}
