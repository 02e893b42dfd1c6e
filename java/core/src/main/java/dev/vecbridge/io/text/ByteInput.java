package dev.vecbridge.io.text;

import dev.vecbridge.io.FileFormatException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A buffered stream that knows its file, its size and where it is. */
public final class ByteInput {
    public static final int END = -1;

    /** The size of a pipe. No count is too large for it, so memory must be taken only as the data comes. */
    public static final long UNKNOWN_SIZE = Long.MAX_VALUE;

    private static final int DOS_END_OF_FILE = 0x1a;

    /** Scanners may read the bytes from the position to the limit directly, and move the position past them. */
    public final byte[] buffer = new byte[1 << 16];

    public int position;
    public int limit;

    private final ByteBuffer numbers = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    private final String file;
    private final InputStream in;
    private final long size;
    private long bufferOffset;

    /** Wraps a stream of so many bytes, or of {@link #UNKNOWN_SIZE}. */
    public ByteInput(String file, InputStream in, long size) {
        this.file = file;
        this.in = in;
        this.size = size;
    }

    /** Old tools and block devices fill the end of a file with these. */
    public static boolean isPadding(int c) {
        return c == 0 || c == DOS_END_OF_FILE || c == '\n' || c == '\r' || c == ' ';
    }

    /** The name that messages give. */
    public String file() {
        return file;
    }

    /** The size of the file in bytes. */
    public long size() {
        return size;
    }

    /** How many bytes have been read. */
    public long offset() {
        return bufferOffset + position;
    }

    /** Sets the byte order of binary numbers. It starts as little-endian. */
    public void order(ByteOrder order) {
        numbers.order(order);
    }

    /** Returns the next byte without taking it, or {@link #END}. */
    public int peek() throws IOException {
        return position < limit || has(1) ? buffer[position] & 0xff : END;
    }

    /** Tells whether a few more bytes follow, and brings them into the buffer. */
    public boolean has(int count) throws IOException {
        if (limit - position < count) {
            System.arraycopy(buffer, position, buffer, 0, limit - position);
            bufferOffset += position;
            limit -= position;
            position = 0;
            limit += in.readNBytes(buffer, limit, buffer.length - limit);
        }
        return limit - position >= count;
    }

    /** Moves past any padding, and tells whether the file ends there. */
    public boolean skipPadding() throws IOException {
        while (isPadding(peek())) {
            position++;
        }
        return peek() == END;
    }

    /** Moves past a few bytes. */
    public void skip(int count) throws IOException {
        take(count);
    }

    /** Reads one byte. Like its kin, it refuses a file that ends too soon. */
    public byte readByte() throws IOException {
        return buffer[take(Byte.BYTES)];
    }

    /** Reads two bytes. */
    public short readShort() throws IOException {
        return numbers.getShort(take(Short.BYTES));
    }

    /** Reads four bytes. */
    public int readInt() throws IOException {
        return numbers.getInt(take(Integer.BYTES));
    }

    /** Reads a binary {@code long}. */
    public long readLong() throws IOException {
        return numbers.getLong(take(Long.BYTES));
    }

    /** Reads a binary {@code float}. */
    public float readFloat() throws IOException {
        return numbers.getFloat(take(Float.BYTES));
    }

    /** Reads a binary {@code double}. */
    public double readDouble() throws IOException {
        return numbers.getDouble(take(Double.BYTES));
    }

    /** Returns a refusal that names the file and a byte in it. */
    public FileFormatException error(long atOffset, String cause) {
        return new FileFormatException(file + ", byte " + atOffset + ": " + cause);
    }

    private int take(int count) throws IOException {
        if (!has(count)) {
            throw error(bufferOffset + limit, "the file is truncated: it ends in the middle of its data");
        }
        position += count;
        return position - count;
    }
}
