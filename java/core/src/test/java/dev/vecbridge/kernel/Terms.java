package dev.vecbridge.kernel;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A reference value, with what it would be if nothing cancelled: rounding errors are in proportion to that size. */
record Terms(Wide value, double size) {
    static Terms of(double value) {
        return exactly(Wide.of(value));
    }

    static Terms exactly(Wide value) {
        return new Terms(value, Math.abs(value.high()));
    }

    static Terms[] each(int count, IntFunction<Terms> term) {
        Terms[] all = new Terms[count];
        Arrays.setAll(all, term);
        return all;
    }

    static Terms sum(int count, IntFunction<Terms> term) {
        Terms sum = term.apply(0);
        for (int i = 1; i < count; i++) {
            sum = sum.add(term.apply(i));
        }
        return sum;
    }

    Terms add(Terms other) {
        return new Terms(value.add(other.value), size + other.size);
    }

    Terms sub(Terms other) {
        return new Terms(value.sub(other.value), size + other.size);
    }

    Terms mul(Terms other) {
        return new Terms(value.mul(other.value), size * other.size);
    }

    Terms mul(double factor) {
        return mul(of(factor));
    }

    Terms div(Terms other) {
        Wide quotient = value.div(other.value);
        return new Terms(quotient, (size + Math.abs(quotient.high()) * other.size) / Math.abs(other.value.high()));
    }

    /** Returns the cofactor of an entry in the upper left block of a column-major matrix with so many rows. */
    static Terms cofactor(Terms[] m, int rows, int side, int row, int column) {
        int all = (1 << side) - 1;
        return minor(m, rows, all & ~(1 << row), all & ~(1 << column)).mul((row + column) % 2 == 0 ? 1 : -1);
    }

    static Terms determinant(Terms[] m, int rows, int side) {
        return sum(side, r -> m[r].mul(cofactor(m, rows, side, r, 0)));
    }

    private static Terms minor(Terms[] m, int rows, int rowSet, int columnSet) {
        int first = Integer.numberOfTrailingZeros(columnSet) * rows;
        int rest = columnSet & (columnSet - 1);
        return rest == 0
                ? m[first + Integer.numberOfTrailingZeros(rowSet)]
                : sum(Integer.bitCount(rowSet), k -> {
                    int row = Integer.expand(1 << k, rowSet);
                    return m[first + Integer.numberOfTrailingZeros(row)]
                            .mul(1 - k % 2 * 2)
                            .mul(minor(m, rows, rowSet ^ row, rest));
                });
    }
}
