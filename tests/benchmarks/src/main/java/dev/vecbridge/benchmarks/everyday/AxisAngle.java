package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Angle;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The rotation about an axis of any length. */
public class AxisAngle extends Loop {
    private final Vec3fArray axes = scene.vectors();
    private final Vector3f[] jomlAxes = Joml.of(axes);
    private final QuatfArray rotations = scene.rotations();
    private final Quaternionf[] jomlRotations = Joml.of(rotations);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            rotations.set(i, Quatf.fromAxisAngle(axes.get(i), Angle.ofRadians(i * 0.003f)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlRotations[i].rotationAxis(i * 0.003f, jomlAxes[i]);
        }
    }
}
