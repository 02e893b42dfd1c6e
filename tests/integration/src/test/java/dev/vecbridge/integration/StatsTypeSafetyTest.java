package dev.vecbridge.integration;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatsTypeSafetyTest {
    private static final Javac JAVAC = new Javac("dev.vecbridge.linalg.*", "dev.vecbridge.stats.*");
    private static final String GIVEN = """
            enum Samples {} enum Houses {} enum Cars {}
            MatNd<Samples, Houses> x = null; MatNd<Samples, Cars> other = null;
            VecNd<Samples> y = null; VecNd<Houses> house = null; VecNd<Cars> car = null;
            var fit = LinearRegression.fit(x, y); var pca = Pca.fit(x, Dim.D2);
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit.predict(car)                | fit.predict(house)
            fit.predict(other)              | fit.predict(x)
            LinearRegression.fit(x, house)  | LinearRegression.fit(x, y)
            DataSet.of(x).withLabels(house) | DataSet.of(x).withLabels(y)
            pca.project(car)                | pca.project(house)
            pca.reconstruct(house)          | pca.reconstruct(pca.project(house))
            Estimator.beta().merge(Estimator.pert()) | Estimator.pert().merge(Estimator.pert())
            LinearRegression.fit(DataSet.of(x).withIntercept().withLabels(y)).predict(house) | fit.predict(house)
            """)
    void theWrongFeaturesDontCompile(String wrong, String right) {
        JAVAC.assertRejects(GIVEN + wrong + ";", GIVEN + right + ";");
    }
}
