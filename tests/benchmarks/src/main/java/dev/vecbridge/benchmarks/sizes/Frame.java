package dev.vecbridge.benchmarks.sizes;

import dev.vecbridge.examples.Crowd;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.ValueLayout;
import java.nio.FloatBuffer;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The demo's math for 100,000 instances: cull, compose and multiply those that are left, and put them in a buffer such
 * as a driver maps. The demo's camera sees under 1% of so many, so a second one looks down on about a third.
 */
@State(Scope.Thread)
public class Frame {
    private static final int COUNT = 100_000;

    @Param({"demo", "high"})
    public String camera = "";

    private final Crowd crowd = new Crowd(
            Samples.ARENA,
            Mesh3f.of(
                    Point3fArray.copyOf(Samples.ARENA, Point3f.ORIGIN, new Point3f(1, 0, 0), new Point3f(0, 1, 0)),
                    Vec3iArray.copyOf(Samples.ARENA, new Vec3i(0, 1, 2))),
            COUNT);
    private final Mat4fArray mapped = Mat4fArray.allocate(Samples.ARENA, COUNT);
    private final FloatBuffer buffer = mapped.asFloatBuffer();
    private final float[] spheres = crowd.bounds().segment().toArray(ValueLayout.JAVA_FLOAT);
    private final float[] rotations = crowd.rotations().segment().toArray(ValueLayout.JAVA_FLOAT);
    private Mat4f ours = Mat4f.IDENTITY;
    private Matrix4f theirs = new Matrix4f();

    @Setup
    public void aim() {
        ours = camera.equals("demo")
                ? Crowd.camera(16f / 9)
                : Mat4f.perspective(Angle.ofDegrees(45), 16f / 9, 1, 1000, ClipSpace.OPENGL)
                        .mul(Mat4f.lookAt(new Point3f(0, 350, 50), Point3f.ORIGIN, Vec3f.UNIT_Y));
        theirs = Samples.copy(ours);
    }

    @Benchmark
    public long vecbridge() {
        return crowd.writeVisible(ours, mapped);
    }

    @Benchmark
    public int joml() {
        FrustumIntersection frustum = new FrustumIntersection(theirs);
        Matrix4f m = new Matrix4f();
        int count = 0;
        for (int i = 0; i < 4 * COUNT; i += 4) {
            if (frustum.testSphere(spheres[i], spheres[i + 1], spheres[i + 2], spheres[i + 3])) {
                m.translationRotateScale(
                        spheres[i],
                        spheres[i + 1],
                        spheres[i + 2],
                        rotations[i],
                        rotations[i + 1],
                        rotations[i + 2],
                        rotations[i + 3],
                        spheres[i + 3]);
                theirs.mulAffineR(m, m).get(16 * count++, buffer);
            }
        }
        return count;
    }

    @Benchmark
    @Fork(jvmArgsAppend = "-Djoml.useMathFma=true")
    public int jomlFma() {
        return joml();
    }
}
