package dev.vecbridge.benchmarks.rays;

import dev.vecbridge.io.MeshFiles;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Mesh3f;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;

/** The 69,666 triangles of the bunny in Debian's glmark2-data. */
public final class Bunny {
    public static final Path FILE = Path.of("/usr/share/glmark2/models/bunny.obj");

    private Bunny() {}

    /** Returns so many bunnies in a row. Their positions have a spare element at the end, for Embree. */
    public static Mesh3f row(int copies) {
        Mesh3f one = read();
        int vertices = (int) one.vertexCount();
        long triangles = one.triangleCount();
        Point3fArray positions = Point3fArray.allocate(Arena.ofAuto(), (long) copies * vertices + 1);
        Vec3iArray indices = Vec3iArray.allocate(Arena.ofAuto(), copies * triangles);
        for (int copy = 0; copy < copies; copy++) {
            Mat4f aside =
                    Mat4f.translation(new Vec3f(copy * one.bounds().diagonal().x(), 0, 0));
            one.positions().transform(aside, positions.slice((long) copy * vertices, positions.size()));
            for (long i = 0; i < triangles; i++) {
                indices.set(copy * triangles + i, one.triangles().get(i).add(copy * vertices));
            }
        }
        return Mesh3f.of(positions.slice(0, positions.size() - 1), indices);
    }

    private static Mesh3f read() {
        try {
            return MeshFiles.readFloat(FILE);
        } catch (IOException e) {
            throw new UncheckedIOException("the bunny is missing: install glmark2-data", e);
        }
    }
}
