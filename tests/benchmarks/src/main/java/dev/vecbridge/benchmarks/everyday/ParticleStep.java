package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** Points that move in place, through a view of each. */
public class ParticleStep extends Loop {
    private final Point3fArray positions = scene.points();
    private final Vector3f[] jomlPositions = Joml.of(positions);
    private final Vec3fArray velocities = scene.vectors();
    private final Vector3f[] jomlVelocities = Joml.of(velocities);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            positions.at(i).add(velocities.get(i).mul(0.016f));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlPositions[i].fma(0.016f, jomlVelocities[i]);
        }
    }
}
