package dev.vecbridge.linalg.factor;

/** The implicit QR iteration on an upper bidiagonal matrix, with the zero shift and the tests of Demmel and Kahan. */
final class BidiagonalChase extends Chase {
    /** Against a block's largest singular value, the square of a shift this small would be lost to rounding. */
    private static final double USELESS_SHIFT = 0x1p-26;

    private final Rotations u;
    private final Rotations v;
    private final Givens left = new Givens();
    private final Givens right = new Givens();

    /** An estimate of the current block's least singular value. */
    private double smallest;

    BidiagonalChase(double[] d, double[] e, double epsilon, Rotations u, Rotations v) {
        super(d, e, epsilon);
        this.u = u;
        this.v = v;
    }

    @Override
    boolean split() {
        int last = high - low;
        if (Math.abs(e[off(last - 1)]) <= tolerance * Math.abs(d[on(last)])) {
            e[off(last - 1)] = 0;
            return true;
        }
        double estimate = Math.abs(d[on(0)]);
        smallest = estimate;
        for (int k = 0; k < last; k++) {
            double size = Math.abs(e[off(k)]);
            if (size <= tolerance * estimate) {
                e[off(k)] = 0;
                return true;
            }
            estimate = Math.abs(d[on(k + 1)]) * (estimate / (estimate + size));
            smallest = Math.min(smallest, estimate);
        }
        return false;
    }

    @Override
    void sweep() {
        // Read backwards, the matrix is its own transpose, so the two sides change places.
        Rotations onLeft = backwards ? v : u;
        Rotations onRight = backwards ? u : v;
        double largest = largest();
        if (smallest / largest <= USELESS_SHIFT) {
            sweepWithoutShift(onLeft, onRight);
        } else {
            sweepWithShift(largest, onLeft, onRight);
        }
        u.apply(low, high, backwards);
        v.apply(low, high, backwards);
    }

    /** Subtracts nothing, so tiny values keep their digits, and a zero on the diagonal splits off at once. */
    private void sweepWithoutShift(Rotations onLeft, Rotations onRight) {
        int last = high - low;
        left.set(1, 0);
        right.set(1, 0);
        for (int k = 0; k < last; k++) {
            right.set(d[on(k)] * right.c, e[off(k)]);
            if (k > 0) {
                e[off(k - 1)] = left.s * right.r;
            }
            left.set(left.c * right.r, d[on(k + 1)] * right.s);
            d[on(k)] = left.r;
            onRight.set(k, right);
            onLeft.set(k, left);
        }
        double corner = d[on(last)] * right.c;
        d[on(last)] = corner * left.c;
        e[off(last - 1)] = corner * left.s;
    }

    private void sweepWithShift(double largest, Rotations onLeft, Rotations onRight) {
        int last = high - low;
        double shift = lesserSingularValue(d[on(last - 1)], e[off(last - 1)], d[on(last)]);
        double first = d[on(0)];
        double lead = (Math.abs(first) - shift) / largest * (Math.signum(first) + shift / first);
        double bulge = e[off(0)] / largest;
        for (int k = 0; k < last; k++) {
            right.set(lead, bulge);
            if (k > 0) {
                e[off(k - 1)] = right.r;
            }
            double between = right.c * e[off(k)] - right.s * d[on(k)];
            double next = right.c * d[on(k + 1)];
            left.set(right.c * d[on(k)] + right.s * e[off(k)], right.s * d[on(k + 1)]);
            d[on(k)] = left.r;
            lead = left.c * between + left.s * next;
            d[on(k + 1)] = left.c * next - left.s * between;
            if (k + 1 < last) {
                bulge = left.s * e[off(k + 1)];
                e[off(k + 1)] *= left.c;
            }
            onRight.set(k, right);
            onLeft.set(k, left);
        }
        e[off(last - 1)] = lead;
    }

    /** Of the triangle with f and h on its diagonal. The product of its two singular values is |f h|. */
    private static double lesserSingularValue(double f, double g, double h) {
        double greater = (Math.hypot(Math.abs(f) + Math.abs(h), g) + Math.hypot(Math.abs(f) - Math.abs(h), g)) / 2;
        return Math.abs(f) * (Math.abs(h) / greater);
    }
}
