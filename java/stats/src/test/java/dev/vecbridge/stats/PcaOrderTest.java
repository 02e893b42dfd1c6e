package dev.vecbridge.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import dev.vecbridge.linalg.MatNd;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PcaOrderTest {
    private final Random random = new Random(1);

    private static MatNd<?, ?> axes(List<double[]> rows, boolean standardized) {
        var data = DataSet.of(MatNd.ofRows(rows.toArray(double[][]::new)));
        return Pca.fit((standardized ? data.standardized() : data).features()).components();
    }

    private void assertInAnyOrder(MatNd<?, ?> expected, List<double[]> rows, boolean standardized) {
        List<double[]> shuffled = new ArrayList<>(rows);
        for (int trial = 0; trial < 20; trial++) {
            Collections.shuffle(shuffled, random);
            assertArrayEquals(expected.toArray(), axes(shuffled, standardized).toArray(), 1e-10);
        }
    }

    @Test
    void ofEntriesThatTieTheFirstIsPositive() {
        double h = Math.sqrt(0.5);
        assertInAnyOrder(
                MatNd.ofRows(new double[][] {{h, h}, {-h, h}}),
                List.of(new double[][] {{1, 4}, {2, 3}, {3, 5}, {4, 1}}),
                true);
    }

    @Test
    void axesOfEqualVarianceLieNearFeatures() {
        List<double[]> hexagon = Stream.of(0, 1, 2, 3, 4, 5)
                .map(i -> new double[] {Math.cos(0.2 + i * Math.PI / 3), Math.sin(0.2 + i * Math.PI / 3)})
                .toList();
        assertInAnyOrder(MatNd.ofRows(new double[][] {{1, 0}, {0, 1}}), hexagon, false);
    }

    @Test
    void axesWithoutVarianceAreTheSameInAnyOrder() {
        List<double[]> wide =
                Stream.generate(() -> random.doubles(7).toArray()).limit(4).toList();
        assertInAnyOrder(axes(wide, false), wide, false);
        List<double[]> onALine = random.doubles(9)
                .mapToObj(x -> new double[] {x, 3 * x, -x, 0.7 * x})
                .toList();
        assertInAnyOrder(axes(onALine, false), onALine, false);
    }

    @Test
    void soAreThoseOfStandardizedSamplesWhoseRoundingDependsOnTheOrder() {
        for (int trial = 0; trial < 60; trial++) {
            List<double[]> wide = Stream.generate(() ->
                            random.ints(6, 0, 1000).mapToDouble(i -> 0.1 * i).toArray())
                    .limit(4)
                    .toList();
            MatNd<?, ?> axes = axes(wide, true);
            assertInAnyOrder(axes, wide, true);
            assertOrthonormal(axes);
        }
    }

    @Test
    void tinyFeaturesKeepTheOrderOfTheirVariances() {
        List<double[]> rows = List.of(
                new double[][] {{1, 1e-20, 1e-18}, {1, -1e-20, -1e-18}, {-1, 1e-20, -1e-18}, {-1, -1e-20, 1e-18}});
        assertInAnyOrder(MatNd.ofRows(new double[][] {{1, 0, 0}, {0, 0, 1}, {0, 1, 0}}), rows, false);
    }

    private static <F, K> void assertOrthonormal(MatNd<F, K> axes) {
        assertArrayEquals(
                MatNd.identity(axes.columnDim()).toArray(),
                axes.transpose().mul(axes).toArray(),
                1e-14);
    }
}
