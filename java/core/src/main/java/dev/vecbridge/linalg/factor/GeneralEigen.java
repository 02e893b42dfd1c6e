package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ops.DoubleEntries;
import dev.vecbridge.linalg.ops.DoubleNorms;
import dev.vecbridge.linalg.ops.DoubleProducts;
import dev.vecbridge.linalg.ops.DoubleRange;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.Complexd;
import java.util.ArrayList;
import java.util.List;

/**
 * The eigen-decomposition of any square matrix. It runs in double precision for either type, since most of its time
 * goes to scalar code.
 *
 * @param values the eigenvalues by ascending real part, a pair side by side with the positive imaginary part first
 * @param re the real parts of the eigenvectors, which have length 1
 * @param im their imaginary parts
 */
public record GeneralEigen(List<Complexd> values, DoubleBlock re, DoubleBlock im) {
    /** Decomposes a square matrix. */
    public static GeneralEigen of(int n, DoubleEntries.Source entries) {
        DoubleBlock a = DoubleEntries.generated(n, n, entries);
        int shift = DoubleRange.moderate(DoubleRange.exponent(a, DoubleChecks.MATRIX));
        if (isSymmetric(a)) {
            return ofSymmetric(a);
        }
        DoubleRange.shift(a, shift);
        Balance balance = new Balance(a, true);
        GeneralEigen eigen = of(balance);
        // Scaling usually gains digits, but can magnify the error of the vectors (Watkins).
        if (balance.isScaled() && !eigen.fits(a)) {
            eigen = of(new Balance(a, false));
        }
        List<Complexd> values =
                eigen.values.stream().map(value -> shifted(value, -shift)).toList();
        return new GeneralEigen(values, eigen.re, eigen.im);
    }

    private static boolean isSymmetric(DoubleBlock a) {
        for (long j = 0; j < a.columns(); j++) {
            for (long i = 0; i < j; i++) {
                if (a.get(i, j) != a.get(j, i)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Gives real values and orthogonal vectors, however close the values are. */
    private static GeneralEigen ofSymmetric(DoubleBlock a) {
        DoubleSymmetricEigen eigen = DoubleSymmetricEigen.of(a, true);
        List<Complexd> values = new ArrayList<>();
        DoubleBlock re = DoubleBlock.zeros(a.rows(), a.rows());
        DoubleBlock im = DoubleBlock.zeros(a.rows(), a.rows());
        for (long j = 0; j < a.rows(); j++) {
            values.add(new Complexd(eigen.values().get(j, 0), 0));
            standardize(eigen.vectors().column(j), re.column(j), im.column(j));
        }
        return new GeneralEigen(values, re, im);
    }

    private static GeneralEigen of(Balance balance) {
        DoubleBlock a = balance.matrix();
        int n = a.height();
        int shift = DoubleRange.moderate(Shifts.exponent(DoubleEntries.largest(a)));
        Schur schur = new Schur(DoubleRange.shift(a, shift), Schur.SWEEPS_PER_VALUE);
        // The real and imaginary parts of a pair's vector take the pair's two columns.
        DoubleBlock x = DoubleBlock.zeros(n, n);
        DoubleBlock z = DoubleBlock.zeros(n, n);
        for (int k = 0; k < n; k++) {
            DoubleEntries.copy(DoubleBlock.of(schur.z[k]), z.column(k));
            if (schur.im[k] >= 0) {
                SchurVector vector = new SchurVector(schur, k);
                DoubleEntries.copy(DoubleBlock.of(vector.re), x.column(k));
                if (schur.im[k] > 0) {
                    DoubleEntries.copy(DoubleBlock.of(vector.im), x.column(k + 1L));
                }
            }
        }
        DoubleBlock vectors = balance.restore(DoubleProducts.of(z, x));
        List<Complexd> values = new ArrayList<>();
        DoubleBlock re = DoubleBlock.zeros(n, n);
        DoubleBlock im = DoubleBlock.zeros(n, n);
        for (int k : Order.ascending(n, i -> schur.re[i])) {
            int j = values.size();
            values.add(shifted(new Complexd(schur.re[k], schur.im[k]), -shift));
            if (schur.im[k] < 0) {
                DoubleEntries.copy(re.column(j - 1L), re.column(j));
                DoubleEntries.axpy(-1, im.column(j - 1L), im.column(j));
            } else {
                standardize(vectors.columnRange(k, schur.im[k] == 0 ? 1 : 2), re.column(j), im.column(j));
            }
        }
        return new GeneralEigen(values, re, im);
    }

    /** Writes a vector, given as one or two columns, at length 1 and with its largest entry real and positive. */
    private static void standardize(DoubleBlock parts, DoubleBlock re, DoubleBlock im) {
        DoubleNorms.normalize(parts);
        Complexd top = Complexd.ZERO;
        long topRow = 0;
        for (long i = 0; i < parts.rows(); i++) {
            if (entry(parts, i).abs() > top.abs()) {
                top = entry(parts, i);
                topRow = i;
            }
        }
        Complexd turn = new Complexd(top.re() / top.abs(), -top.im() / top.abs());
        for (long i = 0; i < parts.rows(); i++) {
            Complexd turned = entry(parts, i).mul(turn);
            re.set(i, 0, turned.re());
            im.set(i, 0, i == topRow || parts.columns() == 1 ? 0 : turned.im());
        }
    }

    private static Complexd entry(DoubleBlock parts, long row) {
        return new Complexd(parts.get(row, 0), parts.columns() == 1 ? 0 : parts.get(row, 1));
    }

    private static Complexd shifted(Complexd value, int shift) {
        return new Complexd(Math.scalb(value.re(), shift), Math.scalb(value.im(), shift));
    }

    /** Tells whether {@code a v - λ v} is rounding error for every pair. */
    private boolean fits(DoubleBlock a) {
        DoubleBlock real = DoubleProducts.of(a, re);
        DoubleBlock imaginary = DoubleProducts.of(a, im);
        for (int j = 0; j < values.size(); j++) {
            Complexd value = values.get(j);
            DoubleEntries.axpy(-value.re(), re.column(j), real.column(j));
            DoubleEntries.axpy(value.im(), im.column(j), real.column(j));
            DoubleEntries.axpy(-value.re(), im.column(j), imaginary.column(j));
            DoubleEntries.axpy(-value.im(), re.column(j), imaginary.column(j));
        }
        double limit = 4 * Math.ulp(1.0) * values.size() * DoubleNorms.columnSum(a);
        return DoubleNorms.columnSum(real) <= limit && DoubleNorms.columnSum(imaginary) <= limit;
    }
}
