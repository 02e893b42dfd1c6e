package dev.vecbridge.math;

import java.util.function.DoubleUnaryOperator;

/**
 * A real vector of any size and precision, for generic code. One {@code <V extends Vec<V>> V centroid(List<V> corners)}
 * serves 2D and 3D, and still can't mix them. Scalars are {@code double} here; the records have faster forms in their
 * own precision.
 *
 * @param <V> the vector's own type
 */
public sealed interface Vec<V extends Vec<V>> permits Vec2f, Vec3f, Vec4f, Vec2d, Vec3d, Vec4d {
    /** Returns the number of components. */
    int size();

    /**
     * Returns one component; x is at index 0.
     *
     * @throws IndexOutOfBoundsException if there is no such component
     */
    double getAsDouble(int index);

    /** Returns the sum. */
    V add(V other);

    /** Returns the difference. */
    V sub(V other);

    /** Returns the component-wise product. */
    V mul(V other);

    /** Returns the component-wise quotient. */
    V div(V other);

    /** Multiplies each component by {@code factor}. */
    V scale(double factor);

    /** Returns the opposite vector. */
    V negate();

    /** Returns the magnitude of each component. */
    V abs();

    /** Returns the smaller of each pair of components. */
    V min(V other);

    /** Returns the larger of each pair of components. */
    V max(V other);

    /** Applies {@code function} to each component. */
    V map(DoubleUnaryOperator function);

    /** Returns the vector halfway to {@code other}. */
    V midpoint(V other);

    /** Returns this direction at length 1. Zero stays zero. */
    V normalize();

    /** Returns the dot product, computed in double precision. */
    double dotAsDouble(V other);

    /** Returns the Euclidean length, computed in double precision. */
    double lengthAsDouble();

    /** Returns the angle to {@code other}, from 0 to 180 degrees. */
    Angle angleTo(V other);

    /** Tells whether any component is NaN. */
    boolean hasNaN();

    /** Tells whether no component differs from that of {@code other} by more than {@code tolerance}. */
    boolean isClose(V other, double tolerance);
}
