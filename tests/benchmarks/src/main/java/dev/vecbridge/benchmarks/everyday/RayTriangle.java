package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.memory.Triangle3fArray;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The nearest of many triangles along a ray. Our test is watertight, and JOML's is Möller and Trumbore's. */
public class RayTriangle extends Loop {
    private final Ray3f ray = scene.ray();
    private final Vector3f origin = Joml.of(ray.origin());
    private final Vector3f direction = Joml.of(ray.direction());
    private final Triangle3fArray triangles = scene.triangles();
    private final Vector3f[] a = Joml.corners(triangles, Triangle3f::a);
    private final Vector3f[] b = Joml.corners(triangles, Triangle3f::b);
    private final Vector3f[] c = Joml.corners(triangles, Triangle3f::c);

    @Override
    void run(Blackhole sink) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < SIZE; i++) {
            float t = triangles.get(i).nearestT(ray);
            if (t < nearest) {
                nearest = t;
            }
        }
        sink.consume(nearest);
    }

    @Override
    void runJoml(Blackhole sink) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < SIZE; i++) {
            float t = Intersectionf.intersectRayTriangle(origin, direction, a[i], b[i], c[i], 1e-6f);
            if (t >= 0 && t < nearest) {
                nearest = t;
            }
        }
        sink.consume(nearest);
    }
}
