package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.Decimals;
import dev.vecbridge.mesh.MeshPartition;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the vertices, faces, objects, groups and material names of a Wavefront OBJ file. */
final class ObjReader {
    /** The statement that names files of materials, and the key in a mesh's metadata that has a line for each. */
    static final String LIBRARY = "mtllib";

    /** The statements that say nothing about the surface. Exporters add their own, so others are passed over too. */
    private static final Set<String> HARMLESS = Set.of("vp", "s", "l", "p");

    private static final Pattern KEYWORD = Pattern.compile("(?!(?:v[nt]?|f)[0-9]+$)[a-z][a-z0-9_]*");

    private final WordScanner in;
    private final Polygons polygons;
    private final References vertices = new References("vertex");
    private final References textureCoordinates = new References("texture coordinate");
    private final References normals = new References("normal");
    private final double[] extras = new double[4];
    private final Set<String> libraries = new LinkedHashSet<>();

    /** Whether all colours are written with digits alone. */
    private boolean wholeColors = true;

    /** How far the current word has been read. */
    private int at;

    /** What to throw if the file turns out to have no vertex: then it is some other kind of text. */
    private @Nullable FileFormatException notObj;

    private ObjReader(WordScanner in) {
        this.in = in;
        polygons = new Polygons(in.file());
    }

    /** Reads a file. One that this library wrote has fractions as colours, however bright they are. */
    static Polygons read(WordScanner in, boolean isOwn) throws IOException {
        return new ObjReader(in).readAll(isOwn);
    }

    private Polygons readAll(boolean isOwn) throws IOException {
        boolean blank = true;
        boolean commented = false;
        for (; !in.atEnd(); in.nextLine()) {
            if (in.nextWord()) {
                blank = false;
                readStatement();
            }
            commented = commented || in.atComment();
        }
        vertices.check(polygons.vertexCount());
        // Some exporters write these indices even when they leave the lists out.
        if (polygons.textureCoordinates.count() > 0) {
            textureCoordinates.check(polygons.textureCoordinates.count());
        }
        if (polygons.normals.count() > 0) {
            normals.check(polygons.normals.count());
        }
        if (notObj != null && polygons.vertexCount() == 0) {
            throw notObj;
        }
        // The export of an empty scene has a comment. Without one, this is the stump of some other file.
        if (polygons.vertexCount() == 0 && !commented) {
            throw in.error(1, blank ? "the file is empty" : "this is not an OBJ, STL or PLY file: it has no vertex");
        }
        if (polygons.colors.count() > 0) {
            polygons.colors.padTo(polygons.vertexCount());
            if (wholeColors || (!isOwn && ColorScale.looksLikeBytes(polygons.colors))) {
                ColorScale.fromBytes(polygons.colors);
            }
        }
        if (!libraries.isEmpty()) {
            polygons.metadata.put(LIBRARY, String.join("\n", libraries));
        }
        return polygons;
    }

    private void readStatement() throws IOException {
        if (in.is("v")) {
            readVertex();
        } else if (in.is("f") || in.is("fo")) {
            readFace();
        } else if (in.is("vn")) {
            readEntry(polygons.normals, 3, "a normal needs three numbers");
        } else if (in.is("vt")) {
            readEntry(polygons.textureCoordinates, 1, "a texture coordinate needs a number");
        } else {
            readOther();
        }
    }

    private void readOther() throws IOException {
        if (in.is("o")) {
            readName(MeshPartition.OBJECTS);
        } else if (in.is("g")) {
            readName(MeshPartition.GROUPS);
        } else if (in.is("usemtl")) {
            readName(MeshPartition.MATERIALS);
        } else if (in.is(LIBRARY)) {
            libraries.add(name());
            libraries.remove("");
        } else {
            passOver(in.keyword());
        }
    }

    private void readName(MeshPartition key) throws IOException {
        String name = name();
        polygons.ranges(key).begin(name.isEmpty() ? null : name, polygons.triangleCount());
    }

    private String name() throws IOException {
        in.dropWord();
        return in.name(NameSyntax.OBJ);
    }

    private void passOver(String keyword) throws FileFormatException {
        if (HARMLESS.contains(keyword)) {
            return;
        }
        if (keyword.equals("surf")) {
            throw in.error("free-form surfaces aren't supported: export the model as polygons");
        }
        // Passing over a mangled vertex or face would silently give another mesh.
        if (!KEYWORD.matcher(keyword).matches()) {
            throw in.error("'" + in.text() + "' is not an OBJ statement");
        }
        if (notObj == null) {
            notObj = in.error("this is not an OBJ, STL or PLY file: it has '" + in.text() + "', and no vertex");
        }
    }

