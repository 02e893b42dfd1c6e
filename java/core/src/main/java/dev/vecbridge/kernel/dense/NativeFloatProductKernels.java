package dev.vecbridge.kernel.dense;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Calls {@code dense_gemm.c}, {@code dense_gemv.c} and {@code dense_sweeps.c}. */
record NativeFloatProductKernels(int isa) implements FloatProductKernels {
    /** With {@link #DEPTH}, 384 KiB of the left operand, which stay in the second-level cache. */
    private static final int HEIGHT = 1536 / Float.BYTES;

    private static final int DEPTH = 256;

    /** Enough columns to pay for packing, and few enough that a downcall takes about a millisecond. */
    private static final int WIDTH = 1026;

    /** A left operand that spans no more entries stays in the cache as it is. */
    private static final int SMALL = (512 << 10) / Float.BYTES;

    @Override
    public void gemm(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, FloatWorkspace work) {
        if (a.down() == 1
                && c.rows() <= HEIGHT
                && c.columns() <= WIDTH
                && a.columns() <= DEPTH
                && !isWorthPacking(a, c.columns(), a.columns())) {
            downcall(alpha, a, b, beta, c, MemorySegment.NULL);
        } else {
            inBlocks(alpha, a, b, beta, c);
        }
    }

    private static boolean isWorthPacking(FloatBlock a, long width, long depth) {
        return depth * Math.abs(a.across()) > SMALL && width > 12 && depth > 8;
    }

    private void inBlocks(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c) {
        int height = Tiling.evenPart(c.rows(), HEIGHT, 256 / Float.BYTES);
        int depth = Tiling.evenPart(a.columns(), DEPTH, 8);
        int width = Tiling.evenPart(c.columns(), WIDTH, 6);
        // Unlike a new array, this room leaves no garbage, and is mostly still in the cache from the last product.
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment room = a.down() != 1 || isWorthPacking(a, width, depth)
                    ? arena.allocate((height + 80L) * (depth + 1) * Float.BYTES)
                    : MemorySegment.NULL;
            for (long j = 0; j < c.columns(); j += width) {
                long n = Math.min(width, c.columns() - j);
                for (long p = 0; p < a.columns(); p += depth) {
                    long k = Math.min(depth, a.columns() - p);
                    for (long i = 0; i < c.rows(); i += height) {
                        long m = Math.min(height, c.rows() - i);
                        downcall(
                                alpha,
                                a.part(i, p, m, k),
                                b.part(p, j, k, n),
                                p == 0 ? beta : 1,
                                c.part(i, j, m, n),
                                room);
                    }
                }
            }
        }
    }

    private void downcall(float alpha, FloatBlock a, FloatBlock b, float beta, FloatBlock c, MemorySegment room) {
        Downcalls.gemmF32(
                isa,
                (int) c.rows(),
                (int) c.columns(),
                (int) a.columns(),
                alpha,
                a.memory(),
                a.at(),
                a.down(),
                a.across(),
                b.memory(),
                b.at(),
                b.down(),
                b.across(),
                beta,
                c.memory(),
                c.at(),
                c.across(),
                room.byteSize() > 0 ? 1 : 0,
                room);
    }

    @Override
    public boolean canShare(FloatBlock block) {
        return true;
    }

    @Override
    public void gemv(float alpha, FloatBlock a, FloatBlock x, FloatBlock y) {
        if (a.down() == 1) {
            Tiling.forEach(a.rows(), a.columns(), Tiling.TALL, (i, j, m, n) -> gemv(alpha, a, x, y, i, j, m, n));
        } else {
            Tiling.forEach(a.columns(), a.rows(), Tiling.TALL, (j, i, n, m) -> gemv(alpha, a, x, y, i, j, m, n));
        }
    }

    private void gemv(float alpha, FloatBlock a, FloatBlock x, FloatBlock y, long i, long j, int m, int n) {
        Downcalls.gemvF32(
                isa,
                m,
                n,
                alpha,
                a.memory(),
                a.place(i, j),
                a.down(),
                a.across(),
                x.memory(),
                x.place(j, 0),
                x.down(),
                y.memory(),
                y.place(i, 0),
                y.down());
    }

    @Override
    public void trsm(FloatBlock t, boolean unit, FloatBlock b) {
        for (long i = 0; i < b.rows(); i += HEIGHT) {
            Downcalls.trsmF32(
                    isa,
                    (int) Math.min(HEIGHT, b.rows() - i),
                    b.width(),
                    unit ? 1 : 0,
                    t.memory(),
                    t.at(),
                    t.down(),
                    t.across(),
                    b.memory(),
                    b.place(i, 0),
                    b.across());
        }
    }

    @Override
    public void rotate(FloatBlock a, float[] pairs) {
        MemorySegment memory = MemorySegment.ofArray(pairs).asSlice(0, 2 * (a.columns() - 1) * Float.BYTES);
        // Tiles count rotations, each of which takes in the next column too.
        Tiling.forEach(
                a.rows(),
                a.columns() - 1,
                Tiling.TALL,
                (i, j, m, n) ->
                        Downcalls.rotateF32(isa, m, n + 1, a.memory(), a.place(i, j), a.across(), memory, 2 * j));
    }
}
