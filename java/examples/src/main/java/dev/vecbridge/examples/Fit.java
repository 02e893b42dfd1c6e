package dev.vecbridge.examples;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.NumberTable;
import dev.vecbridge.io.TableOptions;
import dev.vecbridge.io.TableOptions.Gaps;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.stats.Histogram;
import dev.vecbridge.stats.LabeledDataSet;
import dev.vecbridge.stats.LinearRegression;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    /** The library's messages name its options. These are their flags. */
    private static final Map<String, String> FLAGS = Map.of(
            "(withColumns)", "(--predictors)",
            "(withColumnIndices)", "(--response and --predictors take numbers from 1)",
            "(withGaps)", "(--skip-gaps)",
            "(withTotalsCheck)", "(--no-totals-check)",
            "(withDecimalMark)", "(--decimal-mark)",
            "(withHeader)", "(--header)",
            "(withComments)", "(--comments or --no-comments)");

    @Parameters(paramLabel = "TABLE", description = "Cells separated by commas, semicolons, tabs or spaces.")
    Path file = Path.of("");

    @Option(
            names = "--response",
            required = true,
            paramLabel = "COLUMN",
            description = "The column to predict: its name, or its number from 1.")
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

    @Option(names = "--skip-gaps", description = "Leaves out the rows with an empty or missing value, and counts them.")
    boolean skipGaps;

    @Option(names = "--no-totals-check", description = "Takes a row that looks like a total or an average as a sample.")
    boolean noTotalsCheck;

    @Option(names = "--comments", negatable = true, description = "Says whether # begins a comment, or is text.")
    @Nullable
    Boolean comments;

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

    private long skippedRows;

    private Fit() {}

    /** Runs the command. */
    public static void main(String[] args) {
        System.exit(Commands.run(new Fit(), args));
    }

    @Override
    public Integer call() throws IOException {
        NumberTable table;
        try {
            table = read();
        } catch (FileFormatException e) {
            String message = Commands.describe(e);
            for (Map.Entry<String, String> flag : FLAGS.entrySet()) {
                message = message.replace(flag.getKey(), flag.getValue());
            }
            throw new IOException(message, e);
        }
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
        boolean byNumber = !header && chosen.stream().allMatch(name -> name.matches("[1-9][0-9]{0,8}|0"));
        if (!byNumber) {
            return read(options().withColumns(predictors.isEmpty() ? new String[0] : chosen.toArray(String[]::new)));
        }
        if (predictors.isEmpty()) {
            return numbered(read(options()), chosen);
        }
        // The numbers may be names, which only the whole header can show. Text or gaps in other columns don't matter.
        try {
            NumberTable all = numbered(NumberTable.read(file, options().withGaps(Gaps.REFUSE)), chosen);
            return NumberTable.of(
                    chosen,
                    MatNd.ofColumns(
                            chosen.stream().map(all::column).map(VecNd::toArray).toArray(double[][]::new)));
        } catch (FileFormatException e) {
            if (chosen.contains("0") || !Files.isRegularFile(file)) {
                throw e;
            }
            int[] indices =
                    chosen.stream().mapToInt(name -> Integer.parseInt(name) - 1).toArray();
            return NumberTable.of(
                    chosen, read(options().withColumnIndices(indices)).matrix());
        }
    }

    private NumberTable read(TableOptions options) throws IOException {
        NumberTable table = NumberTable.read(file, options);
        skippedRows = table.skippedRowCount();
        return table;
    }

    private TableOptions options() {
        TableOptions options = TableOptions.DEFAULT
                .withGaps(skipGaps ? Gaps.SKIP_ROWS : Gaps.REFUSE)
                .withTotalsCheck(!noTotalsCheck);
        options = header ? options.withHeader(true) : options;
        options = comments == null ? options : options.withComments(comments);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
        options = delimiter == null ? options : options.withDelimiter(delimiter);
        return charset == null ? options : options.withCharset(charset);
    }

    /** Names the columns by their numbers, unless the header has the chosen ones. */
    private static NumberTable numbered(NumberTable table, List<String> chosen) {
        return table.columnNames().containsAll(chosen)
                ? table
                : NumberTable.of(
                        LongStream.rangeClosed(1, table.matrix().columns())
                                .mapToObj(Long::toString)
                                .toList(),
                        table.matrix());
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
        out.format("response: %s\nrows: %d\n", printable(name), rows);
        if (skipGaps) {
            out.format("rows skipped for gaps: %d\n", skippedRows);
        }
        out.format("rank: %d of %d\n\n", fit.rank(), terms.size());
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
