package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Vec3dArray;
import org.joml.Vector3d;
import org.openjdk.jmh.infra.Blackhole;

/** The unit vector from one place to another, in double precision. */
public class DoubleDirection extends Loop {
    private final Vec3dArray from = scene.vectors().toDouble(Vec3dArray.allocate(scene.arena, SIZE));
    private final Vec3dArray to = scene.vectors().toDouble(Vec3dArray.allocate(scene.arena, SIZE));
    private final Vec3dArray directions = scene.vectors().toDouble(Vec3dArray.allocate(scene.arena, SIZE));
    private final Vector3d[] jomlFrom = Joml.of(from);
    private final Vector3d[] jomlTo = Joml.of(to);
    private final Vector3d[] jomlDirections = Joml.of(directions);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            directions.set(i, to.get(i).sub(from.get(i)).normalize());
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlTo[i].sub(jomlFrom[i], jomlDirections[i]).normalize();
        }
    }
}
