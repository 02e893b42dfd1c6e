package dev.vecbridge.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @Test
    void comparesOursWithTheFastestFormOfEachPeerOnTheSameWork() {
        String report = Report.of(List.of(
                new Measurement("Sum", "jomlArray", 9000, 90, 0),
                new Measurement("Sum", "jomlObjects", 6000, 600, 24),
                new Measurement("Sum", "ejml", 2e6, 0, 0),
                new Measurement("Sum", "vecbridgeAvx2", 500, 10, 0),
                new Measurement("Other", "joml", 1, 0, 0)));
        assertEquals(
                List.of(
                        "Sum",
                        "jomlArray 9.00 us +- 1% 0 B/op",
                        "jomlObjects 6.00 us +- 10% 24 B/op",
                        "ejml 2.00 ms +- 0% 0 B/op",
                        "vecbridgeAvx2 500.00 ns +- 2% 0 B/op 4000.00x ejml 12.00x joml",
                        "Other",
                        "joml 1.00 ns +- 0% 0 B/op"),
                report.lines()
                        .filter(line -> !line.isEmpty())
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList());
    }

    @Test
    void aGoalTakesTheWorstOrTheGeometricMean() {
        List<Work> works = Work.of(List.of(
                new Measurement("batch.A", "joml", 400, 0, 0), new Measurement("batch.A", "vecbridge", 100, 0, 0),
                new Measurement("batch.B", "joml", 2500, 0, 0), new Measurement("batch.B", "vecbridge", 100, 0, 0)));
        assertTrue(Goal.BATCH_MEAN.line(works).contains("10.00x of  4.50x  met  (2 works, 4.00x to 25.00x)"));
        assertTrue(new Goal("", ".*", "vecbridge", "joml", 8, false).line(works).contains("4.00x of  8.00x  SHORT"));
        assertTrue(Manual.figures(works).contains("| B | 100.00 ns ±0% | 0 B | 25.00× joml |  | joml 2.50 µs |"));
    }

    @Test
    void shortBatchesGetATableOfTheirOwnAndStayOutOfTheMean() {
        List<Work> works = Work.of(List.of(
                new Measurement("batch.A", "joml", 400, 0, 0), new Measurement("batch.A", "vecbridge", 100, 0, 0),
                new Measurement("batch.ShortBatch count=4 work=A", "joml", 5, 0, 0),
                        new Measurement("batch.ShortBatch count=4 work=A", "vecbridge", 10, 0, 0),
                new Measurement("batch.ShortBatch count=16 work=A", "joml", 24, 0, 0),
                        new Measurement("batch.ShortBatch count=16 work=A", "vecbridge", 12, 0, 0)));
        assertTrue(Manual.figures(works).contains("geometric mean is 4.0×"));
        assertTrue(Manual.figures(works).endsWith("| A | 4 | 10.00 ns | 0.50× | 16 | 12.00 ns | 2.00× |\n"));
        assertTrue(Goal.SHORT_BATCHES.line(works).contains("0.50x of  1.00x  SHORT"));
    }

    @Test
    void aNewRunReplacesAllFormsOfItsWorkAndKeepsTheRest(@TempDir Path root) throws IOException {
        Measurement other = new Measurement("a.B", "joml", 2, 0, 0);
        Measurement fresh = new Measurement("a.A", "vecbridge", 3, 0, Double.NaN);
        new Manual(root).keep(List.of(new Measurement("a.A", "joml", 1, 0, 0), other));
        assertEquals(List.of(fresh, other), new Manual(root).keep(List.of(fresh)));
    }
}
