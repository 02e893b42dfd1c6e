package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.linalg.Dim;
import dev.vecbridge.linalg.MatNd;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the readers guess about other programs' files must never change one that this library wrote. */
class WrittenFilesTest {
    private static final List<String> NAMES =
            List.of(("a~#~#a~# a~# of~#ff0000~#N/A~1~2019~1.200~1,5~1D3~Average~Total~~sep=;~a b~a,b~a;b~a|b~a"
                            + "\tb~a\r\n"
                            + "1,2~\"~'~'1~NA~missing~n.d.~BDL~---~***~<0.5~?~\u00e9~kg~Results:~Results of run 5~x #1")
                    .split("~"));
    private static final double[] VALUES = {950, 1.2, 1.234, 1200, 12.5, 0, -0.0, 1, 2, 3, 1e7, 1.234e-5, 123.456};

    private final SplittableRandom random = new SplittableRandom(1);

    @TempDir
    Path folder;

    @Test
    void tablesComeBackWhole() throws IOException {
        for (int trial = 0; trial < 600; trial++) {
            int columns = random.nextInt(1, 4);
            var matrix = MatNd.generate(
                    Dim.of(random.nextInt(1, 5)), Dim.of(columns), (_, _) -> VALUES[random.nextInt(VALUES.length)]);
            List<String> names = random.ints(trial % 5 == 0 ? 0 : columns, 0, NAMES.size())
                    .mapToObj(NAMES::get)
                    .toList();
            Path file = folder.resolve(trial + (trial % 2 == 0 ? ".csv" : ".tsv"));
            (names.isEmpty() ? NumberTable.of(matrix) : NumberTable.of(names, matrix)).write(file);
            NumberTable back = NumberTable.read(file);
            assertEquals(names, back.columnNames(), Files.readString(file));
            assertArrayEquals(matrix.toArray(), back.matrix().toArray(), Files.readString(file));
        }
    }

    @Test
    void coloursOfAnyBrightnessComeBackAsTheyWere() throws IOException {
        Arena arena = Arena.ofAuto();
        var corners = Point3fArray.copyOf(arena, Point3f.ORIGIN, new Point3f(950, 0, 0), new Point3f(0, 1.2f, 0));
        Mesh3f triangle = Mesh3f.of(corners, Vec3iArray.copyOf(arena, new Vec3i(0, 1, 2)));
        float[][] palettes = {{0, 1}, {0, 1, 2}, {0, 128, 255}, {0.5f, 17.5f}, {1.5f, 3}, {-1, 300}, {0, 1e7f}};
        for (float[] palette : palettes) {
            Rgbaf[] colors = Stream.generate(
                            () -> new Rgbaf(pick(palette), pick(palette), pick(palette), pick(palette)))
                    .limit(3)
                    .toArray(Rgbaf[]::new);
            Mesh3f mesh = triangle.with(Mesh3f.COLORS, RgbafArray.copyOf(arena, colors));
            for (MeshFormat format : MeshFormat.values()) {
                FloatRoundTrip.check(mesh, folder.resolve("m"), format);
                FloatRoundTrip.check(mesh.slice(0, 0), folder.resolve("m"), format);
            }
        }
    }

    private float pick(float[] palette) {
        return palette[random.nextInt(palette.length)];
    }
}
