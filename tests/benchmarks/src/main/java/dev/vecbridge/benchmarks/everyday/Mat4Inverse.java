package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Mat4fArray;
import org.joml.Matrix4f;
import org.openjdk.jmh.infra.Blackhole;

/** The inverse of a general 4×4 matrix. */
public class Mat4Inverse extends Loop {
    private final Mat4fArray matrices = scene.matrices();
    private final Mat4fArray inverses = scene.matrices();
    private final Matrix4f[] jomlMatrices = Joml.of(matrices);
    private final Matrix4f[] jomlInverses = Joml.of(inverses);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            inverses.set(i, matrices.get(i).inverse());
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlMatrices[i].invert(jomlInverses[i]);
        }
    }
}
