package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.FloatBlock;
import dev.vecbridge.kernel.dense.FloatWorkspace;
import dev.vecbridge.linalg.ops.FloatEntries;
import dev.vecbridge.linalg.ops.FloatProducts;

/**
 * A matrix whose updates of rank one pile up as {@code A - P Qᵀ}, until enough are there for a matrix product. This is
 * what makes blocked algorithms of the reductions that must look at all of the rest at every step (Dongarra, Hammarling
 * and Sorensen).
 */
final class FloatDeferred {
    private static final int CAPACITY = 32;

    private final FloatBlock a;
    private final FloatBlock p;
    private final FloatBlock q;
    private final FloatBlock small;
    private final FloatWorkspace work = new FloatWorkspace();
    private int count;

    FloatDeferred(FloatBlock a) {
        this.a = a;
        long capacity = Math.min(CAPACITY, 2 * Math.min(a.rows(), a.columns()));
        p = FloatBlock.zeros(a.rows(), capacity);
        q = FloatBlock.zeros(a.columns(), capacity);
        small = FloatBlock.zeros(capacity, 1);
    }

    /** Writes the end of a column to {@code out}, which may be its own place if the column isn't needed again. */
    void readColumn(long column, FloatBlock out) {
        read(a, p, q, column, out);
    }

    /** Writes the end of a row to {@code out}. */
    void readRow(long row, FloatBlock out) {
        read(a.transposed(), q, p, row, out);
    }

    private void read(FloatBlock matrix, FloatBlock left, FloatBlock right, long column, FloatBlock out) {
        FloatEntries.copy(end(matrix.column(column), out), out);
        FloatProducts.addProduct(
                -1,
                end(left.columnRange(0, count), out),
                right.columnRange(0, count).row(column),
                out);
    }

    /** Multiplies the lower right corner whose shape fits the two vectors: {@code out = factor · corner · v}. */
    void multiply(float factor, FloatBlock v, FloatBlock out) {
        multiply(a, p, q, factor, v, out);
    }

    private void multiply(
            FloatBlock matrix, FloatBlock left, FloatBlock right, float factor, FloatBlock v, FloatBlock out) {
        FloatBlock weights = small.rowRange(0, count);
        FloatProducts.multiply(
                factor, matrix.from(matrix.rows() - out.rows(), matrix.columns() - v.rows()), v, 0, out, work);
        FloatProducts.multiply(1, end(right.columnRange(0, count), v).transposed(), v, 0, weights, work);
        FloatProducts.addProduct(-factor, end(left.columnRange(0, count), out), weights, out);
    }

    /** The same with the transpose. */
    void multiplyTransposed(float factor, FloatBlock v, FloatBlock out) {
        multiply(a.transposed(), q, p, factor, v, out);
    }

    /** Subtracts {@code x yᵀ} from the lower right corner. */
    void subtract(FloatBlock x, FloatBlock y) {
        FloatEntries.copy(x, end(p.column(count), x));
        FloatEntries.copy(y, end(q.column(count), y));
        count++;
    }

    /** Ends a step of up to two updates, after which only the corner from an entry on is still needed. */
    void endStep(long row, long column) {
        if (count + 2 > p.columns()) {
            catchUp(row, column);
        }
    }

    /** Makes the updates so far, in the corner from an entry on. */
    void catchUp(long row, long column) {
        if (count > 0) {
            FloatBlock right = q.columnRange(0, count).from(column, 0).transposed();
            FloatProducts.multiply(-1, p.columnRange(0, count).from(row, 0), right, 1, a.from(row, column), work);
            FloatEntries.fill(p.from(row, 0), 0);
            FloatEntries.fill(q.from(column, 0), 0);
            count = 0;
        }
    }

    void swapColumns(long first, long second) {
        FloatEntries.swapColumns(a, first, second);
        FloatEntries.swapColumns(q.transposed(), first, second);
    }

    /** Returns as many of the last rows as a vector has. */
    private static FloatBlock end(FloatBlock block, FloatBlock vector) {
        return block.from(block.rows() - vector.rows(), 0);
    }
}
