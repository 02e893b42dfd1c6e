package dev.vecbridge.linalg.ops;

import dev.vecbridge.kernel.dense.Combination;
import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatEntryKernels;
import dev.vecbridge.kernel.dense.Reduction;

/** Operations that go entry by entry. A destination is either exactly an input or shares nothing with one. */
public final class FloatEntries {
    private FloatEntries() {}

    private static FloatEntryKernels kernels() {
        return FloatEntryKernels.FAMILY.active();
    }

    /** Tells whether the runs that a kernel goes along are better taken along the rows. */
    private static boolean liesAlongRows(FloatBlock a) {
        return a.rows() == 1 || (a.down() != 1 && a.across() == 1);
    }

    /** Copies {@code a} to {@code c}. */
    public static void copy(FloatBlock a, FloatBlock c) {
        if (c.columns() > 1 && liesAlongRows(c)) {
            kernels().copy(a.transposed(), c.transposed());
        } else if (c.columns() > 1 && a.isOneRun() && c.isOneRun()) {
            kernels().copy(a.flattened(), c.flattened());
        } else {
            kernels().copy(a, c);
        }
    }

    /** Returns a packed copy on the heap. */
    public static FloatBlock copyOf(FloatBlock a) {
        FloatBlock copy = FloatBlock.zeros(a.rows(), a.columns());
        copy(a, copy);
        return copy;
    }

    /** Returns a copy that is {@linkplain FloatBlock#padded laid out} for an algorithm to work in. */
    public static FloatBlock workingCopy(FloatBlock a) {
        FloatBlock copy = FloatBlock.padded(a.rows(), a.columns());
        copy(a, copy);
        return copy;
    }

    /** Returns the entries, column by column. */
    public static float[] toArray(FloatBlock a) {
        float[] entries = FloatBlock.newArray(a.rows(), a.columns());
        copy(a, FloatBlock.of(entries, a.rows(), a.columns()));
        return entries;
    }

    /** Returns a new matrix with ones on its diagonal. */
    public static FloatBlock identity(long rows, long columns) {
        FloatBlock identity = FloatBlock.zeros(rows, columns);
        fill(identity.diagonal(), 1);
        return identity;
    }

    /** Returns a new matrix whose column j is column {@code order[j]} of {@code a}. */
    public static FloatBlock columnsInOrder(FloatBlock a, int[] order) {
        FloatBlock result = FloatBlock.zeros(a.rows(), order.length);
        for (int j = 0; j < order.length; j++) {
            copy(a.column(order[j]), result.column(j));
        }
        return result;
    }

    /** Exchanges two columns. */
    public static void swapColumns(FloatBlock a, long first, long second) {
        FloatBlock saved = copyOf(a.column(first));
        copy(a.column(second), a.column(first));
        copy(saved, a.column(second));
    }

    /** Sets every entry. */
    public static void fill(FloatBlock c, float value) {
        copy(c.constant(value), c);
    }

    /** Combines {@code a} and {@code b} into {@code c}. */
    public static void combine(Combination op, float alpha, FloatBlock a, FloatBlock b, FloatBlock c) {
        if (c.columns() > 1 && liesAlongRows(c)) {
            kernels().combine(op, alpha, a.transposed(), b.transposed(), c.transposed());
        } else if (c.columns() > 1 && a.isOneRun() && b.isOneRun() && c.isOneRun()) {
            kernels().combine(op, alpha, a.flattened(), b.flattened(), c.flattened());
        } else {
            kernels().combine(op, alpha, a, b, c);
        }
    }

    /** {@code y += alpha x}. */
    public static void axpy(float alpha, FloatBlock x, FloatBlock y) {
        combine(Combination.AXPY, alpha, y, x, y);
    }

    /** {@code c *= factor}. */
    public static void multiply(FloatBlock c, float factor) {
        combine(Combination.MUL, 1, c, c.constant(factor), c);
    }

    /** {@code c /= divisor}. */
    public static void divide(FloatBlock c, float divisor) {
        combine(Combination.DIV, 1, c, c.constant(divisor), c);
    }

    /** Reduces the entries to one number. A sum may overflow on the way. */
    public static double reduce(Reduction op, FloatBlock a, FloatBlock b) {
        if (a.columns() > 1 && liesAlongRows(a)) {
            return kernels().reduce(op, a.transposed(), b.transposed());
        }
        boolean oneRun = a.columns() > 1 && a.isOneRun() && b.isOneRun();
        return oneRun
                ? kernels().reduce(op, a.flattened(), b.flattened())
                : kernels().reduce(op, a, b);
    }

    /** Returns the greatest magnitude: 0 if there are no entries, and NaN if one is. */
    public static float largest(FloatBlock a) {
        return (float) reduce(Reduction.MAX_ABS, a, a);
    }

    /** A number for each entry. */
    public interface Source {
        /** Returns the number for one entry. */
        double at(long row, long column);
    }

    /** Sets each entry, column by column. */
    public static void generate(FloatBlock c, Source source) {
        for (long j = 0; j < c.columns() && c.rows() > 0; j++) {
            for (long i = 0; i < c.rows(); i++) {
                c.set(i, j, (float) source.at(i, j));
            }
        }
    }

    /** Returns a new matrix of the given entries. */
    public static FloatBlock generated(long rows, long columns, Source source) {
        FloatBlock result = FloatBlock.zeros(rows, columns);
        generate(result, source);
        return result;
    }

    /** Tells whether the shapes are the same, and the entries too as {@link Float#equals} sees it. */
    public static boolean equal(FloatBlock a, FloatBlock b) {
        boolean equal = a.rows() == b.rows() && a.columns() == b.columns();
        for (long j = 0; equal && j < a.columns() && a.rows() > 0; j++) {
            for (long i = 0; equal && i < a.rows(); i++) {
                equal = Float.compare(a.get(i, j), b.get(i, j)) == 0;
            }
        }
        return equal;
    }

    /** Returns a hash code to go with {@link #equal}. */
    public static int hash(FloatBlock a) {
        int hash = Long.hashCode(a.rows());
        for (long j = 0; j < a.columns() && a.rows() > 0; j++) {
            for (long i = 0; i < a.rows(); i++) {
                hash = 31 * hash + Float.hashCode(a.get(i, j));
            }
        }
        return hash;
    }
}
