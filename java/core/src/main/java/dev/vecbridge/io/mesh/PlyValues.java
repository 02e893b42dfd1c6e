package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The numbers after a PLY header, whether they are text or binary. */
interface PlyValues {
    void beginRecord(PlyHeader.Element element, long index) throws IOException;

    double next(PlyType type) throws IOException;

    /** Returns the next number, which must do as a coordinate. */
    double nextCoordinate(PlyType type) throws IOException;

    /** Adds the next number to an attribute, with all its digits. */
    void nextInto(PlyAttribute attribute) throws IOException;

    /** Tells whether the last number was written with a decimal point. */
    boolean hadPoint();

    void endRecord() throws IOException;

    /** Moves past white space and padding, and tells whether the file ends there. */
    boolean atEnd() throws IOException;

    /** Returns an exception that points at the last number. */
    FileFormatException error(String cause);

    /** Text has a record on each line. */
    final class Text implements PlyValues {
        private final WordScanner in;
        private boolean atFirstWord;

        Text(WordScanner in) {
            this.in = in;
        }

        @Override
        public void beginRecord(PlyHeader.Element element, long index) throws IOException {
            if (atEnd()) {
                throw error("the file is truncated: it ends after " + index + " of " + element.count() + " '"
                        + element.name() + "' elements");
            }
            atFirstWord = true;
        }

        @Override
        public double next(PlyType type) throws IOException {
            advance();
            return type == PlyType.BOOL ? truth() : in.number();
        }

        @Override
        public void nextInto(PlyAttribute attribute) throws IOException {
            PlyType type = attribute.type();
            advance();
            double value = type == PlyType.BOOL
                    ? truth()
                    : in.number(type == PlyType.FLOAT ? Precision.FLOAT : Precision.DOUBLE);
            if (type == PlyType.INT64 || type == PlyType.UINT64) {
                attribute.add(longBits(type, value));
            } else if (type.isWhole()
                    ? value == Math.rint(value) && type.holds((long) value)
                    : Precision.FLOAT.holds(value) || !Double.isFinite(value)) {
                attribute.add(type.bits(value));
            } else {
                attribute.addAsDouble(value);
            }
        }

        @Override
        public boolean hadPoint() {
            return in.wholeText().contains(".");
        }

        @Override
        public double nextCoordinate(PlyType type) throws IOException {
            return advance().coordinate();
        }

        @Override
        public void endRecord() throws IOException {
            if (in.nextWord()) {
                throw error("this line has more numbers than the header declares");
            }
        }

        @Override
        public boolean atEnd() throws IOException {
            return !in.nextWordOnAnyLine();
        }

        @Override
        public FileFormatException error(String cause) {
            return in.error(cause);
        }

        private double truth() throws FileFormatException {
            return in.is("true") ? 1 : in.is("false") ? 0 : in.number();
        }

        /** A double is exact only up to 2⁵³, so beyond that the text is read again. */
        private long longBits(PlyType type, double value) throws FileFormatException {
            if (value == Math.rint(value) && Math.abs(value) <= 0x1p64 && (value >= 0 || type == PlyType.INT64)) {
                if (Math.abs(value) < 0x1p53) {
                    return (long) value;
                }
                BigDecimal exact = new BigDecimal(in.wholeText());
                BigInteger whole = exact.toBigInteger();
                if (exact.compareTo(new BigDecimal(whole)) == 0
                        && whole.bitLength() <= (type == PlyType.INT64 ? Long.SIZE - 1 : Long.SIZE)) {
                    return whole.longValue();
                }
            }
            throw error("'" + in.text() + "' is not a whole number that fits its type, " + type.keyword());
        }

        private WordScanner advance() throws IOException {
            if (!atFirstWord && !in.nextWord()) {
                throw error((in.atEnd() ? "the file is truncated: " : "")
                        + "this line has fewer numbers than the header declares");
            }
            atFirstWord = false;
            return in;
        }
    }

    /** Binary data has nothing between its records. */
    final class Binary implements PlyValues {
        private final ByteInput in;
        private final Coordinates coordinates;
        private long last;

        Binary(ByteInput in, Coordinates coordinates) {
            this.in = in;
            this.coordinates = coordinates;
        }

        @Override
        public void beginRecord(PlyHeader.Element element, long index) {}

        @Override
        public double next(PlyType type) throws IOException {
            last = in.offset();
            return type.read(in);
        }

        @Override
        public double nextCoordinate(PlyType type) throws IOException {
            double value = next(type);
            if (!coordinates.accepts(value)) {
                throw error(Coordinates.refusal(Double.toString(value), value));
            }
            return value;
        }

        @Override
        public void nextInto(PlyAttribute attribute) throws IOException {
            attribute.add(attribute.type().readBits(in));
        }

        @Override
        public boolean hadPoint() {
            return false;
        }

        @Override
        public void endRecord() {}

        @Override
        public boolean atEnd() throws IOException {
            last = in.offset();
            return in.skipPadding();
        }

        @Override
        public FileFormatException error(String cause) {
            return in.error(last, cause);
        }
    }
}
