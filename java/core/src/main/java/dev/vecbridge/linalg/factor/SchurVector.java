package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ops.DoubleEntries;
import dev.vecbridge.math.Complexd;

/** An eigenvector of the T of a real Schur form, by back substitution in complex numbers. */
final class SchurVector {
    /** The vector is scaled down when an entry passes this, which leaves room for the growth of one more step. */
    private static final double LARGE = 0x1p100;

    private static final double TINY = 0x1p-700;

    final double[] re;
    final double[] im;
    private final double[][] t;
    private final Complexd value;
    private final SchurNoise noise;

    /** The row of the value, and the last in which the vector isn't zero. */
    private final int own;

    private final int last;

    /** Stands in for a smaller pivot, which comes of a repeated eigenvalue. It changes T by a rounding error. */
    private final double leastPivot;

    /** Finds the vector of the eigenvalue in row {@code k}, which is real or the first of a pair. */
    SchurVector(Schur schur, int k) {
        t = schur.t;
        re = new double[t.length];
        im = new double[t.length];
        value = new Complexd(schur.re[k], schur.im[k]);
        noise = schur.noise;
        own = k;
        last = value.im() == 0 ? k : k + 1;
        leastPivot = Math.max(Math.ulp(1.0) * size(value), TINY);
        if (value.im() == 0) {
            settle(k, Complexd.ONE);
        } else {
            // Either row of the singular block gives the vector; the one with the larger entry is the accurate one.
            double half = (t[k][k] - t[k + 1][k + 1]) / 2;
            boolean upper = Math.abs(t[k + 1][k]) >= Math.abs(t[k][k + 1]);
            Complexd other = new Complexd(upper ? -half : half, value.im());
            Complexd ratio = divide(other, new Complexd(upper ? t[k + 1][k] : t[k][k + 1], 0));
            settlePair(k, upper ? Complexd.ONE : ratio, upper ? ratio : Complexd.ONE);
        }
        int row = k - 1;
        while (row >= 0) {
            if (schur.im[row] == 0) {
                settle(row, quotient(rest(row), shifted(row, row), row, row));
                row--;
            } else {
                solvePair(row - 1);
                row -= 2;
            }
        }
        shrink(Math.max(DoubleEntries.largest(DoubleBlock.of(re)), DoubleEntries.largest(DoubleBlock.of(im))));
    }

    private Complexd rest(int row) {
        return new Complexd(re[row], im[row]);
    }

    private Complexd shifted(int row, int column) {
        Complexd entry = new Complexd(t[column][row], 0);
        return row == column ? entry.sub(value) : entry;
    }

    /**
     * Solves an equation that comes of the rows from {@code top} to {@code bottom}. If both its sides are rounding
     * error, the value is repeated and any number will do. Zero keeps this vector apart from the earlier one's.
     */
    private Complexd quotient(Complexd side, Complexd pivot, int top, int bottom) {
        double pivotNoise = noise.at(top, top) + noise.at(bottom, bottom) + noise.at(own, own) + noise.at(last, last);
        if (size(pivot) <= pivotNoise) {
            double sideNoise = 0;
            for (int j = bottom + 1; j <= last; j++) {
                sideNoise += (noise.at(top, j) + noise.at(bottom, j)) * size(rest(j));
            }
            if (size(side) <= sideNoise) {
                return Complexd.ZERO;
            }
        }
        return divide(side, atLeastPivot(pivot));
    }

    private Complexd atLeastPivot(Complexd pivot) {
        return size(pivot) < leastPivot ? new Complexd(leastPivot, 0) : pivot;
    }

    /** Elimination with complete pivoting on the two rows from {@code k} on. */
    private void solvePair(int k) {
        int row = k;
        int column = k;
        for (int i = k; i < k + 2; i++) {
            for (int j = k; j < k + 2; j++) {
                if (size(shifted(i, j)) > size(shifted(row, column))) {
                    row = i;
                    column = j;
                }
            }
        }
        int otherRow = 2 * k + 1 - row;
        int otherColumn = 2 * k + 1 - column;
        Complexd pivot = atLeastPivot(shifted(row, column));
        Complexd factor = divide(shifted(otherRow, column), pivot);
        Complexd lastPivot = shifted(otherRow, otherColumn).sub(factor.mul(shifted(row, otherColumn)));
        Complexd second = quotient(rest(otherRow).sub(factor.mul(rest(row))), lastPivot, k, k + 1);
        Complexd first = divide(rest(row), pivot)
                .sub(divide(shifted(row, otherColumn), pivot).mul(second));
        settlePair(k, column == k ? first : second, column == k ? second : first);
    }

    private void settle(int row, Complexd x) {
        eliminate(row, x, row);
        if (size(x) > LARGE) {
            shrink(size(x));
        }
    }

    private void settlePair(int k, Complexd first, Complexd second) {
        eliminate(k, first, k);
        eliminate(k + 1, second, k);
        if (size(first) + size(second) > LARGE) {
            shrink(size(first) + size(second));
        }
    }

    /** Sets an entry, and takes its share from the right-hand side, which the first rows still hold. */
    private void eliminate(int row, Complexd x, int rows) {
        re[row] = x.re();
        im[row] = x.im();
        double[] column = t[row];
        for (int i = 0; i < rows; i++) {
            re[i] -= x.re() * column[i];
            im[i] -= x.im() * column[i];
        }
    }

    private void shrink(double divisor) {
        DoubleEntries.divide(DoubleBlock.of(re), divisor);
        DoubleEntries.divide(DoubleBlock.of(im), divisor);
    }

    private static double size(Complexd x) {
        return Math.abs(x.re()) + Math.abs(x.im());
    }

    private static Complexd divide(Complexd a, Complexd b) {
        double scale = size(b);
        Complexd unit = new Complexd(b.re() / scale, b.im() / scale);
        Complexd product = a.mul(unit.conjugate());
        double divisor = scale * (unit.re() * unit.re() + unit.im() * unit.im());
        return new Complexd(product.re() / divisor, product.im() / divisor);
    }
}
