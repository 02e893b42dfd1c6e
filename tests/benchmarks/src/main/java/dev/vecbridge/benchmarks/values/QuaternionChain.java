package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** A vector turned by the product of three rotations. Both libraries allow for a length other than 1. */
public class QuaternionChain extends ValueLoop {
    private final Quatf[] a = rotations();
    private final Quatf[] b = rotations();
    private final Vec3f[] v = vectors();
    private final Quaternionf[] jomlA = copy(a);
    private final Quaternionf[] jomlB = copy(b);
    private final Vector3f[] jomlV = copy(v);

    @Override
    Object run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vec3f r = a[i].mul(b[i]).mul(a[i].conjugate()).rotate(v[i]);
            store(i, r.x(), r.y(), r.z());
        }
        return out;
    }

    @Override
    Object runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vector3f r = jomlA[i].mul(jomlB[i], new Quaternionf())
                    .mul(jomlA[i].conjugate(new Quaternionf()))
                    .transform(jomlV[i], new Vector3f());
            store(i, r.x, r.y, r.z);
        }
        return out;
    }
}
