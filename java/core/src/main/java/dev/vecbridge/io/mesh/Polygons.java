package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.DoubleList;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.MeshAttribute;
import dev.vecbridge.mesh.MeshPartition;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** The vertices and faces of a file, as they are read. A face may name a vertex that comes later. */
final class Polygons {
    /** The most vertices, and the most corners in all faces. Four numbers for each must fit in a Java array. */
    static final int LIMIT = 500_000_000;

    /** The most corners in one face. Cutting it takes 70 bytes of the heap for each. */
    static final int FACE_LIMIT = 1_000_000;

    static final String FACE_TOO_LARGE = "a face has more than " + FACE_LIMIT + " corners: triangulate it on export";

    private static final int[] TRIANGLE = {0, 1, 2};

    /** The diagonal that other readers take too, which matters if the quad is bent. */
    private static final int[] QUAD = {0, 1, 2, 0, 2, 3};

    final Channel normals;
    final Channel textureCoordinates;
    final Channel colors;

    /** Further attributes, with a value for each of the file's vertices. */
    final Map<MeshAttribute<?>, ArrayHandle> attributes = new LinkedHashMap<>();

    final Map<MeshPartition, RangeList> partitions = new LinkedHashMap<>();
    final Map<String, String> metadata = new LinkedHashMap<>();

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

    /** Returns how many triangles the faces so far are cut into. */
    long triangleCount() {
        return corners.size() - 2L * faceEnds.size();
    }

    RangeList ranges(MeshPartition key) {
        return partitions.computeIfAbsent(key, RangeList::new);
    }

    boolean isFinite(int vertex) {
        return Double.isFinite(coordinate(vertex, 0))
                && Double.isFinite(coordinate(vertex, 1))
                && Double.isFinite(coordinate(vertex, 2));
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

    /** Forgets the last corners, which are too few for a face. */
    void dropCorners(int count) {
        corners.truncate(corners.size() - count);
        normals.truncateCorners(corners.size());
        textureCoordinates.truncateCorners(corners.size());
    }

    /** Cuts each face of n corners into n - 2 triangles. All indices must be in range by now. */
    Vec3iArray triangulate(Seams seams, Arena arena) throws FileFormatException {
        Vec3iArray triangles = Vec3iArray.allocate(arena, triangleCount());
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
        for (int k = 0; k < size; k++) {
            if (!isFinite(corners.get(from + k))) {
                return fan(k, size);
            }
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

    /** Every triangle has the apex, so the whole face goes when that is dropped. */
    private static int[] fan(int apex, int size) {
        int[] cut = new int[3 * (size - 2)];
        Arrays.setAll(cut, i -> i % 3 == 0 ? apex : (apex + i / 3 + i % 3) % size);
        return cut;
    }
}
