package dev.vecbridge.io.mesh;

/**
 * Which numbers a file may have as coordinates.
 *
 * @param precision what a finite one must fit in
 * @param dropsNonFinite whether the others are let through, for their points to be dropped
 */
record Coordinates(Precision precision, boolean dropsNonFinite) {
    /** Ends the refusal of a NaN or an infinity. */
    static final String ADVICE = ": MeshOptions.DEFAULT.withoutNonFinite() drops such points";

    boolean accepts(double value) {
        return precision.holds(value) || (dropsNonFinite && !Double.isFinite(value));
    }

    /** Says why a value that isn't accepted is refused. */
    static String refusal(String text, double value) {
        return "the coordinate " + text
                + (Double.isFinite(value)
                        ? " is too large for a float: use readDouble"
                        : " is not a finite number" + ADVICE);
    }
}
