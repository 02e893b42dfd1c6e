package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;

/** Triangular matrices. Each method reads only the triangle that it names. */
public final class FloatTriangles {
    /** The largest triangle that goes to the kernel. The rest of the work is in products. */
    private static final int LEAF = 32;

    /** How many right-hand sides are transposed at a time. */
    private static final int BATCH = 128;

    private FloatTriangles() {}

    /** Replaces {@code b} with the x of {@code t x = b}, taking ones for the diagonal if {@code unit}. */
    public static void solveLower(FloatBlock t, boolean unit, FloatBlock b, FloatWorkspace work) {
        solve(t, false, unit, b, work);
    }

    /** The same with the upper triangle. */
    public static void solveUpper(FloatBlock t, boolean unit, FloatBlock b, FloatWorkspace work) {
        solve(t, true, unit, b, work);
    }

    /** Returns where to cut a size in two, so that the first part fills whole registers. */
    public static int half(int size) {
        return size > 32 ? (size + 31) / 32 * 16 : size / 2;
    }

    private static void solve(FloatBlock t, boolean upper, boolean unit, FloatBlock b, FloatWorkspace work) {
        int n = t.height();
        if (b.isEmpty()) {
            return;
        }
        if (n <= LEAF) {
            // The kernel solves from the right with an upper triangle, which a lower one is when read backwards.
            FloatBlock triangle = upper ? t.mirrored().transposed().mirrored() : t.transposed();
            solveFromRight(triangle, unit, upper ? b.transposed().mirrored() : b.transposed());
            return;
        }
        int size = upper ? n - half(n) : half(n);
        int first = upper ? n - size : 0;
        int second = upper ? 0 : size;
        FloatBlock known = b.rowRange(first, size);
        FloatBlock rest = b.rowRange(second, n - size);
        solve(t.part(first, first, size, size), upper, unit, known, work);
        FloatProducts.multiply(-1, t.part(second, first, n - size, size), known, 1, rest, work);
        solve(t.part(second, second, n - size, n - size), upper, unit, rest, work);
    }

    private static void solveFromRight(FloatBlock t, boolean unit, FloatBlock b) {
        if (b.down() == 1) {
            FloatProducts.kernels().trsm(t, unit, b);
            return;
        }
        // Mirroring both sides of a copy keeps its steps positive, as the fast transposition needs.
        boolean backwards = b.across() < 0;
        FloatBlock room = FloatBlock.zeros(Math.min(BATCH, b.rows()), b.columns());
        for (long i = 0; i < b.rows(); i += BATCH) {
            long count = Math.min(BATCH, b.rows() - i);
            FloatBlock batch = (backwards ? b.mirrored() : b).rowRange(i, count);
            FloatBlock packed = room.rowRange(0, count);
            FloatEntries.copy(batch, packed);
            FloatProducts.kernels().trsm(t, unit, backwards ? packed.mirrored() : packed);
            FloatEntries.copy(packed, batch);
        }
    }

    /** Returns a copy with zeros below the diagonal. */
    public static FloatBlock upper(FloatBlock a) {
        FloatBlock result = FloatBlock.zeros(a.rows(), a.columns());
        for (long j = 0; j < a.columns() && a.rows() > 0; j++) {
            long height = Math.min(j + 1, a.rows());
            FloatEntries.copy(a.part(0, j, height, 1), result.part(0, j, height, 1));
        }
        return result;
    }

    /** Returns a copy with zeros above the diagonal. */
    public static FloatBlock lower(FloatBlock a) {
        FloatBlock result = FloatBlock.zeros(a.rows(), a.columns());
        for (long j = 0; j < Math.min(a.rows(), a.columns()); j++) {
            FloatEntries.copy(a.part(j, j, a.rows() - j, 1), result.part(j, j, a.rows() - j, 1));
        }
        return result;
    }
}
