package dev.vecbridge.linalg.factor;

import dev.vecbridge.kernel.dense.DoubleBlock;
import dev.vecbridge.linalg.ConvergenceException;
import dev.vecbridge.linalg.ops.DoubleEntries;
import dev.vecbridge.linalg.ops.Shifts;
import dev.vecbridge.math.Complexd;
import java.util.Arrays;

/**
 * The real Schur form {@code A = Z T Zᵀ}, by reduction to Hessenberg form and Francis's double-shift QR iteration. T is
 * upper triangular, but for a block of two rows for each pair of complex eigenvalues.
 */
final class Schur {
    /** Far more than the few that a value takes, since a defective one converges only linearly. */
    static final int SWEEPS_PER_VALUE = 100;

    private static final double EPSILON = Math.ulp(1.0);

    /** After this many sweeps with no split, an odd shift breaks the symmetry that may hold the iteration. */
    private static final int PATIENCE = 10;

    /** The columns of T. */
    final double[][] t;

    /** The columns of Z. */
    final double[][] z;

    /** For each row its eigenvalue's imaginary part, which is positive in the first row of a block. */
    final double[] im;

    final double[] re;
    final SchurNoise noise;
    private final int n;
    private final double largest;

    /** Decomposes a matrix whose entries are of a moderate size, and overwrites it. */
    Schur(DoubleBlock a, int sweepsPerValue) {
        n = a.height();
        t = new double[n][n];
        z = new double[n][];
        re = new double[n];
        im = new double[n];
        largest = DoubleEntries.largest(a);
        DoubleBlock sizes = DoubleEntries.generated(n, n, (i, j) -> Math.abs(a.get(i, j)));
        if (n > 0) {
            reduce(a);
        }
        iterate((long) sweepsPerValue * Math.max(n, 10));
        noise = new SchurNoise(sizes, z);
        for (int k = 0; k < n; k++) {
            // Rounding can turn a repeated real value into a pair.
            if (im[k] > 0
                    && Math.abs(t[k][k + 1]) <= noise.at(k + 1, k)
                    && Math.abs(t[k + 1][k]) <= noise.at(k, k + 1)) {
                t[k][k + 1] = 0;
                re[k] = t[k][k];
                re[k + 1] = t[k + 1][k + 1];
                Arrays.fill(im, k, k + 2, 0);
            }
        }
    }

    private void reduce(DoubleBlock a) {
        double[] taus = new double[n];
        DoubleDeferred rest = new DoubleDeferred(a);
        DoubleBlock room = DoubleBlock.zeros(n, 1);
        for (int k = 0; k < n; k++) {
            int next = k + 1;
            rest.readColumn(k, a.column(k));
            DoubleEntries.copy(a.part(0, k, next, 1), DoubleBlock.of(t[k], next, 1));
            DoubleEntries.fill(a.part(0, k, next, 1), 0);
            if (next < n) {
                DoubleBlock v = a.column(k).from(next, 0);
                DoubleReflector reflector = DoubleReflector.of(v);
                t[k][next] = reflector.beta();
                taus[k] = reflector.tau();
                rest.multiply(taus[k], v, room);
                rest.subtract(room, v);
                rest.multiplyTransposed(taus[k], v, room.from(next, 0));
                rest.subtract(v, room.from(next, 0));
                rest.endStep(0, next);
            }
        }
        DoubleBlock q = DoubleEntries.identity(n, n);
        DoubleReflections.of(a.part(1, 0, n - 1L, n - 1L), taus).form(q.from(1, 1));
        Arrays.setAll(z, j -> DoubleEntries.toArray(q.column(j)));
    }

    private void iterate(long limit) {
        long sweeps = 0;
        int stalled = 0;
        int high = n - 1;
        while (high >= 0) {
            int low = high;
            while (low > 0 && !isNegligible(low, stalled)) {
                low--;
            }
            if (low > 0) {
                t[low - 1][low] = 0;
            }
            if (high - low < 2) {
                re[high] = t[high][high];
                if (low < high) {
                    finishBlock(low);
                }
                high = low - 1;
                stalled = 0;
            } else if (sweeps++ == limit) {
                throw new ConvergenceException("the eigenvalues did not converge in " + limit + " sweeps");
            } else {
                sweep(low, high, shift(low, high, ++stalled));
            }
        }
    }

    /** Small beside its neighbours keeps small eigenvalues accurate. If that takes too long, beside all will do. */
    private boolean isNegligible(int row, int stalled) {
        double beside = Math.abs(t[row][row]) + Math.abs(t[row - 1][row - 1]);
        if (beside == 0) {
            beside = (row > 1 ? Math.abs(t[row - 2][row - 1]) : 0) + (row + 1 < n ? Math.abs(t[row][row + 1]) : 0);
        }
        double scale = stalled > 3 * PATIENCE ? Math.max(beside, largest) : beside;
        return Math.abs(t[row - 1][row]) <= Math.max(EPSILON * scale, Double.MIN_NORMAL / EPSILON);
    }

