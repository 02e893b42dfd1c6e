package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Mat4dArray;
import org.joml.Matrix4d;
import org.openjdk.jmh.infra.Blackhole;

/** The product of general 4×4 matrices in double precision. */
public class DoubleMat4Product extends Loop {
    private final Mat4dArray a = scene.matrices().toDouble(Mat4dArray.allocate(scene.arena, SIZE));
    private final Mat4dArray b = scene.matrices().toDouble(Mat4dArray.allocate(scene.arena, SIZE));
    private final Mat4dArray products = scene.matrices().toDouble(Mat4dArray.allocate(scene.arena, SIZE));
    private final Matrix4d[] jomlA = Joml.of(a);
    private final Matrix4d[] jomlB = Joml.of(b);
    private final Matrix4d[] jomlProducts = Joml.of(products);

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
