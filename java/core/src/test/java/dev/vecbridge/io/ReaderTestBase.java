package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.mesh.Mesh3d;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Reads bytes as a mesh file whose name says nothing. */
abstract class ReaderTestBase {
    @TempDir
    Path folder;

    Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("m"), bytes);
    }

    Mesh3d read(byte[] bytes) throws IOException {
        return MeshFiles.readDouble(file(bytes));
    }

    Mesh3d read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    void assertBroken(String placeAndCause, Executable reading) {
        String message = assertThrows(FileFormatException.class, reading).getMessage();
        assertTrue(message.startsWith(folder.resolve("m") + ", " + placeAndCause), message);
    }

    static void assertTheTriangle(Mesh3d mesh) {
        assertEquals(1, mesh.triangleCount());
        assertEquals(new Vec3i(0, 1, 2), mesh.triangles().get(0));
        assertEquals(new Point3d(0, 3, 0), mesh.positions().get(2));
        assertEquals(6, mesh.area());
    }

    /** Holds that a text, which has a name that isn't ASCII, gives the triangle however it is saved. */
    void assertTheTriangleInAnyEncoding(String text) throws IOException {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "ISO-8859-1")) {
            for (String ending : List.of("\n", "\r\n", "\r")) {
                String saved = text.replace("\n", ending);
                assertTheTriangle(read(saved.getBytes(name)));
                assertTheTriangle(read(saved.toUpperCase(Locale.ROOT).getBytes(name)));
                if (name.startsWith("UTF")) {
                    assertTheTriangle(read(("\ufeff" + saved).getBytes(name)));
                }
            }
        }
    }
}
