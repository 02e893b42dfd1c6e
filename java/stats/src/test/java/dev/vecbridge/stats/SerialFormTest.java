package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.VecNd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code accumulators.ser} holds {@link #originals()} as the first version wrote them. It must never change. */
class SerialFormTest {
    private static final Path STORED = Path.of("src/test/resources/accumulators.ser");

    static Object[] originals() {
        return new Object[] {
            Summary.of(1, 2, 9).observe(4, 2),
            new VectorSummary<>(Dim.of(2)).observe(VecNd.of(1, 2)).observe(VecNd.of(3, 8)),
            new MedianOfMeans(2).observe(1).observe(5).observe(3),
            Histogram.dense(0, 1, 2).observe(-1).observe(0.7, 2).observe(3, 4),
            Histogram.sparse(0.5).observe(-1).observe(7, 2),
            Estimator.gaussian().observe(1).observe(3),
            Estimator.logNormal().observe(1).observe(3),
            Estimator.poisson().observe(1).observe(3),
            Estimator.binomial(4).observe(1).observe(2),
            Estimator.beta().observe(0.25).observe(0.5),
            Estimator.pert().observe(1).observe(2).observe(4),
            Estimator.pert(0, 5).observe(2)
        };
    }

    static byte[] bytes(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    /** Observes one more value, so that all of the state shows in the result. */
    private static Object goOn(Object accumulator) {
        return switch (accumulator) {
            case Summary summary -> List.of(summary.observe(1).toString(), summary.skewness());
            case VectorSummary<?> summary -> goOnWithVectors(summary);
            case MedianOfMeans median -> median.observe(1).estimate();
            case Histogram histogram ->
                histogram.observe(1).plot() + draws(histogram, 3).sum();
            default -> ((Estimator<?>) accumulator).observe(1).distribution();
        };
    }

    private static <N> Object goOnWithVectors(VectorSummary<N> summary) {
        return List.of(summary.observe(summary.mean().mul(2)).mean(), summary.covariance(), summary.count());
    }

    @Test
    void storedBytesGoOnAsTheOriginalsDo() throws IOException, ClassNotFoundException {
        for (byte[] bytes : List.of(Files.readAllBytes(STORED), bytes(originals()))) {
            Object[] restored = (Object[]) read(bytes);
            assertEquals(4, ((Summary) restored[0]).mean());
            assertEquals(
                    Stream.of(originals()).map(SerialFormTest::goOn).toList(),
                    Stream.of(restored).map(SerialFormTest::goOn).toList());
        }
    }

    @Test
    void anImpossibleStateIsRefused() throws IOException {
        String valid = HexFormat.of().formatHex(bytes(new Summary().observe(1, 7.25)));
        String damaged = valid.replace(
                Long.toHexString(Double.doubleToLongBits(7.25)), Long.toHexString(Double.doubleToLongBits(-7.25)));
        assertThrows(InvalidObjectException.class, () -> read(HexFormat.of().parseHex(damaged)));
    }
}
