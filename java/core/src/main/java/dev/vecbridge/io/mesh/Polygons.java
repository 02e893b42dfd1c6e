package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.DoubleList;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;

/** The vertices and faces of a file, as they are read. A face may name a vertex that comes later. */
public final class Polygons {
    /** The most vertices, and the most corners in all faces. Four numbers for each must fit in a Java array. */
    static final int LIMIT = 500_000_000;

    private static final int[] TRIANGLE = {0, 1, 2};

    /** The diagonal that other readers take too, which matters if the quad is bent. */
    private static final int[] QUAD = {0, 1, 2, 0, 2, 3};

    final Channel normals;
    final Channel textureCoordinates;
    final Channel colors;

    private final String file;
    private final DoubleList coordinates;
    private final IntList corners;
    private final IntList faceEnds;

    Polygons(String file) {
        this.file = file;
        coordinates = new DoubleList(file);
        corners = new IntList(file);
        faceEnds = new IntList(file);
        normals = new Channel(file, 3);
        textureCoordinates = new Channel(file, 2);
        colors = new Channel(file, 4);
    }

    String file() {
        return file;
    }

    int vertexCount() {
        return coordinates.size() / 3;
    }

    int cornerCount() {
        return corners.size();
    }

    double coordinate(int vertex, int axis) {
        return coordinates.get(3 * vertex + axis);
    }

    int vertexOf(int corner) {
        return corners.get(corner);
    }

    /** Makes room at once. The counts must have been checked against the file's size. */
    void reserve(long vertices, long triangles) {
        coordinates.reserve(3 * vertices);
        corners.reserve(3 * triangles);
        faceEnds.reserve(triangles);
    }

    void addVertex(double x, double y, double z) throws FileFormatException {
        if (coordinates.size() == 3 * LIMIT) {
            throw new FileFormatException(file + ": more than " + LIMIT + " vertices");
        }
        coordinates.add(x);
        coordinates.add(y);
        coordinates.add(z);
    }

    /** Returns the new corner's number. */
    int addCorner(int vertex) throws FileFormatException {
        if (corners.size() == LIMIT) {
            throw new FileFormatException(file + ": more than " + LIMIT + " face corners");
        }
        corners.add(vertex);
        return corners.size() - 1;
    }

    /** Makes a face of the corners since the last one, of which there must be at least three. */
    void endFace() throws FileFormatException {
        faceEnds.add(corners.size());
    }

    /** Cuts each face of n corners into n - 2 triangles. All indices must be in range by now. */
    Vec3iArray triangulate(Seams seams, Arena arena) throws FileFormatException {
        Vec3iArray triangles = Vec3iArray.allocate(arena, corners.size() - 2L * faceEnds.size());
        long next = 0;
        for (int face = 0; face < faceEnds.size(); face++) {
            int from = face == 0 ? 0 : faceEnds.get(face - 1);
            int[] cut = cut(face, from, faceEnds.get(face) - from);
            for (int i = 0; i < cut.length; i += 3) {
                triangles.set(
                        next++,
                        new Vec3i(
                                seams.vertexOf(from + cut[i]),
                                seams.vertexOf(from + cut[i + 1]),
                                seams.vertexOf(from + cut[i + 2])));
            }
        }
        return triangles;
    }

    private int[] cut(int face, int from, int size) throws FileFormatException {
        if (size == 3) {
            return TRIANGLE;
        }
        FlatPolygon polygon = new FlatPolygon(coordinates.array(), corners.array(), from, size);
        if (size == 4 && polygon.isConvex()) {
            return QUAD;
        }
        if (size > EarClipper.CONCAVE_LIMIT && !polygon.isConvex()) {
            throw new FileFormatException(file + ": face " + (face + 1) + " is concave and has " + size
                    + " corners, but the limit is " + EarClipper.CONCAVE_LIMIT + ": triangulate it on export");
        }
        return EarClipper.cut(polygon);
    }
}
