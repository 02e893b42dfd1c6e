package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Quatf;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** A vector turned by the product of three rotations. Both libraries allow for a length other than 1. */
public class QuaternionChain extends Loop {
    private final QuatfArray a = scene.rotations();
    private final QuatfArray b = scene.rotations();
    private final Quaternionf[] jomlA = Joml.of(a);
    private final Quaternionf[] jomlB = Joml.of(b);
    private final Vec3fArray vectors = scene.vectors();
    private final Vec3fArray turned = scene.vectors();
    private final Vector3f[] jomlVectors = Joml.of(vectors);
    private final Vector3f[] jomlTurned = Joml.of(turned);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Quatf q = a.get(i);
            turned.set(i, q.mul(b.get(i)).mul(q.conjugate()).rotate(vectors.get(i)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlA[i].mul(jomlB[i], new Quaternionf())
                    .mul(jomlA[i].conjugate(new Quaternionf()))
                    .transform(jomlVectors[i], jomlTurned[i]);
        }
    }
}
