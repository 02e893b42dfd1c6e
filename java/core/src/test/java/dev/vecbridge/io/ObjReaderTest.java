package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.color.Rgbad;
import dev.vecbridge.math.Vec2d;
import dev.vecbridge.math.Vec2i;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Normal3dArray;
import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjReaderTest extends ReaderTestBase {
    private static final String VERTICES = "v 0 0 0\nv 4 0 0\nv 0 3 0\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                VERTICES + "f 1 2 3",
                VERTICES + "vt 0 1\nvn 0 0 1\nf 1/1/1 2//1 3/1\n",
                VERTICES + "f -3/-1 -2 -1 # done\n",
                "f 1 2 3\n" + VERTICES,
                VERTICES + "f 2 3\nf\nf 1 2 3\nf 1\n",
                "# C:\\models\\\n" + VERTICES + "usemtl a\\b\nusemap x\nf 1 \\\n 2\\ \r\n3\n",
                "V 0 0 0 1\r\tv  +4. 0e0 .0 1 0.5 0\r\n\r\nv 0 30E-1 0\rF 1 2 3\r\032",
            })
    void readsWhatExportersWrite(String text) throws IOException {
        assertTheTriangle(read(text));
    }

    @Test
    void readsAnyEncodingWithOrWithoutAMark() throws IOException {
        assertTheTriangleInAnyEncoding(VERTICES + "o W\u00fcrfel\nf 1 2 3\n");
    }

    @Test
    void copiesAVertexOnlyWhereItsAttributesDiffer() throws IOException {
        Mesh3d mesh = read(VERTICES + "v 4 3 0\nvt 0.5\nvt 1 2 3\nvt 1 2\nvn 0 0 -1\nvn -nan(ind) 1.#QNAN 0\n"
                + "f 1/1/1 2/2/1 3/2/1\nf 2/3/-2 4//2 3/1/1\nf 2/3/1 4 3/1/1\n");
        assertEquals(
                List.of(new Vec3i(0, 1, 2), new Vec3i(1, 3, 4)),
                mesh.triangles().slice(0, 2).stream().toList());
        assertEquals(mesh.positions().get(2), mesh.positions().get(4));
        assertEquals(
                List.of(new Vec2d(0.5, 0), new Vec2d(1, 2), new Vec2d(1, 2), Vec2d.ZERO, new Vec2d(0.5, 0)),
                mesh.attribute(Mesh3d.TEXTURE_COORDINATES).orElseThrow().slice(0, 5).stream()
                        .toList());
        Normal3dArray normals = mesh.attribute(Mesh3d.NORMALS).orElseThrow();
        assertEquals(-1, normals.get(4).z());
        assertEquals(1, normals.get(3).z(), "a missing normal is computed");
        assertBroken(
                "line 5: a face uses normal 2, but the file has 1",
                () -> read(VERTICES + "vn 0 0 1\nf 1//1 2//2 3//1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 0.2 0",
                "255 51 0",
                "1.0 0.2 0 1",
                "255.000000 51.000000 0.000000",
                "2.55e2 51.0 0 255.0",
                "255 51 0 1.0"
            })
    void readsColoursAsFractionsOrBytes(String color) throws IOException {
        assertEquals(
                List.of(Rgbad.WHITE, new Rgbad(1, 0.2, 0), Rgbad.WHITE),
                read("v 0 0 0\nv 4 0 0 " + color + "\nv 0 3 0 2").attribute(Mesh3d.COLORS).orElseThrow().stream()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"#, 127.5, 0.5", "#, 1.02, 1.02", "#, 4.5, 4.5", "#, 1000.0, 1000", "# vecbridge, 255.0, 255"})
    void tellsBytesFromColoursBrighterThanWhite(String first, String written, double red) throws IOException {
        assertEquals(
                new Rgbad(red, 0, 0),
                read(first + "\nv 0 0 0 " + written + " 0.0 0.0")
                        .attribute(Mesh3d.COLORS)
                        .orElseThrow()
                        .get(0));
    }

    @Test
    void aSkippedFaceLeavesNoAttributesBehind() throws IOException {
        Mesh3d mesh = read(VERTICES + "vt 1 1\nvt 2 2\nf 1/1 2/1\nf 1/2 2/2 3/2");
        assertEquals(
                Collections.nCopies(3, new Vec2d(2, 2)),
                mesh.attribute(Mesh3d.TEXTURE_COORDINATES).orElseThrow().stream()
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        f 1 2 4         | a face uses vertex 4, but the file has 3
        f 1 2 -4        | a face uses vertex -4
        f 0 1 2         | '0' is not a vertex index
        f 1 2 3.0       | '3.0' is not a vertex index
        f 1 2 4294967299| '4294967299' is not a vertex index
        v 1 2           | a vertex needs three coordinates
        v 1,5 2 3       | '1,5' is not a finite number: the format needs decimal points, not commas
        v 1 nan 3       | 'nan' is not a finite number
        v 1 2 -1.#IND   | '-1.#IND' is not a finite number
        vn 1 2          | a normal needs three numbers
        f 1/1/1/1 2 3   | '1/1/1/1' is not a vertex index
        v 1 2 3f        | '3f' is not a finite number
        v 1 2 1e999     | the coordinate 1e999 is too large for a double
        v1 2 3          | 'v1' is not an OBJ statement
        surf 0 1 0 1    | free-form surfaces aren't supported
        """)
    void namesTheFileTheLineAndTheCause(String line, String cause) {
        assertBroken("line 4: " + cause, () -> read(VERTICES + line + "\n# end"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Dear reader\nhello\n", "<html>\n", "v 0 0 0\n\0\1\2"})
    void refusesWhatIsNoObjFile(String text) {
        assertThrows(FileFormatException.class, () -> read(text));
    }

    @Test
    void refusesInFloatWhatOnlyADoubleHolds() throws IOException {
        assertEquals(1e39, read("v 1e39 0 0").positions().get(0).x());
        assertThrows(FileFormatException.class, () -> MeshFiles.readFloat(folder.resolve("m")));
        read("v 3.4028235e38 0 0");
        assertEquals(
                Float.MAX_VALUE,
                MeshFiles.readFloat(folder.resolve("m")).positions().get(0).x());
    }

    @Test
    void roundsNumbersAsTheJdkDoes() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        // The first lies just above halfway between two floats, and exactly there as a double.
        List<String> numbers = new ArrayList<>(List.of("1.00000005960464477539063", "16777217", "-0.0"));
        while (numbers.size() < 30_000) {
            StringBuilder digits = new StringBuilder(Long.toString(random.nextLong() >>> random.nextInt(1, 64)));
            numbers.add((random.nextBoolean() ? "-" : "")
                    + digits.insert(random.nextInt(digits.length() + 1), '.')
                    + (random.nextInt(3) == 0 ? "e" + random.nextInt(-60, 18) : ""));
        }
        Mesh3d mesh =
                read(numbers.stream().map(x -> "v " + x + " 0 " + x + "\n").collect(Collectors.joining()));
        Mesh3f single = MeshFiles.readFloat(folder.resolve("m"));
        for (int i = 0; i < numbers.size(); i++) {
            assertEquals(
                    Double.parseDouble(numbers.get(i)), mesh.positions().get(i).z(), numbers.get(i));
            assertEquals(
                    Float.parseFloat(numbers.get(i)), single.positions().get(i).x(), numbers.get(i));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 10, 987, 1234, 90_807, 123_456, 9_876_543, 12_345_678, 99_999_999, 123_456_789})
    void readsIndicesOfEveryLength(int index) {
        assertBroken(
                "line 4: a face uses vertex " + index + ",",
                () -> read(VERTICES + "f 1 " + index + " 02\n" + "#".repeat(40)));
    }

    @Test
    void cutsLongSpiralsWhoseOnlyEarsAreAtTheirEnds() throws IOException {
        // Out along one side of a band, and back along the other. Between two rays it is the difference of two
        // triangles.
        int side = 5000;
        double step = 0.05;
        StringBuilder text = new StringBuilder();
        StringBuilder face = new StringBuilder("f");
        double area = 0;
        for (int i = 0; i < 2 * side; i++) {
            double angle = step * (i < side ? i : 2 * side - 1 - i);
            double radius = angle + (i < side ? 2 : 1);
            text.append("v " + radius * Math.cos(angle) + " " + radius * Math.sin(angle) + " 0\n");
            face.append(" ").append(i + 1);
            area += i < side - 1 ? (2 * angle + step + 3) * Math.sin(step) / 2 : 0;
        }
        assertEquals(area, read(text.append(face).toString()).area(), 1e-9 * area);
    }

    @Test
    void cutsMazesWithManyCornersInLine() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 100; trial++) {
            // The outline of a random tree of cells, with a corner at every point of the grid.
            int n = 2 * random.nextInt(1, 12) + 1;
            boolean[][] filled = new boolean[n + 2][n + 2];
            int area = grow(filled, 1, 1, random);
            StringBuilder text = new StringBuilder();
            StringBuilder face = new StringBuilder("f");
            Vec2i at = new Vec2i(1, 1);
            Vec2i step = new Vec2i(1, 0);
            int corners = 0;
            do {
                text.append("v " + at.x() + " " + at.y() + " 0\n");
                face.append(" ").append(++corners);
                at = at.add(step);
                Vec2i left = new Vec2i(-step.y(), step.x());
                if (!isFilled(filled, at, step.add(left))) {
                    step = left;
                } else if (isFilled(filled, at, step.sub(left))) {
                    step = left.negate();
                }
            } while (!at.equals(new Vec2i(1, 1)));
            assertEquals(area, read(text.append(face).toString()).area(), 1e-9);
        }
    }

    private static boolean isFilled(boolean[][] filled, Vec2i corner, Vec2i diagonal) {
        return filled[corner.x() + (diagonal.x() - 1) / 2][corner.y() + (diagonal.y() - 1) / 2];
    }

    private static int grow(boolean[][] filled, int x, int y, SplittableRandom random) {
        filled[x][y] = true;
        int cells = 1;
        for (int tries = 0; tries < 8; tries++) {
            int sign = random.nextBoolean() ? 1 : -1;
            int dx = random.nextBoolean() ? sign : 0;
            int dy = sign - dx;
            if (Math.min(x + 2 * dx, y + 2 * dy) > 0
                    && Math.max(x + 2 * dx, y + 2 * dy) < filled.length
                    && !filled[x + 2 * dx][y + 2 * dy]) {
                filled[x + dx][y + dy] = true;
                cells += 1 + grow(filled, x + 2 * dx, y + 2 * dy, random);
            }
        }
        return cells;
    }

    @Test
    void cutsConcavePolygonsWithoutCoveringAnythingTwice() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            // A star about the origin, whose area is that of the triangles from there. Its plane is scaled by 5.
            int n = random.nextInt(4, 40);
            double step = (trial % 2 == 0 ? 2 : -2) * Math.PI / n;
            double[] radii = random.doubles(n, 0.1, 1).toArray();
            StringBuilder text = new StringBuilder();
            StringBuilder face = new StringBuilder("f");
            double area = 0;
            for (int i = 0; i < n; i++) {
                double u = radii[i] * Math.cos(i * step);
                text.append("v " + 3 * u + " " + radii[i] * Math.sin(i * step) + " " + 4 * u + "\n");
                face.append(" ").append(i + 1);
                area += 5 * radii[i] * radii[(i + 1) % n] * Math.abs(Math.sin(step)) / 2;
            }
            Mesh3d mesh = read(text.append(face).toString());
            assertEquals(n - 2, mesh.triangleCount());
            assertEquals(area, mesh.area(), 1e-12);
        }
    }

    @Test
    void aShortFaceIsSkippedUnlessTheFileEndsInIt() throws IOException {
        String whole = "v 0 0 0\nv 4 0 0\nv 0 3 0\nf 1 2 3\n";
        for (String face : new String[] {"f", "f 1", "f 1 2", "f 1 2 ", "f 1/1 2/"}) {
            assertBroken("line 5: the file is truncated", () -> read(whole + face));
            assertTheTriangle(read(whole + face + "\n"));
        }
    }
}
