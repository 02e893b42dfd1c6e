package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Point3f;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/** Damages files as disks, transfers and editors do. */
final class Mutations {
    private static final String[] INSERTS = {
        "-",
        "0",
        "-1",
        "1e999",
        "nan",
        "4294967295",
        "499999999",
        "/",
        "\\",
        "#",
        "\n",
        "\r",
        " ",
        "\0",
        ",",
        ";",
        "\"",
        "\t"
    };

    private Mutations() {}

    /** Makes a new file, since some file systems wait for the disk when an old one is overwritten. */
    static Path write(Path file, byte[] valid, RandomGenerator random) throws IOException {
        Files.deleteIfExists(file);
        return Files.write(file, of(valid, random));
    }

    private static byte[] of(byte[] valid, RandomGenerator random) {
        byte[] bytes = valid.clone();
        for (int edits = random.nextInt(1, 4); edits > 0 && bytes.length > 0; edits--) {
            // Headers decide the most, so half the damage goes there.
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 300));
            int end = Math.min(bytes.length, at + random.nextInt(1, 40));
            switch (random.nextInt(6)) {
                case 0 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
                case 1 -> Arrays.fill(bytes, at, Math.min(end, at + 4), (byte) random.nextInt(-1, 2));
                case 2 -> bytes = Arrays.copyOf(bytes, at);
                case 3 -> bytes = splice(bytes, at, end, new byte[0]);
                case 4 -> bytes = splice(bytes, at, at, Arrays.copyOfRange(bytes, at, end));
                default ->
                    bytes = splice(
                            bytes,
                            at,
                            at + random.nextInt(2),
                            INSERTS[random.nextInt(INSERTS.length)].getBytes(StandardCharsets.US_ASCII));
            }
        }
        return bytes;
    }

    private static byte[] splice(byte[] bytes, int from, int to, byte[] insert) {
        return ByteBuffer.allocate(bytes.length - (to - from) + insert.length)
                .put(bytes, 0, from)
                .put(insert)
                .put(bytes, to, bytes.length - to)
                .array();
    }

    /** Holds that each mutation gives a sound mesh or a one-line message about the file, and counts the latter. */
    static int refusedMeshes(byte[] valid, int trials, Path file) throws IOException {
        RandomGenerator random = new SplittableRandom(valid.length);
        int refused = 0;
        for (int trial = 0; trial < trials; trial++) {
            write(file, valid, random);
            boolean read = assertTimeoutPreemptively(Duration.ofSeconds(1), () -> readsSoundly(file), "trial " + trial);
            refused += read ? 0 : 1;
        }
        return refused;
    }

    private static boolean readsSoundly(Path file) throws IOException {
        try {
            Mesh3f mesh = MeshFiles.readFloat(file);
            assertTrue(mesh.positions().stream().allMatch(Point3f::isFinite));
            assertTrue(mesh.area() >= 0);
            return true;
        } catch (FileFormatException e) {
            assertTrue(
                    e.getMessage().matches(Pattern.quote(file.toString()) + ", (line|byte) \\d+: [ -~]+"),
                    e.getMessage());
            return false;
        }
    }
}
