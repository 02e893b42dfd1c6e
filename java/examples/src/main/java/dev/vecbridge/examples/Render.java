package dev.vecbridge.examples;

import dev.vecbridge.geometry.Bounds2i;
import dev.vecbridge.geometry.Bounds3d;
import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.kernel.Backend;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point2i;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.mesh.Camera3f;
import dev.vecbridge.mesh.Mesh3f;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Frames a mesh, and shares the tiles of its picture among the cores. {@link PathTracer} has the rays. */
@Command(name = "render", description = "Path-traces a mesh into a PNG, on all cores.", showDefaultValues = true)
public final class Render implements Callable<Integer> {
    private static final int MAX_SAMPLES = 1_000_000;
    private static final int MAX_SIDE = 8192;
    private static final Angle FIELD_OF_VIEW = Angle.ofDegrees(30);

    enum Kind {
        PERSPECTIVE,
        ORTHOGRAPHIC,
        STEREO,
        AUTOSTEREOSCOPIC,
        OMNIDIRECTIONAL
    }

    enum Up {
        Y,
        Z
    }

    @Option(names = "--out", paramLabel = "FILE.png", description = "The picture to write.")
    Path out = Path.of("render.png");

    @Option(names = "--camera", paramLabel = "KIND", description = "One of ${COMPLETION-CANDIDATES}.")
    Kind kind = Kind.PERSPECTIVE;

    @Option(names = "--samples", paramLabel = "N", description = "The paths for each pixel, up to a million.")
    int samples = 32;

    @Option(names = "--width", paramLabel = "N", description = "In pixels, up to 8192.")
    int width = 800;

    @Option(names = "--height", paramLabel = "N", description = "In pixels, up to 8192.")
    int height = 600;

    @Option(names = "--views", paramLabel = "N", description = "The views of an autostereoscopic camera.")
    int views = 8;

    @Option(names = "--up", paramLabel = "AXIS", description = "The axis of the mesh that points up: Y or Z.")
    Up up = Up.Y;

    @Option(names = "--turn", paramLabel = "DEGREES", description = "Turns the mesh about that axis.")
    double turn;

    @Parameters(arity = "0..1", paramLabel = "MESH", description = "An OBJ, STL or PLY file. A knot, if there is none.")
    @Nullable
    Path meshFile;

    private Render() {}

    /** Runs the command. */
    public static void main(String[] args) {
        System.exit(Commands.run(new Render(), args));
    }

    @Override
    public Integer call() throws IOException {
        Commands.requireRange("--samples", samples, MAX_SAMPLES);
        Commands.requireRange("--width", width, MAX_SIDE);
        Commands.requireRange("--height", height, MAX_SIDE);
        if (!Double.isFinite(turn)) {
            throw new IllegalArgumentException("--turn must be finite, not " + turn);
        }
        Pictures.checkDestination(out);
        Mesh3f mesh = onTheGround(
                meshFile == null ? Knot.mesh(Arena.ofAuto()).withSmoothNormals() : MeshFiles.readFloat(meshFile));
        PathTracer tracer = new PathTracer(mesh, camera(mesh), samples);
        System.out.println("backend: " + Backend.active());
        long start = System.nanoTime();
        Pictures.write(draw(tracer), out);
        System.out.printf(
                Locale.ROOT,
                "wrote %s: %d triangles, %.1f s%n",
                out,
                mesh.triangleCount(),
                (System.nanoTime() - start) / 1e9);
        return 0;
    }

    /** Returns the mesh upright on y = 0, with a diagonal of 1. */
    private Mesh3f onTheGround(Mesh3f mesh) throws IOException {
        if (mesh.area() == 0) {
            throw new IOException(meshFile + ": the mesh has no surface to draw");
        }
        Bounds3d box = mesh.bounds().toDouble();
        // In two steps, since the whole factor may be out of a float's range.
        Mat4f halfway =
                Mat4f.scaling(Vec3f.splat((float) (1 / Math.sqrt(box.diagonal().length()))));
        Mat4f upright = Mat4f.rotationY(Angle.ofDegrees(turn))
                .mul(Mat4f.rotationX(up == Up.Z ? Angle.QUARTER_TURN.negate() : Angle.ZERO));
        Mesh3f unit = mesh.transform(
                        Mat4f.translation(box.center().toVector().negate().toFloat()))
                .transform(halfway)
                .transform(upright.mul(halfway));
        return unit.transform(
                Mat4f.translation(new Vec3f(0, 1e-4f - unit.bounds().min().y(), 0)));
    }

    private Camera3f camera(Mesh3f mesh) {
        Point3f center = mesh.bounds().center();
        float radius = (float)
                mesh.positions().stream().mapToDouble(center::distance).max().orElseThrow();
        float aspect = (kind == Kind.STEREO ? 0.5f : 1) * width / height;
        float extent = 2.2f * radius / Math.min(aspect, 1);
        float distance = kind == Kind.OMNIDIRECTIONAL
                ? 1.5f * radius
                : extent / 2 / (float) FIELD_OF_VIEW.div(2).tan();
        Vec3f back = new Vec3f(0.4f, kind == Kind.OMNIDIRECTIONAL ? 0 : 0.45f, 1).normalize(distance);
        Mat4f view = Mat4f.lookAt(center.add(back), center, Vec3f.UNIT_Y);
        float separation = distance / 30;
        return switch (kind) {
            case PERSPECTIVE -> Camera3f.perspective(view, FIELD_OF_VIEW, width, height);
            case ORTHOGRAPHIC -> Camera3f.orthographic(view, extent, width, height);
            case STEREO -> Camera3f.stereo(view, FIELD_OF_VIEW, separation, distance, width, height);
            case AUTOSTEREOSCOPIC ->
                Camera3f.autostereoscopic(
                        view, FIELD_OF_VIEW, views, 2 * separation / Math.max(views, 1), distance, width, height);
            case OMNIDIRECTIONAL -> Camera3f.omnidirectionalStereo(view, separation, width, height);
        };
    }

    private BufferedImage draw(PathTracer tracer) {
        Bounds2i picture = new Bounds2i(Point2i.ORIGIN, new Point2i(width, height));
        List<Bounds2i> tiles = new ArrayList<>();
        for (int y = 0; y < height; y += PathTracer.TILE) {
            for (int x = 0; x < width; x += PathTracer.TILE) {
                tiles.add(new Bounds2i(new Point2i(x, y), new Point2i(x + PathTracer.TILE, y + PathTracer.TILE))
                        .intersection(picture));
            }
        }
        // In a random order, cheap and dear tiles mix, and so the time so far foretells the rest.
        Collections.shuffle(tiles, new Random(1));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        try (ProgressBar bar = new ProgressBarBuilder()
                .setTaskName("render")
                .setInitialMax(tiles.size())
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(500)
                .build()) {
            tiles.parallelStream().forEach(tile -> {
                int[] pixels = tracer.render(tile);
                int across = tile.max().x() - tile.min().x();
                synchronized (image) {
                    image.setRGB(tile.min().x(), tile.min().y(), across, pixels.length / across, pixels, 0, across);
                }
                bar.step();
            });
        }
        return image;
    }
}
