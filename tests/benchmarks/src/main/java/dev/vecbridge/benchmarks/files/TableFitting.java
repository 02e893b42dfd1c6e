package dev.vecbridge.benchmarks.files;

import dev.vecbridge.io.NumberTable;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.Dyn;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.linalg.VecNd;
import dev.vecbridge.stats.LabeledDataSet;
import dev.vecbridge.stats.LinearRegression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Tables of ten columns, read and fitted, for how time and memory grow with the rows. */
@State(Scope.Benchmark)
@Fork(jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
public class TableFitting {
    private static final int COLUMNS = 10;

    @Param({"100000", "1000000"})
    public int rows;

    private Path file = Path.of("");

    @Setup
    public void write() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        MatNd<Dyn, Dyn> numbers = MatNd.zeros(Dim.of(rows), Dim.of(COLUMNS)).fillGaussian(random);
        numbers.column(0).set(numbers.mul(VecNd.generate(numbers.columnDim(), j -> j + 1.0)));
        file = Files.createTempFile("vecbridge-bench", ".csv");
        List<String> names = IntStream.range(0, COLUMNS)
                .mapToObj(j -> j == 0 ? "y" : "x" + j)
                .toList();
        // Six decimals, as measurements have.
        NumberTable.of(names, numbers.map(value -> Math.rint(value * 1e6) / 1e6))
                .write(file);
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Object vecbridgeRead() throws IOException {
        return NumberTable.read(file);
    }

    @Benchmark
    public Object vecbridgeReadAndFit() throws IOException {
        return LinearRegression.fit(
                LabeledDataSet.of(NumberTable.read(file), "y").withIntercept());
    }
}
