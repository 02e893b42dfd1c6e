package dev.vecbridge.examples;

import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.kernel.Backend;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws thousands of copies of a mesh. {@link Crowd} has the math, and {@link InstancedRenderer} the OpenGL. */
@Command(
        name = "demo",
        description = "Draws many instances of a mesh through OpenGL into a PNG.",
        showDefaultValues = true)
public final class Demo implements Callable<Integer> {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int MAX_INSTANCES = 1_000_000;

    @Option(names = "--out", paramLabel = "FILE.png", description = "The picture to write.")
    Path out = Path.of("demo.png");

    @Option(names = "--instances", paramLabel = "N", description = "How many copies to place, up to a million.")
    int instances = 4096;

    @Parameters(arity = "0..1", paramLabel = "MESH", description = "The mesh. A knot, if there is none.")
    @Nullable
    Path meshFile;

    private Demo() {}

    /** Runs the command. */
    public static void main(String[] args) {
        System.exit(Commands.run(new Demo(), args));
    }

    @Override
    public Integer call() throws IOException {
        Commands.requireRange("--instances", instances, MAX_INSTANCES);
        Pictures.checkDestination(out);
        try (Arena arena = Arena.ofConfined()) {
            Mesh3f mesh = meshFile == null ? Knot.mesh(arena) : MeshFiles.readFloat(meshFile);
            if (mesh.area() == 0) {
                throw new IOException(meshFile + ": the mesh has no surface to draw");
            }
            System.out.println("backend: " + Backend.active());
            draw(mesh, new Crowd(arena, mesh, instances));
        }
        System.out.println("wrote " + out);
        return 0;
    }

    private void draw(Mesh3f mesh, Crowd crowd) throws IOException {
        Mat4f camera = Crowd.camera((float) WIDTH / HEIGHT);
        try (HeadlessGl gl = HeadlessGl.open()) {
            InstancedRenderer renderer = new InstancedRenderer(gl, mesh, instances, camera, WIDTH, HEIGHT);
            Mat4fArray mapped = renderer.mapMatrices();

            // The same frame many times over, so that the JIT has compiled what is timed.
            long visible = 0;
            long[] nanoseconds = new long[Math.clamp(10_000_000 / instances, 20, 2500)];
            for (int frame = 0; frame < nanoseconds.length; frame++) {
                long start = System.nanoTime();
                visible = crowd.writeVisible(camera, mapped);
                nanoseconds[frame] = System.nanoTime() - start;
            }
            Arrays.sort(nanoseconds);
            System.out.println("visible: " + visible + " of " + instances + " instances, " + mesh.triangleCount()
                    + " triangles each");
            System.out.printf(Locale.ROOT, "math: %.3f ms per frame%n", nanoseconds[nanoseconds.length / 2] / 1e6);

            Pictures.write(renderer.unmapAndDraw((int) visible), out);
        }
    }
}
