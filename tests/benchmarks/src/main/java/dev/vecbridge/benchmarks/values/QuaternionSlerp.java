package dev.vecbridge.benchmarks.values;

import dev.vecbridge.math.Quatf;
import org.joml.Quaternionf;
import org.openjdk.jmh.infra.Blackhole;

/** Spherical interpolation between two unit quaternions. */
public class QuaternionSlerp extends ValueLoop {
    private final Quatf[] a = rotations();
    private final Quatf[] b = rotations();
    private final Quaternionf[] jomlA = copy(a);
    private final Quaternionf[] jomlB = copy(b);

    @Override
    Object run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Quatf r = a[i].slerp(b[i], 0.3f);
            store(i, r.x(), r.y(), r.z());
            out[4 * i + 3] = r.w();
        }
        return out;
    }

    @Override
    Object runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Quaternionf r = jomlA[i].slerp(jomlB[i], 0.3f, new Quaternionf());
            store(i, r.x, r.y, r.z);
            out[4 * i + 3] = r.w;
        }
        return out;
    }
}
