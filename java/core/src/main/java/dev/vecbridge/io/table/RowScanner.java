package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Splits a table's text into rows and cells, without making an object for either. Quoting is that of RFC 4180. */
final class RowScanner {
    /** The delimiter that stands for any run of spaces and tabs. */
    static final char WHITE_SPACE = ' ';

    private static final int LONGEST_ROW = 1 << 26;

    /** Begins like a comment, but is a cell: a spreadsheet's error value, or the name of a column of row numbers. */
    private static final Pattern HASH_CELL = Pattern.compile("#(?:N/[AD]\\b|NV\\b|[A-Z/0]{3,12}[!?]|[,;])");

    private final ByteInput in;
    private final char delimiter;
    private final Charset legacy;
    private byte[] text = new byte[256];
    private int length;
    private int[] ends = new int[16];
    private int count;
    private long line;
    private long nextLine = 1;
    private boolean afterGap;

    RowScanner(ByteInput in, char delimiter, Charset legacy) {
        this.in = in;
        this.delimiter = delimiter;
        this.legacy = legacy;
    }

    /** Moves to the next row that isn't empty or a comment, or returns false if there is none. */
    boolean nextRow() throws IOException {
        afterGap = false;
        while (in.peek() != ByteInput.END) {
            line = nextLine;
            length = 0;
            count = 0;
            readRow();
            for (int i = 0; i < count; i++) {
                if (!isEmpty(i)) {
                    return true;
                }
            }
            afterGap = true;
        }
        return false;
    }

    /** The line on which this row begins. */
    long line() {
        return line;
    }

    /** Tells whether an empty row or a comment comes just before this row. */
    boolean afterGap() {
        return afterGap;
    }

    int count() {
        return count;
    }

    /** The cells' bytes, one after the other. */
    byte[] bytes() {
        return text;
    }

    int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }

    int end(int cell) {
        return ends[cell];
    }

    boolean isEmpty(int cell) {
        return start(cell) == end(cell)
                || (text[start(cell)] <= ' ' && cell(cell).isEmpty());
    }

    /** Returns a cell as UTF-8 if it is that, and otherwise in the legacy code page. */
    String cell(int cell) {
        ByteBuffer bytes = ByteBuffer.wrap(text, start(cell), end(cell) - start(cell));
        try {
            return ColumnNames.strip(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(bytes.duplicate())
                    .toString());
        } catch (CharacterCodingException e) {
            return ColumnNames.strip(legacy.decode(bytes).toString());
        }
    }

    FileFormatException error(int cell, String cause) {
        return error(line, cell, cause);
    }

    FileFormatException error(long atLine, int cell, String cause) {
        return new FileFormatException(in.file() + ", line " + atLine + ", column " + (cell + 1) + ": " + cause);
    }

    private void readRow() throws IOException {
        while (true) {
            int c = skipSpaces();
            boolean comment = c == '#' && (count == 0 || delimiter == WHITE_SPACE) && !isHashCell();
            if (comment || (delimiter == WHITE_SPACE && isLineEnd(c))) {
                break;
            }
            int start = length;
            if (c == '"') {
                readQuoted();
            }
            readPlain(start);
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, 2 * count);
            }
            ends[count++] = length;
            if (count > LONGEST_ROW / 4) {
                throw error(count - 1, "a row has at most " + LONGEST_ROW / 4 + " cells");
            }
            if (!isDelimiter(in.peek())) {
                break;
            }
            in.position++;
        }
        while (!isLineEnd(in.peek())) {
            in.position++;
        }
        skipLineEnd();
    }

    private void readPlain(int start) throws IOException {
        for (int c = in.peek(); !isDelimiter(c) && !isLineEnd(c); c = in.peek()) {
            // After text, a number sign is part of it: "Item #".
            if (c == '#' && length > start && text[length - 1] == ' ' && followsNumber(start)) {
                break;
            }
            if (c < ' ' && ByteInput.isPadding(c)) {
                if (!in.skipPadding()) {
                    throw error(count, "binary data where text should be");
                }
                break;
            }
            append(c);
        }
        while (length > start && (text[length - 1] == ' ' || text[length - 1] == '\t')) {
            length--;
        }
    }

    private boolean followsNumber(int start) {
        return length - start < 100
                && TableNumbers.isNumber(new String(text, start, length - start, StandardCharsets.UTF_8).strip());
    }

    private void readQuoted() throws IOException {
        long firstLine = nextLine;
        in.position++;
        for (int c = in.peek(); ; c = in.peek()) {
            if (c == ByteInput.END) {
                throw error(firstLine, count, "the quote that opens this cell is never closed");
            }
            if (c == '"') {
                in.position++;
                if (in.peek() != '"') {
                    break;
                }
            }
            append(c);
            if (c == '\n' || (c == '\r' && in.peek() != '\n')) {
                nextLine++;
            }
        }
        int next = delimiter == WHITE_SPACE ? in.peek() : skipSpaces();
        if (!isDelimiter(next) && !isLineEnd(next) && next != '#') {
            // Two stray quotes would silently swallow the rows between them.
            if (nextLine > firstLine) {
                throw error(firstLine, count, "the quote that opens this cell isn't closed where the cell ends");
            }
            // Keeps "1"2 from reading as 12.
            store('"');
        }
    }

    private boolean isHashCell() throws IOException {
        in.has(16);
        int available = Math.min(16, in.limit - in.position);
        return HASH_CELL
                .matcher(new String(in.buffer, in.position, available, StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    private int skipSpaces() throws IOException {
        int c = in.peek();
        for (; c == ' ' || (c == '\t' && delimiter != '\t'); c = in.peek()) {
            in.position++;
        }
        return c;
    }

    private void skipLineEnd() throws IOException {
        if (in.peek() == '\r') {
            in.position++;
        }
        if (in.peek() == '\n') {
            in.position++;
        }
        nextLine++;
    }

    private boolean isDelimiter(int c) {
        return c == delimiter || (c == '\t' && delimiter == WHITE_SPACE);
    }

    private static boolean isLineEnd(int c) {
        return c == '\n' || c == '\r' || c == ByteInput.END;
    }

    private void append(int c) throws FileFormatException {
        in.position++;
        store(c);
    }

    private void store(int c) throws FileFormatException {
        if (length == text.length) {
            if (length == LONGEST_ROW) {
                throw error(count, "a row has at most " + LONGEST_ROW + " bytes: is a quote left open?");
            }
            text = Arrays.copyOf(text, 2 * length);
        }
        text[length++] = (byte) c;
    }
}
