package dev.vecbridge.linalg;

import dev.vecbridge.linalg.factor.ScaledProduct;
import dev.vecbridge.linalg.ops.FloatAccess;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A closed, axis-aligned box in any number of dimensions. It is immutable. It is empty if its minimum exceeds its
 * maximum on some axis: then it contains nothing, a union ignores it, and it equals every other empty box of its size.
 * A point or box of another size gets an {@link IllegalArgumentException}.
 *
 * @param <N> the name of the number of dimensions
 */
public final class BoundsNf<N> {
    private final VecNf<N> min;
    private final VecNf<N> max;
    private final boolean empty;

    /** Creates the box from copies of its corners. It is empty if {@code min} exceeds {@code max} on any axis. */
    public BoundsNf(VecNf<N> min, VecNf<N> max) {
        FloatAccess.sameShape("the corners of a box", min.block, max.block);
        empty = anyExceeds(min, max);
        this.min = (empty ? VecNf.filled(min.dim(), Float.POSITIVE_INFINITY) : min.copy()).asReadOnly();
        this.max = (empty ? VecNf.filled(min.dim(), Float.NEGATIVE_INFINITY) : max.copy()).asReadOnly();
    }

    private static <N> boolean anyExceeds(VecNf<N> a, VecNf<N> b) {
        return a.zipWith(b, (x, y) -> x > y ? 1 : 0).max() > 0;
    }

    private static <N> boolean allAtMost(VecNf<N> a, VecNf<N> b) {
        return a.zipWith(b, (x, y) -> x <= y ? 1 : 0).min() > 0;
    }

    /** Returns the box with two opposite corners, in any order. */
    public static <N> BoundsNf<N> of(VecNf<N> a, VecNf<N> b) {
        return new BoundsNf<>(a.min(b), a.max(b));
    }

    /** Returns the empty box. In no dimensions there is none: the one box there holds the one point. */
    public static <N> BoundsNf<N> empty(Dim<N> dim) {
        return new BoundsNf<>(VecNf.filled(dim, 1), VecNf.zeros(dim));
    }

    /** Returns the smallest box that holds each row of a matrix as a point. NaN spreads. */
    public static <N> BoundsNf<N> ofRows(MatNf<?, N> points) {
        return new BoundsNf<>(
                VecNf.generate(points.columnDim(), j -> points.column(j).min()),
                VecNf.generate(points.columnDim(), j -> points.column(j).max()));
    }

    /** Returns the least corner, as a read-only view. That of an empty box is at positive infinity. */
    public VecNf<N> min() {
        return min;
    }

    /** Returns the greatest corner, as a read-only view. That of an empty box is at negative infinity. */
    public VecNf<N> max() {
        return max;
    }

    /** Tells whether the box holds no point. A flat one isn't empty. */
    public boolean isEmpty() {
        return empty;
    }

    /** Returns the middle, which for an empty box is NaN. */
    public VecNf<N> center() {
        return min.zipWith(max, (a, b) -> Double.isFinite(a + b) ? (a + b) / 2 : a / 2 + b / 2);
    }

    /** Returns the vector from {@code min} to {@code max}: zero if this is empty. */
    public VecNf<N> diagonal() {
        return empty ? VecNf.zeros(min.dim()) : max.sub(min);
    }

    /** Returns the product of the lengths. */
    public float volume() {
        VecNf<N> sides = diagonal();
        ScaledProduct volume = new ScaledProduct(1, 0);
        for (long i = 0; i < sides.size(); i++) {
            volume = volume.times(sides.get(i));
        }
        return (float) volume.value();
    }

    /** Tells whether a point is inside or on the boundary. */
    public boolean contains(VecNf<N> point) {
        return allAtMost(min, point) && allAtMost(point, max);
    }

    /** Tells whether every point of another box is in this one. */
    public boolean contains(BoundsNf<N> other) {
        return allAtMost(min, other.min) && allAtMost(other.max, max);
    }

    /** Tells whether the boxes share a point. */
    public boolean overlaps(BoundsNf<N> other) {
        return allAtMost(min.max(other.min), max.min(other.max));
    }

    /** Returns the smallest box that holds this one and a point. */
    public BoundsNf<N> union(VecNf<N> point) {
        return new BoundsNf<>(min.min(point), max.max(point));
    }

    /** Returns the smallest box that holds both. */
    public BoundsNf<N> union(BoundsNf<N> other) {
        return new BoundsNf<>(min.min(other.min), max.max(other.max));
    }

    /** Returns the points that both hold. */
    public BoundsNf<N> intersection(BoundsNf<N> other) {
        return new BoundsNf<>(/* min= */ min.max(other.min), /* max= */ max.min(other.max));
    }

    /**
     * Returns the point of the box that is closest to a given one.
     *
     * @throws IllegalStateException if the box is empty
     */
    public VecNf<N> closestPoint(VecNf<N> point) {
        if (empty) {
            throw new IllegalStateException("an empty box has no point");
        }
        return point.max(min).min(max);
    }

    /** Returns how far a point is from the box: 0 inside, and +∞ if the box is empty. */
    public float distance(VecNf<N> point) {
        return empty ? Float.POSITIVE_INFINITY : closestPoint(point).distance(point);
    }

    // twin: swap
    /** Returns the box between the same corners, each as the nearest vector of {@code double} entries. */
    public BoundsNd<N> toDouble() {
        return new BoundsNd<>(min.toDouble(), max.toDouble());
    }
    // twin: end

    /**
     * Returns a uniformly random point of a finite box.
     *
     * @throws IllegalStateException if the box is empty
     */
    public VecNf<N> sample(RandomGenerator random) {
        return closestPoint(min.zipWith(max, (a, b) -> {
            double share = random.nextDouble();
            return (1 - share) * a + share * b;
        }));
    }

    @Override
    @SuppressWarnings("exports") // Callers need no JSpecify.
    public boolean equals(@Nullable Object other) {
        return other instanceof BoundsNf<?> box && min.equals(box.min) && max.equals(box.max);
    }

    @Override
    public int hashCode() {
        return Objects.hash(min, max);
    }

    /** Returns the corners, as in {@code BoundsNf[min=[0.0, 1.0], max=[2.0, 3.0]]}. */
    @Override
    public String toString() {
        return "BoundsNf[min=" + min + ", max=" + max + "]";
    }
}
