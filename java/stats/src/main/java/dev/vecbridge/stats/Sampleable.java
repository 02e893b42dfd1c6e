package dev.vecbridge.stats;

import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * Something to draw random values from. A shape serves through a method reference, such as {@code triangle::sample}.
 *
 * @param <T> the type of the values
 */
@FunctionalInterface
public interface Sampleable<T> {
    /** Draws one value. All its randomness comes from the generator. */
    T sample(RandomGenerator random);

    /** Returns an endless, sequential stream of draws. */
    default Stream<T> samples(RandomGenerator random) {
        return Stream.generate(() -> sample(random));
    }

    /** Returns a source of this one's values after a function. */
    default <U> Sampleable<U> map(Function<? super T, ? extends U> function) {
        return random -> function.apply(sample(random));
    }
}
