package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.QuatfArray;
import org.joml.Quaternionf;
import org.openjdk.jmh.infra.Blackhole;

/** Spherical interpolation between two unit quaternions. */
public class QuaternionSlerp extends Loop {
    private final QuatfArray a = scene.rotations();
    private final QuatfArray b = scene.rotations();
    private final QuatfArray blends = scene.rotations();
    private final Quaternionf[] jomlA = Joml.of(a);
    private final Quaternionf[] jomlB = Joml.of(b);
    private final Quaternionf[] jomlBlends = Joml.of(blends);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            blends.set(i, a.get(i).slerp(b.get(i), 0.3f));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlA[i].slerp(jomlB[i], 0.3f, jomlBlends[i]);
        }
    }
}
