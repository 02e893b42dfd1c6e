package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.io.NumberTable;
import dev.vecbridge.linalg.D2;
import dev.vecbridge.linalg.D4;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.math.SingularMatrixException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;

class LinearModelsTest {
    private final SplittableRandom random = new SplittableRandom(1);
    private final MatNd<Dyn, D4> x = MatNd.random(Dim.of(60), Dim.D4, random).mul(MatNd.random(Dim.D4, Dim.D4, random));
    private final VecNd<Dyn> y = x.mul(VecNd.of(Dim.D4, 1, -2, 3, 0)).add(VecNd.random(Dim.of(60), random));

    @Test
    void regressionAgreesWithCommonsMath() {
        for (boolean intercept : new boolean[] {true, false}) {
            OLSMultipleLinearRegression theirs = new OLSMultipleLinearRegression();
            theirs.setNoIntercept(!intercept);
            theirs.newSampleData(y.toArray(), x.toRows());
            LabeledDataSet<Dyn, D4> plain = DataSet.of(x).withLabels(y);
            LabeledDataSet<Dyn, Dyn> data =
                    intercept ? plain.withIntercept().as(y.dim(), Dim.of(5)) : plain.as(y.dim(), Dim.of(4));
            for (var ours : List.of(LinearRegression.fit(data), LinearRegression.fitBySvd(data))) {
                assertArrayEquals(
                        theirs.estimateRegressionParameters(),
                        ours.coefficients().toArray(),
                        1e-11);
                assertArrayEquals(
                        theirs.estimateRegressionParametersStandardErrors(),
                        ours.standardErrors().toArray(),
                        1e-11);
                assertArrayEquals(theirs.estimateResiduals(), ours.residuals().toArray(), 1e-12);
                assertEquals(theirs.calculateRSquared(), ours.rSquared(), 1e-13);
                assertEquals(theirs.calculateAdjustedRSquared(), ours.adjustedRSquared(), 1e-13);
                assertArrayEquals(
                        y.sub(ours.residuals()).toArray(),
                        ours.predict(data.features()).toArray(),
                        1e-13);
                assertEquals(
                        y.get(3) - ours.residuals().get(3),
                        ours.predict(data.features().row(3)),
                        1e-13);
            }
        }
        // A weak relation, since Commons Math rounds tiny p-values to 0.
        SimpleRegression line = new SimpleRegression();
        VecNd<Dyn> noise = VecNd.random(y.dim(), random);
        LongStream.range(0, 60).forEach(i -> line.addData(x.get(i, 0), noise.get(i)));
        assertNear(
                line.getSignificance(),
                LinearRegression.fit(DataSet.of(x.column(0).asColumn())
                                .withIntercept()
                                .withLabels(noise))
                        .pValues()
                        .get(1),
                1e-6);
    }

    @Test
    void unitsDecideNothing() {
        var plain = LinearRegression.fit(x, y);
        MatNd<Dyn, D4> scaled = x.mul(MatNd.ofDiagonal(VecNd.of(Dim.D4, 0x1p1000, 1, 0x1p-100, 0x1p40)));
        for (var fit : List.of(
                LinearRegression.fit(scaled, y.mul(0x1p900)), LinearRegression.fitBySvd(scaled, y.mul(0x1p900)))) {
            assertNear(
                    plain.coefficients().get(2) * 0x1p1000, fit.coefficients().get(2), 1e-15);
            assertNear(
                    plain.standardErrors().get(0) * 0x1p-100,
                    fit.standardErrors().get(0),
                    1e-13);
            assertNear(plain.rSquared(), fit.rSquared(), 1e-15);
        }
    }

