package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Mat4f;
import org.joml.Matrix4f;
import org.openjdk.jmh.infra.Blackhole;

/** The inverse of a general 4×4 matrix, kept. JOML overwrites an old one. */
public class Mat4Inverse extends ValueLoop {
    private final Mat4f[] a = matrices();

    private final Matrix4f[] jomlA = copy(a);
    private final Matrix4f result = new Matrix4f();

    @Override
    Object run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            sink.consume(a[i].inverse());
        }
        return out;
    }

    @Override
    Object runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            sink.consume(jomlA[i].invert(result));
        }
        return out;
    }
}
