package dev.vecbridge.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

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
}