    @Test
    void dependentFeaturesAreNamedByQrAndSharedBySvd() {
        var whole = LinearRegression.fit(x, y);
        var twice = x.column(0).mul(100).asColumn().stackColumns(x);
        assertFails(
                SingularMatrixException.class, "'x2' is a linear combination", () -> LinearRegression.fit(twice, y));
        var fit = LinearRegression.fitBySvd(twice, y);
        assertEquals(4, fit.rank());
        assertNear(
                whole.coefficients().get(0) * 100 / 10_001, fit.coefficients().get(0), 1e-9);
        assertNear(
                whole.standardErrors().get(0) * 100 / 10_001,
                fit.standardErrors().get(0),
                1e-9);
        assertNear(whole.residualStandardDeviation(), fit.residualStandardDeviation(), 1e-13);
        assertEquals(
                VecNd.zeros(Dim.D4),
                LinearRegression.fitBySvd(x.mul(0), y).coefficients().add(0));
        assertFails(SingularMatrixException.class, "'x1'", () -> LinearRegression.fit(x.mul(0), y));
    }

    @Test
    void indicatorsOfGroupsCountAsAnIntercept() {
        var fit = LinearRegression.fit(
                MatNd.ofRows(new double[][] {{1, 0}, {1, 0}, {0, 1}, {0, 1}}), VecNd.of(10, 12, 14, 16));
        assertNear(0.8, fit.rSquared(), 1e-15);
    }

    @Test
    void badDataIsNamed() {
        assertInvalid(
                "the feature at (2, 1) must be finite",
                () -> LinearRegression.fit(x.copy().set(2, 1, Double.NaN), y));
        assertInvalid(
                "the label at (5, 0)", () -> LinearRegression.fit(x, y.copy().set(5, Double.NEGATIVE_INFINITY)));
        assertInvalid("60 labels, not 3", () -> LinearRegression.fit(x, y.take(3)));
        assertInvalid("3 samples of 4", () -> LinearRegression.fit(x.subMatrix(0, 0, 3, 4), y.take(3)));
        assertTooFew("at least 5", LinearRegression.fit(x.subMatrix(0, 0, 4, 4), y.take(4))::standardErrors);
        assertInvalid("components must be from 1 to 4", () -> Pca.fit(x, Dim.D5));
        assertInvalid("at least 2", () -> Pca.fit(x.subMatrix(0, 0, 1, 4)));
    }

    @Test
    void pcaAgreesWithTheEigenvectorsThatCommonsMathFinds() {
        EigenDecomposition theirs = new EigenDecomposition(new Covariance(x.toRows()).getCovarianceMatrix());
        double[] values = theirs.getRealEigenvalues();
        Pca<D4, D2> pca = Pca.fit(x, Dim.D2);
        MatNd<Dyn, D2> scores = pca.project(x);
        for (int k = 0; k < 2; k++) {
            assertNear(values[k], pca.explainedVariance().get(k), 1e-12);
            assertNear(
                    values[k] / Arrays.stream(values).sum(),
                    pca.explainedVarianceRatio().get(k),
                    1e-12);
            VecNd<D4> axis = VecNd.of(Dim.D4, theirs.getEigenvector(k).toArray());
            assertArrayEquals(
                    axis.mul(Math.signum(axis.max() + axis.min())).toArray(),
                    pca.components().column(k).toArray(),
                    1e-12);
            assertNear(values[k], scores.column(k).lengthSquared() / 59, 1e-12);
        }
        assertNear(
                values[2] + values[3], Math.pow(pca.reconstruct(scores).sub(x).normFrobenius(), 2) / 59, 1e-11);
        var full = Pca.fit(x);
        assertArrayEquals(
                x.row(7).toArray(), full.reconstruct(full.project(x.row(7))).toArray(), 1e-14);
    }

    @Test
    void aTableBecomesADataSet() {
        NumberTable table =
                NumberTable.of(List.of("a", "y", "b"), MatNd.ofRows(new double[][] {{1, 2, 5}, {3, 4, 5}, {5, 9, 5}}));
        LabeledDataSet<Dyn, Dyn> data = LabeledDataSet.of(table, "y");
        assertEquals(
                List.of("(intercept)", "a", "b"), data.withIntercept().data().featureNames());
        assertEquals(VecNd.of(2, 4, 9), data.labels());
        assertArrayEquals(
                new double[] {-1, 0, 1, 0, 0, 0},
                data.data().standardized().features().toArray());
        assertEquals(VecNd.of(3, 5, 5), DataSet.of(table).summary().mean());
    }
}
