package dev.vecbridge.examples;

import dev.vecbridge.io.NumberTable;
import dev.vecbridge.io.TableOptions;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.stats.Histogram;
import dev.vecbridge.stats.LabeledDataSet;
import dev.vecbridge.stats.LinearRegression;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fits one column of a table to the others, and prints the result. */
@Command(
        name = "fit",
        description = "Prints a linear regression on a table of numbers, with a histogram of its residuals.",
        sortOptions = false)
public final class Fit implements Callable<Integer> {
    @Parameters(paramLabel = "TABLE", description = "Cells separated by commas, semicolons, tabs or spaces.")
    Path file = Path.of("");

    @Option(
            names = "--response",
            required = true,
            paramLabel = "COLUMN",
            description = "The column to predict: its name, or without a header its number from 1.")
    String response = "";

    @Option(
            names = "--predictors",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns to predict it from. All the others, if left out.")
    List<String> predictors = new ArrayList<>();

    @Option(names = "--no-intercept", description = "Fits no constant term.")
    boolean noIntercept;

    @Option(names = "--svd", description = "Fits by SVD, which takes predictors that depend on each other.")
    boolean svd;

    @Option(names = "--decimal-mark", paramLabel = ".|,", description = "Settles what 1,234 means.")
    @Nullable
    Character decimalMark;

    @Option(names = "--delimiter", paramLabel = "CHARACTER", description = "What separates the cells.")
    @Nullable
    Character delimiter;

    @Option(names = "--header", description = "Says that the table has a header, though names in it are numbers.")
    boolean header;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The code page, if it isn't Unicode or windows-1252.")
    @Nullable
    Charset charset;

    @Option(names = "--ascii", description = "Draws the histogram in plain ASCII.")
    boolean ascii;

    private Fit() {}

    /** Runs the command. */
    public static void main(String[] args) {
        System.exit(Commands.run(new Fit(), args));
    }

    @Override
    public Integer call() throws IOException {
        NumberTable table = read();
        LabeledDataSet<Dyn, Dyn> data = LabeledDataSet.of(table, response);
        if (data.data().featureNames().contains("")) {
            throw new IllegalArgumentException(
                    file + ": a column has no name, so it may be row numbers: choose the others with --predictors");
        }
        String name = table.columnNames().get(table.columnIndex(response));
        System.out.print(noIntercept ? report(name, data) : report(name, data.withIntercept()));
        return 0;
    }

    private NumberTable read() throws IOException {
        List<String> chosen =
                Stream.concat(Stream.of(response), predictors.stream()).toList();
        if (Set.copyOf(chosen).size() < chosen.size()) {
            throw new IllegalArgumentException("--response and --predictors name a column twice");
        }
        TableOptions options = header ? TableOptions.DEFAULT.withHeader(true) : TableOptions.DEFAULT;
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = delimiter == null ? options : options.withDelimiter(delimiter);
        options = charset == null ? options : options.withCharset(charset);
        boolean byNumber = !header && chosen.stream().allMatch(name -> name.matches("[0-9]+"));
        if (!predictors.isEmpty() && !byNumber) {
            return NumberTable.read(file, options.withColumns(chosen.toArray(String[]::new)));
        }
        NumberTable all = NumberTable.read(file, options);
        if (byNumber && all.columnNames().isEmpty()) {
            all = NumberTable.of(
                    LongStream.rangeClosed(1, all.matrix().columns())
                            .mapToObj(Long::toString)
                            .toList(),
                    all.matrix());
        }
        return predictors.isEmpty()
                ? all
                : NumberTable.of(
                        chosen,
                        MatNd.ofColumns(chosen.stream()
                                .map(all::column)
                                .map(VecNd::toArray)
                                .toArray(double[][]::new)));
    }

    private <F> String report(String name, LabeledDataSet<Dyn, F> data) {
        LinearRegression<Dyn, F> fit = svd ? LinearRegression.fitBySvd(data) : LinearRegression.fit(data);
        List<String> terms =
                data.data().featureNames().stream().map(Fit::printable).toList();
        String term =
                "%-" + Math.max(4, terms.stream().mapToInt(String::length).max().orElse(0)) + "s";
        long rows = fit.residuals().size();
        StringBuilder text = new StringBuilder();
        Formatter out = new Formatter(text, Locale.ROOT);
        out.format("response: %s\nrows: %d\nrank: %d of %d\n\n", printable(name), rows, fit.rank(), terms.size());
        out.format(term + " %22s %19s %10s %10s\n", "term", "coefficient", "standard error", "t", "p");
        VecNd<F> p = fit.pValues();
        for (int j = 0; j < terms.size(); j++) {
            double value = fit.coefficients().get(j);
            double error = fit.standardErrors().get(j);
            out.format(term + " %22.15g %19.12g %10.4g %10.3g\n", terms.get(j), value, error, value / error, p.get(j));
        }
        out.format("\nR squared: %.12g, adjusted %.12g\n", fit.rSquared(), fit.adjustedRSquared());
        out.format(
                "residual standard deviation: %.12g, on %d degrees of freedom\n",
                fit.residualStandardDeviation(), fit.degreesOfFreedom());
        Histogram histogram = Histogram.of(fit.residuals(), (int) Math.clamp(2 * Math.cbrt((double) rows), 5, 20));
        boolean unicode = !ascii && System.out.charset().newEncoder().canEncode(histogram.plot());
        return text + "\nresiduals:\n" + (unicode ? histogram.plot() : histogram.plotAscii());
    }

    /** A name comes from the file, and may hold line ends or a terminal's control codes. */
    private static String printable(String name) {
        return name.replaceAll("\\p{Cc}+", " ");
    }
}
