package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.OrientedBox3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Trs3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.Bounds3fArray;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Sphere3fArray;
import dev.vecbridge.memory.Triangle3fArray;
import dev.vecbridge.memory.Vec3fArray;
import java.lang.foreign.Arena;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Random operands, {@link Loop#SIZE} of a kind, in an arena of their own. */
final class Scene {
    final Arena arena = Arena.ofConfined();

    private final SplittableRandom random = new SplittableRandom(1);

    Vec3f vector() {
        return new Vec3f(number(-2, 2), number(-2, 2), number(-2, 2));
    }

    /** Returns a point in a cube of 20 a side. */
    Point3f point() {
        return vector().mul(5).toPoint();
    }

    Vec3f size() {
        return new Vec3f(number(0.5f, 3), number(0.5f, 3), number(0.5f, 3));
    }

    Quatf rotation() {
        return new Quatf(vector(), number(-2, 2)).normalize();
    }

    Mat4f placement() {
        return new Trs3f(vector(), rotation(), size()).toMatrix();
    }

    /** Returns a ray of unit speed through the middle of the cube. */
    Ray3f ray() {
        return new Ray3f(new Point3f(-15, -4, 3), new Vec3f(15, 4, -3).normalize());
    }

    /** Returns a camera that sees about a third of the cube. */
    Mat4f camera() {
        return Mat4f.perspective(Angle.ofDegrees(45), 1.5f, 0.1f, 100, ClipSpace.OPENGL)
                .mul(Mat4f.lookAt(new Point3f(1, 2, 10), Point3f.ORIGIN, Vec3f.UNIT_Y));
    }

    Vec3fArray vectors() {
        return Vec3fArray.generate(arena, Loop.SIZE, i -> vector());
    }

    Vec3fArray sizes() {
        return Vec3fArray.generate(arena, Loop.SIZE, i -> size());
    }

    Point3fArray points() {
        return Point3fArray.generate(arena, Loop.SIZE, i -> point());
    }

    QuatfArray rotations() {
        return QuatfArray.generate(arena, Loop.SIZE, i -> rotation());
    }

    /** Returns general matrices, which have no shorter way in either library. */
    Mat4fArray matrices() {
        return Mat4fArray.generate(arena, Loop.SIZE, i -> Mat4f.ofColumns(column(), column(), column(), column()));
    }

    Sphere3fArray spheres() {
        return Sphere3fArray.generate(arena, Loop.SIZE, i -> new Sphere3f(point(), number(0.5f, 3)));
    }

    Bounds3fArray boxes() {
        return Bounds3fArray.generate(arena, Loop.SIZE, i -> {
            Point3f center = point();
            Vec3f half = size();
            return new Bounds3f(center.sub(half), center.add(half));
        });
    }

    Triangle3fArray triangles() {
        return Triangle3fArray.generate(arena, Loop.SIZE, i -> {
            Point3f center = point();
            return new Triangle3f(
                    center.add(vector().mul(3)), center.add(vector().mul(3)), center.add(vector().mul(3)));
        });
    }

    /** Returns boxes so close together that about half of all pairs overlap. */
    OrientedBox3f[] orientedBoxes() {
        return IntStream.range(0, Loop.SIZE)
                .mapToObj(i -> new OrientedBox3f(vector().mul(2).toPoint(), rotation(), size()))
                .toArray(OrientedBox3f[]::new);
    }

    private Vec4f column() {
        return new Vec4f(vector(), number(-2, 2));
    }

    private float number(float from, float to) {
        return random.nextFloat(from, to);
    }
}
