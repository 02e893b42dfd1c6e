package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.mesh.PlyHeader.Element;
import dev.vecbridge.io.mesh.PlyHeader.Property;
import dev.vecbridge.io.text.ByteInput;
import dev.vecbridge.io.text.DoubleList;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Reads the vertices, faces and triangle strips of a PLY file, and passes over its other elements. */
final class PlyReader {
    private final WordScanner header;
    private final PlyValues in;
    private final Polygons polygons;
    private final Element vertices;

    /** The current record's indices and texture coordinates. */
    private final IntList indices;

    private final DoubleList uvs;

    private PlyReader(WordScanner header, PlyValues in, Element vertices) {
        this.header = header;
        this.in = in;
        this.vertices = vertices;
        polygons = new Polygons(header.file());
        indices = new IntList(header.file());
        uvs = new DoubleList(header.file());
    }

    static Polygons read(ByteInput bytes, boolean wide, Precision precision) throws IOException {
        WordScanner words = new WordScanner(bytes, precision);
        PlyHeader header = PlyHeader.read(words, bytes);
        PlyValues values = new PlyValues.Text(words);
        if (header.order() != null) {
            if (wide) {
                throw words.error("this binary PLY file has been saved as text, which ruins its data");
            }
            bytes.order(header.order());
            values = new PlyValues.Binary(bytes, precision);
        }
        List<Element> vertices = header.elements().stream()
                .filter(element -> element.name().equals("vertex"))
                .toList();
        if (vertices.size() != 1) {
            throw words.error(1, "the header must declare one 'vertex' element, not " + vertices.size());
        }
        PlyReader reader = new PlyReader(words, values, vertices.getFirst());
        if (bytes.size() != ByteInput.UNKNOWN_SIZE) {
            long faces = header.elements().stream()
                    .filter(element -> element.name().equals("face"))
                    .mapToLong(Element::count)
                    .sum();
            // The header's counts fit the file if every list is empty, but a face takes at least four bytes.
            reader.polygons.reserve(
                    Math.min(reader.vertices.count(), bytes.size() / 3), Math.min(faces, bytes.size() / 4));
        }
        return reader.readAll(header.elements());
    }

    private Polygons readAll(List<Element> elements) throws IOException {
        for (Element element : elements) {
            if (element.count() == 0) {
                continue;
            }
            switch (element.name()) {
                case "vertex" -> readVertices();
                case "face", "tristrips" -> readFaces(element);
                default -> {
                    Layout layout = new Layout(element);
                    for (long i = 0;
                            i < element.count() && !element.properties().isEmpty();
                            i++) {
                        layout.read(i);
                    }
                }
            }
        }
        if (!in.atEnd()) {
            throw in.error("there is more data than the header declares");
        }
        return polygons;
    }

    private void readVertices() throws IOException {
        Layout layout = new Layout(vertices);
        int[] xyz = columns(vertices, "x y z");
        if (xyz.length == 0) {
            throw header.error(vertices.line(), "a vertex needs the properties x, y and z");
        }
        for (int column : xyz) {
            layout.isCoordinate[column] = true;
        }
        int[] normal = columns(vertices, "nx ny nz", "normal_x normal_y normal_z");
        int[] uv = uvColumns(vertices);
        int[] color = colorColumns(vertices);
        for (long i = 0; i < vertices.count(); i++) {
            double[] row = layout.read(i);
            polygons.addVertex(row[xyz[0]], row[xyz[1]], row[xyz[2]]);
            for (int column : normal) {
                polygons.normals.add(row[column]);
            }
            for (int column : uv) {
                polygons.textureCoordinates.add(row[column]);
            }
            addColor(vertices, color, row);
        }
    }

    private void readFaces(Element faces) throws IOException {
        Layout layout = new Layout(faces);
        layout.indexList = faces.find(true, "vertex_indices", "vertex_index");
        if (layout.indexList < 0) {
            throw header.error(faces.line(), "a face needs the list vertex_indices");
        }
        layout.strips = faces.name().equals("tristrips");
        // What the vertices have comes first.
        layout.uvList = uvColumns(vertices).length > 0 ? -1 : faces.find(true, "texcoord");
        int[] color = colorColumns(vertices).length > 0 ? new int[0] : colorColumns(faces);
        for (long i = 0; i < faces.count(); i++) {
            double[] row = layout.read(i);
            if (layout.strips) {
                addStrips();
            } else {
                addColor(faces, color, row);
                addFace(color.length > 0);
            }
        }
    }

