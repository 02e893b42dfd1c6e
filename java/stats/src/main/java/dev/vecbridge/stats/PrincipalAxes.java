package dev.vecbridge.stats;

import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;

/**
 * Makes the choices that a decomposition leaves to rounding: the sign of each axis, and the axes within a space of
 * equal variance or of none. Each axis is turned, as far as it is free to, toward the feature that it can come nearest
 * to.
 */
final class PrincipalAxes {
    /** Rounding moves an axis by an ULP over the gap to the next variance, so a tie of entries needs more room. */
    private static final double SAME_ENTRY = 1e-8;

    private static final double SAME_VALUE = 1e-12;
    private static final double CANCELLED = 1e-14;

    private PrincipalAxes() {}

    /** Settles the first so many columns, in place. Their singular values are in falling order. */
    static <F> void settle(MatNd<F, ?> axes, VecNd<?> values, long samples, long count) {
        // Centring takes one dimension from the samples.
        long rank = Math.min(values.size(), samples - 1);
        while (rank > 0 && isRounding(axes, values, rank - 1)) {
            rank--;
        }
        turn(axes, values.slice(0, rank), Math.min(rank, count));
        for (long k = rank; k < count; k++) {
            complete(axes, k);
        }
    }

    /** Tells whether the features cancel along an axis, to rounding. Small features alone have a real variance. */
    private static boolean isRounding(MatNd<?, ?> axes, VecNd<?> values, long k) {
        if (values.get(k) > CANCELLED * values.length() * Math.sqrt((double) axes.rows())) {
            return false;
        }
        double uncancelled = 0;
        for (long j = 0; j < axes.rows(); j++) {
            // The axis that a feature has most of stands for its size.
            double size = 0;
            for (long i = 0; i < values.size(); i++) {
                size = Math.max(size, Math.abs(axes.get(j, i)) * values.get(i));
            }
            uncancelled += Math.abs(axes.get(j, k)) * size;
        }
        return values.get(k) <= CANCELLED * uncancelled;
    }

    /** Replaces an axis by what the earlier ones leave of the feature that they leave most of. */
    private static <F> void complete(MatNd<F, ?> axes, long k) {
        long feature = firstOfTheLargest(VecNd.generate(
                axes.rowDim(), i -> 1 - Math.pow(axes.row(i).slice(0, k).length(), 2)));
        VecNd<F> axis = axes.column(k);
        axis.fill(0).set(feature, 1);
        // The second pass takes off what rounding left of the first.
        for (long step = 0; step < 2 * k; step++) {
            VecNd<F> earlier = axes.column(step % k);
            axis.addScaledInPlace(earlier, -axis.dot(earlier));
        }
        axis.mulInPlace(1 / axis.length());
    }

    private static <F> void turn(MatNd<F, ?> axes, VecNd<?> values, long count) {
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
        return firstOfTheLargest(
                VecNd.generate(axes.rowDim(), i -> axes.row(i).slice(from, to).length()));
    }

    private static long firstOfTheLargest(VecNd<?> lengths) {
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
