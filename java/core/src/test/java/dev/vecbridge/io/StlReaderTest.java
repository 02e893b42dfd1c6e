package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.MeshPartition;
import dev.vecbridge.mesh.TriangleRange;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StlReaderTest extends ReaderTestBase {
    private static final String TEXT = """
        solid W\u00fcrfel #1 C:\\
          facet normal 0 0 0
            outer loop
              vertex 0 0 0
              vertex 4e0 0 0
              vertex 0 3 0
            endloop
          endfacet
        endsolid other name
        """;

    private static byte[] binary(String header, int count, int facets, int trailing) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * facets + trailing).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.ISO_8859_1)).position(80).putInt(count);
        for (int i = 0; i < facets; i++) {
            for (float value : new float[] {0, 0, 1, 0, 0, 0, 4, 0, 0, 0, 3, 0}) {
                bytes.putFloat(value);
            }
            bytes.putShort((short) 0x2020);
        }
        while (bytes.hasRemaining()) {
            bytes.put((byte) ('a' + bytes.position() % 7));
        }
        return bytes.array();
    }

    @Test
    void readsTextHoweverItIsSaved() throws IOException {
        assertTheTriangleInAnyEncoding(TEXT);
        assertEquals(12, read(TEXT + "\n\ufeff" + TEXT).area());
        assertTheTriangle(read(TEXT.replace(" normal 0 0 0", "").replace("endsolid", "end solid")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        endloop        | end loop
        endloop        | END_LOOP
        endfacet       | end facet
        endfacet       | End-Facet
        endsolid       | end_solid
        outer loop     | outerloop
        outer loop     | outer_loop
        outer loop     | loop
        facet normal   | facetnormal
        facet normal   | facet_normal
        facet normal   | facet
        normal 0 0 0   | normal
        normal 0 0 0   | normal-0 0 0 color 1 0.5 0
        facet normal   | color 0.5 0.5 0.5 1 facet normal
        endfacet       | colour 255 0 0 endfacet color 0 0 0
        vertex 0 0 0   | vertex-0 0 0
        4e0            | 0.4D+01
        """)
    void readsHowExportersSpellIt(String usual, String other) throws IOException {
        String text = TEXT.replace(usual, other);
        assertTheTriangle(read(text));
        assertTheTriangle(read(text.replace("\n", " ").replace("C:\\", "")));
    }

    @Test
    void readsFacetsWithoutALoopOrAFirstLine() throws IOException {
        assertTheTriangle(read(TEXT.replace("outer loop", "").replace("endloop", "")));
        assertTheTriangle(read(TEXT.substring(TEXT.indexOf('\n'))));
    }

    @Test
    void aSolidMayBeginOnTheLineOfItsFacetsOrOfTheLastEnd() throws IOException {
        String facet = "facet normal 0 0 1 outer loop vertex 0 0 0 vertex 4 0 0 vertex 0 3 0 endloop endfacet ";
        assertTheTriangle(read("solid a " + facet + "\nendsolid a\n"));
        for (String between : List.of("\n", " ", "")) {
            assertEquals(
                    List.of(new TriangleRange("my solid facet", 0, 1), new TriangleRange("b 2", 1, 3)),
                    read("solid my solid facet\n" + facet + "endsolid my solid facet" + between + "solid b 2\n" + facet
                                    + facet + "endsolid")
                            .ranges(MeshPartition.OBJECTS));
        }
    }

    @Test
    void skipsAFacetWithTooFewVertices() throws IOException {
        Mesh3d mesh = read(TEXT.replace("vertex 0 3 0", "") + TEXT);
        assertTheTriangle(mesh);
        assertEquals(3, mesh.vertexCount());
    }

    @Test
    void keepsAFacetsNormalOrComputesIt() throws IOException {
        for (Map.Entry<String, Integer> z :
                Map.of("0 0 0", 1, "nan nan nan", 1, "0 0 -1", -1).entrySet()) {
            Mesh3d mesh = read(TEXT.replace("normal 0 0 0", "normal " + z.getKey()));
            assertEquals(
                    (double) z.getValue(),
                    mesh.attribute(Mesh3d.NORMALS).orElseThrow().get(2).z());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "solid cube\nfacet normal", "v 1 2 3\n", "s\0o\0l\0i\0d\0", "x"})
    void readsBinaryWhateverItsHeaderAndTail(String header) throws IOException {
        for (int trailing : new int[] {0, 2, 50, 333}) {
            assertTheTriangle(read(binary(header, 1, 1, trailing)));
        }
    }

    @Test
    void checksTheCountAgainstTheSize() {
        assertBroken("byte 80: the file is truncated", () -> read(binary("solid", 2, 1, 49)));
        assertBroken("byte 80: the file is truncated", () -> read(binary("", -1, 1, 0)));
        assertBroken("byte 134: the file is broken", () -> read(binary("", 1, 2, 0)));
        assertBroken("byte 84: the file is broken", () -> read(binary("", 0, 2, 0)));
        for (int length = 1; length < 134; length++) {
            for (String header : List.of("", "solid", " ".repeat(80), "made by hand")) {
                byte[] start = Arrays.copyOf(binary(header, 1, 1, 0), length);
                assertThrows(FileFormatException.class, () -> read(start), header + length);
            }
        }
    }

    @Test
    void namesThePlaceAndTheCause() {
        byte[] bytes = binary("", 1, 1, 0);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putFloat(100, Float.NaN);
        assertBroken("byte 100: the coordinate NaN is not a finite number", () -> read(bytes));
        assertBroken("line 5: '4,5' is not a finite number: the format needs", () -> read(TEXT.replace("4e0", "4,5")));
        assertBroken("line 1: STL needs 'facet'", () -> read("solid a face vertex 0 0 0 endface\nendsolid"));
        assertBroken("line 8: STL needs 'endloop' here", () -> read(TEXT.replace("endloop", "")));
        assertBroken("line 9: the file is truncated", () -> read(TEXT.substring(0, TEXT.indexOf("endsolid"))));
    }

    @Test
    void aNormalMayBeNaNAsMicrosoftsLibraryPrintsItWithAnExponent() throws IOException {
        assertTheTriangle(read("""
            solid
            facet normal -1.#IND00e+000 1.#QNAN0e+000 1.#INF00e+000
            outer loop vertex 0 0 0 vertex 4 0 0 vertex 0 3 0 endloop endfacet
            endsolid
            """));
    }
}