    /** Returns one of a conjugate pair of shifts, or a real one to be used twice. */
    private Complexd shift(int low, int high, int stalled) {
        if (stalled % PATIENCE == 0) {
            int row = stalled % (2 * PATIENCE) == 0 ? low + 2 : high;
            double size = Math.abs(t[row - 1][row]) + Math.abs(t[row - 2][row - 1]);
            return new Complexd(t[row][row] + size * Math.cos(stalled), size * Math.sin(stalled));
        }
        Complexd far = offset(high - 1);
        double corner = t[high][high];
        if (far.im() != 0 || far.re() == 0) {
            return new Complexd(corner + far.re(), far.im());
        }
        return new Complexd(corner - t[high][high - 1] / far.re() * t[high - 1][high], 0);
    }

    /** Returns an eigenvalue of the block of two rows from {@code k} on, less its last entry: the farther if real. */
    private Complexd offset(int k) {
        double half = (t[k][k] - t[k + 1][k + 1]) / 2;
        double above = t[k + 1][k];
        double below = t[k][k + 1];
        int shift = -Shifts.exponent(Math.max(Math.abs(half), Math.sqrt(Math.abs(above)) * Math.sqrt(Math.abs(below))));
        int lean = Shifts.exponent(above);
        double scaledHalf = Math.scalb(half, shift);
        double product = above == 0 ? 0 : Math.scalb(above, -lean) * Math.scalb(below, 2 * shift + lean);
        double discriminant = scaledHalf * scaledHalf + product;
        double root = Math.scalb(Math.sqrt(Math.abs(discriminant)), -shift);
        return discriminant < 0 ? new Complexd(half, root) : new Complexd(half + Math.copySign(root, half), 0);
    }

    /** Notes a complex pair, or makes a block with real eigenvalues triangular. */
    private void finishBlock(int k) {
        Complexd far = offset(k);
        double corner = t[k + 1][k + 1];
        re[k] = corner + far.re();
        if (far.im() != 0) {
            re[k + 1] = re[k];
            im[k] = far.im();
            im[k + 1] = -far.im();
            return;
        }
        re[k + 1] = far.re() == 0 ? corner : corner - t[k + 1][k] / far.re() * t[k][k + 1];
        // That is the first eigenvalue's vector, which the reflection takes to the first axis.
        reflect(k, 2, far.re(), t[k][k + 1], 0, k + 1);
        t[k][k] = re[k];
        t[k + 1][k + 1] = re[k + 1];
        t[k][k + 1] = 0;
    }

    private void sweep(int low, int high, Complexd shift) {
        // The first column of (T - shift)(T - conjugate), scaled so that no product overflows.
        double lead = t[low][low] - shift.re();
        double scale = Math.abs(lead) + Math.abs(shift.im()) + Math.abs(t[low][low + 1]);
        double below = t[low][low + 1] / scale;
        double x = below * t[low + 1][low] + lead * (lead / scale) + shift.im() * (shift.im() / scale);
        double y = below * (lead + (t[low + 1][low + 1] - shift.re()));
        reflect(low, 3, x, y, below * t[low + 1][low + 2], Math.min(low + 3, high));
        for (int k = low + 1; k < high; k++) {
            double[] bulge = t[k - 1];
            int size = Math.min(3, high - k + 1);
            bulge[k] = reflect(k, size, bulge[k], bulge[k + 1], size == 3 ? bulge[k + 2] : 0, Math.min(k + 3, high));
            Arrays.fill(bulge, k + 1, k + size, 0);
        }
    }

    /**
     * Applies, from both sides, the reflection of two or three rows from {@code k} on that takes (x, y, w) to the first
     * axis, and returns where on that it lands. The columns from k on are zero below {@code lastRow}.
     */
    private double reflect(int k, int size, double x, double y, double w, int lastRow) {
        if (y == 0 && w == 0) {
            return x;
        }
        double scale = Math.abs(x) + Math.abs(y) + Math.abs(w);
        double first = x / scale;
        double second = y / scale;
        double third = w / scale;
        double beta = -Math.copySign(Math.sqrt(first * first + second * second + third * third), first);
        double tau = (beta - first) / beta;
        double v1 = second / (first - beta);
        double v2 = third / (first - beta);
        // With two rows v2 is zero, and the second stands in for the third.
        int last = k + size - 1;
        for (int j = k; j < n; j++) {
            double[] column = t[j];
            double sum = tau * (column[k] + v1 * column[k + 1] + v2 * column[last]);
            column[k] -= sum;
            column[k + 1] -= sum * v1;
            column[last] -= sum * v2;
        }
        reflectColumns(t[k], t[k + 1], t[last], lastRow + 1, tau, v1, v2);
        reflectColumns(z[k], z[k + 1], z[last], n, tau, v1, v2);
        return beta * scale;
    }

    private static void reflectColumns(double[] a, double[] b, double[] c, int rows, double tau, double v1, double v2) {
        for (int i = 0; i < rows; i++) {
            double sum = tau * (a[i] + v1 * b[i] + v2 * c[i]);
            a[i] -= sum;
            b[i] -= sum * v1;
            c[i] -= sum * v2;
        }
    }
}
