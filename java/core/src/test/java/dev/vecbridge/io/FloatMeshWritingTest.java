package dev.vecbridge.io;

import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FloatMeshWritingTest {
    @TempDir
    Path folder;

    static Mesh3f sample(int vertices, boolean byteColors) {
        SplittableRandom random = new SplittableRandom(vertices);
        float[] numbers = new float[12 * vertices];
        for (int i = 0; i < numbers.length; i++) {
            boolean color = i >= 8 * vertices;
            numbers[i] = color && byteColors
                    ? random.nextInt(256) / 255f
                    : Math.scalb(random.nextFloat(-1, 1), random.nextInt(-30, 30));
        }
        int[] indices = random.ints(6L * vertices, 0, Math.max(vertices, 1)).toArray();
        return Mesh3f.of(Point3fArray.wrap(Arrays.copyOf(numbers, 3 * vertices)), Vec3iArray.wrap(indices))
                .with(Mesh3f.NORMALS, Normal3fArray.wrap(Arrays.copyOfRange(numbers, 3 * vertices, 6 * vertices)))
                .with(
                        Mesh3f.TEXTURE_COORDINATES,
                        Vec2fArray.wrap(Arrays.copyOfRange(numbers, 6 * vertices, 8 * vertices)))
                .with(Mesh3f.COLORS, RgbafArray.wrap(Arrays.copyOfRange(numbers, 8 * vertices, 12 * vertices)));
    }

    @ParameterizedTest
    @EnumSource
    void everyBitSurvives(MeshFormat format) throws IOException {
        Path file = folder.resolve("any name");
        Mesh3f small = sample(5, false);
        // By way of a double, this number's shortest text rounds to its neighbour in single precision.
        small.positions().set(0, new Point3f(7.038531e-26f, Float.MIN_VALUE, -0.0f));
        Mesh3f empty = sample(0, true);
        for (Mesh3f mesh : List.of(
                sample(3000, true),
                small,
                small.without(Mesh3f.NORMALS),
                small.without(Mesh3f.TEXTURE_COORDINATES),
                Mesh3f.of(small.positions(), empty.triangles()).withSmoothNormals(),
                Mesh3f.of(empty.positions(), empty.triangles()))) {
            FloatRoundTrip.check(mesh, file, format);
        }
    }

    @ParameterizedTest
    @EnumSource
    void coloursThatLookLikeBytesSurviveToo(MeshFormat format) throws IOException {
        Mesh3f mesh = sample(3, true);
        mesh.attribute(Mesh3f.COLORS).orElseThrow().fill(new Rgbaf(255, 128, 2, 1));
        FloatRoundTrip.check(mesh, folder.resolve("m"), format);
    }

    @ParameterizedTest
    @EnumSource
    void aFailureLeavesTheOldFileAndNoOther(MeshFormat format) throws IOException {
        Path file = Files.writeString(folder.resolve("m"), "old");
        Mesh3f mesh = sample(3000, true);
        mesh.positions().set(mesh.triangles().get(5999).x(), new Point3f(0, Float.NaN, 0));
        assertRefused("NaN", () -> MeshFiles.write(mesh, file, format));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"m"}, folder.toFile().list());
    }

    @Test
    void theNameChoosesTheFormat() throws IOException {
        Map<String, String> starts = Map.of("a.OBJ", "#", "a.Stl", "binary STL", "a.ply", "ply\nformat binary_little");
        for (Map.Entry<String, String> entry : starts.entrySet()) {
            Path file = folder.resolve(entry.getKey());
            MeshFiles.write(sample(3, true), file);
            assertTrue(Files.readString(file, StandardCharsets.ISO_8859_1).startsWith(entry.getValue()));
        }
        assertTrue(Files.readString(folder.resolve("a.ply"), StandardCharsets.ISO_8859_1)
                .contains("uchar red"));
        assertRefused(".obj, .stl or .ply", () -> MeshFiles.write(sample(3, true), folder.resolve("a.fbx")));
        assertThrows(NoSuchFileException.class, () -> MeshFiles.write(sample(3, true), folder.resolve("no/a.obj")));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linksAndPermissionsStay() throws IOException {
        Path file = Files.writeString(folder.resolve("real.obj"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.obj"), file);
        MeshFiles.write(sample(3, true), link);
        assertTrue(Files.isSymbolicLink(link));
        assertEquals(6, MeshFiles.readFloat(file).triangleCount());
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}
