package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.mesh.MeshPartition;
import dev.vecbridge.mesh.TriangleRange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes STL, as text or binary. A facet's normal follows from its corners, as the format demands. */
final class StlWriter {
    /** The name of a solid whose triangles are in no object. */
    private static final String UNNAMED = "mesh";

    private final MeshArrays mesh;

    StlWriter(MeshArrays mesh) {
        if (mesh.triangles().size() == 0 && mesh.positions().size() > 0) {
            throw new IllegalArgumentException("STL holds only triangles, so all "
                    + mesh.positions().size() + " points of this point cloud would be lost: write it as PLY or OBJ");
        }
        this.mesh = mesh;
    }

    void writeText(Output out) throws IOException {
        List<TriangleRange> solids = mesh.runs(MeshPartition.OBJECTS, UNNAMED);
        for (TriangleRange solid : solids.isEmpty() ? List.of(new TriangleRange(UNNAMED, 0, 0)) : solids) {
            writeSolid(out, solid);
        }
    }

    private void writeSolid(Output out, TriangleRange solid) throws IOException {
        String title = ("solid " + NameSyntax.STL.written(solid.name())).strip() + "\n";
        out.text(title);
        for (long i = solid.from(); i < solid.to(); i++) {
            Vec3i corners = mesh.triangle(i);
            Vec3d normal = StlReader.normalOf(position(corners.x()), position(corners.y()), position(corners.z()));
            out.text("facet normal");
            for (int axis = 0; axis < 3; axis++) {
                out.text(" ").text(mesh.precision().text(normal.get(axis)));
            }
            out.text("\n outer loop");
            for (int k = 0; k < 3; k++) {
                mesh.writeText(out.text("\n  vertex"), mesh.positions(), corners.get(k), 3);
            }
            out.text("\n endloop\nendfacet\n");
        }
        out.text("end" + title);
    }

    void writeBinary(Output out) throws IOException {
        out.text("%-80s".formatted("binary STL from vecbridge"));
        out.room(Integer.BYTES).putInt((int) mesh.triangles().size());
        for (long i = 0; i < mesh.triangles().size(); i++) {
            Vec3i corners = mesh.triangle(i);
            Vec3d a = position(corners.x());
            Vec3d b = position(corners.y());
            Vec3d c = position(corners.z());
            ByteBuffer facet = out.room(StlReader.FACET_BYTES);
            for (Vec3d v : new Vec3d[] {StlReader.normalOf(a, b, c), a, b, c}) {
                Vec3f single = v.toFloat();
                if (!single.isFinite()) {
                    throw new IllegalArgumentException("triangle " + i + " has a corner at " + v
                            + ", too large for the floats of binary STL: use STL_ASCII");
                }
                facet.putFloat(single.x()).putFloat(single.y()).putFloat(single.z());
            }
            facet.putShort((short) 0);
        }
    }

    private Vec3d position(int vertex) {
        ArrayHandle positions = mesh.positions();
        return new Vec3d(
                mesh.get(positions, vertex, 0), mesh.get(positions, vertex, 1), mesh.get(positions, vertex, 2));
    }
}