    private void addFace(boolean colored) throws FileFormatException {
        if (indices.size() < 3) {
            throw in.error("a face needs at least three corners, not " + indices.size());
        }
        for (int k = 0; k < indices.size(); k++) {
            int vertex = indices.get(k);
            int corner = polygons.addCorner(vertex);
            if (uvs.size() == 2L * indices.size()) {
                polygons.textureCoordinates.assign(corner, vertex, polygons.textureCoordinates.count());
                polygons.textureCoordinates.add(uvs.get(2 * k));
                polygons.textureCoordinates.add(uvs.get(2 * k + 1));
            }
            if (colored) {
                polygons.colors.assign(corner, vertex, polygons.colors.count() - 1);
            }
        }
        polygons.endFace();
    }

    /** A strip ends at -1. Every other triangle of it is reversed, and one with a repeated index only joins two. */
    private void addStrips() throws FileFormatException {
        int start = 0;
        for (int k = 0; k < indices.size(); k++) {
            int c = indices.get(k);
            if (c < 0) {
                start = k + 1;
            } else if (k - start >= 2) {
                int odd = (k - start) % 2;
                int a = indices.get(k - 2 + odd);
                int b = indices.get(k - 1 - odd);
                if (a != b && b != c && c != a) {
                    polygons.addCorner(a);
                    polygons.addCorner(b);
                    polygons.addCorner(c);
                    polygons.endFace();
                }
            }
        }
    }

    private void addColor(Element element, int[] columns, double[] row) throws FileFormatException {
        for (int column : columns) {
            polygons.colors.add(
                    row[column] / element.properties().get(column).type().fullColor());
        }
        if (columns.length == 3) {
            polygons.colors.add(1);
        }
    }

    private static int[] uvColumns(Element element) {
        return columns(element, "s t", "u v", "texture_u texture_v", "texture_s texture_t");
    }

    private static int[] colorColumns(Element element) {
        return columns(
                element,
                "red green blue alpha",
                "red green blue",
                "r g b a",
                "r g b",
                "diffuse_red diffuse_green diffuse_blue");
    }

    /** Returns where the properties of the first complete set of names are, or nothing. */
    private static int[] columns(Element element, String... sets) {
        for (String names : sets) {
            int[] columns = Arrays.stream(names.split(" ", -1))
                    .mapToInt(name -> element.find(false, name))
                    .toArray();
            if (Arrays.stream(columns).allMatch(column -> column >= 0)) {
                return columns;
            }
        }
        return new int[0];
    }

    /** What an element's properties are to the mesh. */
    private final class Layout {
        final boolean[] isCoordinate;
        int indexList = -1;
        int uvList = -1;
        boolean strips;

        private final Element element;
        private final double[] row;

        Layout(Element element) {
            this.element = element;
            row = new double[element.properties().size()];
            isCoordinate = new boolean[row.length];
        }

        /** Reads one record, and returns its numbers other than lists. */
        double[] read(long index) throws IOException {
            in.beginRecord(element, index);
            indices.clear();
            uvs.clear();
            for (int i = 0; i < row.length; i++) {
                Property property = element.properties().get(i);
                if (property.lengthType() != null) {
                    readList(i, in.next(property.lengthType()), property.type());
                } else {
                    row[i] = isCoordinate[i] ? in.nextCoordinate(property.type()) : in.next(property.type());
                }
            }
            in.endRecord();
            return row;
        }

        private void readList(int column, double length, PlyType type) throws IOException {
            if (length < 0 || length != (int) length) {
                throw in.error(plain(length) + " is not the length of a list");
            }
            for (int k = 0; k < length; k++) {
                double value = in.next(type);
                if (column == indexList) {
                    if (value != (int) value || value < (strips ? -1 : 0) || (int) value >= vertices.count()) {
                        throw in.error("a face uses vertex " + plain(value) + ", but the file has " + vertices.count()
                                + ", counted from 0");
                    }
                    indices.add((int) value);
                } else if (column == uvList) {
                    uvs.add(value);
                }
            }
        }

        private static String plain(double value) {
            return value == (double) (long) value ? Long.toString((long) value) : Double.toString(value);
        }
    }
}
