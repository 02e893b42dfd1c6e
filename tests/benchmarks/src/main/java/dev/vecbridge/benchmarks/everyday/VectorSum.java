package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Vec3fArray;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The least work that a loop can do: two reads, a sum and a write. */
public class VectorSum extends Loop {
    private final Vec3fArray a = scene.vectors();
    private final Vec3fArray b = scene.vectors();
    private final Vec3fArray sums = scene.vectors();
    private final Vector3f[] jomlA = Joml.of(a);
    private final Vector3f[] jomlB = Joml.of(b);
    private final Vector3f[] jomlSums = Joml.of(sums);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            sums.set(i, a.get(i).add(b.get(i)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlA[i].add(jomlB[i], jomlSums[i]);
        }
    }
}
