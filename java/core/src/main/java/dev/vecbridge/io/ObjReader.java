package dev.vecbridge.io;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the vertices and faces of a Wavefront OBJ file. */
final class ObjReader {
    /** The statements that say nothing about the surface. Exporters add their own, so others are passed over too. */
    private static final Set<String> HARMLESS = Set.of("vt", "vn", "vp", "o", "g", "s", "l", "p", "mtllib", "usemtl");

    private final WordScanner in;
    private final double overflow;
    private final Polygons polygons;
    private long highestIndex;
    private long lineOfHighestIndex;

    /** What to throw if the file turns out to have no vertex: then it is some other kind of text. */
    private @Nullable FileFormatException notObj;

    private ObjReader(WordScanner in, double overflow) {
        this.in = in;
        this.overflow = overflow;
        polygons = new Polygons(in.file());
    }

    /** Reads a whole file, whose coordinates must be less than {@code overflow} in size. */
    static Polygons read(WordScanner in, double overflow) throws IOException {
        return new ObjReader(in, overflow).readAll();
    }

    private Polygons readAll() throws IOException {
        if (in.atEnd()) {
            throw in.error("the file is empty");
        }
        for (; !in.atEnd(); in.nextLine()) {
            if (in.nextWord()) {
                readStatement();
            }
        }
        if (highestIndex > polygons.vertexCount()) {
            throw in.error(
                    lineOfHighestIndex,
                    "a face uses vertex " + highestIndex + ", but the file has " + polygons.vertexCount());
        }
        if (notObj != null && polygons.vertexCount() == 0) {
            throw notObj;
        }
        return polygons;
    }

    private void readStatement() throws IOException {
        int letter = in.word()[0] | 0x20;
        if (letter == 'v' && in.length() == 1) {
            polygons.addVertex(coordinate(), coordinate(), coordinate());
            // A weight or a colour may follow. Anything else means that the numbers weren't split as they were meant.
            while (in.nextWord()) {
                number();
            }
        } else if (letter == 'f' && in.length() == 1) {
            readFace();
        } else if (!(letter == 'v' && in.length() == 2 && (in.word()[1] == 'n' || in.word()[1] == 't'))) {
            passOver(in.text().toLowerCase(Locale.ROOT));
        }
    }

    private void passOver(String keyword) throws FileFormatException {
        if (keyword.equals("surf")) {
            throw in.error("free-form surfaces aren't supported: export the model as polygons");
        }
        // Passing over a mangled vertex or face would silently give another mesh.
        if (!keyword.matches("[a-z][a-z0-9_]*") || keyword.matches("[vf][0-9]+")) {
            throw in.error("'" + in.text() + "' is not an OBJ statement");
        }
        if (notObj == null && !HARMLESS.contains(keyword)) {
            notObj = in.error("this is not an OBJ file: it has '" + in.text() + "', and no vertex");
        }
    }

    private double coordinate() throws IOException {
        if (!in.nextWord()) {
            throw in.error("a vertex needs three coordinates");
        }
        double value = number();
        if (Math.abs(value) >= overflow) {
            throw in.error("the coordinate " + in.text() + " is too large for a "
                    + (Double.isInfinite(value) ? "double" : "float: use readDouble"));
        }
        return value;
    }

    private double number() throws FileFormatException {
        double value = Decimals.parse(in.word(), in.length());
        if (Double.isNaN(value)) {
            throw in.error("'" + in.text() + "' is not a finite number"
                    + (in.text().matches(".*\\d,\\d.*") ? ": OBJ needs decimal points, not commas" : ""));
        }
        return value;
    }

    private void readFace() throws IOException {
        int count = 0;
        for (; in.nextWord(); count++) {
            polygons.addCorner(vertexIndex());
        }
        if (count < 3) {
            throw in.error("a face needs at least three corners, not " + count);
        }
        polygons.endFace();
    }

    /** Returns the first number of a corner such as {@code 7/1/3}, counted from 0. */
    private int vertexIndex() throws FileFormatException {
        byte[] word = in.word();
        int start = Decimals.skipSign(word, 0, in.length());
        int end = start;
        long index = 0;
        for (; end < in.length() && Decimals.isDigit(word[end]) && index <= Polygons.LIMIT; end++) {
            index = 10 * index + (word[end] - '0');
        }
        boolean valid = index > 0 && index <= Polygons.LIMIT && (end == in.length() || word[end] == '/');
        for (int i = end; i < in.length(); i++) {
            valid &= Decimals.isDigit(word[i]) || word[i] == '/' || word[i] == '-';
        }
        if (!valid) {
            throw in.error("'" + in.text() + "' is not a vertex index: those count from 1, or back from -1");
        }
        if (word[0] == '-') {
            if (index > polygons.vertexCount()) {
                throw in.error(
                        "a face uses vertex -" + index + ", but only " + polygons.vertexCount() + " come before it");
            }
            return polygons.vertexCount() - (int) index;
        }
        if (index > highestIndex) {
            highestIndex = index;
            lineOfHighestIndex = in.line();
        }
        return (int) index - 1;
    }
}
