package dev.vecbridge.examples;

import dev.vecbridge.linalg.D2;
import dev.vecbridge.linalg.D4;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Linalg;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * A linear Kalman filter. A product in the wrong order, or a forgotten transpose of the sensor, doesn't compile.
 *
 * @param <S> the name of the state's size
 * @param mean the estimate of the state
 * @param covariance how uncertain that is
 */
public record KalmanFilter<S>(VecNd<S> mean, MatNd<S, S> covariance) {
    /** Returns the estimate a step later, where the state becomes {@code motion · state} plus noise. */
    public KalmanFilter<S> predict(MatNd<S, S> motion, MatNd<S, S> noise) {
        return new KalmanFilter<>(
                motion.mul(mean), motion.mul(covariance).mulTranspose(motion).add(noise));
    }

    /** Returns the estimate after a reading, which is {@code sensor · state} plus noise. */
    public <M> KalmanFilter<S> update(VecNd<M> reading, MatNd<M, S> sensor, MatNd<M, M> noise) {
        MatNd<M, S> seen = sensor.mul(covariance);
        MatNd<S, M> gain = Linalg.cholesky(seen.mulTranspose(sensor).add(noise))
                .solve(seen)
                .transpose();
        // Joseph's form of the covariance, which stays positive definite despite rounding.
        MatNd<S, S> kept = MatNd.identity(mean.dim()).sub(gain.mul(sensor));
        return new KalmanFilter<>(
                mean.add(gain.mul(reading.sub(sensor.mul(mean)))),
                kept.mul(covariance).mulTranspose(kept).add(gain.mul(noise).mulTranspose(gain)));
    }

    /** Finds the position and velocity of a point in the plane, from noisy readings of its position alone. */
    public static void main(String[] args) {
        MatNd<D4, D4> motion = MatNd.identity(Dim.D4).set(0, 2, 1).set(1, 3, 1);
        MatNd<D4, D4> drift = MatNd.identity(Dim.D4).mul(1e-6);
        MatNd<D2, D4> sensor = MatNd.identity(Dim.D2, Dim.D4);
        RandomGenerator random = new SplittableRandom(1);

        VecNd<D4> truth = VecNd.of(Dim.D4, 10, 20, 0.5, -0.25);
        var filter =
                new KalmanFilter<>(VecNd.zeros(Dim.D4), MatNd.identity(Dim.D4).mul(1e4));
        for (int step = 0; step < 200; step++) {
            truth = motion.mul(truth);
            VecNd<D2> reading = sensor.mul(truth).add(VecNd.zeros(Dim.D2).fillGaussian(random));
            filter = filter.predict(motion, drift).update(reading, sensor, MatNd.identity(Dim.D2));
        }
        System.out.println("truth     " + truth.toPrettyString(2));
        System.out.println("estimate  " + filter.mean().toPrettyString(2));
    }
}
