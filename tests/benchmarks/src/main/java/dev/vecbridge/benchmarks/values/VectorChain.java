package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Vec3f;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The unit normal of a triangle: two differences, a cross product and a normalization. */
public class VectorChain extends ValueLoop {
    private final Vec3f[] a = vectors();
    private final Vec3f[] b = vectors();
    private final Vec3f[] c = vectors();
    private final Vector3f[] jomlA = copy(a);
    private final Vector3f[] jomlB = copy(b);
    private final Vector3f[] jomlC = copy(c);

    @Override
    Object run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vec3f r = b[i].sub(a[i]).cross(c[i].sub(a[i])).normalize();
            store(i, r.x(), r.y(), r.z());
        }
        return out;
    }

    @Override
    Object runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Vector3f r = jomlB[i].sub(jomlA[i], new Vector3f())
                    .cross(jomlC[i].sub(jomlA[i], new Vector3f()))
                    .normalize();
            store(i, r.x, r.y, r.z);
        }
        return out;
    }
}
