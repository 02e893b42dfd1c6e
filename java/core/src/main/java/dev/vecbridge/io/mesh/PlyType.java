package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.util.Locale;

/** The types of PLY's numbers. Each has a traditional name, which is the constant's, and one that gives its bits. */
enum PlyType {
    CHAR("int8", 1),
    UCHAR("uint8", 1),
    SHORT("int16", 2),
    USHORT("uint16", 2),
    INT("int32", 4),
    UINT("uint32", 4),
    FLOAT("float32", 4),
    DOUBLE("float64", 8);

    private final String sizedName;
    private final int bytes;

    PlyType(String sizedName, int bytes) {
        this.sizedName = sizedName;
        this.bytes = bytes;
    }

    /** Returns the type that the current word names. */
    static PlyType of(WordScanner in) throws FileFormatException {
        for (PlyType type : values()) {
            if (in.is(type.keyword()) || in.is(type.sizedName)) {
                return type;
            }
        }
        throw in.error("'" + in.text() + "' is not a PLY type");
    }

    String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    int bytes() {
        return bytes;
    }

    /** The value of a colour component at its brightest. */
    double fullColor() {
        return switch (this) {
            case FLOAT, DOUBLE -> 1;
            case USHORT -> 65_535;
            default -> 255;
        };
    }

    double read(ByteInput in) throws IOException {
        return switch (this) {
            case CHAR -> in.readByte();
            case UCHAR -> Byte.toUnsignedInt(in.readByte());
            case SHORT -> in.readShort();
            case USHORT -> Short.toUnsignedInt(in.readShort());
            case INT -> in.readInt();
            case UINT -> (double) Integer.toUnsignedLong(in.readInt());
            case FLOAT -> in.readFloat();
            case DOUBLE -> in.readDouble();
        };
    }
}
