package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import dev.vecbridge.io.text.Decimals;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)[+-]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#\\w+([+-]\\d+)?)");

    private static final Pattern FORTRAN = Pattern.compile("[+-]?[0-9.]+[dD][+-]?[0-9]+");
    private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** Whole numbers of this many digits are exact as doubles. */
    private static final int PLAIN_DIGITS = 15;

    /** More than the short ways look ahead. */
    private static final int PLAIN_ROOM = 24;

    private final ByteInput in;
    private final Coordinates coordinates;
    private final byte[] word = new byte[LONGEST_WORD];
    private int length;
    private long line = 1;

    WordScanner(ByteInput in, Coordinates coordinates) {
        this.in = in;
        this.coordinates = coordinates;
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

    /**
     * The short way to a coordinate, in one pass over the buffer. If a space and a word such as {@code -1.25} follow,
     * it moves past them and returns the value. Otherwise it stays, and returns NaN.
     */
    double plainCoordinate() {
        byte[] buffer = in.buffer;
        int at = in.position;
        if (at + PLAIN_ROOM > in.limit || buffer[at++] != ' ') {
            return Double.NaN;
        }
        // The sign is a coin toss, so it is taken without a branch.
        long negative = (((buffer[at] & 0xff) ^ '-') - 1L) >>> 63;
        at += (int) negative;
        int start = at;
        int end = at + PLAIN_DIGITS;
        long digits = 0;
        while (at < end && Decimals.isDigit(buffer[at])) {
            digits = 10 * digits + (buffer[at++] - '0');
        }
        int decimals = 0;
        if (buffer[at] == '.' && at > start) {
            for (at++; at < end && Decimals.isDigit(buffer[at]); decimals++) {
                digits = 10 * digits + (buffer[at++] - '0');
            }
        }
        double size = Decimals.shifted(digits, decimals);
        if (at == start || !endsPlainWord(buffer[at]) || mayBeHalfway(size)) {
            return Double.NaN;
        }
        in.position = at;
        return Double.longBitsToDouble(Double.doubleToRawLongBits(size) | negative << 63);
    }

    /** As {@link #plainCoordinate}, for a positive whole number of up to eight digits. It returns 0 for any other. */
    int plainIndex() {
        int at = in.position;
        if (at + PLAIN_ROOM > in.limit || in.buffer[at++] != ' ') {
            return 0;
        }
        // Eight bytes at once: count the leading digits, then add neighbours in pairs, fours and eights.
        long bytes = (long) LONGS.get(in.buffer, at) ^ 0x3030303030303030L;
        int count = Long.numberOfTrailingZeros((bytes | (bytes + 0x0606060606060606L)) & 0xf0f0f0f0f0f0f0f0L) / 8;
        if (count == 0 || !endsPlainWord(in.buffer[at + count])) {
            return 0;
        }
        long digits = bytes << (64 - 8 * count);
        digits = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
        digits = (digits * 100 + (digits >>> 16)) & 0x0000ffff0000ffffL;
        int index = (int) (digits * 10_000 + (digits >>> 32));
        if (index > 0) {
            in.position = at + count;
        }
        return index;
    }

    /** Tells whether the line ends right here. */
    boolean atLineEnd() throws IOException {
        int c = in.peek();
        return c == '\n' || c == '\r';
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
            int at = in.position;
            while (at < in.limit && in.buffer[at] >= ' ') {
                at++;
            }
            in.position = at;
        }
    }

    /** Tells whether the current word is this lower-case keyword, in any case. */
    boolean is(String keyword) {
        return length == keyword.length() && beginsWith(keyword);
    }

    /** If the current word begins with a keyword, takes that off, and a {@code _} or {@code -} before a letter. */
    boolean takeKeyword(String keyword) {
        if (!beginsWith(keyword)) {
            return false;
        }
        int taken = keyword.length();
        if (taken + 1 < length && (word[taken] == '_' || word[taken] == '-') && word[taken + 1] >= 'A') {
            taken++;
        }
        length -= taken;
        System.arraycopy(word, taken, word, 0, length);
        return true;
    }

    /** Leaves nothing of the current word. */
    void dropWord() {
        length = 0;
    }

    /** Moves past a name, which begins with what is left of the current word, and returns it. */
    String name(NameSyntax syntax) throws IOException {
        in.has(NameSyntax.LOOK_AHEAD);
        int from = in.position;
        int rest = syntax.end(in.buffer, from, Math.min(in.limit, from + NameSyntax.LOOK_AHEAD)) - from;
        if (rest > NameSyntax.LIMIT) {
            throw error("a name is longer than " + NameSyntax.LIMIT + " bytes");
        }
        byte[] name = Arrays.copyOf(Arrays.copyOf(word, length), length + rest);
        System.arraycopy(in.buffer, from, name, length, rest);
        in.position += rest;
        dropWord();
        return NameSyntax.decode(name);
    }

    /** Returns the current word, fit for a message of one line. */
    String text() {
        String start = new String(word, 0, Math.min(length, 40), StandardCharsets.ISO_8859_1);
        return UNPRINTABLE.matcher(start).replaceAll("?") + (length > 40 ? "..." : "");
    }

    String keyword() {
        return text().toLowerCase(Locale.ROOT);
    }

    /** Returns the whole of the current word, a character for each byte. */
    String wholeText() {
        return new String(word, 0, length, StandardCharsets.ISO_8859_1);
    }

    /** Returns the current word as a number, which may be NaN or infinite. */
    double number() throws FileFormatException {
        return number(coordinates.precision());
    }

    /** As {@link #number()}, for one that will be rounded to another precision than the mesh's. */
    double number(Precision precision) throws FileFormatException {
        double value = Decimals.parse(word, length);
        if (Double.isNaN(value)) {
            return unusualNumber(precision);
        }
        // Rounding twice goes wrong only by way of a double that is halfway between two floats.
        if (precision == Precision.FLOAT && mayBeHalfway(value)) {
            float rounded = Float.parseFloat(wholeText());
            return rounded == (float) value ? value : rounded;
        }
        return value;
    }

    /** Returns the current word as a number that is finite in the mesh's precision, or whose point will be dropped. */
    double coordinate() throws FileFormatException {
        double value = number();
        if (coordinates.precision().holds(value)) {
            return value;
        }
        if (!NOT_FINITE.matcher(text()).matches()) {
            throw error(
                    Double.isInfinite(value)
                            ? "the coordinate " + text() + " is too large for a double"
                            : Coordinates.refusal(text(), value));
        }
        if (!coordinates.dropsNonFinite()) {
            throw error("'" + text() + "' is not a finite number" + Coordinates.ADVICE);
        }
        return value;
    }

    FileFormatException error(String cause) {
        return error(line, cause);
    }

    FileFormatException error(long atLine, String cause) {
        return new FileFormatException(file() + ", line " + atLine + ": " + cause);
    }

    private static boolean endsPlainWord(byte c) {
        return c == ' ' || c == '\n' || c == '\r';
    }

    private static boolean mayBeHalfway(double value) {
        return (Double.doubleToRawLongBits(value) & 0x1fff_ffff) == 0x1000_0000
                || (value != 0 && Math.abs(value) < Float.MIN_NORMAL);
    }

    private boolean beginsWith(String keyword) {
        boolean same = length >= keyword.length();
        for (int i = 0; same && i < keyword.length(); i++) {
            same = word[i] == keyword.charAt(i) || (word[i] | 0x20) == keyword.charAt(i);
        }
        return same;
    }

    private double unusualNumber(Precision precision) throws FileFormatException {
        String text = keyword();
        if (NOT_FINITE.matcher(text).matches()) {
            boolean infinite = text.contains("inf") && !text.contains("nan");
            return !infinite ? Double.NaN : word[0] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        if (FORTRAN.matcher(wholeText()).matches()) {
            word[wholeText().toLowerCase(Locale.ROOT).indexOf('d')] = 'e';
            return number(precision);
        }
        throw error("'" + text() + "' is not a finite number"
                + (text.matches(".*\\d,\\d.*") ? ": the format needs decimal points, not commas" : ""));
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
