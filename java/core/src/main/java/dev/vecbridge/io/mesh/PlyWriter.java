package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes PLY, as text or binary. */
final class PlyWriter {
    /** One property of the vertices. */
    private record Column(String name, PlyType type, ArrayHandle array, int field) {}

    private final MeshArrays mesh;
    private final List<Column> columns = new ArrayList<>();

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
    }

    void writeText(Output out) throws IOException {
        writeHeader(out, "ascii");
        for (long i = 0; i < mesh.positions().size(); i++) {
            String separator = "";
            for (Column column : columns) {
                double value = mesh.get(column.array(), i, column.field());
                out.text(separator)
                        .text(
                                column.type() == PlyType.UCHAR
                                        ? Integer.toString(toByte(value))
                                        : mesh.precision().text(value));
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
            ByteBuffer row = out.room(columns.size() * Double.BYTES);
            for (Column column : columns) {
                double value = mesh.get(column.array(), i, column.field());
                switch (column.type()) {
                    case UCHAR -> row.put((byte) toByte(value));
                    case FLOAT -> row.putFloat((float) value);
                    default -> row.putDouble(value);
                }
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

    private void add(@Nullable ArrayHandle array, PlyType type, String... names) {
        for (int field = 0; array != null && field < names.length; field++) {
            columns.add(new Column(names[field], type, array, field));
        }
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
