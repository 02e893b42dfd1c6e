package dev.vecbridge.linalg.factor;

import dev.vecbridge.linalg.ConvergenceException;

/**
 * What the QR iterations on a bidiagonal and on a tridiagonal matrix share. They sweep over the last block that hasn't
 * split yet, from its larger end to its smaller, until all off the diagonal is negligible. They run in double precision
 * for either type: the vectors take nearly all the time.
 */
abstract class Chase {
    /** Far more than the two or three sweeps that a value takes. */
    static final int SWEEPS_PER_VALUE = 40;

    private static final double NEGLIGIBLE = 16 * Double.MIN_NORMAL;

    final double[] d;
    final double[] e;

    /** The relative size below which an entry off the diagonal counts as zero. */
    final double tolerance;

    /** The ends of the current block. */
    int low;

    int high;
    boolean backwards;

    Chase(double[] d, double[] e, double epsilon) {
        this.d = d;
        this.e = e;
        tolerance = Math.max(epsilon / 2, 4 * Math.ulp(1.0));
    }

    /** Returns the index in {@code d} of the k-th entry along the sweep. */
    final int on(int k) {
        return backwards ? high - k : low + k;
    }

    /** Returns the index in {@code e} of the entry between that and the next. */
    final int off(int k) {
        return backwards ? high - k - 1 : low + k;
    }

    final double largest() {
        double largest = Math.abs(d[high]);
        for (int i = low; i < high; i++) {
            largest = Math.max(largest, Math.max(Math.abs(d[i]), Math.abs(e[i])));
        }
        return largest;
    }

    /** Sets a negligible entry of the current block to zero, and tells whether there was one. */
    abstract boolean split();

    abstract void sweep();

    /** Leaves the values in {@code d}. */
    final void run(String what, int sweepsPerValue) {
        long limit = (long) sweepsPerValue * d.length;
        long sweeps = 0;
        int previousLow = d.length;
        high = d.length - 1;
        while (high > 0) {
            low = high;
            while (low > 0 && !(Math.abs(e[low - 1]) <= NEGLIGIBLE)) {
                low--;
            }
            if (low == high) {
                high--;
                continue;
            }
            // A part of the previous block keeps its direction, or the progress at one end would be thrown away.
            if (high < previousLow) {
                backwards = Math.abs(d[low]) < Math.abs(d[high]);
            }
            previousLow = low;
            if (!split()) {
                if (sweeps++ == limit) {
                    throw new ConvergenceException("the " + what + " did not converge in " + limit + " sweeps");
                }
                sweep();
            }
        }
    }
}
