package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.memory.Bounds3fArray;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** The nearest of many boxes along a ray. */
public class RayBox extends Loop {
    private final Ray3f ray = scene.ray();
    private final Vector3f origin = Joml.of(ray.origin());
    private final Vector3f direction = Joml.of(ray.direction());
    private final Bounds3fArray boxes = scene.boxes();
    private final Vector3f[] min = Joml.corners(boxes, Bounds3f::min);
    private final Vector3f[] max = Joml.corners(boxes, Bounds3f::max);
    private final Vector2f span = new Vector2f();

    @Override
    void run(Blackhole sink) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < SIZE; i++) {
            float t = boxes.get(i).nearestT(ray);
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
            if (Intersectionf.intersectRayAab(origin, direction, min[i], max[i], span) && span.x < nearest) {
                nearest = span.x;
            }
        }
        sink.consume(nearest);
    }
}
