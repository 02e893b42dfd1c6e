package dev.vecbridge.linalg.factor;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Sorts indices. */
final class Order {
    private Order() {}

    /** Returns the indices by ascending key. Equal ones keep their order. */
    static int[] ascending(int count, IntToDoubleFunction key) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
