package dev.vecbridge.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
        assertTrue(Figures.of(works, "").contains("| B | 100.00 ns ±0% | 25.0× |  |  |  |"));
    }

    @Test
    void shortBatchesGetColumnsOfTheirOwnAndStayOutOfTheMean() {
        List<Work> works = Work.of(List.of(
                new Measurement("batch.A", "joml", 400, 0, 0),
                new Measurement("batch.A", "vecbridge", 100, 0, 0),
                new Measurement("batch.ShortBatch count=4 work=A", "joml", 5, 0, 0),
                new Measurement("batch.ShortBatch count=4 work=A", "vecbridge", 10, 0, 0),
                new Measurement("batch.ShortBatch count=16 work=A", "joml", 18, 0, 0),
                new Measurement("batch.ShortBatch count=16 work=A", "vecbridge", 12, 0, 0)));
        assertTrue(Figures.of(works, "").contains("| Twenty common batch operations | 1 | 4.0× | 4.0× | 4.0× |"));
        assertTrue(Figures.of(works, "").contains("| A | 100.00 ns ±0% | 4.0× |  | 1.50× | 0.50× |"));
        assertTrue(Goal.SHORT_BATCHES.line(works).contains("0.50x of  1.00x  SHORT"));
    }

    @Test
    void theManualLeavesOutWhatIsUncertainByMoreThanAQuarter() {
        List<Work> works = Work.of(List.of(
                new Measurement("batch.Sure", "joml", 400, 100, 0),
                new Measurement("batch.Sure", "vecbridge", 100, 25, 0),
                new Measurement("batch.Ours", "joml", 900, 0, 0),
                new Measurement("batch.Ours", "vecbridge", 100, 26, 0),
                new Measurement("batch.Theirs", "jomlFast", 700, 200, 0),
                new Measurement("batch.Theirs", "jomlSlow", 900, 0, 0),
                new Measurement("batch.Theirs", "vecbridge", 100, 0, 0)));
        String page = Figures.of(works, "") + Chart.of(works);
        assertTrue(page.contains("| Twenty common batch operations | 1 | 4.0× |"));
        assertTrue(page.contains("| Theirs | 100.00 ns ±0% |  |"));
        assertFalse(page.contains("Ours"));
    }

    @Test
    void theSweepListsTheWorstFirstAndThoseWithNoPeerLast() {
        List<Work> works = Work.of(List.of(
                new Measurement("sweep.A[].a() packed", "copy", 1, 0, 0),
                new Measurement("sweep.A[].a() packed", "vecbridge", 100, 0, 0),
                new Measurement("sweep.A[].b() packed", "jomlObjects", 300, 0, 0),
                new Measurement("sweep.A[].b() packed", "vecbridge", 100, 0, 0),
                new Measurement("sweep.A[].c() packed", "jomlObjects", 50, 0, 0),
                new Measurement("sweep.A[].c() packed", "vecbridge", 100, 0, 0)));
        assertEquals(
                List.of("A[].c()", "A[].b()", "A[].a()"),
                SweepTable.of(works)
                        .lines()
                        .skip(2)
                        .map(line -> line.replaceFirst(" .*", ""))
                        .toList());
        assertTrue(Figures.of(works, "").contains("| packed | 1 | `c` 0.50× |"));
    }

    @Test
    void aNewRunReplacesAllFormsOfItsWorkAndKeepsTheRest(@TempDir Path root) throws IOException {
        Measurement other = new Measurement("a.B", "joml", 2, 0, 0);
        Measurement fresh = new Measurement("a.A", "vecbridge", 3, 0, Double.NaN);
        new Manual(root, "avx2").keep(List.of(new Measurement("a.A", "joml", 1, 0, 0), other));
        assertEquals(List.of(fresh, other), new Manual(root, "avx2").keep(List.of(fresh)));
    }
}
