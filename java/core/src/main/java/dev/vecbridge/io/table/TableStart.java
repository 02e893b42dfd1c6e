package dev.vecbridge.io.table;

import dev.vecbridge.io.text.ByteInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;

/** The first lines of a table's text, however wide it is. They can be scanned many times, even those of a pipe. */
final class TableStart {
    private static final int FIRST_BYTES = 1 << 17;
    private static final int FEWEST_LINES = 16;

    final String file;

    private final InputStream rest;
    private byte[] text = new byte[0];
    private int length;
    private boolean whole;

    TableStart(String file, InputStream in) throws IOException {
        this.file = file;
        rest = in;
        double lines = 0;
        boolean quoted = false;
        byte first = 0;
        while (!whole && lines < FEWEST_LINES && length < TableLimits.SAMPLE_BYTES) {
            text = Arrays.copyOf(text, Math.min(Math.max(2 * length, FIRST_BYTES), TableLimits.SAMPLE_BYTES));
            int end = length + in.readNBytes(text, length, text.length - length);
            whole = end < text.length;
            for (; length < end; length++) {
                byte c = text[length];
                if (isLineEnd(c)) {
                    // A line end within quotes counts for little, but the quote may be stray. So may the number sign.
                    lines += first == 0 ? 0 : quoted || first == '#' ? 1e-3 : 1;
                    first = 0;
                } else {
                    first = first == 0 ? c : first;
                    quoted ^= c == '"';
                    // A zero means binary data.
                    lines += c == 0 ? 1 : 0;
                }
            }
        }
    }

    /** Tells whether the file ends within this start. */
    boolean isWhole() {
        return whole;
    }

    /** Turns the first bytes into spaces. */
    void blank(int count) {
        Arrays.fill(text, 0, count, (byte) ' ');
    }

    /** Returns the lines that are complete. One that is too long is left in, so that scanning it names the limit. */
    ByteInput lines() {
        int end = length;
        while (!whole && end > 0 && !isLineEnd(text[end - 1])) {
            end--;
        }
        return part(0, end == 0 || length - end > TableLimits.ROW_BYTES ? length : end);
    }

    ByteInput part(int from, int to) {
        return new ByteInput(file, new ByteArrayInputStream(text, from, to - from), to - from);
    }

    /** Returns the whole text. It can be read only once. */
    ByteInput all() {
        InputStream start = new ByteArrayInputStream(text, 0, length);
        return new ByteInput(file, whole ? start : new SequenceInputStream(start, rest), ByteInput.UNKNOWN_SIZE);
    }

    private static boolean isLineEnd(byte c) {
        return c == '\n' || c == '\r';
    }
}
