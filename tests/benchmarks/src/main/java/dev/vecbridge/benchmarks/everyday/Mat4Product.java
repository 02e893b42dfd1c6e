package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Mat4fArray;
import org.joml.Matrix4f;
import org.openjdk.jmh.infra.Blackhole;

/** The product of general 4×4 matrices. */
public class Mat4Product extends Loop {
    private final Mat4fArray a = scene.matrices();
    private final Mat4fArray b = scene.matrices();
    private final Mat4fArray products = scene.matrices();
    private final Matrix4f[] jomlA = Joml.of(a);
    private final Matrix4f[] jomlB = Joml.of(b);
    private final Matrix4f[] jomlProducts = Joml.of(products);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            products.set(i, a.get(i).mul(b.get(i)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlA[i].mul(jomlB[i], jomlProducts[i]);
        }
    }
}
