package dev.vecbridge.io;

import static dev.vecbridge.io.Meshes.assertSameBytes;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.MeshAttribute;
import dev.vecbridge.mesh.MeshPartition;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;

/** Holds that a file keeps all that its format can. */
final class FloatRoundTrip {
    private FloatRoundTrip() {}

    static void check(Mesh3f mesh, Path file, MeshFormat format) throws IOException {
        if (Meshes.isStl(format) && mesh.triangleCount() == 0 && mesh.vertexCount() > 0) {
            assertRefused("point cloud", () -> MeshFiles.write(mesh, file, format));
            return;
        }
        MeshFiles.write(mesh, file, format);
        Mesh3f back = MeshFiles.readFloat(file);
        assertEquals(mesh.triangleCount(), back.triangleCount());
        if (format == MeshFormat.OBJ) {
            for (MeshPartition key : mesh.partitions()) {
                assertEquals(
                        mesh.ranges(key).stream()
                                .filter(range -> !range.name().isEmpty())
                                .toList(),
                        back.ranges(key));
            }
        }
        if (format == MeshFormat.STL_ASCII
                && !mesh.ranges(MeshPartition.OBJECTS).isEmpty()) {
            assertTrue(back.ranges(MeshPartition.OBJECTS).containsAll(mesh.ranges(MeshPartition.OBJECTS)));
        }
        if (Meshes.isStl(format)) {
            for (long i = 0; i < back.vertexCount(); i++) {
                Point3f p = mesh.positions().get(mesh.triangles().get(i / 3).get((int) (i % 3)));
                assertEquals(
                        format == MeshFormat.STL_BINARY ? Meshes.single(p.toDouble()) : p.toDouble(),
                        back.positions().get(i).toDouble());
            }
            return;
        }
        assertSameBytes(mesh.positions(), back.positions());
        assertSameBytes(mesh.triangles(), back.triangles());
        assertEquals(mesh.attributes(), back.attributes());
        for (MeshAttribute<?> key : mesh.attributes()) {
            ArrayHandle expected = mesh.attribute(key).orElseThrow();
            if (format == MeshFormat.OBJ && expected instanceof RgbafArray colors) {
                expected = RgbafArray.copyOf(
                        Arena.ofAuto(), colors.stream().map(c -> c.withAlpha(1)).toArray(Rgbaf[]::new));
            }
            assertSameBytes(expected, back.attribute(key).orElseThrow());
        }
    }
}
