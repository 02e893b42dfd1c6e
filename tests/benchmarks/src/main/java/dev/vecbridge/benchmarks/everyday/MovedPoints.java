package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Point3fArray;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** Points under one affine matrix. */
public class MovedPoints extends Loop {
    private final Mat4f model = scene.placement();
    private final Matrix4f jomlModel = Joml.of(model);
    private final Point3fArray points = scene.points();
    private final Point3fArray moved = scene.points();
    private final Vector3f[] jomlPoints = Joml.of(points);
    private final Vector3f[] jomlMoved = Joml.of(moved);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            moved.set(i, model.transform(points.get(i)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlModel.transformPosition(jomlPoints[i], jomlMoved[i]);
        }
    }
}
