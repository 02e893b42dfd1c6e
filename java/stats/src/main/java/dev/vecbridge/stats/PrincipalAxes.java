package dev.vecbridge.stats;

import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;

/**
 * Makes the choices that a decomposition leaves to rounding: the sign of each axis, and the axes within a space of
 * equal variance. Each axis is turned, as far as it is free to, toward the feature that it can come nearest to.
 */
final class PrincipalAxes {
    /** Rounding moves an axis by an ULP over the gap to the next variance, so a tie of entries needs more room. */
    private static final double SAME_ENTRY = 1e-8;

    private static final double SAME_VALUE = 1e-12;

    private PrincipalAxes() {}

    /** Settles the first so many columns, in place. Their singular values are in falling order. */
    static <F> void settle(MatNd<F, ?> axes, VecNd<?> values, long count) {
        long end = 0;
        for (long k = 0; k < count; k++) {
            if (k == end) {
                do {
                    end++;
                } while (end < values.size() && values.get(end) >= values.get(k) * (1 - SAME_VALUE));
            }
            long feature = nearestFeature(axes, k, end);
            VecNd<F> axis = axes.column(k);
            for (long other = k + 1; other < end; other++) {
                rotate(axis, axes.column(other), feature);
            }
            if (axis.get(feature) < 0) {
                axis.negate(axis);
            }
        }
    }

    /** Returns the first of the features that lie nearest to the space of some columns. */
    private static long nearestFeature(MatNd<?, ?> axes, long from, long to) {
        VecNd<?> lengths =
                VecNd.generate(axes.rowDim(), i -> axes.row(i).slice(from, to).length());
        double enough = lengths.max() * (1 - SAME_ENTRY);
        long feature = 0;
        while (lengths.get(feature) < enough) {
            feature++;
        }
        return feature;
    }

    /** Turns two axes in their plane, until the second has nothing of a feature. */
    private static <F> void rotate(VecNd<F> first, VecNd<F> second, long feature) {
        if (second.get(feature) == 0) {
            return;
        }
        double length = Math.hypot(first.get(feature), second.get(feature));
        double cos = first.get(feature) / length;
        double sin = second.get(feature) / length;
        VecNd<F> old = first.copy();
        first.mulInPlace(cos).addScaledInPlace(second, sin);
        second.mulInPlace(cos).addScaledInPlace(old, -sin);
    }
}
