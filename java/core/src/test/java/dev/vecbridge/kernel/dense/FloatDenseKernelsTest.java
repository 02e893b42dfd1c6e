package dev.vecbridge.kernel.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.kernel.Targets;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.linalg.ops.FloatEntries;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every form of every dense kernel to exact arithmetic, at sizes on both sides of each tile and chunk. */
class FloatDenseKernelsTest {
    private static final float FILLER = 77;
    private static final int[][] SHAPES = {
        {1, 1, 1},
        {2, 3, 4},
        {17, 8, 5},
        {64, 64, 64},
        {131, 13, 70},
        {66, 41, 61},
        {401, 19, 530},
        {5, 1100, 3},
        {8300, 9, 2}
    };

    private final Random random = new Random(5);

    /** Random entries at an odd address, with a gap after each column or row. */
    private FloatBlock block(long rows, long columns, boolean byRows) {
        long length = byRows ? columns : rows;
        long lines = byRows ? rows : columns;
        MemorySegment memory =
                Arena.ofAuto().allocate((length + 1) * lines * Float.BYTES + 1).asSlice(1);
        FloatBlock whole = FloatBlock.of(memory, length + 1, lines, length + 1);
        FloatEntries.generate(whole, (i, j) -> i == length ? FILLER : random.nextDouble(-1, 1));
        return byRows ? whole.rowRange(0, length).transposed() : whole.rowRange(0, length);
    }

    private static FloatBlock snapshot(FloatBlock a) {
        return FloatEntries.generated(a.rows(), a.columns(), a::get);
    }

    private static void assertGapsKept(FloatBlock c) {
        for (long j = 0; j < c.columns(); j++) {
            assertEquals(FILLER, c.read(c.place(c.rows(), j)));
        }
    }

    /** The edges of a result, and some places inside: exact arithmetic on all would take too long. */
    private void probe(FloatBlock c, BiConsumer<Long, Long> check) {
        for (int k = 0; k < 150; k++) {
            long i = k % 3 == 0 ? c.rows() - 1 - k / 3 % c.rows() : random.nextLong(c.rows());
            long j = k % 5 == 0 ? c.columns() - 1 - k / 5 % c.columns() : random.nextLong(c.columns());
            check.accept(i, j);
        }
    }

