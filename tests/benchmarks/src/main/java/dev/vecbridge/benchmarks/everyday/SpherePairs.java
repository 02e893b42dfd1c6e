package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Sphere3fArray;
import org.joml.Intersectionf;
import org.joml.Vector4f;
import org.openjdk.jmh.infra.Blackhole;

/** Whether two spheres overlap. */
public class SpherePairs extends Loop {
    private final Sphere3fArray a = scene.spheres();
    private final Sphere3fArray b = scene.spheres();
    private final Vector4f[] jomlA = Joml.of(a);
    private final Vector4f[] jomlB = Joml.of(b);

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
            Vector4f p = jomlA[i];
            Vector4f q = jomlB[i];
            count += Intersectionf.testSphereSphere(p.x, p.y, p.z, p.w * p.w, q.x, q.y, q.z, q.w * q.w) ? 1 : 0;
        }
        sink.consume(count);
    }
}
