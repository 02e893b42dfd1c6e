package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Vec3fArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.SplittableRandom;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** Seeded operands. */
final class Samples {
    static final Arena ARENA = Arena.ofAuto();
    static final int MILLION = 1_000_000;
    static final Mat4f PLACEMENT = new Trs3f(new Vec3f(1, 2, 3), new Quatf(1, 2, 3, 4), Vec3f.splat(2)).toMatrix();

    private static final SplittableRandom RANDOM = new SplittableRandom(1);

    private Samples() {}

    static MemorySegment floats(int count, float limit) {
        FloatArray values = FloatArray.allocate(ARENA, count);
        for (int i = 0; i < count; i++) {
            values.set(i, RANDOM.nextFloat(-limit, limit));
        }
        return values.segment();
    }

    static Vec3fArray vectors(int count) {
        return Vec3fArray.wrap(floats(3 * count, 100));
    }

    static Mat4fArray matrices(int count) {
        return Mat4fArray.wrap(floats(16 * count, 2));
    }

    static Matrix4f copy(Mat4f matrix) {
        return new Matrix4f().set(matrix.toArray());
    }

    static Vector3f[] copy(Vec3fArray vectors) {
        return vectors.stream().map(v -> v.to(Vector3f::new)).toArray(Vector3f[]::new);
    }

    static Matrix4f[] copy(Mat4fArray matrices) {
        return matrices.stream().map(Samples::copy).toArray(Matrix4f[]::new);
    }
}
