package dev.vecbridge.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.linalg.D1;
import dev.vecbridge.linalg.D4;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DependentFeaturesTest {
    private static final Dim<Dyn> ROWS = Dim.of(12);

    private static MatNd<Dyn, D4> equalColumns(double unit) {
        return MatNd.generate(ROWS, Dim.D4, (i, j) -> j == 0 ? 1 : j == 1 ? i % 3 : unit * (i * i % 7 + 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e-9, 1, 1e9, 1e30, 1e200})
    void equalColumnsShareTheirCoefficientInAnyUnit(double unit) {
        VecNd<Dyn> y = VecNd.generate(ROWS, i -> 1 + 2 * (i % 3) + 4 * (i * i % 7 + 1));
        LinearRegression<Dyn, D4> fit = LinearRegression.fitBySvd(equalColumns(unit), y);
        assertEquals(3, fit.rank());
        double[] expected = {1, 2, 2 / unit, 2 / unit};
        for (int j = 0; j < expected.length; j++) {
            assertEquals(expected[j], fit.coefficients().get(j), 1e-14 * expected[j]);
        }
    }

    @Test
    void equalColumnsShareTheStandardErrorOfOneAlone() {
        MatNd<Dyn, D4> x = equalColumns(1e9);
        VecNd<Dyn> y = VecNd.generate(ROWS, i -> i * i * i % 11);
        var alone = LinearRegression.fit(x.subMatrix(0, 0, 12, 3), y).standardErrors();
        VecNd<D4> shared = LinearRegression.fitBySvd(x, y).standardErrors();
        for (int j = 0; j < 4; j++) {
            double expected = j < 2 ? alone.get(j) : alone.get(2) / 2;
            assertEquals(expected, shared.get(j), 1e-13 * expected);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-16, 1e-15, 3e-15, 1e-14, 3e-14, 1e-13})
    void theCoefficientsAreThoseOfTheRankThatIsReported(double gap) {
        MatNd<Dyn, D4> x = equalColumns(1);
        x.column(3).addInPlace(VecNd.generate(ROWS, i -> i % 2 == 0 ? gap : -gap));
        LinearRegression<Dyn, D4> fit = LinearRegression.fitBySvd(x, VecNd.generate(ROWS, i -> i * i * i % 11));
        assertEquals(fit.rank() == 3, fit.coefficients().normInfinity() < 10);
    }

    @Test
    void aPointTooManyDeviationsAwayHasNoDensity() {
        MultivariateGaussian<D1> narrow =
                MultivariateGaussian.of(VecNd.zeros(Dim.D1), MatNd.filled(Dim.D1, Dim.D1, 1e-300));
        assertEquals(Double.NEGATIVE_INFINITY, narrow.logDensity(VecNd.filled(Dim.D1, 1e300)));
    }
}
