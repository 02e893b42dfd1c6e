package dev.vecbridge.io;

import java.io.IOException;

/** Thrown when a file's content is broken. The message is one line that gives the file, the place and the cause. */
public final class FileFormatException extends IOException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. */
    public FileFormatException(String message) {
        super(message);
    }
}
