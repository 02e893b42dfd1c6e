package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Mat4f;
import org.joml.Matrix4f;

/** The product of general 4×4 matrices, kept. JOML overwrites an old one, and skips its tests for special matrices. */
public class Mat4Product extends ValueLoop {
    private final Mat4f[] a = matrices();
    private final Mat4f[] b = matrices();
    private final Mat4f[] results = matrices();
    private final Matrix4f[] jomlA = copy(a);
    private final Matrix4f[] jomlB = copy(b);
    private final Matrix4f[] jomlResults = copy(results);

    @Override
    Object run() {
        for (int i = 0; i < SIZE; i++) {
            results[i] = a[i].mul(b[i]);
        }
        return results;
    }

    @Override
    Object runJoml() {
        for (int i = 0; i < SIZE; i++) {
            jomlA[i].mul0(jomlB[i], jomlResults[i]);
        }
        return jomlResults;
    }
}
