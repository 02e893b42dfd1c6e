package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.memory.Bounds3fArray;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** Whether two axis-aligned boxes overlap. */
public class BoxPairs extends Loop {
    private final Bounds3fArray a = scene.boxes();
    private final Vector3f[] minA = Joml.corners(a, Bounds3f::min);
    private final Vector3f[] maxA = Joml.corners(a, Bounds3f::max);
    private final Bounds3fArray b = scene.boxes();
    private final Vector3f[] minB = Joml.corners(b, Bounds3f::min);
    private final Vector3f[] maxB = Joml.corners(b, Bounds3f::max);

    @Override
    void run(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            count += a.get(i).overlaps(b.get(i)) ? 1 : 0;
        }
        sink.consume(count);
    }

    @Override
    void runJoml(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            count += Intersectionf.testAabAab(minA[i], maxA[i], minB[i], maxB[i]) ? 1 : 0;
        }
        sink.consume(count);
    }
}
