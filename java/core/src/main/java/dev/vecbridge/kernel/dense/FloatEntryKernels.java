package dev.vecbridge.kernel.dense;

import dev.vecbridge.kernel.dispatch.Family;

/** Works entry by entry on blocks of one shape. A destination is either exactly an input or shares nothing with one. */
public interface FloatEntryKernels {
    /** The implementations. */
    Family<FloatEntryKernels> FAMILY = Family.of(new JavaFloatEntryKernels(), NativeFloatEntryKernels::new);

    /** Copies {@code a} to {@code c}. */
    void copy(FloatBlock a, FloatBlock c);

    /** Combines {@code a} and {@code b} into {@code c}. Only {@link Combination#AXPY} uses {@code alpha}. */
    void combine(Combination op, float alpha, FloatBlock a, FloatBlock b, FloatBlock c);

    /** Reduces the entries to one number. A sum may overflow on the way. */
    double reduce(Reduction op, FloatBlock a, FloatBlock b);
}
