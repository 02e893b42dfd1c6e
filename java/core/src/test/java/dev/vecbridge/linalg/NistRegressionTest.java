package dev.vecbridge.linalg;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** NIST's Statistical Reference Datasets, whose headers have the certified coefficients. */
class NistRegressionTest {
    @ParameterizedTest
    @ValueSource(strings = {"Norris", "NoInt1", "Longley", "Wampler1", "Wampler4"})
    void everyCoefficientHasTwelveDigits(String name) throws IOException {
        String folder = System.getProperty("vecbridge.testdata", "");
        assumeFalse(folder.isEmpty(), "no -Dvecbridge.testdata");
        Map<Integer, Double> certified = new LinkedHashMap<>();
        List<String[]> rows = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(folder, "nist", name + ".dat"))) {
            String[] words = line.strip().split("\\s+", -1);
            if (words[0].matches("B\\d+")) {
                certified.put(Integer.valueOf(words[0].substring(1)), Double.valueOf(words[1]));
            } else if (words[0].equals("Data:")) {
                rows.clear();
            } else if (!line.isBlank()) {
                rows.add(words);
            }
        }
        List<Integer> terms = List.copyOf(certified.keySet());
        assertFalse(terms.isEmpty());
        Dim<Dyn> count = Dim.of(rows.size());
        VecNd<Dyn> y = VecNd.generate(count, i -> Double.parseDouble(rows.get((int) i)[0]));
        var x = MatNd.generate(count, Dim.of(terms.size()), (i, j) -> predictor(rows.get((int) i), terms.get((int) j)));
        VecNd<Dyn> fitted = Linalg.leastSquares(x, y);
        double worst = 0;
        for (int j = 0; j < terms.size(); j++) {
            double expected = certified.getOrDefault(terms.get(j), Double.NaN);
            worst = Math.max(worst, Math.abs((fitted.get(j) - expected) / expected));
        }

        assertTrue(worst <= 1e-12, "a relative error of " + worst);
    }

    /** A set with one predictor is a polynomial in it. */
    private static double predictor(String[] row, int term) {
        return term == 0 || row.length == 2
                ? Math.pow(Double.parseDouble(row[1]), term)
                : Double.parseDouble(row[term]);
    }
}
