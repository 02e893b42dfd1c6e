package dev.vecbridge.math;

/** Thrown when an operation needs the inverse of a matrix that has none. */
public final class SingularMatrixException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message that says what was singular. */
    public SingularMatrixException(String message) {
        super(message);
    }
}
