package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Triangle3fArray;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The point of a triangle that is nearest to another. */
public class ClosestOnTriangle extends Loop {
    private final Triangle3fArray triangles = scene.triangles();
    private final Vector3f[] a = Joml.corners(triangles, Triangle3f::a);
    private final Vector3f[] b = Joml.corners(triangles, Triangle3f::b);
    private final Vector3f[] c = Joml.corners(triangles, Triangle3f::c);
    private final Point3fArray points = scene.points();
    private final Point3fArray closest = scene.points();
    private final Vector3f[] jomlPoints = Joml.of(points);
    private final Vector3f[] jomlClosest = Joml.of(closest);

    @Override
    void run(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            closest.set(i, triangles.get(i).closestPoint(points.get(i)));
        }
    }

    @Override
    void runJoml(Blackhole sink) {
        for (int i = 0; i < SIZE; i++) {
            Intersectionf.findClosestPointOnTriangle(a[i], b[i], c[i], jomlPoints[i], jomlClosest[i]);
        }
    }
}
