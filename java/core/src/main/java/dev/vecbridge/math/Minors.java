package dev.vecbridge.math;

/** The 2×2 minors of two rows of a 4×4 matrix, each named for its columns. */
record Minors(double xy, double xz, double xw, double yz, double yw, double zw) {
    static Minors of(double ax, double ay, double az, double aw, double bx, double by, double bz, double bw) {
        return new Minors(
                ax * by - ay * bx,
                ax * bz - az * bx,
                ax * bw - aw * bx,
                ay * bz - az * by,
                ay * bw - aw * by,
                az * bw - aw * bz);
    }

    /** Returns the determinant of the matrix that has these rows above those of {@code low}. */
    double determinant(Minors low) {
        return xy * low.zw - xz * low.yw + xw * low.yz + yz * low.xw - yw * low.xz + zw * low.xy;
    }

    /**
     * Returns {@code k} times the cofactors of the first row of a matrix whose others are (x, y, z, w) and these two.
     */
    Vec4d cofactors(double x, double y, double z, double w, double k) {
        return new Vec4d(
                (y * zw - z * yw + w * yz) * k,
                (z * xw - x * zw - w * xz) * k,
                (x * yw - y * xw + w * xy) * k,
                (y * xz - x * yz - z * xy) * k);
    }

    /** Negating the {@link #cofactors} afterwards would turn their zeros into -0. */
    Vec4d negatedCofactors(double x, double y, double z, double w, double k) {
        return new Vec4d(
                (z * yw - y * zw - w * yz) * k,
                (x * zw - z * xw + w * xz) * k,
                (y * xw - x * yw - w * xy) * k,
                (x * yz - y * xz + z * xy) * k);
    }
}
