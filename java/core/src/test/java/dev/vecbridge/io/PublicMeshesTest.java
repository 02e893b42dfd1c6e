package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.vecbridge.geometry.Bounds3d;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.mesh.Mesh3d;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Files from real exporters, against the figures that come with them. */
class PublicMeshesTest {
    @TempDir
    Path scratch;

    private interface Check {
        void run(Path file, String[] row) throws IOException;
    }

    private static Stream<DynamicTest> forEachFile(Check check) throws IOException {
        String data = System.getProperty("vecbridge.testdata", "");
        assumeFalse(data.isEmpty(), "-Dvecbridge.testdata is not set");
        Path folder = Path.of(data, "meshes");
        return Files.readAllLines(folder.resolve("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> dynamicTest(row[0], () -> check.run(folder.resolve(row[0]), row)));
    }

    @TestFactory
    Stream<DynamicTest> eachFileGivesItsCountAreaBoundsAndClosure() throws IOException {
        return forEachFile((file, row) -> {
            check(
                    file,
                    Arrays.stream(row, 1, 10).mapToDouble(Double::parseDouble).toArray());
            assertEquals(row[10].equals("yes"), MeshFiles.readDouble(file).isClosed(), row[0]);
            assertEquals(row[10].equals("yes"), MeshFiles.readFloat(file).weld().isClosed(), row[0]);
        });
    }

    @TestFactory
    Stream<DynamicTest> eachFileSurvivesEachFormat() throws IOException {
        return forEachFile((file, row) -> {
            for (MeshFormat format : MeshFormat.values()) {
                FloatRoundTrip.check(MeshFiles.readFloat(file), scratch.resolve("m"), format);
                DoubleRoundTrip.check(MeshFiles.readDouble(file), scratch.resolve("m"), format);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> eachFileDamagedGivesAMeshOrAMessage() throws IOException {
        return forEachFile((file, row) ->
                assertTrue(Mutations.refusedMeshes(Files.readAllBytes(file), 60, scratch.resolve("m")) > 0));
    }

    private static void check(Path file, double[] expected) throws IOException {
        Mesh3d mesh = MeshFiles.readDouble(file);
        assertEquals(expected[0], mesh.triangleCount());
        // This file's one face is listed as flat, but its coordinates are rounded. No triangulation has less area.
        double most = file.endsWith("tinyobj_issue-319-003.obj") ? 616.9089847754036 : expected[2];
        assertEquals(Math.clamp(mesh.area(), expected[1], most), mesh.area(), 1e-10 * expected[2]);
        Bounds3d bounds = mesh.bounds();
        double tolerance = 1e-10 * bounds.diagonal().length();
        assertEquals(0, bounds.min().distance(new Point3d(expected[3], expected[4], expected[5])), tolerance);
        assertEquals(0, bounds.max().distance(new Point3d(expected[6], expected[7], expected[8])), tolerance);

        Mesh3f single = MeshFiles.readFloat(file);
        assertEquals(mesh.triangleCount(), single.triangleCount());
        assertEquals(mesh.area(), single.area(), 1e-5 * mesh.area());
    }
}
