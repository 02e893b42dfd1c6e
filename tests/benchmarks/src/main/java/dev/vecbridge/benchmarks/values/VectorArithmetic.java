package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Vec3f;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** A chain of sums, products and a reflection. */
public class VectorArithmetic extends ValueLoop {
    private final Vec3f[] a = vectors();
    private final Vec3f[] b = vectors();
    private final Vec3f[] c = vectors();
    private final Vector3f[] jomlA = copy(a);
    private final Vector3f[] jomlB = copy(b);
    private final Vector3f[] jomlC = copy(c);

    @Override
    Object run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vec3f r = a[i].add(b[i]).mul(0.5f).sub(c[i]).reflect(b[i]).mul(a[i].dot(c[i]));
            store(i, r.x(), r.y(), r.z());
        }
        return out;
    }

    @Override
    Object runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vector3f r = jomlA[i].add(jomlB[i], new Vector3f())
                    .mul(0.5f)
                    .sub(jomlC[i])
                    .reflect(jomlB[i])
                    .mul(jomlA[i].dot(jomlC[i]));
            store(i, r.x, r.y, r.z);
        }
        return out;
    }
}
