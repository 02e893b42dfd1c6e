package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.text.ByteInput;
import dev.vecbridge.io.text.InputFile;
import dev.vecbridge.math.Vec3d;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/** Reads STL, as text or binary. Each facet gets vertices of its own, which carry its normal. */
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

    static Polygons readBinary(ByteInput in) throws IOException {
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
        for (long i = 0; i < count; i++) {
            Vec3d normal = readVector(in);
            for (int k = 0; k < 3; k++) {
                polygons.addVertex(coordinate(in), coordinate(in), coordinate(in));
            }
            in.skip(Short.BYTES);
            endFacet(polygons, normal);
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

    static Polygons readText(WordScanner in) throws IOException {
        Polygons polygons = new Polygons(in.file());
        while (in.nextWordOnAnyLine()) {
            if (!in.keyword().startsWith("solid")) {
                throw unexpected(in, "'solid'");
            }
            in.nextLine();
            for (next(in); in.is("facet"); next(in)) {
                readFacet(in, polygons);
            }
            if (!in.keyword().startsWith("endsolid") && !(in.is("end") && in.nextWord() && in.is("solid"))) {
                throw unexpected(in, "'facet' or 'endsolid'");
            }
            in.nextLine();
        }
        return polygons;
    }

    private static void readFacet(WordScanner in, Polygons polygons) throws IOException {
        Vec3d normal = Vec3d.ZERO;
        if (next(in).is("normal")) {
            normal = new Vec3d(next(in).number(), next(in).number(), next(in).number());
            next(in);
        }
        expect(in, "outer");
        expect(next(in), "loop");
        int count = 0;
        for (; next(in).is("vertex"); count++) {
            polygons.addVertex(next(in).coordinate(), next(in).coordinate(), next(in).coordinate());
        }
        expect(in, "endloop");
        if (count < 3) {
            throw in.error("a facet needs at least three vertices, not " + count);
        }
        expect(next(in), "endfacet");
        endFacet(polygons, normal);
    }

    /** Makes a face of the vertices since the last one. Many exporters leave the normal for the reader to compute. */
    private static void endFacet(Polygons polygons, Vec3d given) throws FileFormatException {
        int first = polygons.cornerCount();
        Vec3d normal = given.isFinite() && !given.isZero()
                ? given
                : normalOf(vertex(polygons, first), vertex(polygons, first + 1), vertex(polygons, first + 2));
        int entry = polygons.normals.count();
        for (int axis = 0; axis < 3; axis++) {
            polygons.normals.add(normal.get(axis));
        }
        for (int vertex = first; vertex < polygons.vertexCount(); vertex++) {
            polygons.normals.assign(polygons.addCorner(vertex), vertex, entry);
        }
        polygons.endFace();
    }

    private static Vec3d vertex(Polygons polygons, int index) {
        return new Vec3d(polygons.coordinate(index, 0), polygons.coordinate(index, 1), polygons.coordinate(index, 2));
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

    private static double coordinate(ByteInput in) throws IOException {
        float value = in.readFloat();
        if (!Float.isFinite(value)) {
            throw in.error(in.offset() - Float.BYTES, Precision.refusal(Float.toString(value), value));
        }
        return value;
    }

    private static WordScanner next(WordScanner in) throws IOException {
        if (!in.nextWordOnAnyLine()) {
            throw in.error("the file is truncated: it ends before 'endsolid'");
        }
        return in;
    }

    private static void expect(WordScanner in, String keyword) throws FileFormatException {
        if (!in.is(keyword)) {
            throw unexpected(in, "'" + keyword + "'");
        }
    }

    private static FileFormatException unexpected(WordScanner in, String expected) {
        return in.error("STL needs " + expected + " here, not '" + in.text() + "'");
    }
}
