package dev.vecbridge.linalg.factor;

/** The implicit QR iteration on a symmetric tridiagonal matrix, with Wilkinson's shift. */
final class TridiagonalChase extends Chase {
    private final Rotations vectors;
    private final Givens rotation = new Givens();

    TridiagonalChase(double[] d, double[] e, double epsilon, Rotations vectors) {
        super(d, e, epsilon);
        this.vectors = vectors;
    }

    @Override
    boolean split() {
        // Between zeros on the diagonal no entry is relatively small, yet a bulge could underflow there.
        double floor = Math.ulp(1.0) * Math.ulp(1.0) * largest();
        for (int i = low; i < high; i++) {
            double size = Math.abs(e[i]);
            double first = Math.abs(d[i]);
            double second = Math.abs(d[i + 1]);
            if (size <= floor
                    || (size <= tolerance * (first + second)
                            && size <= tolerance * Math.sqrt(first) * Math.sqrt(second))) {
                e[i] = 0;
                return true;
            }
        }
        return false;
    }

    @Override
    void sweep() {
        int last = high - low;
        double corner = e[off(last - 1)];
        double gap = (d[on(last - 1)] - d[on(last)]) / 2;
        double shift = d[on(last)] - corner * (corner / (gap + Math.copySign(Math.hypot(gap, corner), gap)));
        double lead = d[on(0)] - shift;
        double bulge = e[off(0)];
        for (int k = 0; k < last; k++) {
            rotation.set(lead, bulge);
            vectors.set(k, rotation);
            if (k > 0) {
                e[off(k - 1)] = rotation.r;
            }
            double mixed = (d[on(k + 1)] - d[on(k)]) * rotation.s + 2 * rotation.c * e[off(k)];
            d[on(k)] += rotation.s * mixed;
            d[on(k + 1)] -= rotation.s * mixed;
            lead = rotation.c * mixed - e[off(k)];
            if (k + 1 < last) {
                bulge = rotation.s * e[off(k + 1)];
                e[off(k + 1)] *= rotation.c;
            }
        }
        e[off(last - 1)] = lead;
        vectors.apply(low, high, backwards);
    }
}