    /** Asserts that a value is {@code start + factor · x · y}, within 4 ε of the sum of the terms' magnitudes. */
    private static void assertDot(double start, double factor, FloatBlock x, FloatBlock y, double actual) {
        BigDecimal exact = new BigDecimal(start);
        double size = Math.abs(start);
        for (long p = 0; p < x.rows(); p++) {
            exact = exact.add(new BigDecimal(factor * x.get(p, 0)).multiply(new BigDecimal(y.get(p, 0))));
            size += Math.abs(factor * x.get(p, 0) * y.get(p, 0));
        }
        assertEquals(exact.doubleValue(), actual, 4 * Math.ulp(1f) * size);
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void gemmAddsAScaledProduct(Target target) {
        for (int[] shape : SHAPES) {
            for (int layout = 0; layout < 4; layout++) {
                FloatBlock a = block(shape[0], shape[2], layout % 2 == 1);
                FloatBlock b = block(shape[2], shape[1], layout >= 2);
                FloatBlock c = block(shape[0], shape[1], false);
                FloatBlock before = snapshot(c);
                float beta = layout % 3 == 0 ? 0 : 0.5f;
                if (beta == 0) {
                    FloatEntries.fill(c, Float.NaN);
                }
                FloatProductKernels.FAMILY.on(target).gemm(-2, a, b, beta, c, new FloatWorkspace());
                probe(c, (i, j) -> assertDot(beta * before.get(i, j), -2, a.row(i), b.column(j), c.get(i, j)));
                assertGapsKept(c);
            }
        }
    }

    /** Small whole numbers multiply exactly, so every entry of every kind of tile can be checked. */
    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void gemmFillsTilesOfEveryHeightAndWidth(Target target) {
        for (int m = 1; m <= 130; m++) {
            int n = 1 + m * 7 % 19;
            FloatBlock a = FloatEntries.generated(m, 2, (i, p) -> p == 0 ? (double) i : 1);
            FloatBlock b = FloatEntries.generated(2, n, (p, j) -> p == 0 ? 100 : (double) j);
            FloatBlock c = block(m, n, false);
            FloatProductKernels.FAMILY.on(target).gemm(1, a, b, 0, c, new FloatWorkspace());
            assertTrue(FloatEntries.equal(FloatEntries.generated(m, n, (i, j) -> 100.0 * i + j), c), c::shape);
            assertGapsKept(c);
        }
    }

    /** The last rows may take a way of their own. If that rounded otherwise, aᵀa wouldn't be symmetric. */
    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void gemmGivesEqualRowsTheSameBits(Target target) {
        for (int m = 33; m <= 39; m++) {
            for (float beta : new float[] {0, 0.7f}) {
                FloatBlock x = block(27 + m, 1, false);
                FloatBlock b = block(x.rows(), 32 + m * 7 % 31, false);
                FloatBlock a = FloatEntries.generated(m, x.rows(), (i, p) -> x.get(p, 0) * (1 + i % 2));
                FloatBlock c = block(m, b.columns(), false);
                FloatEntries.generate(c, (i, j) -> b.get(0, j) * (1 + i % 2));
                FloatProductKernels.FAMILY.on(target).gemm(0.3f, a, b, beta, c, new FloatWorkspace());
                assertTrue(
                        FloatEntries.equal(FloatEntries.generated(m, c.columns(), (i, j) -> c.get(i % 2, j)), c),
                        c::shape);
                assertGapsKept(c);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void gemmInTasksGivesTheSameBits(Target target) {
        FloatProductKernels kernels = FloatProductKernels.FAMILY.on(target);
        for (int[] shape : new int[][] {{2, 3, 4}, {70, 75, 270}, {530, 27, 9}, {5, 300, 20}}) {
            try (Arena arena = Arena.ofConfined()) {
                FloatBlock a = block(shape[0], shape[2], shape[0] == 70);
                FloatBlock b = block(shape[2], shape[1], shape[0] == 70);
                FloatBlock c = block(shape[0], shape[1], false);
                FloatBlock confined = FloatBlock.of(
                        arena.allocate(FloatBlock.byteSize(c.rows(), c.columns())), c.rows(), c.columns(), c.rows());
                assertEquals(target != Target.JAVA, kernels.canShare(confined));
                FloatBlock shared = target == Target.JAVA ? snapshot(c) : confined;
                FloatEntries.copy(c, shared);
                kernels.gemm(0.3f, a, b, 0.7f, c, new FloatWorkspace());
                FloatSharedGemm.inTasks(8, kernels, 0.3f, a, b, 0.7f, shared, new FloatWorkspace());
                assertTrue(FloatEntries.equal(c, shared), c::shape);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void gemvAddsAScaledProduct(Target target) {
        for (int[] shape : SHAPES) {
            for (int layout = 0; layout < 4; layout++) {
                FloatBlock a = block(shape[0], shape[1], layout % 2 == 1);
                FloatBlock x = block(shape[1], 1, layout == 3);
                FloatBlock y = block(shape[0], 1, layout == 2);
                FloatBlock before = snapshot(y);
                FloatProductKernels.FAMILY.on(target).gemv(0.5f, a, x, y);
                probe(y, (i, j) -> assertDot(before.get(i, 0), 0.5, a.row(i), x, y.get(i, 0)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void trsmSolvesWithTheUpperTriangle(Target target) {
        for (int[] shape : SHAPES) {
            for (boolean unit : new boolean[] {false, true}) {
                int n = Math.min(shape[1], 32);
                FloatBlock t = block(n, n, unit);
                FloatBlock meant = FloatEntries.generated(n, n, (i, j) -> i > j ? 0 : unit && i == j ? 1 : t.get(i, j));
                FloatBlock x = block(shape[0], n, false);
                FloatBlock b = snapshot(x);
                FloatProductKernels.FAMILY.on(target).trsm(t, unit, x);
                probe(x, (i, j) -> assertDot(0, 1, x.row(i), meant.column(j), b.get(i, j)));
                assertGapsKept(x);
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void rotateGoesFromColumnToColumnInEitherDirection(Target target) {
        for (int[] shape : SHAPES) {
            FloatBlock forwards = block(shape[0], shape[2] + 9L, false);
            FloatBlock a = shape[0] % 2 == 0 ? forwards : forwards.mirrored();
            FloatBlock before = snapshot(a);
            float[] pairs = new float[2 * a.width()];
            for (int j = 0; j < a.width(); j++) {
                pairs[2 * j] = (float) Math.cos(j + 1.0);
                pairs[2 * j + 1] = (float) Math.sin(j + 1.0);
            }
            FloatProductKernels.FAMILY.on(target).rotate(a, pairs);
            for (long i = 0; i < a.rows(); i++) {
                double x = before.get(i, 0);
                for (int j = 0; j + 1 < a.width(); j++) {
                    double y = before.get(i, j + 1L);
                    assertEquals(pairs[2 * j] * x + pairs[2 * j + 1] * y, a.get(i, j), 8 * Math.ulp(1f));
                    x = pairs[2 * j] * y - pairs[2 * j + 1] * x;
                }
                assertEquals(x, a.get(i, a.columns() - 1), 8 * Math.ulp(1f));
            }
            assertGapsKept(forwards);
        }
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void copyAndCombineTakeEachEntryToItsPlace(Target target) {
        FloatEntryKernels kernels = FloatEntryKernels.FAMILY.on(target);
        for (int[] shape : SHAPES) {
            for (int layout = 0; layout < 3; layout++) {
                FloatBlock a = block(shape[0], shape[1], layout == 1);
                FloatBlock b = layout == 2 ? a.constant(-0.3f) : block(shape[0], shape[1], false);
                FloatBlock c = block(shape[0], shape[1], false);
                kernels.copy(layout == 2 ? b : a, c);
                assertTrue(FloatEntries.equal(layout == 2 ? b : a, c));
                a.set(a.rows() / 2, 0, Float.NaN);
                for (Combination op : Combination.values()) {
                    kernels.combine(op, -2, a, b, c);
                    FloatBlock expected = FloatEntries.generated(
                            a.rows(), a.columns(), (i, j) -> combined(op, a.get(i, j), b.get(i, j)));
                    assertTrue(FloatEntries.equal(expected, c), op::name);
                }
                assertGapsKept(c);
            }
        }
    }

    private static double combined(Combination op, double x, double y) {
        return switch (op) {
            case AXPY -> x - 2 * y;
            case MUL -> x * y;
            case DIV -> x / y;
            case MIN -> Math.min(x, y);
            case MAX -> Math.max(x, y);
            case MAX_ABS -> Math.max(x, Math.abs(y));
        };
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void reduceSeesEveryEntry(Target target) {
        FloatEntryKernels kernels = FloatEntryKernels.FAMILY.on(target);
        for (int[] shape : SHAPES) {
            FloatBlock a = block(shape[0], shape[2], shape[0] == 17);
            FloatBlock b = block(shape[0], shape[2], false);
            FloatBlock x = snapshot(a).flattened();
            double[] all =
                    IntStream.range(0, x.height()).mapToDouble(i -> x.get(i, 0)).toArray();
            FloatBlock y = snapshot(b).flattened();
            double size = Arrays.stream(all).map(Math::abs).sum();
            double bound = 16 * Math.ulp(1f) * size;
            double dot = IntStream.range(0, all.length)
                    .mapToDouble(i -> all[i] * y.get(i, 0))
                    .sum();
            assertEquals(dot, kernels.reduce(Reduction.DOT, a, b), bound);
            assertEquals(Arrays.stream(all).sum(), kernels.reduce(Reduction.SUM, a, a), bound);
            assertEquals(size, kernels.reduce(Reduction.SUM_ABS, a, a), bound);
            assertEquals(Arrays.stream(all).min().orElseThrow(), kernels.reduce(Reduction.MIN, a, a));
            assertEquals(Arrays.stream(all).max().orElseThrow(), kernels.reduce(Reduction.MAX, a, a));
            assertEquals(
                    Arrays.stream(all).map(Math::abs).max().orElseThrow(), kernels.reduce(Reduction.MAX_ABS, a, a));
            a.set(random.nextLong(a.rows()), random.nextLong(a.columns()), Float.NaN);
            for (Reduction op : Reduction.values()) {
                assertEquals(Double.NaN, kernels.reduce(op, a, b), op::name);
            }
        }
    }
}
