package dev.vecbridge.linalg;

/** Thrown when an iteration reaches its limit without an answer. */
public final class ConvergenceException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message that says what didn't converge. */
    public ConvergenceException(String message) {
        super(message);
    }
}
