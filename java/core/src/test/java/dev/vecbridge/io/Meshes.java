package dev.vecbridge.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.mesh.Mesh3d;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Compares meshes. */
final class Meshes {
    private Meshes() {}

    /** Returns the positions of all triangles' corners, in order. */
    static List<Point3d> corners(Mesh3d mesh) {
        return atCorners(mesh, mesh.positions()::get);
    }

    static <V> List<V> atCorners(Mesh3d mesh, LongFunction<V> ofVertex) {
        return mesh.triangles().stream()
                .flatMap(t -> Stream.of(t.x(), t.y(), t.z()))
                .map(ofVertex::apply)
                .toList();
    }

    static void assertSameBytes(ArrayHandle expected, ArrayHandle actual) {
        assertEquals(-1, expected.segment().mismatch(actual.segment()), () -> "the first difference in " + actual);
    }

    static boolean isStl(MeshFormat format) {
        return format == MeshFormat.STL_ASCII || format == MeshFormat.STL_BINARY;
    }

    static Point3d single(Point3d p) {
        return p.toFloat().toDouble();
    }
}
