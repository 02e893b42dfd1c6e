package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.memory.Sphere3fArray;
import org.joml.FrustumIntersection;
import org.joml.Vector4f;
import org.openjdk.jmh.infra.Blackhole;

/** A frustum against each sphere. */
public class VisibleSpheres extends Loop {
    private final Frustum3f frustum = Frustum3f.of(scene.camera(), ClipSpace.OPENGL);
    private final FrustumIntersection jomlFrustum = new FrustumIntersection(Joml.of(scene.camera()));
    private final Sphere3fArray spheres = scene.spheres();
    private final Vector4f[] jomlSpheres = Joml.of(spheres);

    @Override
    void run(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            count += frustum.mayOverlap(spheres.get(i)) ? 1 : 0;
        }
        sink.consume(count);
    }

    @Override
    void runJoml(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            Vector4f s = jomlSpheres[i];
            count += jomlFrustum.testSphere(s.x, s.y, s.z, s.w) ? 1 : 0;
        }
        sink.consume(count);
    }
}
