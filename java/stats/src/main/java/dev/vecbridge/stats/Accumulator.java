package dev.vecbridge.stats;

import java.io.Serializable;
import java.util.function.Supplier;
import java.util.stream.Collector;

/**
 * Takes numbers one at a time, and keeps only what it needs of them. It isn't thread-safe: give each thread its own,
 * and merge them. Later versions of this library read its serialized form.
 *
 * @param <A> the accumulator's own type
 */
public interface Accumulator<A extends Accumulator<A>> extends Serializable {
    /**
     * Takes a value as if it came {@code weight} times, and returns this accumulator. A weight of 0 changes nothing.
     *
     * @throws IllegalArgumentException if the value isn't finite, or the weight isn't from 0 to 10¹⁰⁰
     */
    A observe(double value, double weight);

    /** Takes a value once, and returns this accumulator. */
    default A observe(double value) {
        return observe(value, 1);
    }

    /**
     * Takes all that another has observed, and returns this accumulator. The other stays as it is.
     *
     * @throws IllegalArgumentException if the two were made with different parameters, or the count or the weight would
     *     come near to overflowing. Then this one stays as it is too
     */
    A merge(A other);

    /** Returns a collector of numbers, for sequential and parallel streams, that starts from empty accumulators. */
    static <A extends Accumulator<A>> Collector<Number, ?, A> collector(Supplier<A> empty) {
        return Collector.of(
                empty, (accumulator, value) -> accumulator.observe(value.doubleValue()), Accumulator::merge);
    }
}
