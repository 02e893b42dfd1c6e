package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.mesh.Mesh3d;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertBroken("line 7: a facet needs at least three", () -> read(TEXT.replace("vertex 0 3 0", "")));
        assertBroken("line 8: STL needs 'endloop' here", () -> read(TEXT.replace("endloop", "")));
        assertBroken("line 9: the file is truncated", () -> read(TEXT.substring(0, TEXT.indexOf("endsolid"))));
    }
}
