package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** A for-each loop that adds up squared lengths. */
public class VectorIteration extends Loop {
    private final Vec3fArray vectors = scene.vectors();
    private final Vector3f[] jomlVectors = Joml.of(vectors);

    @Override
    void run(Blackhole sink) {
        float sum = 0;
        for (Vec3f v : vectors) {
            sum += v.lengthSquared();
        }
        sink.consume(sum);
    }

    @Override
    void runJoml(Blackhole sink) {
        float sum = 0;
        for (Vector3f v : jomlVectors) {
            sum += v.lengthSquared();
        }
        sink.consume(sum);
    }
}
