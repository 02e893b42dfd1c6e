package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;

/** The numbers after a PLY header, whether they are text or binary. */
interface PlyValues {
    void beginRecord(PlyHeader.Element element, long index) throws IOException;

    double next(PlyType type) throws IOException;

    /** Returns the next number, which must be finite in the mesh's precision. */
    double nextCoordinate(PlyType type) throws IOException;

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
            return advance().number();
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
        private final Precision precision;
        private long last;

        Binary(ByteInput in, Precision precision) {
            this.in = in;
            this.precision = precision;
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
            if (!precision.holds(value)) {
                throw error(Precision.refusal(Double.toString(value), value));
            }
            return value;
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
