package dev.vecbridge.io;

import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.util.Arrays;

/** The vertices and faces of a file, as they are read. A face may name a vertex that comes later. */
final class Polygons {
    /** The most vertices, and the most corners in all faces. Three coordinates for each must fit in a Java array. */
    static final int LIMIT = 700_000_000;

    private static final int[] TRIANGLE = {0, 1, 2};

    /** The diagonal that other readers take too, which matters if the quad is bent. */
    private static final int[] QUAD = {0, 1, 2, 0, 2, 3};

    private final String file;
    private double[] coordinates = new double[3 * 256];
    private int vertexCount;
    private int[] corners = new int[1024];
    private int cornerCount;
    private int[] faceEnds = new int[256];
    private int faceCount;

    Polygons(String file) {
        this.file = file;
    }

    int vertexCount() {
        return vertexCount;
    }

    double coordinate(int vertex, int axis) {
        return coordinates[3 * vertex + axis];
    }

    void addVertex(double x, double y, double z) throws FileFormatException {
        if (3 * vertexCount == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 3 * grown(vertexCount, "vertices"));
        }
        coordinates[3 * vertexCount] = x;
        coordinates[3 * vertexCount + 1] = y;
        coordinates[3 * vertexCount + 2] = z;
        vertexCount++;
    }

    void addCorner(int vertex) throws FileFormatException {
        if (cornerCount == corners.length) {
            corners = Arrays.copyOf(corners, grown(cornerCount, "face corners"));
        }
        corners[cornerCount++] = vertex;
    }

    /** Makes a face of the corners since the last one, of which there must be at least three. */
    void endFace() throws FileFormatException {
        if (faceCount == faceEnds.length) {
            faceEnds = Arrays.copyOf(faceEnds, grown(faceCount, "faces"));
        }
        faceEnds[faceCount++] = cornerCount;
    }

    /** Cuts each face of n corners into n - 2 triangles. All indices must be in range by now. */
    Vec3iArray triangulate(Arena arena) throws FileFormatException {
        Vec3iArray triangles = Vec3iArray.allocate(arena, cornerCount - 2L * faceCount);
        long next = 0;
        for (int face = 0; face < faceCount; face++) {
            int from = face == 0 ? 0 : faceEnds[face - 1];
            int[] cut = cut(face, from, faceEnds[face] - from);
            for (int i = 0; i < cut.length; i += 3) {
                triangles.set(
                        next++,
                        new Vec3i(corners[from + cut[i]], corners[from + cut[i + 1]], corners[from + cut[i + 2]]));
            }
        }
        return triangles;
    }

    private int[] cut(int face, int from, int size) throws FileFormatException {
        if (size == 3) {
            return TRIANGLE;
        }
        FlatPolygon polygon = new FlatPolygon(coordinates, corners, from, size);
        if (size == 4 && polygon.isConvex()) {
            return QUAD;
        }
        if (size > EarClipper.CONCAVE_LIMIT && !polygon.isConvex()) {
            throw new FileFormatException(file + ": face " + (face + 1) + " is concave and has " + size
                    + " corners, but the limit is " + EarClipper.CONCAVE_LIMIT + ": triangulate it on export");
        }
        return EarClipper.cut(polygon);
    }

    private int grown(int count, String things) throws FileFormatException {
        if (count == LIMIT) {
            throw new FileFormatException(file + ": more than " + LIMIT + " " + things);
        }
        return Math.min(2 * count, LIMIT);
    }
}
