package dev.vecbridge.stats;

import dev.vecbridge.linalg.VecNd;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A distribution that its class and a few numbers identify. */
abstract class Parametric implements Distribution {
    private final double[] parameters;

    Parametric(double... parameters) {
        this.parameters = parameters;
    }

    /** Returns a source of draws. Setting one up may cost more than a draw. */
    abstract DoubleSupplier sampler(RandomGenerator random);

    final double parameter(int index) {
        return parameters[index];
    }

    @Override
    public Double sample(RandomGenerator random) {
        return sampler(random).getAsDouble();
    }

    @Override
    public <N> VecNd<N> fill(RandomGenerator random, VecNd<N> dest) {
        DoubleSupplier sampler = sampler(random);
        for (long i = 0; i < dest.size(); i++) {
            dest.set(i, sampler.getAsDouble());
        }
        return dest;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parametric that
                && getClass().isInstance(that)
                && Arrays.equals(parameters, that.parameters);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(parameters);
    }

    @Override
    public String toString() {
        return Arrays.stream(parameters)
                .mapToObj(Labels::number)
                .collect(Collectors.joining(", ", getClass().getSimpleName() + "(", ")"));
    }
}
