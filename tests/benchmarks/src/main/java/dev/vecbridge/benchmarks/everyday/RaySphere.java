package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.memory.Sphere3fArray;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.openjdk.jmh.infra.Blackhole;

/** The nearest of many spheres along a ray. JOML needs a unit direction. */
public class RaySphere extends Loop {
    private final Ray3f ray = scene.ray();
    private final Vector3f origin = Joml.of(ray.origin());
    private final Vector3f direction = Joml.of(ray.direction());
    private final Sphere3fArray spheres = scene.spheres();
    private final Vector4f[] jomlSpheres = Joml.of(spheres);
    private final Vector2f span = new Vector2f();

    @Override
    void run(Blackhole sink) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < SIZE; i++) {
            float t = spheres.get(i).nearestT(ray);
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
            Vector4f s = jomlSpheres[i];
            if (Intersectionf.intersectRaySphere(
                            origin.x,
                            origin.y,
                            origin.z,
                            direction.x,
                            direction.y,
                            direction.z,
                            s.x,
                            s.y,
                            s.z,
                            s.w * s.w,
                            span)
                    && span.x < nearest) {
                nearest = span.x;
            }
        }
        sink.consume(nearest);
    }
}