    private void readVertex() throws IOException {
        polygons.addVertex(coordinate(), coordinate(), coordinate());
        // A weight or a colour may follow. Anything else means that the numbers weren't split as they were meant.
        int count = 0;
        boolean whole = true;
        for (; !in.atLineEnd() && in.nextWord(); count++) {
            if (count == extras.length) {
                throw in.error("a vertex has at most seven numbers: x, y, z, and a weight or a colour");
            }
            extras[count] = in.number();
            for (int i = 0; i < in.length(); i++) {
                whole &= Decimals.isDigit(in.word()[i]);
            }
        }
        if (count >= 3) {
            wholeColors &= whole;
            polygons.colors.padTo(polygons.vertexCount() - 1);
            for (int i = 0; i < extras.length; i++) {
                polygons.colors.add(i < count ? extras[i] : Double.NaN);
            }
        }
    }

    private double coordinate() throws IOException {
        double plain = in.plainCoordinate();
        if (!Double.isNaN(plain)) {
            return plain;
        }
        if (!in.nextWord()) {
            throw in.error("a vertex needs three coordinates");
        }
        return in.coordinate();
    }

    private void readEntry(Channel channel, int needed, String tooFew) throws IOException {
        int count = 0;
        for (; in.nextWord(); count++) {
            double value = in.number();
            if (count < channel.width()) {
                channel.add(value);
            }
        }
        if (count < needed) {
            throw in.error(tooFew);
        }
        for (; count < channel.width(); count++) {
            channel.add(0);
        }
    }

    private void readFace() throws IOException {
        int count = 0;
        for (int index = in.plainIndex(); index > 0 && count <= Polygons.FACE_LIMIT; index = in.plainIndex()) {
            polygons.addCorner(vertices.resolve(index, 0));
            count++;
        }
        for (; count <= Polygons.FACE_LIMIT && !in.atLineEnd() && in.nextWord(); count++) {
            at = 0;
            int index = nextIndex();
            if (index == 0) {
                throw badCorner();
            }
            int vertex = vertices.resolve(index, polygons.vertexCount());
            int corner = polygons.addCorner(vertex);
            if (at < in.length()) {
                assign(polygons.textureCoordinates, textureCoordinates, corner, vertex);
                assign(polygons.normals, normals, corner, vertex);
                if (at < in.length()) {
                    throw badCorner();
                }
            }
        }
        if (count > Polygons.FACE_LIMIT) {
            throw in.error(Polygons.FACE_TOO_LARGE);
        }
        if (count < 3) {
            if (in.atEnd()) {
                throw in.error("the file is truncated: it ends in the middle of a face");
            }
            polygons.dropCorners(count);
        } else {
            polygons.endFace();
        }
    }

    private void assign(Channel channel, References references, int corner, int vertex) throws FileFormatException {
        int index = nextIndex();
        if (index > 0 || (index < 0 && channel.count() > 0)) {
            channel.assign(corner, vertex, references.resolve(index, channel.count()));
        }
    }

    /** Returns the next number of a corner such as {@code 7/1/3}, or 0 if it is left out, and moves past its slash. */
    private int nextIndex() throws FileFormatException {
        byte[] word = in.word();
        int length = in.length();
        boolean negative = at < length && word[at] == '-';
        int end = Decimals.skipSign(word, at, length);
        long index = 0;
        for (; end < length && Decimals.isDigit(word[end]) && index <= Polygons.LIMIT; end++) {
            index = 10 * index + (word[end] - '0');
        }
        if (index > Polygons.LIMIT || (end < length && word[end] != '/')) {
            throw badCorner();
        }
        at = end + 1;
        return (int) (negative ? -index : index);
    }

    private FileFormatException badCorner() {
        return in.error("'" + in.text() + "' is not a vertex index: those count from 1, or back from -1");
    }

    /** The indices into one list. They may point ahead, so the highest is checked at the end. */
    private final class References {
        private final String what;
        private int highest;
        private long lineOfHighest;

        References(String what) {
            this.what = what;
        }

        int resolve(int index, int countSoFar) throws FileFormatException {
            if (index < -countSoFar) {
                throw in.error("a face uses " + what + " " + index + ", but only " + countSoFar + " come before it");
            }
            if (index > highest) {
                highest = index;
                lineOfHighest = in.line();
            }
            return index < 0 ? countSoFar + index : index - 1;
        }

        void check(int count) throws FileFormatException {
            if (highest > count) {
                throw in.error(lineOfHighest, "a face uses " + what + " " + highest + ", but the file has " + count);
            }
        }
    }
}
