package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import dev.vecbridge.io.text.InputFile;
import dev.vecbridge.math.Vec3d;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/** Reads binary STL, and the facets of either kind. Each facet gets vertices of its own, which carry its normal. */
final class StlReader {
    static final int HEADER_BYTES = 84;
    static final int FACET_BYTES = 50;

    private static final int COUNT_OFFSET = HEADER_BYTES - Integer.BYTES;

    private StlReader() {}

    /** Tells whether the file is exactly as long as a binary STL file with its header would be. */
    static boolean fitsExactly(InputFile input) {
        // In UTF-32, any character reads as a small count.
        Charset wide = input.encoding().wide();
        if (input.head().length < HEADER_BYTES || (wide != null && wide.name().startsWith("UTF-32"))) {
            return false;
        }
        int count = ByteBuffer.wrap(input.head()).order(ByteOrder.LITTLE_ENDIAN).getInt(COUNT_OFFSET);
        return input.size() == HEADER_BYTES + FACET_BYTES * Integer.toUnsignedLong(count)
                && (wide == null || count < 1 << 16);
    }

    /** Returns the unit normal of a counter-clockwise triangle, or zero if it has no area. */
    static Vec3d normalOf(Vec3d a, Vec3d b, Vec3d c) {
        // Halves can't overflow, and nor can the product of unit vectors.
        return b.mul(0.5)
                .sub(a.mul(0.5))
                .normalize()
                .cross(c.mul(0.5).sub(a.mul(0.5)).normalize())
                .normalize();
    }

    static Polygons readBinary(ByteInput in, Coordinates coordinates) throws IOException {
        in.skip(COUNT_OFFSET);
        long count = Integer.toUnsignedLong(in.readInt());
        long needed = HEADER_BYTES + FACET_BYTES * count;
        if (needed > in.size()) {
            throw in.error(
                    COUNT_OFFSET,
                    "the file is truncated, or is not OBJ, STL or PLY: as binary STL it has " + count
                            + " triangles, which take " + needed + " bytes, but its size is " + in.size());
        }
        if (3 * count > Polygons.LIMIT) {
            throw in.error(COUNT_OFFSET, count + " triangles are more than the limit of " + Polygons.LIMIT / 3);
        }
        Polygons polygons = new Polygons(in.file());
        if (in.size() != ByteInput.UNKNOWN_SIZE) {
            polygons.reserve(3 * count, count);
            polygons.normals.reserve(count, 3 * count);
        }
        double[] corners = new double[9];
        for (long i = 0; i < count; i++) {
            Vec3d normal = readVector(in);
            for (int k = 0; k < corners.length; k++) {
                corners[k] = coordinate(in, coordinates);
            }
            in.skip(Short.BYTES);
            addFacet(polygons, corners, corners.length, normal);
        }
        // Trailing bytes are common and harmless, but trailing facets mean that the count is wrong.
        if (in.has(FACET_BYTES) && (count == 0 || isFacet(in))) {
            throw in.error(
                    needed,
                    "the file is broken, or is not OBJ, STL or PLY: as binary STL it has " + count
                            + " triangles, but more data follows them");
        }
        return polygons;
    }

    /**
     * Adds a face with vertices of its own, unless they are too few or one is to be dropped. Many exporters leave the
     * normal for the reader to compute.
     */
    static void addFacet(Polygons polygons, double[] corners, int numbers, Vec3d given) throws FileFormatException {
        boolean sound = numbers >= 9;
        for (int i = 0; i < numbers; i++) {
            sound &= Double.isFinite(corners[i]);
        }
        if (!sound) {
            return;
        }
        Vec3d normal = given.isFinite() && !given.isZero()
                ? given
                : normalOf(corner(corners, 0), corner(corners, 3), corner(corners, 6));
        int entry = polygons.normals.count();
        for (int axis = 0; axis < 3; axis++) {
            polygons.normals.add(normal.get(axis));
        }
        for (int i = 0; i < numbers; i += 3) {
            int vertex = polygons.vertexCount();
            polygons.addVertex(corners[i], corners[i + 1], corners[i + 2]);
            polygons.normals.assign(polygons.addCorner(vertex), vertex, entry);
        }
        polygons.endFace();
    }

    private static Vec3d corner(double[] corners, int at) {
        return new Vec3d(corners[at], corners[at + 1], corners[at + 2]);
    }

    /** Tells whether the next bytes are a triangle with its own normal, or with none in a file of whole facets. */
    private static boolean isFacet(ByteInput in) throws IOException {
        boolean whole = (in.size() - in.offset()) % FACET_BYTES == 0;
        Vec3d given = readVector(in);
        Vec3d normal = normalOf(readVector(in), readVector(in), readVector(in));
        return given.isZero() ? whole && normal.length() > 0 : given.sub(normal).length() < 0.1 && normal.length() > 0;
    }

    private static Vec3d readVector(ByteInput in) throws IOException {
        return new Vec3d(in.readFloat(), in.readFloat(), in.readFloat());
    }

    private static double coordinate(ByteInput in, Coordinates coordinates) throws IOException {
        float value = in.readFloat();
        if (!Float.isFinite(value) && !coordinates.dropsNonFinite()) {
            throw in.error(in.offset() - Float.BYTES, Coordinates.refusal(Float.toString(value), value));
        }
        return value;
    }
}
