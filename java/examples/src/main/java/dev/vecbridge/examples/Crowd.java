package dev.vecbridge.examples;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Sphere3fArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.mesh.Mesh3f;
import java.lang.foreign.Arena;
import java.util.SplittableRandom;

/** Many instances of a mesh, and the math that a frame needs for them. */
public final class Crowd {
    private final Sphere3fArray bounds;
    private final Vec3fArray positions;
    private final QuatfArray rotations;
    private final Vec3fArray scales;
    private final IntArray indices;
    private final Vec3fArray visiblePositions;
    private final QuatfArray visibleRotations;
    private final Vec3fArray visibleScales;
    private final Mat4fArray models;

    /** Fits the mesh into the unit sphere, in place, and spreads its instances as a sunflower does its seeds. */
    public Crowd(Arena arena, Mesh3f mesh, int count) {
        Sphere3f fit = mesh.bounds().boundingSphere();
        Point3fArray vertices = mesh.positions();
        vertices.transform(Mat4f.translation(Point3f.ORIGIN.sub(fit.center())), vertices);
        vertices.transform(Mat4f.scaling(Vec3f.ONE.div(fit.radius())), vertices);

        bounds = Sphere3fArray.allocate(arena, count);
        // A second view of the same memory: an instance's position is the center of its sphere.
        positions = Vec3fArray.wrap(bounds.segment(), 0, bounds.strideBytes(), count);
        rotations = QuatfArray.allocate(arena, count);
        scales = Vec3fArray.allocate(arena, count);
        models = Mat4fArray.allocate(arena, count);
        indices = IntArray.allocate(arena, count);
        visiblePositions = Vec3fArray.allocate(arena, count);
        visibleRotations = QuatfArray.allocate(arena, count);
        visibleScales = Vec3fArray.allocate(arena, count);

        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < count; i++) {
            Quatf around = Quatf.fromAxisAngle(Vec3f.UNIT_Y, Angle.ofDegrees(137.5078 * i));
            Point3f position = Point3f.ORIGIN.add(around.rotate(Vec3f.UNIT_X).mul(1.25f * (float) Math.sqrt(i)));
            float size = random.nextFloat(0.8f, 1.2f);
            bounds.set(i, new Sphere3f(position, size));
            rotations.set(i, Quatf.fromAxisAngle(Vec3f.UNIT_Y, Angle.ofDegrees(random.nextDouble(360))));
            scales.set(i, Vec3f.ONE.mul(size));
        }
    }

    /** Returns the camera that the demo draws with. */
    public static Mat4f camera(float aspect) {
        return Mat4f.perspective(Angle.ofDegrees(45), aspect, 0.5f, 70, ClipSpace.OPENGL)
                .mul(Mat4f.lookAt(new Point3f(3.5f, 4.5f, 8), new Point3f(0, 0, -1), Vec3f.UNIT_Y));
    }

    /** Returns the sphere around each instance. */
    public Sphere3fArray bounds() {
        return bounds;
    }

    /** Returns the rotation of each instance. Its scale is its sphere's radius. */
    public QuatfArray rotations() {
        return rotations;
    }

    /** Writes the model-view-projection matrix of each instance that the camera sees, and returns their number. */
    public long writeVisible(Mat4f viewProjection, Mat4fArray dest) {
        long count = bounds.cull(Frustum3f.of(viewProjection, ClipSpace.OPENGL), indices);
        IntArray visible = indices.slice(0, count);
        Mat4fArray.compose(
                        positions.gather(visible, visiblePositions.slice(0, count)),
                        rotations.gather(visible, visibleRotations.slice(0, count)),
                        scales.gather(visible, visibleScales.slice(0, count)),
                        models.slice(0, count))
                .premul(viewProjection, dest);
        return count;
    }
}
