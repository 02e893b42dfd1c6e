package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Mat4f;
import org.joml.Matrix4f;
import org.openjdk.jmh.infra.Blackhole;

/** The product of general 4×4 matrices, kept. JOML overwrites an old one, and skips its tests for special matrices. */
public class Mat4Product extends ValueLoop {
    private final Mat4f[] a = matrices();
    private final Mat4f[] b = matrices();

    private final Matrix4f[] jomlA = copy(a);
    private final Matrix4f[] jomlB = copy(b);
    private final Matrix4f result = new Matrix4f();

    @Override
    Object run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            sink.consume(a[i].mul(b[i]));
        }
        return out;
    }

    @Override
    Object runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            sink.consume(jomlA[i].mul0(jomlB[i], result));
        }
        return out;
    }
}
