package dev.vecbridge.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Splits ASCII text into lines and words, without making an object for either. A line ends in LF, CR or both, and goes
 * on after a final backslash. A comment runs from {@code #} to the end of the line.
 */
final class WordScanner {
    /** A double's exact value, written out in full, has up to 1,076 characters. */
    private static final int LONGEST_WORD = 2048;

    /** How the C libraries print what isn't finite. The {@code #} of Microsoft's {@code 1.#INF} starts no comment. */
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#\\w+)");

    private final ByteInput in;
    private final Precision precision;
    private final byte[] word = new byte[LONGEST_WORD];
    private int length;
    private long line = 1;

    WordScanner(ByteInput in, Precision precision) {
        this.in = in;
        this.precision = precision;
    }

    String file() {
        return in.file();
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
        return in.peek() == ByteInput.END;
    }

    boolean atComment() throws IOException {
        return in.peek() == '#';
    }

    /** Moves to the next word of this line, or returns false if there is none. */
    boolean nextWord() throws IOException {
        // Nearly every word follows at most one space, is plain ASCII, and ends inside the buffer.
        byte[] buffer = in.buffer;
        int at = in.position;
        int end = Math.min(in.limit, at + LONGEST_WORD);
        if (at < end && buffer[at] == ' ') {
            at++;
        }
        int count = 0;
        while (at < end && buffer[at] > '#' && buffer[at] != '\\') {
            word[count++] = buffer[at++];
        }
        in.position = at;
        length = count;
        if (at < end && (buffer[at] == '\n' || (count > 0 && buffer[at] == ' '))) {
            return count > 0;
        }
        return finishWord();
    }

    /** Moves to the next word on this line or a later one, or returns false at the end of the file. */
    boolean nextWordOnAnyLine() throws IOException {
        while (!nextWord()) {
            if (atEnd()) {
                return false;
            }
            nextLine();
        }
        return true;
    }

    /** Moves past the rest of this line. A backslash doesn't continue a comment: it may end a Windows path there. */
    void nextLine() throws IOException {
        for (int c = in.peek(); c != ByteInput.END && !skipLineEnd(); c = in.peek()) {
            skip(c);
        }
    }

    /** Tells whether the current word is this lower-case keyword, in any case. */
    boolean is(String keyword) {
        boolean same = length == keyword.length();
        for (int i = 0; same && i < length; i++) {
            same = word[i] == keyword.charAt(i) || (word[i] | 0x20) == keyword.charAt(i);
        }
        return same;
    }

    /** Returns the current word, fit for a message of one line. */
    String text() {
        String start = new String(word, 0, Math.min(length, 40), StandardCharsets.ISO_8859_1);
        return start.replaceAll("[^ -~]", "?") + (length > 40 ? "..." : "");
    }

    String keyword() {
        return text().toLowerCase(Locale.ROOT);
    }

    /** Returns the current word as a number, or NaN if it spells one that isn't finite. */
    double number() throws FileFormatException {
        double value = Decimals.parse(word, length);
        if (Double.isNaN(value) && !NOT_FINITE.matcher(text()).matches()) {
            throw notFinite();
        }
        // Rounding twice goes wrong only by way of a double that is halfway between two floats.
        if (precision == Precision.FLOAT && mayBeHalfway(value)) {
            float rounded = Float.parseFloat(new String(word, 0, length, StandardCharsets.ISO_8859_1));
            return rounded == (float) value ? value : rounded;
        }
        return value;
    }

    /** Returns the current word as a number that is finite in the mesh's precision. */
    double coordinate() throws FileFormatException {
        double value = number();
        if (!precision.holds(value)) {
            throw Double.isNaN(value)
                    ? notFinite()
                    : error(
                            Double.isInfinite(value)
                                    ? "the coordinate " + text() + " is too large for a double"
                                    : Precision.refusal(text(), value));
        }
        return value;
    }

    FileFormatException error(String cause) {
        return error(line, cause);
    }

    FileFormatException error(long atLine, String cause) {
        return new FileFormatException(file() + ", line " + atLine + ": " + cause);
    }

    private static boolean mayBeHalfway(double value) {
        return (Double.doubleToRawLongBits(value) & 0x1fff_ffff) == 0x1000_0000
                || (value != 0 && Math.abs(value) < Float.MIN_NORMAL);
    }

    private FileFormatException notFinite() {
        return error("'" + text() + "' is not a finite number"
                + (text().matches(".*\\d,\\d.*") ? ": the format needs decimal points, not commas" : ""));
    }

    private boolean finishWord() throws IOException {
        for (int c = in.peek(); ; c = in.peek()) {
            if (c == '\\') {
                in.position++;
                if (!skipContinuation()) {
                    append(c);
                }
                if (length > 0) {
                    return true;
                }
            } else if (c > ' ' && (c != '#' || (length > 1 && word[length - 1] == '.' && word[length - 2] == '1'))) {
                in.position++;
                append(c);
                dropInvisibleEnd();
                if (length > 0 && word[length - 1] == ' ') {
                    length--;
                    if (length > 0) {
                        return true;
                    }
                }
            } else if (length > 0 || c == ByteInput.END || c == '#' || c == '\n' || c == '\r') {
                return length > 0;
            } else {
                skip(c);
            }
        }
    }

    /** Makes a space of a byte-order mark, which joining files leaves inside, and of a no-break space. */
    private void dropInvisibleEnd() {
        if (length >= 3
                && word[length - 3] == (byte) 0xef
                && word[length - 2] == (byte) 0xbb
                && word[length - 1] == (byte) 0xbf) {
            length -= 2;
            word[length - 1] = ' ';
        } else if (length >= 2 && word[length - 2] == (byte) 0xc2 && word[length - 1] == (byte) 0xa0) {
            length--;
            word[length - 1] = ' ';
        }
    }

    private void append(int c) throws FileFormatException {
        if (length == LONGEST_WORD) {
            throw error("'" + text() + "' is longer than " + LONGEST_WORD + " characters");
        }
        word[length++] = (byte) c;
    }

    private void skip(int c) throws IOException {
        in.position++;
        if (c != ' ' && ByteInput.isPadding(c) && !in.skipPadding()) {
            throw error("binary data where text should be");
        }
    }

    private boolean skipContinuation() throws IOException {
        while (in.peek() == ' ' || in.peek() == '\t') {
            in.position++;
        }
        return skipLineEnd();
    }

    private boolean skipLineEnd() throws IOException {
        int c = in.peek();
        if (c != '\n' && c != '\r') {
            return false;
        }
        in.position++;
        if (c == '\r' && in.peek() == '\n') {
            in.position++;
        }
        line++;
        return true;
    }
}
