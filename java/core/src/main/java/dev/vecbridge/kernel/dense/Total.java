package dev.vecbridge.kernel.dense;

/**
 * Joins the results of the parts of a reduction. Sums are compensated, after Kahan, so that many parts lose nothing.
 */
public final class Total {
    private final Reduction op;
    private double value;
    private double lost;

    /** Starts with the result for no entries. */
    public Total(Reduction op) {
        this.op = op;
        value = op.identity;
    }

    /** Takes in the result of one part. */
    public void add(double part) {
        switch (op) {
            case MIN -> value = Math.min(value, part);
            case MAX, MAX_ABS -> value = Math.max(value, part);
            case DOT, SUM, SUM_ABS -> {
                double term = part - lost;
                double next = value + term;
                double error = (next - value) - term;
                lost = Double.isFinite(error) ? error : 0;
                value = next;
            }
        }
    }

    /** Returns the result so far. */
    public double value() {
        return value;
    }
}
