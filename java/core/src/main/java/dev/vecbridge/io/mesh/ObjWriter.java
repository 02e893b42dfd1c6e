package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3i;
import java.io.IOException;

/** Writes a Wavefront OBJ file, in which a vertex, its normal and its texture coordinate have the same index. */
final class ObjWriter {
    private ObjWriter() {}

    static void write(MeshArrays mesh, Output out) throws IOException {
        out.text("# vecbridge\n");
        for (long i = 0; i < mesh.positions().size(); i++) {
            mesh.writeText(out.text("v"), mesh.positions(), i, 3);
            if (mesh.colors() != null) {
                mesh.writeText(out, mesh.colors(), i, 3);
            }
            if (mesh.textureCoordinates() != null) {
                mesh.writeText(out.text("\nvt"), mesh.textureCoordinates(), i, 2);
            }
            if (mesh.normals() != null) {
                mesh.writeText(out.text("\nvn"), mesh.normals(), i, 3);
            }
            out.text("\n");
        }
        for (long i = 0; i < mesh.triangles().size(); i++) {
            Vec3i corners = mesh.triangle(i);
            out.text("f");
            for (int k = 0; k < 3; k++) {
                String index = Integer.toString(corners.get(k) + 1);
                out.text(" ").text(index);
                if (mesh.textureCoordinates() != null) {
                    out.text("/").text(index);
                }
                if (mesh.normals() != null) {
                    out.text(mesh.textureCoordinates() == null ? "//" : "/").text(index);
                }
            }
            out.text("\n");
        }
    }
}
