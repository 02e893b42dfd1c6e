package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The view matrix of a camera. */
public class LookAt extends Loop {
    private final Point3fArray eyes = scene.points();
    private final Point3fArray targets = scene.points();
    private final Vector3f[] jomlEyes = Joml.of(eyes);
    private final Vector3f[] jomlTargets = Joml.of(targets);
    private final Mat4fArray views = scene.matrices();
    private final Matrix4f[] jomlViews = Joml.of(views);
    private final Vector3f up = new Vector3f(0, 1, 0);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            views.set(i, Mat4f.lookAt(eyes.get(i), targets.get(i), Vec3f.UNIT_Y));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlViews[i].setLookAt(jomlEyes[i], jomlTargets[i], up);
        }
    }
}
