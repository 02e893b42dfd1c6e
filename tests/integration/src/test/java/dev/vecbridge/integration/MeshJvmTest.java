package dev.vecbridge.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.io.MeshOptions;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.mesh.Bvh3f;
import dev.vecbridge.mesh.Mesh3f;
import dev.vecbridge.mesh.SurfaceSampler3f;
import dev.vecbridge.mesh.Tessellation3f;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What meshes and their files ask of the JVM's memory. Each program runs in one of its own. */
class MeshJvmTest {
    @TempDir
    Path folder;

    @Test
    void operationsWithAnArenaTakeNoDirectMemory() {
        Command command = Command.main(
                InArenas.class, "-XX:+DisableExplicitGC", "-XX:MaxDirectMemorySize=1m", "-Xmn512m", folder.toString());
        assertEquals("9800 triangles, 0 bytes more\n", command.ok().out());
    }

    @Test
    void hugeLinesFacesAndHeadersGiveAMeshOrAMessageInASmallHeap() {
        assertLinesMatch(
                List.of(
                        "1 triangles",
                        ".*line 4: a name is longer than.*",
                        ".*line 4: a face has more than 1000000 corners.*",
                        ".*line 4: a face has more than 1000000 corners.*",
                        ".*line 1: a name is longer than.*",
                        ".*: a face has more than 1000000 corners.*",
                        ".*line 11: a face has more than 1000000 corners.*",
                        ".*: the header has more than 200000 elements and properties",
                        "0 triangles",
                        "999998 triangles",
                        ".*: the mesh is too large for this JVM.*raise -Xmx.*",
                        "1 triangles"),
                Command.main(HugeFiles.class, "-Xmx256m", "-XX:TieredStopAtLevel=4", folder.toString())
                        .ok()
                        .out()
                        .lines()
                        .toList());
    }

    /** Runs every operation that allocates, and prints what the rounds after the first added to direct memory. */
    static final class InArenas {
        private InArenas() {}

        static void main(String[] args) throws IOException {
            BufferPoolMXBean direct = ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                    .filter(pool -> pool.getName().equals("direct"))
                    .findFirst()
                    .orElseThrow();
            long triangles = round(Path.of(args[0]));
            long before = direct.getTotalCapacity();
            for (int i = 0; i < 2; i++) {
                round(Path.of(args[0]));
            }
            System.out.println(triangles + " triangles, " + (direct.getTotalCapacity() - before) + " bytes more");
        }

        private static long round(Path folder) throws IOException {
            try (Arena arena = Arena.ofConfined()) {
                Mesh3f mesh = Tessellation3f.of(arena, new Sphere3f(Point3f.ORIGIN, 1), 100, 50);
                for (String name : List.of("m.stl", "m.ply", "m.obj")) {
                    MeshFiles.write(mesh, folder.resolve(name));
                    mesh = MeshFiles.readDouble(arena, folder.resolve(name))
                            .toFloat(arena)
                            .weld(1e-6, arena);
                }
                // A point to drop, and corners whose normals must be computed.
                Files.writeString(folder.resolve("m.obj"), "v nan 0 0\nf 1 2 -1\n", StandardOpenOption.APPEND);
                mesh = MeshFiles.readFloat(arena, folder.resolve("m.obj"), MeshOptions.DEFAULT.withoutNonFinite())
                        .withSmoothNormals(arena)
                        .transform(Mat4f.scaling(new Vec3f(-1, 1, 1)), arena)
                        .toDouble(arena)
                        .toFloat(arena)
                        .weld(arena)
                        .copy(arena);
                boolean sound = mesh.isClosed()
                        && SurfaceSampler3f.of(arena, mesh).area() > 12
                        && Bvh3f.of(arena, mesh).sizeBytes() > 0;
                return sound ? mesh.triangleCount() : -1;
            }
        }
    }

    /** Writes and reads one file after another, and prints what came of each. */
    static final class HugeFiles {
        private static final String OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
        private static final String PLY =
                "ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nproperty float y\nproperty float z\n";

        private final Path file;

        private HugeFiles(Path file) {
            this.file = file;
        }

        static void main(String[] args) throws IOException {
            HugeFiles files = new HugeFiles(Path.of(args[0], "m"));
            files.read(OBJ + "# ", "0123456789".repeat(10), 3_000_000, "\nf 1 2 3");
            files.read(OBJ + "g", " name", 1_000_000, "");
            files.read(OBJ + "f", " 1 2 3", 3_000_000, "");
            files.read(OBJ + "f", "\t1/1/1", 3_000_000, "");
            files.read("solid", " name", 1_000_000, "");
            files.read("solid\nfacet outer loop\n", "vertex 0 0 0\n", 2_000_000, "");
            String face = "element face 1\nproperty list int int vertex_indices\nend_header\n0 0 0\n9000000";
            files.read(PLY + face, " 0", 9_000_000, "");
            files.read(PLY, "property char p\n", 1_000_000, "");
            files.read(PLY, "property char p\n", 199_000, "end_header\n0 0 0" + " 1".repeat(199_000));
            files.read(parabola(1_000_000), "", 0, "");
            files.read("", "v 0 0 0\n", 12_000_000, "");
            files.read(OBJ, "", 0, "f 1 2 3");
        }

        private static String parabola(int corners) {
            StringBuilder vertices = new StringBuilder();
            StringBuilder face = new StringBuilder("f");
            for (long i = 0; i < corners; i++) {
                vertices.append("v ").append(i).append(' ').append(i * i).append(" 0\n");
                face.append(' ').append(i + 1);
            }
            return vertices.append(face).toString();
        }

        private void read(String start, String repeated, int times, String end) throws IOException {
            byte[] thousand = repeated.repeat(1000).getBytes(StandardCharsets.US_ASCII);
            try (OutputStream out = Files.newOutputStream(file)) {
                out.write(start.getBytes(StandardCharsets.US_ASCII));
                for (int i = 0; i < times; i += 1000) {
                    out.write(thousand);
                }
                out.write(end.getBytes(StandardCharsets.US_ASCII));
            }
            try {
                System.out.println(MeshFiles.readDouble(file).triangleCount() + " triangles");
            } catch (FileFormatException e) {
                System.out.println(e.getMessage());
            }
            Files.delete(file);
        }
    }
}
