package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.examples.Render;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenderTest {
    @TempDir
    Path folder;

    private int[] render(String... arguments) throws IOException {
        Path file = folder.resolve("picture.png");
        List<String> line = new ArrayList<>(List.of(arguments));
        line.addAll(List.of("--out", file.toString(), "--width=80", "--height=50", "--samples=4"));
        Command render = Command.main(Render.class, line.toArray(String[]::new)).ok();
        assertTrue(render.err().contains("100%"), render.err());
        return ImageIO.read(file.toFile()).getRGB(0, 0, 80, 50, null, 0, 80);
    }

    /** The mesh is orange, and all else is grey or blue. */
    private static long meshPixels(int[] pixels) {
        return Arrays.stream(pixels)
                .filter(pixel -> (pixel >> 16 & 255) > 1.5 * (pixel & 255))
                .count();
    }

    @Test
    void bothBackendsAndAnyNumberOfThreadsDrawTheSame() throws IOException {
        Needs.nativeBackend();
        int[] pixels = render("-Dvecbridge.backend=native");
        assertArrayEquals(
                pixels, render("-Dvecbridge.backend=java", "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"));
        assertTrue(meshPixels(pixels) > 400 && meshPixels(pixels) < 2000, meshPixels(pixels) + " pixels show the mesh");
    }

    @ParameterizedTest
    @ValueSource(strings = {"orthographic", "stereo", "autostereoscopic", "omnidirectional"})
    void eachCameraFindsATinyMeshFarAway(String camera) throws IOException {
        String obj = "v 1e-30 0 0\nv 1.001e-30 0 0\nv 1e-30 1e-33 0\nf 1 2 3\n";
        long shown = meshPixels(
                render(Files.writeString(folder.resolve("speck.obj"), obj).toString(), "--camera", camera));
        assertTrue(shown > 20 && shown < 2000, shown + " pixels show the mesh");
    }

    @Test
    void badInputGetsOneLineAndLeavesThePictureAlone() throws IOException {
        Path picture = Files.writeString(folder.resolve("old.png"), "old");
        String cloud =
                Files.writeString(folder.resolve("cloud.obj"), "v 0 0 0\n").toString();
        Map.of(
                        "missing.stl",
                        "no such file",
                        cloud,
                        "no surface",
                        "--samples=0",
                        "from 1 to 1000000",
                        "--camera=fisheye",
                        "STEREO",
                        "--width=9000",
                        "from 1 to 8192",
                        "--turn=NaN",
                        "finite")
                .forEach((argument, cause) -> {
                    Command render = Command.main(Render.class, "--out", picture.toString(), argument);
                    assertNotEquals(0, render.exitCode());
                    assertTrue(render.err().lines().count() == 1 && render.err().contains(cause), render.err());
                });
        assertEquals("old", Files.readString(picture));
    }
}
