package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;

/**
 * The types of PLY's numbers. Each is written under the constant's name, and has one other. A number travels without
 * loss as a {@code long}, called its bits: the value of a whole number, or the raw bits of a fraction.
 */
enum PlyType {
    CHAR("int8", 1, true),
    UCHAR("uint8", 1, false),
    SHORT("int16", 2, true),
    USHORT("uint16", 2, false),
    INT("int32", 4, true),
    UINT("uint32", 4, false),
    INT64("longlong", 8, true),
    UINT64("ulonglong", 8, false),
    BOOL("boolean", 1, false),
    FLOAT("float32", 4, true),
    DOUBLE("float64", 8, true);

    private final String keyword = name().toLowerCase(Locale.ROOT);
    private final String otherName;
    private final int bytes;
    private final boolean signed;

    PlyType(String otherName, int bytes, boolean signed) {
        this.otherName = otherName;
        this.bytes = bytes;
        this.signed = signed;
    }

    /** Returns the type that the current word names. */
    static PlyType of(WordScanner in) throws FileFormatException {
        for (PlyType type : values()) {
            if (in.is(type.keyword) || in.is(type.otherName)) {
                return type;
            }
        }
        throw in.error("'" + in.text() + "' is not a PLY type");
    }

    String keyword() {
        return keyword;
    }

    int bytes() {
        return bytes;
    }

    boolean isWhole() {
        return this != FLOAT && this != DOUBLE;
    }

    /** The value of a colour component at its brightest. */
    double fullColor() {
        return switch (this) {
            case FLOAT, DOUBLE, BOOL -> 1;
            case USHORT -> 65_535;
            default -> 255;
        };
    }

    /** Tells whether these are the bits of a number of this type. */
    boolean holds(long bits) {
        return this == BOOL ? bits == 0 || bits == 1 : extend(bits) == bits;
    }

    long readBits(ByteInput in) throws IOException {
        return extend(
                switch (bytes) {
                    case 1 -> this == BOOL ? (in.readByte() == 0 ? 0 : 1) : in.readByte();
                    case 2 -> in.readShort();
                    case 4 -> in.readInt();
                    default -> in.readLong();
                });
    }

    void writeBits(ByteBuffer out, long bits) {
        switch (bytes) {
            case 1 -> out.put((byte) bits);
            case 2 -> out.putShort((short) bits);
            case 4 -> out.putInt((int) bits);
            default -> out.putLong(bits);
        }
    }

    double read(ByteInput in) throws IOException {
        return switch (this) {
            // Nearly every number of a file has one of these three types.
            case FLOAT -> in.readFloat();
            case INT -> in.readInt();
            case UCHAR -> Byte.toUnsignedInt(in.readByte());
            default -> value(readBits(in));
        };
    }

    double value(long bits) {
        return switch (this) {
            case FLOAT -> Float.intBitsToFloat((int) bits);
            case DOUBLE -> Double.longBitsToDouble(bits);
            case UINT64 -> bits < 0 ? 2 * (double) (bits >>> 1 | (bits & 1)) : (double) bits;
            default -> (double) bits;
        };
    }

    /** Returns the bits of a value that this type holds. */
    long bits(double value) {
        return switch (this) {
            case FLOAT -> Float.floatToRawIntBits((float) value);
            case DOUBLE -> Double.doubleToRawLongBits(value);
            default -> (long) value;
        };
    }

    /** Returns the shortest text that reads back as the number, in C's spelling if it isn't finite. */
    String text(long bits) {
        if (isWhole()) {
            return signed ? Long.toString(bits) : Long.toUnsignedString(bits);
        }
        double value = value(bits);
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value < 0 ? "-inf" : "inf";
        }
        return (this == FLOAT ? Precision.FLOAT : Precision.DOUBLE).text(value);
    }

    private long extend(long bits) {
        int spare = Long.SIZE - Byte.SIZE * bytes;
        return signed ? bits << spare >> spare : bits << spare >>> spare;
    }
}
