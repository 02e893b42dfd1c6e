package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.memory.Bounds3fArray;
import org.joml.FrustumIntersection;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** A frustum against each box. */
public class VisibleBoxes extends Loop {
    private final Frustum3f frustum = Frustum3f.of(scene.camera(), ClipSpace.OPENGL);
    private final FrustumIntersection jomlFrustum = new FrustumIntersection(Joml.of(scene.camera()));
    private final Bounds3fArray boxes = scene.boxes();
    private final Vector3f[] min = Joml.corners(boxes, Bounds3f::min);
    private final Vector3f[] max = Joml.corners(boxes, Bounds3f::max);

    @Override
    void run(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            count += frustum.mayOverlap(boxes.get(i)) ? 1 : 0;
        }
        sink.consume(count);
    }

    @Override
    void runJoml(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            count += jomlFrustum.testAab(min[i], max[i]) ? 1 : 0;
        }
        sink.consume(count);
    }
}
