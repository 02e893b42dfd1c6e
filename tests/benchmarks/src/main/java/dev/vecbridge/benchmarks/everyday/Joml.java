package dev.vecbridge.benchmarks.everyday;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Tuple3f;
import dev.vecbridge.memory.Mat4dArray;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.QuatfArray;
import dev.vecbridge.memory.Sphere3fArray;
import dev.vecbridge.memory.Vec3dArray;
import dev.vecbridge.memory.Vec3fArray;
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector4f;

/** Copies operands to JOML's objects. */
final class Joml {
    private Joml() {}

    static Vector3f of(Tuple3f v) {
        return v.to(Vector3f::new);
    }

    static Matrix4f of(Mat4f m) {
        return new Matrix4f().set(m.toArray());
    }

    static Vector3f[] of(Vec3fArray vectors) {
        return vectors.stream().map(Joml::of).toArray(Vector3f[]::new);
    }

    static Vector3f[] of(Point3fArray points) {
        return points.stream().map(Joml::of).toArray(Vector3f[]::new);
    }

    static Vector3d[] of(Vec3dArray vectors) {
        return vectors.stream().map(v -> v.to(Vector3d::new)).toArray(Vector3d[]::new);
    }

    static Quaternionf[] of(QuatfArray rotations) {
        return rotations.stream().map(q -> q.to(Quaternionf::new)).toArray(Quaternionf[]::new);
    }

    static Matrix4f[] of(Mat4fArray matrices) {
        return matrices.stream().map(Joml::of).toArray(Matrix4f[]::new);
    }

    static Matrix4d[] of(Mat4dArray matrices) {
        return matrices.stream().map(m -> new Matrix4d().set(m.toArray())).toArray(Matrix4d[]::new);
    }

    /** The radius is in w. */
    static Vector4f[] of(Sphere3fArray spheres) {
        return spheres.stream()
                .map(s -> new Vector4f(of(s.center()), s.radius()))
                .toArray(Vector4f[]::new);
    }

    /** Returns one corner of each shape. */
    static <S> Vector3f[] corners(Iterable<S> shapes, Function<S, Point3f> corner) {
        return StreamSupport.stream(shapes.spliterator(), false)
                .map(corner)
                .map(Joml::of)
                .toArray(Vector3f[]::new);
    }
}
