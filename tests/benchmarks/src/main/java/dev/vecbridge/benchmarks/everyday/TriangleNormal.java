package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Point3f;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The unit normal of a triangle: two differences, a cross product and a normalization. */
public class TriangleNormal extends Loop {
    private final Point3fArray a = scene.points();
    private final Point3fArray b = scene.points();
    private final Point3fArray c = scene.points();
    private final Vector3f[] jomlA = Joml.of(a);
    private final Vector3f[] jomlB = Joml.of(b);
    private final Vector3f[] jomlC = Joml.of(c);
    private final Vec3fArray normals = scene.vectors();
    private final Vector3f[] jomlNormals = Joml.of(normals);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Point3f corner = a.get(i);
            normals.set(i, b.get(i).sub(corner).cross(c.get(i).sub(corner)).normalize());
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            jomlB[i].sub(jomlA[i], jomlNormals[i])
                    .cross(jomlC[i].sub(jomlA[i], new Vector3f()))
                    .normalize();
        }
    }
}
