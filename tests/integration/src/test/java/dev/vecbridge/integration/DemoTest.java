package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.examples.Demo;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
    @TempDir
    Path folder;

    @Test
    void bothBackendsDrawTheSameKnots() throws IOException {
        assertSamePicture("--instances", "500");
    }

    @Test
    void bothBackendsDrawTheSameRealMesh() throws IOException {
        assertSamePicture(Needs.testData("meshes/spot.obj").toString());
    }

    @Test
    void badInputGetsOneLineAndLeavesThePictureAlone() throws IOException {
        Path picture = Files.writeString(folder.resolve("old.png"), "old");
        String broken = Files.writeString(folder.resolve("broken.obj"), "v 0 0 0\nf 1 2 3\n")
                .toString();
        String cloud =
                Files.writeString(folder.resolve("cloud.obj"), "v 0 0 0\n").toString();
        String[][] cases = {
            {"missing.obj", "missing.obj: no such file"},
            {broken, "broken.obj, line 2: a face uses vertex 3, but the file has 1"},
            {cloud, "cloud.obj: the mesh has no surface to draw"},
            {"--instances=0", "--instances must be from 1 to 1000000, not 0"},
            {"--instances=many", "'many' is not an int (see --help)"},
            {"-Dvecbridge.backend=gpu", "must be auto, native or java, not 'gpu'"},
        };
        for (String[] c : cases) {
            Command demo = Command.main(Demo.class, "--out", picture.toString(), c[0]);
            assertNotEquals(0, demo.exitCode());
            assertTrue(demo.err().lines().count() == 1 && demo.err().endsWith(c[1] + "\n"), demo.err());
            assertEquals("old", Files.readString(picture));
        }
    }

    private void assertSamePicture(String... arguments) throws IOException {
        Needs.nativeBackend();
        OpenGlTestBase.openOrSkip().close();
        int[] pixels = draw("native", "native \\((avx512|avx2|sse2|neon)\\)", arguments);
        assertArrayEquals(pixels, draw("java", "java", arguments));
        long drawn = Arrays.stream(pixels).filter(pixel -> pixel != pixels[0]).count();
        assertTrue(drawn > pixels.length / 5, "only " + drawn + " pixels differ from the background");
        assertTrue(Arrays.stream(pixels).distinct().count() > 1000, "the picture is not shaded");
    }

    private int[] draw(String backend, String printed, String... arguments) throws IOException {
        Path file = folder.resolve(backend + ".png");
        List<String> line = new ArrayList<>(List.of(arguments));
        line.addAll(List.of("--out", file.toString(), "-Dvecbridge.backend=" + backend));
        assertLinesMatch(
                List.of(
                        "backend: " + printed,
                        "visible: [1-9]\\d* of .*",
                        "math: \\d+\\.\\d+ ms per frame",
                        "wrote " + file),
                Command.main(Demo.class, line.toArray(String[]::new))
                        .ok()
                        .out()
                        .lines()
                        .toList());
        BufferedImage image = ImageIO.read(file.toFile());
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
