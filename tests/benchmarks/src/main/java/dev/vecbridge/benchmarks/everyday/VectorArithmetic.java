package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** A chain of sums, products and a reflection. */
public class VectorArithmetic extends Loop {
    private final Vec3fArray a = scene.vectors();
    private final Vec3fArray b = scene.vectors();
    private final Vec3fArray results = scene.vectors();
    private final Vector3f[] jomlA = Joml.of(a);
    private final Vector3f[] jomlB = Joml.of(b);
    private final Vector3f[] jomlResults = Joml.of(results);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vec3f u = a.get(i);
            Vec3f v = b.get(i);
            results.set(i, u.add(v).mul(0.5f).reflect(v).mul(u.dot(v)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vector3f u = jomlA[i];
            Vector3f v = jomlB[i];
            u.add(v, jomlResults[i]).mul(0.5f).reflect(v).mul(u.dot(v));
        }
    }
}
