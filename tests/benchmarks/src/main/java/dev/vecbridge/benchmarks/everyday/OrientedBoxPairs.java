package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.OrientedBox3f;
import dev.vecbridge.math.Mat3f;
import java.util.List;
import org.joml.Intersectionf;
import org.joml.Vector3f;
import org.openjdk.jmh.infra.Blackhole;

/** Whether two oriented boxes overlap. JOML is given their axes, where we start from quaternions. */
public class OrientedBoxPairs extends Loop {
    private final OrientedBox3f[] a = scene.orientedBoxes();
    private final OrientedBox3f[] b = scene.orientedBoxes();
    private final Box[] jomlA = Box.of(a);
    private final Box[] jomlB = Box.of(b);

    @Override
    void run(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            count += a[i].overlaps(b[i]) ? 1 : 0;
        }
        sink.consume(count);
    }

    @Override
    void runJoml(Blackhole sink) {
        int count = 0;
        for (int i = 0; i < SIZE; i++) {
            Box p = jomlA[i];
            Box q = jomlB[i];
            count += Intersectionf.testObOb(p.center, p.x, p.y, p.z, p.half, q.center, q.x, q.y, q.z, q.half) ? 1 : 0;
        }
        sink.consume(count);
    }

    private record Box(Vector3f center, Vector3f x, Vector3f y, Vector3f z, Vector3f half) {
        static Box[] of(OrientedBox3f[] boxes) {
            return List.of(boxes).stream().map(Box::of).toArray(Box[]::new);
        }

        static Box of(OrientedBox3f box) {
            Mat3f axes = box.rotation().toMatrix();
            return new Box(
                    Joml.of(box.center()),
                    Joml.of(axes.column(0)),
                    Joml.of(axes.column(1)),
                    Joml.of(axes.column(2)),
                    Joml.of(box.halfExtents()));
        }
    }
}
