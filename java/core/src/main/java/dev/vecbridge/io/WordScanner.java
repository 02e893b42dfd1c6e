package dev.vecbridge.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/**
 * Splits ASCII text into lines and words, without making an object for either. A line ends in LF, CR or both, and goes
 * on after a final backslash. A comment runs from {@code #} to the end of the line.
 */
final class WordScanner {
    /** A double's exact value, written out in full, has up to 1,076 characters. */
    private static final int LONGEST_WORD = 2048;

    private static final int END = -1;
    private static final int DOS_END_OF_FILE = 0x1a;

    private final String file;
    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private final byte[] word = new byte[LONGEST_WORD];
    private int length;
    private long line = 1;

    WordScanner(String file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    String file() {
        return file;
    }

    long line() {
        return line;
    }

    /** The bytes of the current word, up to {@link #length()}. */
    byte[] word() {
        return word;
    }

    int length() {
        return length;
    }

    boolean atEnd() throws IOException {
        return peek() == END;
    }

    /** Moves to the next word of this line, or returns false if there is none. */
    boolean nextWord() throws IOException {
        length = 0;
        for (int c = peek(); ; c = peek()) {
            if (c > ' ' && c != '#' && c != '\\') {
                position++;
                append(c);
            } else if (c == '\\') {
                position++;
                if (!skipContinuation()) {
                    append(c);
                }
                if (length > 0) {
                    return true;
                }
            } else if (length > 0 || c == END || c == '#' || c == '\n' || c == '\r') {
                return length > 0;
            } else {
                skip(c);
            }
        }
    }

    /** Moves past the rest of this line. A backslash doesn't continue a comment: it may end a Windows path there. */
    void nextLine() throws IOException {
        for (int c = peek(); c != END && !skipLineEnd(); c = peek()) {
            skip(c);
        }
    }

    /** Returns the current word, fit for a message of one line. */
    String text() {
        String start = new String(word, 0, Math.min(length, 40), StandardCharsets.ISO_8859_1);
        return start.replaceAll("[^ -~]", "?") + (length > 40 ? "..." : "");
    }

    FileFormatException error(String cause) {
        return error(line, cause);
    }

    FileFormatException error(long atLine, String cause) {
        return new FileFormatException(file + ", line " + atLine + ": " + cause);
    }

    private void append(int c) throws FileFormatException {
        if (length == LONGEST_WORD) {
            throw error("'" + text() + "' is longer than " + LONGEST_WORD + " characters");
        }
        word[length++] = (byte) c;
    }

    private void skip(int c) throws IOException {
        position++;
        // Old tools pad the end of a file with these.
        if (c == 0 || c == DOS_END_OF_FILE) {
            while (peek() == 0 || peek() == DOS_END_OF_FILE || peek() == '\n' || peek() == '\r') {
                position++;
            }
            if (!atEnd()) {
                throw error("binary data where OBJ text should be");
            }
        }
    }

    private boolean skipContinuation() throws IOException {
        while (peek() == ' ' || peek() == '\t') {
            position++;
        }
        return skipLineEnd();
    }

    private boolean skipLineEnd() throws IOException {
        int c = peek();
        if (c != '\n' && c != '\r') {
            return false;
        }
        position++;
        if (c == '\r' && peek() == '\n') {
            position++;
        }
        line++;
        return true;
    }

    private int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
            if (limit == 0) {
                return END;
            }
        }
        return buffer[position] & 0xff;
    }
}
