package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3fArray;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A few points through one affine matrix. */
@State(Scope.Thread)
public class FewPoints {
    @Param({"4", "16"})
    public int count;

    private Point3fArray points = Point3fArray.allocate(Samples.ARENA, 0);
    private Point3fArray out = points;
    private Vector3f[] objects = {};
    private Vector3f[] outObjects = {};
    private final Mat4f ours = Samples.PLACEMENT;
    private final Matrix4f theirs = Samples.copy(ours);

    @Setup
    public void fill() {
        Vec3fArray vectors = Samples.vectors(count);
        points = Point3fArray.wrap(vectors.segment());
        out = points.copy(Samples.ARENA);
        objects = Samples.copy(vectors);
        outObjects = Samples.copy(vectors);
    }

    @Benchmark
    public Object vecbridge() {
        return points.transform(ours, out);
    }

    @Benchmark
    public Object joml() {
        for (int i = 0; i < objects.length; i++) {
            theirs.transformPosition(objects[i], outObjects[i]);
        }
        return outObjects;
    }
}
