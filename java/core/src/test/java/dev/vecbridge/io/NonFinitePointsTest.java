package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.MeshAttribute;
import dev.vecbridge.mesh.MeshPartition;
import dev.vecbridge.mesh.TriangleRange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scans, in which a NaN or an infinity marks a miss. */
class NonFinitePointsTest extends ReaderTestBase {
    private static final MeshOptions DROP = MeshOptions.DEFAULT.withoutNonFinite();
    private static final String HEADER = """
        ply
        format ascii 1.0
        element vertex 3
        property float x
        property float y
        property float z
        property int ring
        end_header
        """;

    /** Holds that the file is refused with the option's name, and returns what the option gives. */
    private Mesh3d dropping(byte[] bytes) throws IOException {
        Path file = file(bytes);
        String message = assertThrows(FileFormatException.class, () -> MeshFiles.readFloat(file))
                .getMessage();
        assertTrue(message.contains("MeshOptions.DEFAULT.withoutNonFinite()"), message);
        Mesh3d mesh = MeshFiles.readDouble(file, DROP);
        assertEquals(mesh.vertexCount(), MeshFiles.readFloat(file, DROP).vertexCount());
        return mesh;
    }

    private Mesh3d dropping(String text) throws IOException {
        return dropping(text.getBytes(StandardCharsets.US_ASCII));
    }

    private static void assertTheCloud(Mesh3d mesh) {
        assertEquals(
                List.of(Point3d.ORIGIN, new Point3d(0, 1, 0)),
                mesh.positions().stream().toList());
        assertArrayEquals(
                new int[] {5, 7},
                mesh.attribute(new MeshAttribute<>("ring", IntArray.class)).orElseThrow().stream()
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "-inf", "1.#QNAN", "Infinity"})
    void textLosesThePointAndItsWholeFaces(String miss) throws IOException {
        assertTheCloud(dropping(HEADER + "0 0 0 5\n1 " + miss + " 0 6\n0 1 0 7\n"));

        Mesh3d obj = dropping("v 0 0 0\nv 0 0 " + miss + "\nv 4 0 0\nv 0 3 0\no a\nf 1 2 3 4\no b\nf 1 3 4\n");
        assertTheTriangle(obj);
        assertEquals(List.of(new TriangleRange("b", 0, 1)), obj.ranges(MeshPartition.OBJECTS));

        String facet = "facet outer loop vertex 0 0 0 vertex 4 0 0 vertex 0 3 0 endloop endfacet\n";
        Mesh3d stl = dropping("solid\n" + facet.replace("4", miss) + facet + "endsolid");
        assertTheTriangle(stl);
        assertEquals(3, stl.vertexCount());
    }

    @Test
    void soDoesBinaryData() throws IOException {
        byte[] header = HEADER.replace("ascii", "binary_big_endian").getBytes(StandardCharsets.US_ASCII);
        ByteBuffer ply = ByteBuffer.allocate(header.length + 48).put(header);
        for (int i = 0; i < 3; i++) {
            ply.putFloat(i == 1 ? Float.NaN : 0)
                    .putFloat(i == 2 ? 1 : 0)
                    .putFloat(0)
                    .putInt(5 + i);
        }
        assertTheCloud(dropping(ply.array()));

        ByteBuffer stl = ByteBuffer.allocate(184).put(80, (byte) 2).putInt(100, -1);
        assertEquals(3, dropping(stl.array()).vertexCount());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e39", "1e999", "none"})
    void theOptionHidesNoOtherFault(String word) throws IOException {
        Path file = file(("v 0 0 " + word).getBytes(StandardCharsets.US_ASCII));
        assertThrows(FileFormatException.class, () -> MeshFiles.readFloat(file, DROP));
    }
}
