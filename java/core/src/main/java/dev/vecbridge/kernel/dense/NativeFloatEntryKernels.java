package dev.vecbridge.kernel.dense;

import dev.vecbridge.bindings.Downcalls;

/** Calls {@code dense_copy.c} and {@code dense_entries.c}. */
record NativeFloatEntryKernels(int isa) implements FloatEntryKernels {
    /** A transposing copy does best on square tiles. */
    private static final int SQUARE = 256;

    @Override
    public void copy(FloatBlock a, FloatBlock c) {
        Tiling.forEach(
                c.rows(),
                c.columns(),
                a.down() > 1 ? SQUARE : Tiling.TALL,
                (i, j, m, n) -> Downcalls.copyF32(
                        isa,
                        m,
                        n,
                        a.memory(),
                        a.place(i, j),
                        a.down(),
                        a.across(),
                        c.memory(),
                        c.place(i, j),
                        c.down(),
                        c.across()));
    }

    @Override
    public void combine(Combination op, float alpha, FloatBlock a, FloatBlock b, FloatBlock c) {
        Tiling.forEach(
                c.rows(),
                c.columns(),
                Tiling.TALL,
                (i, j, m, n) -> Downcalls.combineF32(
                        isa,
                        op.code,
                        m,
                        n,
                        alpha,
                        a.memory(),
                        a.place(i, j),
                        a.down(),
                        a.across(),
                        b.memory(),
                        b.place(i, j),
                        b.down(),
                        b.across(),
                        c.memory(),
                        c.place(i, j),
                        c.down(),
                        c.across()));
    }

    @Override
    public double reduce(Reduction op, FloatBlock a, FloatBlock b) {
        Total total = new Total(op);
        Tiling.forEach(a.rows(), a.columns(), Tiling.TALL, (i, j, m, n) -> {
            double part = Downcalls.reduceF32(
                    isa,
                    op.code,
                    m,
                    n,
                    a.memory(),
                    a.place(i, j),
                    a.down(),
                    a.across(),
                    b.memory(),
                    b.place(i, j),
                    b.down(),
                    b.across());
            total.add(part);
        });
        return total.value();
    }
}
