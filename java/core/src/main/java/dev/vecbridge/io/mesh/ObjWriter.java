package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.mesh.MeshPartition;
import dev.vecbridge.mesh.TriangleRange;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Writes a Wavefront OBJ file, in which a vertex, its normal and its texture coordinate have the same index. */
final class ObjWriter {
    /** The first line. */
    static final String SIGNATURE = "# vecbridge";

    private ObjWriter() {}

    static void write(MeshArrays mesh, Output out) throws IOException {
        out.text(SIGNATURE + "\n");
        for (String library :
                mesh.metadata().getOrDefault(ObjReader.LIBRARY, "").lines().toList()) {
            out.text(statement(ObjReader.LIBRARY, library));
        }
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
        NavigableMap<Long, String> names = new TreeMap<>();
        addNames(names, "o", mesh.runs(MeshPartition.OBJECTS, ""));
        addNames(names, "g", mesh.runs(MeshPartition.GROUPS, ""));
        addNames(names, "usemtl", mesh.runs(MeshPartition.MATERIALS, ""));
        for (long i = 0; i < mesh.triangles().size(); i++) {
            if (!names.isEmpty() && names.firstKey() == i) {
                out.text(names.pollFirstEntry().getValue());
            }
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

    /** Adds a statement before the first triangle of each run. One without a name ends the last. */
    private static void addNames(Map<Long, String> names, String keyword, List<TriangleRange> runs) {
        for (TriangleRange run : runs) {
            if (run.from() > 0 || !run.name().isEmpty()) {
                names.merge(run.from(), statement(keyword, run.name()), String::concat);
            }
        }
    }

    private static String statement(String keyword, String name) {
        return (keyword + " " + NameSyntax.OBJ.written(name)).strip() + "\n";
    }
}
