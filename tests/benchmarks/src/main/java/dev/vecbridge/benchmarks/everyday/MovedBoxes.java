package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Bounds3fArray;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The boxes around the images of boxes. */
public class MovedBoxes extends Loop {
    private final Mat4f model = scene.placement();
    private final Matrix4f jomlModel = Joml.of(model);
    private final Bounds3fArray boxes = scene.boxes();
    private final Vector3f[] min = Joml.corners(boxes, Bounds3f::min);
    private final Vector3f[] max = Joml.corners(boxes, Bounds3f::max);
    private final Bounds3fArray moved = scene.boxes();
    private final Vector3f[] minMoved = Joml.corners(moved, Bounds3f::min);
    private final Vector3f[] maxMoved = Joml.corners(moved, Bounds3f::max);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            moved.set(i, boxes.get(i).transform(model));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlModel.transformAab(min[i], max[i], minMoved[i], maxMoved[i]);
        }
    }
}
