package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.mesh.PlyHeader.Element;
import dev.vecbridge.io.mesh.PlyHeader.Property;
import dev.vecbridge.io.text.ByteInput;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** Reads the vertices, faces and triangle strips of a PLY file, and passes over its other elements. */
final class PlyReader {
    private final WordScanner header;
    private final PlyValues in;
    private final Polygons polygons;
    private final Element vertices;
    private final int[] vertexUvs;
    private final PlyColors vertexColors;
    private final Arena scratch;

    /** Whether the header's counts have been checked against the file's size. */
    private final boolean sized;

    private boolean allColorsAreFractions = true;

    private PlyReader(WordScanner header, PlyValues in, Element vertices, boolean sized, Arena scratch) {
        this.header = header;
        this.in = in;
        this.vertices = vertices;
        this.sized = sized;
        this.scratch = scratch;
        polygons = new Polygons(header.file());
        vertexUvs = vertices.columns("s t", "u v", "texture_u texture_v", "texture_s texture_t");
        vertexColors = new PlyColors(vertices, in);
    }

    static Polygons read(ByteInput bytes, boolean wide, Coordinates coordinates, Arena scratch) throws IOException {
        WordScanner words = new WordScanner(bytes, coordinates);
        PlyHeader header = PlyHeader.read(words, bytes);
        PlyValues values = new PlyValues.Text(words);
        if (header.order() != null) {
            if (wide) {
                throw words.error("this binary PLY file has been saved as text, which ruins its data");
            }
            bytes.order(header.order());
            values = new PlyValues.Binary(bytes, coordinates);
        }
        List<Element> vertices = header.elements().stream()
                .filter(element -> element.name().equals("vertex"))
                .toList();
        if (vertices.size() != 1) {
            throw words.error(1, "the header must declare one 'vertex' element, not " + vertices.size());
        }
        boolean sized = bytes.size() != ByteInput.UNKNOWN_SIZE;
        PlyReader reader = new PlyReader(words, values, vertices.getFirst(), sized, scratch);
        if (sized) {
            long faces = header.elements().stream()
                    .filter(element -> element.name().equals("face"))
                    .mapToLong(Element::count)
                    .sum();
            // The header's counts fit the file if every list is empty, but a face takes at least four bytes.
            reader.polygons.reserve(
                    Math.min(reader.vertices.count(), bytes.size() / 3), Math.min(faces, bytes.size() / 4));
        }
        reader.readAll(header.elements());
        Channel colors = reader.polygons.colors;
        if (reader.allColorsAreFractions && !PlyWriter.mayHaveWritten(header) && ColorScale.looksLikeBytes(colors)) {
            ColorScale.fromBytes(colors);
        }
        return reader.polygons;
    }

    private void readAll(List<Element> elements) throws IOException {
        for (Element element : elements) {
            if (element.count() == 0) {
                continue;
            }
            PlyRecords records = new PlyRecords(element, in, vertices.count(), header.file());
            switch (element.name()) {
                case "vertex" -> readVertices(records);
                case "face", "tristrips" -> readFaces(element, records);
                default -> {
                    for (long i = 0; i < element.count() && records.row.length > 0; i++) {
                        records.read(i);
                    }
                }
            }
        }
        if (!in.atEnd()) {
            throw in.error("there is more data than the header declares");
        }
    }

    private void readVertices(PlyRecords records) throws IOException {
        int[] xyz = vertices.columns("x y z");
        if (xyz.length == 0) {
            throw header.error(vertices.line(), "a vertex needs the properties x, y and z");
        }
        for (int column : xyz) {
            records.isCoordinate[column] = true;
        }
        int[] normal = vertices.columns("nx ny nz", "normal_x normal_y normal_z");
        BitSet known = new BitSet();
        Stream.of(xyz, normal, vertexUvs, vertexColors.columns)
                .flatMapToInt(Arrays::stream)
                .forEach(known::set);
        List<PlyAttribute> attributes = collectOthers(known, records);
        double[] row = records.row;
        for (long i = 0; i < vertices.count(); i++) {
            records.read(i);
            polygons.addVertex(row[xyz[0]], row[xyz[1]], row[xyz[2]]);
            for (int column : normal) {
                polygons.normals.add(row[column]);
            }
            for (int column : vertexUvs) {
                polygons.textureCoordinates.add(row[column]);
            }
            vertexColors.add(row, records.hasPoint, polygons.colors);
        }
        finish(vertexColors);
        attributes.forEach(attribute -> attribute.addTo(polygons));
    }

    /** Has the records collect each number of a vertex that has no known meaning. */
    private List<PlyAttribute> collectOthers(BitSet known, PlyRecords records) {
        List<PlyAttribute> attributes = new ArrayList<>();
        UniqueNames names = new UniqueNames();
        for (int i = 0; i < vertices.properties().size(); i++) {
            Property property = vertices.properties().get(i);
            if (!known.get(i) && property.lengthType() == null) {
                attributes.add(new PlyAttribute(
                        names.claim(property.name()), property.type(), sized ? vertices.count() : 0, scratch));
                records.attributes[i] = attributes.getLast();
            }
        }
        return attributes;
    }

    private void readFaces(Element faces, PlyRecords records) throws IOException {
        records.indexList = faces.find(true, "vertex_indices", "vertex_index");
        if (records.indexList < 0) {
            throw header.error(faces.line(), "a face needs the list vertex_indices");
        }
        // What the vertices have comes first.
        records.uvList = vertexUvs.length > 0 ? -1 : faces.find(true, "texcoord");
        PlyColors colors = new PlyColors(faces, in);
        boolean colored = colors.exist() && !vertexColors.exist() && !records.areStrips();
        for (long i = 0; i < faces.count(); i++) {
            records.read(i);
            if (records.areStrips()) {
                addStrips(records.indices);
            } else if (records.indices.size() >= 3) {
                if (colored) {
                    colors.add(records.row, records.hasPoint, polygons.colors);
                }
                addFace(records, colored);
            }
        }
        if (colored) {
            finish(colors);
        }
    }

    private void finish(PlyColors colors) throws FileFormatException {
        colors.finish();
        allColorsAreFractions &= colors.areFractions() || !colors.exist();
    }

    private void addFace(PlyRecords face, boolean colored) throws FileFormatException {
        for (int k = 0; k < face.indices.size(); k++) {
            int vertex = face.indices.get(k);
            int corner = polygons.addCorner(vertex);
            if (face.uvs.size() == 2L * face.indices.size()) {
                polygons.textureCoordinates.assign(corner, vertex, polygons.textureCoordinates.count());
                polygons.textureCoordinates.add(face.uvs.get(2 * k));
                polygons.textureCoordinates.add(face.uvs.get(2 * k + 1));
            }
            if (colored) {
                polygons.colors.assign(corner, vertex, polygons.colors.count() - 1);
            }
        }
        polygons.endFace();
    }

    /** A strip ends at -1. Every other triangle of it is reversed, and one with a repeated index only joins two. */
    private void addStrips(IntList indices) throws FileFormatException {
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
}
