package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.BooleanArray;
import dev.vecbridge.memory.DoubleArray;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.LongArray;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.MeshAttribute;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The vertex properties of a PLY file that have no known meaning. */
class PlyAttributesTest extends ReaderTestBase {
    private static final String EXTREMES = """
        ply
        format ascii 1.0
        element vertex 3
        property float x
        property float y
        property float z
        property char a
        property uchar Label
        property short c
        property ushort d
        property int e
        property uint f
        property int64 g
        property uint64 h
        property bool seen
        property float scalar_Intensity_of_the_first_return_in_the_near_infrared
        property double time
        element face 0
        property list uchar int vertex_indices
        end_header
        0.0 0.0 0.0 -128 0 -32768 0 -2147483648 0 -9223372036854775808 0 0 nan -0.0
        1.0 0.0 0.0 127 255 32767 65535 2147483647 4294967295 9223372036854775807 18446744073709551615 1 -inf inf
        0.0 1.0 0.0 1 2 3 4 5 6 9007199254740993 9007199254740993 1 7.038531E-26 1.7000000001234567E9
        """;

    private static String cloud(String declarations, String first, String second) {
        return "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty float z\n"
                + declarations + "\nend_header\n0 0 0 " + first + "\n1 0 0 " + second + "\n";
    }

    private static <A extends ArrayHandle> A values(Mesh3f mesh, String name, Class<A> type) {
        return mesh.attribute(new MeshAttribute<>(name, type)).orElseThrow();
    }

    private static List<String> names(Mesh3f mesh) {
        return mesh.attributes().stream().map(MeshAttribute::name).toList();
    }

    private Mesh3f readFloat(String text) throws IOException {
        return MeshFiles.readFloat(file(text.getBytes(StandardCharsets.UTF_8)));
    }

    private Path written(Mesh3f mesh, MeshFormat format) throws IOException {
        Path file = folder.resolve("again");
        MeshFiles.write(mesh, file, format);
        return file;
    }

    @Test
    void eachGetsAnArrayThatHoldsItsTypeWhateverTheMeshsPrecision() throws IOException {
        Mesh3f mesh = readFloat(EXTREMES);
        assertEquals(255, values(mesh, "Label", IntArray.class).get(1));
        assertEquals(4294967295L, values(mesh, "f", LongArray.class).get(1));
        assertEquals((1L << 53) + 1, values(mesh, "g", LongArray.class).get(2));
        assertEquals(-1, values(mesh, "h", LongArray.class).get(1));
        assertTrue(values(mesh, "seen", BooleanArray.class).get(1));
        assertEquals(1700000000.1234567, values(mesh, "time", DoubleArray.class).get(2));
        assertEquals(mesh.attributes(), read(EXTREMES).attributes());
    }

    @ParameterizedTest
    @EnumSource(names = "PLY.*", mode = EnumSource.Mode.MATCH_ALL)
    void namesTypesAndValuesComeBack(MeshFormat format) throws IOException {
        Mesh3f back = MeshFiles.readDouble(written(readFloat(EXTREMES), format)).toFloat();
        assertEquals(EXTREMES, Files.readString(written(back.weld(), MeshFormat.PLY_ASCII)));
    }

    @Test
    void aColourPackedIntoANanKeepsItsBits() throws IOException {
        int[] bits = {0xff80_0001, 0xffc0_ffee};
        FloatArray packed = FloatArray.wrap(IntArray.wrap(bits).segment());
        Mesh3f mesh = readFloat(cloud("", "", "")).with(new MeshAttribute<>("rgb", FloatArray.class), packed);
        Mesh3f back = MeshFiles.readFloat(written(mesh, MeshFormat.PLY_BINARY_BIG_ENDIAN));
        Meshes.assertSameBytes(packed, values(back, "rgb", FloatArray.class));
    }

    @ParameterizedTest
    @CsvSource({"uchar, 1.5", "uchar, 300", "uint, -1", "int, NaN", "float, 1e60"})
    void textThatBreaksItsDeclarationIsKeptAsDoubles(String type, double value) throws IOException {
        Mesh3f mesh = readFloat(cloud("property " + type + " p", "7", Double.toString(value)));
        assertArrayEquals(
                new double[] {7, value},
                values(mesh, "p", DoubleArray.class).stream().toArray());
    }

    @ParameterizedTest
    @CsvSource({"int64, 9223372036854775808", "uint64, -1", "int64, 0.5", "uint64, 9007199254740993.5"})
    void refusesWhatNeitherItsTypeNorADoubleWouldHold(String type, String value) {
        assertBroken(
                "line 10: '" + value + "' is not a whole number that fits",
                () -> read(cloud("property " + type + " p", "7", value)));
    }

    @Test
    void aValueThatOutgrowsItsTypeIsWrittenInALargerOne() throws IOException {
        Mesh3f mesh = readFloat(cloud("property uchar p\nproperty bool q", "1 true", "2 False"));
        values(mesh, "p", IntArray.class).set(1, 256);
        String text = Files.readString(written(mesh, MeshFormat.PLY_ASCII));
        assertTrue(text.contains("property int p\n") && text.endsWith(" 1 1\n1.0 0.0 0.0 256 0\n"), text);
    }

    @Test
    void namesThatRepeatOrClashAreNumbered() throws IOException {
        Mesh3f mesh = readFloat(cloud("property int p\nproperty int p\nproperty int Scan Angle", "1 2 3", "4 5 6"));
        assertEquals(List.of("p", "p_2", "Scan Angle"), names(mesh));
        Mesh3f more = mesh.with(new MeshAttribute<>("x", IntArray.class), IntArray.wrap(new int[] {8, 9}))
                .with(new MeshAttribute<>("", IntArray.class), IntArray.wrap(new int[2]));
        Mesh3f back = MeshFiles.readFloat(written(more, MeshFormat.PLY_ASCII));
        assertEquals(List.of("p", "p_2", "Scan_Angle", "x_2", "_"), names(back));
        assertEquals(9, values(back, "x_2", IntArray.class).get(1));
    }

    @Test
    void aCopyOfAVertexAtASeamHasItsValues() throws IOException {
        Mesh3f mesh = readFloat(cloud(
                        "property int p\nelement face 1\nproperty list uchar int vertex_indices\n"
                                + "property list uchar float texcoord",
                        "7",
                        "8")
                + "3 0 1 1 6 0 0 1 0 1 1\n");
        assertArrayEquals(
                new int[] {7, 8, 8}, values(mesh, "p", IntArray.class).stream().toArray());
    }

    @Test
    void manyPropertiesAndElementsTakeLinearTime() {
        int n = 30_000;
        String faces = "element face 1\nproperty list uchar int vertex_indices\n";
        String text = cloud("property char p\n".repeat(n) + faces.repeat(n), "1 ".repeat(n), "2 ".repeat(n))
                + "3 0 1 1\n".repeat(n);
        Mesh3f mesh = assertTimeout(
                Duration.ofSeconds(20),
                () -> MeshFiles.readFloat(written(readFloat(text), MeshFormat.PLY_BINARY_LITTLE_ENDIAN)));
        assertEquals(n, mesh.triangleCount());
        assertEquals(2, values(mesh, "p_" + n, IntArray.class).get(1));
    }
}
