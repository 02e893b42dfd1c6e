package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.vecbridge.examples.KalmanFilter;
import dev.vecbridge.linalg.D1;
import dev.vecbridge.linalg.D2;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class KalmanFilterTest {
    /** By hand: the prediction is (1, 1) with the covariance [[3, 1], [1, 2]], so the gain is (3/4, 1/4). */
    @Test
    void oneStepMatchesTheFormulas() {
        MatNd<D2, D2> identity = MatNd.identity(Dim.D2);
        MatNd<D1, D2> sensor = MatNd.ofRows(Dim.D1, Dim.D2, 1, 0);
        KalmanFilter<D2> filter = new KalmanFilter<>(VecNd.of(Dim.D2, 0, 1), identity)
                .predict(MatNd.ofRows(Dim.D2, Dim.D2, 1, 1, 0, 1), identity)
                .update(VecNd.of(Dim.D1, 5), sensor, MatNd.identity(Dim.D1));
        assertArrayEquals(new double[] {4, 2}, filter.mean().toArray(), 1e-15);
        assertArrayEquals(
                new double[] {0.75, 0.25, 0.25, 1.75}, filter.covariance().toArray(), 1e-15);
    }

    @Test
    void theProgramFindsTheVelocityThatItNeverSees() {
        String estimate =
                Command.main(KalmanFilter.class).ok().out().lines().toList().getLast();
        double[] state = Pattern.compile("-?\\d+\\.\\d+")
                .matcher(estimate)
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
        assertArrayEquals(new double[] {110, -30}, Arrays.copyOf(state, 2), 0.6);
        assertArrayEquals(new double[] {0.5, -0.25}, Arrays.copyOfRange(state, 2, 4), 0.025);
    }
}
