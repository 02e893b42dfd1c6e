package dev.vecbridge.io;

import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.mesh.MeshPartition.GROUPS;
import static dev.vecbridge.mesh.MeshPartition.MATERIALS;
import static dev.vecbridge.mesh.MeshPartition.OBJECTS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.TriangleRange;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The names of a file's objects, groups and materials. */
class MeshRangesTest extends ReaderTestBase {
    private static final String SCENE = """
        mtllib my paints.mtl
        v 0 0 0
        v 1 0 0
        v 1 1 0
        v 0 1 0
        f 1 2 3
        o empty
        o W\u00fcrfel \u20ac  # a comment
        g front  side
        usemtl Material #25
        f 1 2 3 4
        usemtl unused
        usemtl Material #25
        f 1 2
        f 2 3 4
        o W\u00fcrfel \u20ac
        g
        USEMTL\tRed\s
        f 1 3 4
        mtllib more.mtl
        """;

    private static TriangleRange range(String name, long from, long to) {
        return new TriangleRange(name, from, to);
    }

    private static void assertTheScene(Mesh3d mesh) {
        assertEquals(
                List.of(range("W\u00fcrfel \u20ac", 1, 4), range("W\u00fcrfel \u20ac", 4, 5)), mesh.ranges(OBJECTS));
        assertEquals(List.of(range("front  side", 1, 4)), mesh.ranges(GROUPS));
        assertEquals(List.of(range("Material #25", 1, 4), range("Red", 4, 5)), mesh.ranges(MATERIALS));
        assertEquals(Map.of("mtllib", "my paints.mtl\nmore.mtl"), mesh.metadata());
    }

    private Mesh3d rewritten(Mesh3d mesh, MeshFormat format) throws IOException {
        Path file = folder.resolve("again");
        MeshFiles.write(mesh, file, format);
        return MeshFiles.readDouble(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void objKeepsThemInAnyEncodingAndWritesThemBack(String charset) throws IOException {
        Mesh3d mesh = read(SCENE.replace("\n", "\r\n").getBytes(charset));
        assertTheScene(mesh);
        assertTheScene(rewritten(mesh, MeshFormat.OBJ));
    }

    @Test
    void stlHasASolidForEachObjectAndEachGap() throws IOException {
        Mesh3d mesh = read(SCENE).withRanges(OBJECTS, List.of(range("a", 1, 2), range("none", 2, 2), range("", 2, 4)));
        assertEquals(
                List.of(range("mesh", 0, 1), range("a", 1, 2), range("", 2, 4), range("mesh", 4, 5)),
                rewritten(mesh, MeshFormat.STL_ASCII).ranges(OBJECTS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        OBJ       | a~f 1 2 3          | a_f 1 2 3
        OBJ       | a # b              | a _# b
        OBJ       | C:\\               | C:_
        STL_ASCII | a~endsolid         | a_endsolid
        STL_ASCII | endsolid           | _endsolid
        STL_ASCII | facet 0 0 1        | _facet 0 0 1
        STL_ASCII | a facet            | a facet
        STL_ASCII | facet vertex 1 2 3 | _facet _vertex 1 2 3
        STL_ASCII | facet normal       | facet normal
        """)
    void noNameChangesTheTriangles(MeshFormat format, String name, String written) throws IOException {
        Mesh3d mesh = read(SCENE).withRanges(OBJECTS, List.of(range(name.replace('~', '\n'), 0, 5)));
        Mesh3d back = rewritten(mesh, format);
        assertEquals(List.of(range(written, 0, 5)), back.ranges(OBJECTS));
        assertEquals(Meshes.corners(mesh), Meshes.corners(back));
    }

    @Test
    void aNameHasALimitBothWays() throws IOException {
        String name = "n".repeat(20_000);
        Mesh3d mesh = read(SCENE).withRanges(GROUPS, List.of(range(name, 0, 5)));
        assertRefused("16384 bytes", () -> rewritten(mesh, MeshFormat.OBJ));
        assertBroken("line 1: a name is longer than 16384 bytes", () -> read("g " + name + "\n" + SCENE));
    }
}
