package dev.vecbridge.linalg;

/** Thrown when an operation needs a positive definite matrix, and gets another. */
public final class NotPositiveDefiniteException extends ArithmeticException {
    private static final long serialVersionUID = 1;

    /** Creates the exception with a message that says where the matrix fails. */
    public NotPositiveDefiniteException(String message) {
        super(message);
    }
}
