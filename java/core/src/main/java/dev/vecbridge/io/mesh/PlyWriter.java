package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes PLY, as text or binary. */
final class PlyWriter {
    /** One property of the vertices, with the {@linkplain PlyType bits} of its number for each. */
    private record Column(String name, PlyType type, LongUnaryOperator bits) {}

    private static final PlyHeader.Property INDICES =
            new PlyHeader.Property("vertex_indices", "vertex_indices", PlyType.INT, PlyType.UCHAR);

    private final MeshArrays mesh;
    private final List<Column> columns = new ArrayList<>();
    private final UniqueNames names = new UniqueNames();

    PlyWriter(MeshArrays mesh) {
        this.mesh = mesh;
        PlyType real = mesh.precision() == Precision.FLOAT ? PlyType.FLOAT : PlyType.DOUBLE;
        add(mesh.positions(), real, "x", "y", "z");
        add(mesh.normals(), real, "nx", "ny", "nz");
        add(mesh.textureCoordinates(), real, "s", "t");
        // More programs read bytes than fractions, so those are written wherever nothing is lost.
        add(
                mesh.colors(),
                mesh.colors() != null && fitsBytes(mesh.colors()) ? PlyType.UCHAR : real,
                "red",
                "green",
                "blue",
                "alpha");
        mesh.attributes().forEach((key, values) -> addAttribute(key.name(), values));
        if (columns.size() > PlyHeader.LIMIT - 3) {
            throw new IllegalArgumentException("a PLY file holds at most " + (PlyHeader.LIMIT - 3)
                    + " numbers of a vertex, not " + columns.size());
        }
    }

    /**
     * Tells whether a header is like those that this class writes for colours that aren't bytes. They are fractions
     * then, however bright they are.
     */
    static boolean mayHaveWritten(PlyHeader header) {
        List<PlyHeader.Element> elements = header.elements();
        return !header.commented()
                && elements.size() == 2
                && elements.getFirst().columns("x y z red green blue alpha").length > 0
                && elements.getLast().properties().equals(List.of(INDICES));
    }

    void writeText(Output out) throws IOException {
        writeHeader(out, "ascii");
        for (long i = 0; i < mesh.positions().size(); i++) {
            String separator = "";
            for (Column column : columns) {
                out.text(separator).text(column.type().text(column.bits().applyAsLong(i)));
                separator = " ";
            }
            out.text("\n");
        }
        for (long i = 0; i < mesh.triangles().size(); i++) {
            Vec3i corners = mesh.triangle(i);
            out.text("3 " + corners.x() + " " + corners.y() + " " + corners.z() + "\n");
        }
    }

    void writeBinary(Output out, ByteOrder order) throws IOException {
        writeHeader(out, order.equals(ByteOrder.BIG_ENDIAN) ? "binary_big_endian" : "binary_little_endian");
        out.order(order);
        for (long i = 0; i < mesh.positions().size(); i++) {
            for (Column column : columns) {
                column.type().writeBits(out.room(Long.BYTES), column.bits().applyAsLong(i));
            }
        }
        for (long i = 0; i < mesh.triangles().size(); i++) {
            Vec3i corners = mesh.triangle(i);
            out.room(1 + 3 * Integer.BYTES)
                    .put((byte) 3)
                    .putInt(corners.x())
                    .putInt(corners.y())
                    .putInt(corners.z());
        }
    }

    private void writeHeader(Output out, String format) throws IOException {
        out.text("ply\nformat " + format + " 1.0\nelement vertex "
                + mesh.positions().size() + "\n");
        for (Column column : columns) {
            out.text("property " + column.type().keyword() + " " + column.name() + "\n");
        }
        out.text("element face " + mesh.triangles().size() + "\nproperty list uchar int vertex_indices\nend_header\n");
    }

    private void add(@Nullable ArrayHandle array, PlyType type, String... fields) {
        for (int i = 0; array != null && i < fields.length; i++) {
            int field = i;
            columns.add(new Column(names.claim(fields[i]), type, vertex -> {
                double value = mesh.get(array, vertex, field);
                return type == PlyType.UCHAR ? toByte(value) : type.bits(value);
            }));
        }
    }

    /** An attribute of plain numbers gets the type that its file declared, if that still holds them all. */
    private void addAttribute(String name, ArrayHandle values) {
        String declared = mesh.metadata().get(PlyAttribute.typeKey(name));
        LongUnaryOperator bits = vertex -> PlyAttribute.bits(values, vertex);
        List<PlyType> types = PlyAttribute.typesOf(values);
        Stream.concat(types.stream().filter(type -> type.keyword().equals(declared)), types.stream())
                .filter(type -> LongStream.range(0, values.size()).map(bits).allMatch(type::holds))
                .findFirst()
                .ifPresent(type -> {
                    String written = NameSyntax.PLY.written(name);
                    columns.add(new Column(names.claim(written), type, bits));
                });
    }

    private boolean fitsBytes(ArrayHandle colors) {
        for (long i = 0; i < 4 * colors.size(); i++) {
            double value = mesh.get(colors, i / 4, (int) (i % 4));
            if (mesh.precision().round(toByte(value) / 255.0) != value) {
                return false;
            }
        }
        return true;
    }

    private static int toByte(double fraction) {
        return Math.clamp(Math.round(fraction * 255), 0, 255);
    }
}
