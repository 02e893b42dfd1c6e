package dev.vecbridge.stats;

import static dev.vecbridge.stats.Asserts.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import dev.vecbridge.linalg.D2;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.VecNd;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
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

    /** Stores an accumulator with one field changed, and holds that it isn't read back. */
    private static void assertDamaged(Object accumulator, String name, Object value) throws Exception {
        Field field = accumulator.getClass().getDeclaredField(name);
        field.setAccessible(true);
        field.set(accumulator, value);
        byte[] bytes = bytes(accumulator);
        assertThrows(InvalidObjectException.class, () -> read(bytes), name + " = " + value);
    }

    @Test
    void noStoredNumberMayBeInfiniteOrNaN() throws Exception {
        for (int i = 0; i < originals().length; i++) {
            for (Field field : originals()[i].getClass().getDeclaredFields()) {
                if (field.getType() == double.class && !Modifier.isStatic(field.getModifiers())) {
                    for (double value : new double[] {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NaN}) {
                        assertDamaged(originals()[i], field.getName(), value);
                    }
                }
            }
        }
        assertDamaged(Histogram.dense(0, 1, 2), "dense", new double[] {1, Double.POSITIVE_INFINITY});
        assertDamaged(Histogram.sparse(1), "sparse", new TreeMap<>(Map.of(1L, Double.POSITIVE_INFINITY)));
        assertDamaged(originals()[1], "mean", new double[] {1, Double.NaN});
        assertDamaged(originals()[1], "products", new double[] {1, Double.NaN, 1});
    }

    @Test
    void aStateThatNoObservationsGiveIsRefused() throws Exception {
        assertDamaged(Histogram.sparse(1), "sparse", new TreeMap<>(Map.of(Long.MAX_VALUE, 1.0)));
        assertDamaged(Histogram.sparse(1), "sparse", new TreeMap<>(Map.of("bin", 1.0)));
        assertDamaged(Histogram.sparse(1), "sparse", new TreeMap<Long, Double>(Comparator.reverseOrder()));
        assertDamaged(Histogram.sparse(1), "edges", new BinEdges(3, 4, 2));
        assertDamaged(Histogram.sparse(1), "below", 1.0);
        assertDamaged(new Summary(), "min", 1.0);
        assertDamaged(Summary.of(2, 3), "mean", 1.9);
        assertDamaged(Summary.of(2, 3), "exponent", 7);
        assertDamaged(Summary.of(2, 3), "weight", 1e200);
        assertDamaged(originals()[1], "products", new double[] {-1, 0, 1});
        assertDamaged(Estimator.binomial(4), "max", 2.5);
        assertDamaged(Estimator.beta(), "summary", Summary.of(2));
        assertDamaged(Estimator.poisson(), "summary", Summary.of(0.5));
        assertDamaged(Estimator.logNormal(), "summary", Summary.of(1000));
        Summary shared = new Summary();
        assertDamaged(new MedianOfMeans(2), "groups", new Summary[] {shared, shared});
        assertDamaged(new MedianOfMeans(2).observe(1), "groups", new Summary[] {new Summary(), Summary.of(1)});
    }

    /** Repeats a step until it is refused, and holds that the refusal changes nothing and leaves a state that loads. */
    private static <A> void assertStopsInTime(A accumulator, Consumer<A> step) throws Exception {
        for (int i = 0; i < 1100; i++) {
            byte[] before = bytes(accumulator);
            try {
                step.accept(accumulator);
            } catch (IllegalArgumentException e) {
                assertTrue(i > 60, e.getMessage());
                assertArrayEquals(before, bytes(accumulator));
                assertArrayEquals(before, bytes(read(before)));
                return;
            }
        }
        fail("no step was refused");
    }

    @Test
    void mergingStopsShortOfOverflow() throws Exception {
        assertStopsInTime(Histogram.dense(0, 1, 2).observe(0.5).observe(7, 1e100), all -> all.merge(all));
        assertStopsInTime(Histogram.sparse(1).observe(0.5), all -> all.merge(all));
        assertStopsInTime(Summary.of(1, 2), all -> all.merge(all));
        assertStopsInTime(Estimator.gaussian().observe(1), all -> all.merge(all));
        assertStopsInTime(new MedianOfMeans(3).observe(1), all -> all.merge(all));
        assertStopsInTime(new VectorSummary<>(Dim.of(2)).observe(VecNd.of(1, 2)), all -> all.merge(all));
    }

    @Test
    void aCountThatTheFirstVersionLetWrapAroundIsReadBack() throws Exception {
        MedianOfMeans median = new MedianOfMeans(2);
        Field count = MedianOfMeans.class.getDeclaredField("count");
        count.setAccessible(true);
        count.set(median, Long.MIN_VALUE);
        Field field = MedianOfMeans.class.getDeclaredField("groups");
        field.setAccessible(true);
        for (Summary group : (Summary[]) field.get(median)) {
            group.observe(1);
            for (int i = 0; i < 62; i++) {
                group.merge(group);
            }
        }
        assertArrayEquals(bytes(median), bytes(read(bytes(median))));
    }

    @Test
    void theLargestCountTakesNoFurtherObservation() {
        Summary summary = new Summary();
        MedianOfMeans median = new MedianOfMeans(3);
        var vectors = new VectorSummary<>(Dim.of(2));
        for (int i = 0; i < 63; i++) {
            summary.merge(summary).observe(1);
            median.merge(median).observe(1);
            vectors.merge(vectors).observe(VecNd.of(1, 2));
        }
        assertThrows(IllegalArgumentException.class, () -> summary.observe(1));
        assertThrows(IllegalArgumentException.class, () -> median.observe(1));
        assertThrows(IllegalArgumentException.class, () -> vectors.observe(VecNd.of(1, 2)));
        assertEquals(Collections.nCopies(3, Long.MAX_VALUE), List.of(summary.count(), median.count(), vectors.count()));
    }

    @Test
    void whateverWasObservedIsReadBack() throws Exception {
        double[] values = {
            0, Double.MIN_VALUE, 1e-300, 1e-160, 0.1, 1, Math.nextUp(1.0), 3, 1e154, 1e200, Double.MAX_VALUE
        };
        double[] weights = {0, Double.MIN_VALUE, 1e-300, 0.3, 1, 1, 1, 1e17, 1e100};
        SplittableRandom random = new SplittableRandom(1);
        DoubleSupplier value = () -> values[random.nextInt(values.length)] * (random.nextInt(3) == 0 ? -1 : 1);
        for (int trial = 0; trial < 3000; trial++) {
            Summary summary = new Summary();
            VectorSummary<D2> vectors = new VectorSummary<>(Dim.D2);
            MedianOfMeans median = new MedianOfMeans(3);
            Histogram dense = Histogram.dense(-1, 1, 3);
            Histogram sparse = Histogram.sparse(1e-12);
            Estimator<LogNormal> logs = Estimator.logNormal();
            for (int i = random.nextInt(6); i > 0; i--) {
                double x = value.getAsDouble();
                double weight = weights[random.nextInt(weights.length)];
                summary.observe(x, weight);
                vectors.observe(VecNd.of(x, value.getAsDouble()).as(Dim.D2), weight);
                median.observe(x, weight);
                dense.observe(x, weight);
                sparse.observe(Math.clamp(x, -1, 1), weight);
                logs.observe(Math.max(x, Double.MIN_VALUE), weight);
                if (random.nextInt(4) == 0) {
                    summary.merge(summary);
                    vectors.merge(vectors);
                    median.merge(median);
                }
            }
            byte[] stored = bytes(new Object[] {summary, vectors, median, dense, sparse, logs});
            assertArrayEquals(stored, bytes(read(stored)));
        }
    }
}
