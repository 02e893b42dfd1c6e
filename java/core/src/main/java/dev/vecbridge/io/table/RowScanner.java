package dev.vecbridge.io.table;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Pattern;

/** Splits a table's text into rows and cells, without making an object for either. Quoting is that of RFC 4180. */
final class RowScanner {
    /** The delimiter that stands for any run of spaces and tabs. */
    static final char WHITE_SPACE = ' ';

    /** Begins like a comment, but is a cell: a spreadsheet's error value, or the name of a column of row numbers. */
    private static final Pattern HASH_CELL =
            Pattern.compile("#(?:N/[AD]\\b|NV\\b|[A-Z/0\\x80-\\xff]{3,14}[!?]|[,;]|##++[,;\\t]-?\\d)");

    private final ByteInput in;
    private final char delimiter;
    private final Charset legacy;
    private final boolean comments;
    private final BitSet quoted = new BitSet();
    private byte[] text = new byte[256];
    private int length;
    private int[] ends = new int[16];
    private int count;
    private long line;
    private long nextLine = 1;
    private long startOffset;
    private boolean afterEmptyLine;
    private boolean hash;
    private boolean overLimit;

    /** Without comments, a number sign is text like any other. */
    RowScanner(ByteInput in, char delimiter, Charset legacy, boolean comments) {
        this.in = in;
        this.delimiter = delimiter;
        this.legacy = legacy;
        this.comments = comments;
    }

    /** Moves to the next line that has more than white space, or returns false if there is none. */
    boolean nextRow() throws IOException {
        afterEmptyLine = false;
        while (in.peek() != ByteInput.END) {
            line = nextLine;
            startOffset = in.offset();
            length = 0;
            count = 0;
            quoted.clear();
            readRow();
            if (count > 1 || (count == 1 && (quoted.get(0) || !isEmpty(0)))) {
                return true;
            }
            afterEmptyLine = true;
        }
        return false;
    }

    /** Moves past what begins a comment. */
    void skipNumberSigns() throws IOException {
        while (in.peek() == '#' || in.peek() == ' ' || in.peek() == '\t') {
            in.position++;
        }
    }

    /** The line on which this row begins. */
    long line() {
        return line;
    }

    long startOffset() {
        return startOffset;
    }

    long endOffset() {
        return in.offset();
    }

    boolean afterEmptyLine() {
        return afterEmptyLine;
    }

    /** Tells whether this row may be a comment. It is split all the same, but no quote in it reaches past its line. */
    boolean beginsWithHash() {
        return hash;
    }

    /** Tells whether a row was refused for its size. */
    boolean isOverLimit() {
        return overLimit;
    }

    Charset legacy() {
        return legacy;
    }

    /** The cells that began with a quote. */
    BitSet quoted() {
        return quoted;
    }

    boolean isBlank() {
        return width() == 0;
    }

    /** The number of cells up to the last that isn't empty. */
    int width() {
        int width = count;
        while (width > 0 && isEmpty(width - 1)) {
            width--;
        }
        return width;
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

    String cell(int cell) {
        return CellText.decode(text, start(cell), end(cell), legacy);
    }

    FileFormatException error(int cell, String cause) {
        return error(line, cell, cause);
    }

    private FileFormatException error(long atLine, int cell, String cause) {
        return new FileFormatException(in.file() + ", line " + atLine + ", column " + (cell + 1) + ": " + cause);
    }

    private void readRow() throws IOException {
        hash = skipSpaces() == '#' && comments && !isHashCell();
        while (true) {
            int c = skipSpaces();
            if (delimiter == WHITE_SPACE && (isLineEnd(c) || (c == '#' && count > 0 && comments && !isHashCell()))) {
                break;
            }
            int start = length;
            if (c == '"') {
                quoted.set(count);
                readQuoted();
            }
            readPlain(start);
            if (count == ends.length) {
                ends = Arrays.copyOf(ends, grown(count, TableLimits.ROW_CELLS, "cells"));
            }
            ends[count++] = length;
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
            if (c == '#' && comments && length > start && text[length - 1] == ' ' && followsNumber(start)) {
                break;
            }
            if (c < ' ' && !hash && ByteInput.isPadding(c)) {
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
            if (hash && isLineEnd(c)) {
                return;
            }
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
        in.has(32);
        int available = Math.min(32, in.limit - in.position);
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
            text = Arrays.copyOf(text, grown(length, TableLimits.ROW_BYTES, "bytes"));
        }
        text[length++] = (byte) c;
    }

    private int grown(int size, int limit, String unit) throws FileFormatException {
        if (size >= limit) {
            overLimit = true;
            throw error(
                    count,
                    "a row has " + TableLimits.describe(limit, unit)
                            + (nextLine > line ? ": is a quote left open?" : ""));
        }
        return Math.min(2 * size, limit);
    }
}
