package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Mat4f;
import org.joml.Matrix4f;

/** The inverse of a general 4×4 matrix, kept. JOML overwrites an old one. */
public class Mat4Inverse extends ValueLoop {
    private final Mat4f[] a = matrices();
    private final Mat4f[] results = matrices();
    private final Matrix4f[] jomlA = copy(a);
    private final Matrix4f[] jomlResults = copy(results);

    @Override
    Object run() {
        for (int i = 0; i < SIZE; i++) {
            results[i] = a[i].inverse();
        }
        return results;
    }

    @Override
    Object runJoml() {
        for (int i = 0; i < SIZE; i++) {
            jomlA[i].invert(jomlResults[i]);
        }
        return jomlResults;
    }
}
