package dev.vecbridge.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** NIST's Statistical Reference Datasets, against the certified values in their headers. It prints the digits. */
class NistTest {
    private String text = "";
    private double[][] rows = {};

    private void load(String name) throws IOException {
        String data = System.getProperty("vecbridge.testdata", "");
        assumeFalse(data.isEmpty(), "-Dvecbridge.testdata is not set");
        text = Files.readString(Path.of(data, "nist", name + ".dat"), StandardCharsets.ISO_8859_1);
        rows = text.substring(text.lastIndexOf("\nData:") + 1)
                .lines()
                .skip(1)
                .filter(line -> line.matches(".*\\d.*"))
                .map(line -> Stream.of(line.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[] certified(String before) {
        return Pattern.compile("(?m)" + before + " +(-?\\d[-+.\\dE]*)")
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }

    /** Holds the worst entry to so many digits. Certified values have 15, and one of 0 is judged absolutely. */
    private static String digits(String what, double needed, double[] expected, double... actual) {
        assertEquals(expected.length, actual.length, what);
        double digits = 15;
        for (int i = 0; i < expected.length; i++) {
            digits = Math.min(
                    digits,
                    -Math.log10(Math.abs(actual[i] - expected[i]) / (expected[i] == 0 ? 1 : Math.abs(expected[i]))));
        }
        assertTrue(digits >= needed, what + " has " + digits + " digits");
        return String.format(Locale.ROOT, " %s %.1f", what, digits);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Norris", "NoInt1", "Longley", "Wampler1", "Wampler4"})
    void regressions(String name) throws IOException {
        load(name);
        double[] coefficients = certified("^ +B\\d");
        int firstPower = name.equals("NoInt1") ? 1 : 0;
        MatNd<Dyn, Dyn> x = MatNd.generate(
                Dim.of(rows.length),
                Dim.of(coefficients.length),
                (i, j) -> rows[0].length == 2
                        ? Math.pow(rows[(int) i][1], j + firstPower)
                        : j == 0 ? 1 : rows[(int) i][(int) j]);
        VecNd<Dyn> y = MatNd.ofRows(rows).column(0);
        for (boolean svd : new boolean[] {false, true}) {
            var fit = svd ? LinearRegression.fitBySvd(x, y) : LinearRegression.fit(x, y);
            System.out.println(name
                    + (svd ? " SVD:" : " QR:")
                    + digits(
                            "coefficients", 12, coefficients, fit.coefficients().toArray())
                    + digits(
                            "errors",
                            10,
                            certified("^ +B\\d +\\S+"),
                            fit.standardErrors().toArray())
                    + digits("deviation", 12, certified("^ +Standard Deviation"), fit.residualStandardDeviation())
                    + digits("R2", 14, certified("R-Squared"), fit.rSquared()));
        }
    }

    @ParameterizedTest
    @CsvSource({"Michelso, 13", "NumAcc1, 15", "NumAcc3, 9"})
    void summariesInOnePassAndMerged(String name, int deviationDigits) throws IOException {
        load(name);
        VecNd<Dyn> values = MatNd.ofRows(rows).column(0);
        long cut = values.size() / 3;
        for (Summary summary :
                List.of(Summary.of(values), Summary.of(values.take(cut)).merge(Summary.of(values.drop(cut))))) {
            System.out.println(name + ":" + digits("mean", 14, certified("ybar:"), summary.mean())
                    + digits("deviation", deviationDigits, certified("n-1\\) +s:"), summary.standardDeviation()));
        }
    }
}
