package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.color.Rgbad;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.mesh.Mesh3d;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlyReaderTest extends ReaderTestBase {
    private static final String TEXT = """
        ply
        format ascii 1.0
        comment W\u00fcrfel in C:\\
        element vertex 3
        property float x
        property float y
        property float z
        element face 1
        property list uchar int vertex_indices
        end_header
        0 0 0
        4 0 0
        0 3 0
        3 0 1 2
        """;

    @Test
    void readsTextHoweverItIsSaved() throws IOException {
        assertTheTriangleInAnyEncoding(TEXT);
        assertTheTriangle(
                read(TEXT.replace("comment", "Made by").replace("\n", " \n\n").strip()));
    }

    @ParameterizedTest
    @CsvSource({"little, 0", "big, 1", "little, 2"})
    void readsBinaryElementsAndPropertiesInAnyOrder(String end, int ending) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(1000).order(end.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put(("ply|format binary_" + end + "_endian 1.0|element face 1|property char flag|"
                        + "property list ushort uint8 vertex_index|element nothing 400000000|element vertex 3|"
                        + "property short z|property list int double weights|property float64 y|property uint x|"
                        + "property uchar blue|property ushort green|property float red|end_header|")
                .replace("|", List.of("\n", "\r\n", "\r").get(ending))
                .getBytes(StandardCharsets.US_ASCII));
        bytes.put((byte) '\n').putShort((short) 3).put(new byte[] {0, 1, 2});
        for (int i = 0; i < 3; i++) {
            bytes.putShort((short) 0)
                    .putInt(1)
                    .putDouble(Double.NaN)
                    .putDouble(i == 2 ? 3 : 0)
                    .putInt(i == 1 ? 4 : 0);
            bytes.put((byte) 51).putShort((short) -1).putFloat(0.5f);
        }
        int size = bytes.position();
        Mesh3d mesh = read(Arrays.copyOf(bytes.array(), size));
        assertTheTriangle(mesh);
        assertEquals(
                new Rgbad(0.5, 1, 0.2),
                mesh.attribute(Mesh3d.COLORS).orElseThrow().get(1));
        assertBroken(
                "byte " + (size - 1) + ": the file is truncated", () -> read(Arrays.copyOf(bytes.array(), size - 1)));
        assertBroken(
                "byte " + size + ": there is more data",
                () -> read(bytes.putInt(-1).array()));
    }

    @Test
    void givesVerticesTheColoursAndTextureCoordinatesOfTheirFaces() throws IOException {
        Mesh3d mesh = read(TEXT.replace("face 1", "face 2")
                .replace(
                        "end_header",
                        "property list uchar float texcoord\nproperty uchar red\n"
                                + "property uchar green\nproperty uchar blue\nend_header")
                .replace("3 0 1 2", "3 0 1 2 6 1 2 3 4 5 6 255 0 0\n3 2 1 0 0 0 0 255"));
        assertEquals(
                List.of(Rgbad.RED, Rgbad.RED, Rgbad.RED, Rgbad.BLUE, Rgbad.BLUE, Rgbad.BLUE),
                Meshes.atCorners(mesh, mesh.attribute(Mesh3d.COLORS).orElseThrow()::get));
        assertEquals(
                new Vec2d(5, 6),
                mesh.attribute(Mesh3d.TEXTURE_COORDINATES).orElseThrow().get(2));
        assertEquals(Meshes.corners(mesh).reversed(), Meshes.corners(mesh));
    }

    @Test
    void skipsAFaceWithTooFewCorners() throws IOException {
        assertTheTriangle(read(TEXT.replace("face 1", "face 4").replace("3 0 1 2", "2 1 2\n0\n3 0 1 2\n1 0")));
    }

    private static String cloud(String type, String first, String second) {
        return "ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty float z\n"
                + "property T red\nproperty T green\nproperty T blue\n".replace("T", type)
                + "end_header\n0 0 0 " + first + "\n1 0 0 " + second + "\n";
    }

    @ParameterizedTest
    @CsvSource({
        "uchar, 255.0 51.0 0.0, 1.0 1.0 1.0",
        "char, -1 51 0, 0 0 0",
        "int64, 255 51 0, 0 0 0",
        "float, 255 51 0, 0 0 0",
        "double, 255.0 51.0 0.0, 0.5 0 0",
        "double, 1 0.2 0, 0 0 0"
    })
    void readsColoursAsFractionsOrBytes(String type, String first, String second) throws IOException {
        assertEquals(
                new Rgbad(1, 0.2, 0),
                read(cloud(type, first, second))
                        .attribute(Mesh3d.COLORS)
                        .orElseThrow()
                        .get(0));
    }

    @ParameterizedTest
    @CsvSource({
        "uchar, 1.0 0.5 0.0, 0.0 0.0 1.0, line 11: the colour 1.0 0.5 0.0 is declared as uchar",
        "uchar, 0.0 0.0 0.0, 0.0 0.0 1.0, line 12: the colour 0.0 0.0 1.0 is declared as uchar",
        "uchar, 0 0 0, 256 0 0, line 12: the colour 256.0 0.0 0.0",
        "ushort, -1 0 0, 0 0 0, line 11: the colour -1.0 0.0 0.0 is declared as ushort",
        "int, 0.25 0 0, 0 0 0, line 11: the colour 0.25 0.0 0.0 is declared as int"
    })
    void refusesAColourThatContradictsItsType(String type, String first, String second, String message) {
        assertBroken(message, () -> read(cloud(type, first, second)));
    }

    @Test
    void unrollsTriangleStrips() throws IOException {
        Mesh3d mesh = read(TEXT.replace("face", "tristrips")
                .replace("vertex 3", "vertex 4")
                .replace("3 0 1 2", "4 3 0\n9 0 1 2 3 3 -1 3 1 0"));
        assertEquals(
                List.of(new Vec3i(0, 1, 2), new Vec3i(2, 1, 3), new Vec3i(3, 1, 0)),
                mesh.triangles().stream().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        3 0 1 2  | 3 0 1 3            | line 14: a face uses vertex 3, but the file has 3
        3 0 1 2  | 3 0 1 -1           | line 14: a face uses vertex -1
        3 0 1 2  | 3 0 1 1.5          | line 14: a face uses vertex 1.5
        3 0 1 2  | 2000000000 0 1 2   | line 14: this line has fewer numbers
        3 0 1 2  | -3 0 1 2           | line 14: -3 is not the length of a list
        4 0 0    | 4 0 0 0            | line 12: this line has more numbers
        4 0 0    | 4 inf 0            | line 12: 'inf' is not a finite number
        4 0 0    | 4,5 0 0            | line 12: '4,5' is not a finite number: the format needs decimal points
        face 1   | face 0             | line 14: there is more data than the header declares
        face 1   | face 2             | line 15: the file is truncated: it ends after 1 of 2 'face' elements
        vertex 3 | vertex 400000000   | line 4: the file is truncated: 400000000 'vertex' elements don't fit
        vertex 3 | vertex 99999999999 | line 4: '99999999999' is not a count
        float z  | float w            | line 4: a vertex needs the properties x, y and z
        float z  | real z             | line 7: 'real' is not a PLY type
        ascii    | text               | line 2: 'text' is not a PLY format
        _header  | _head              | line 10: 'end_head' is not a PLY declaration
        """)
    void namesTheLineAndTheCause(String good, String bad, String message) {
        assertBroken(message, () -> read(TEXT.replace(good, bad)));
    }
}
