package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatNorms;
import dev.vecbridge.linalg.ops.FloatRange;
import dev.vecbridge.linalg.ops.Shifts;

/**
 * A Householder reflection {@code I - tau v vᵀ}, where v starts with 1.
 *
 * @param tau from 1 to 2, or 0 for the identity
 * @param beta the first entry of the reflected vector, whose others are zero
 */
record FloatReflector(float tau, float beta) {
    /** The norm of a shorter vector has too few digits to give an orthogonal reflection. */
    private static final float TINY = Float.MIN_NORMAL / FloatRange.EPSILON;

    /** Returns the reflection that takes a vector onto its first axis, and overwrites the vector with v. */
    static FloatReflector of(FloatBlock x) {
        float first = x.get(0, 0);
        FloatBlock tail = x.from(1, 0);
        double rest = FloatNorms.euclidean(tail);
        if (rest == 0) {
            x.set(0, 0, 1);
            return new FloatReflector(0, first);
        }
        double beta = -Math.copySign(Math.hypot(first, rest), first);
        if (Math.abs(beta) < TINY) {
            int shift = -Shifts.exponent(beta);
            FloatReflector scaled = of(FloatRange.shift(x, shift));
            return new FloatReflector(scaled.tau, Math.scalb(scaled.beta, -shift));
        }
        FloatEntries.divide(tail, (float) (first - beta));
        x.set(0, 0, 1);
        return new FloatReflector((float) ((beta - first) / beta), (float) beta);
    }
}
