package dev.vecbridge.mesh;

import dev.vecbridge.geometry.internal.Precision3f;
import dev.vecbridge.geometry.internal.Simplices3f;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.math.Vec4d;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3dArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;

/** Computes and turns vertex normals. */
final class FloatNormals {
    /** Below this sine, rounding the corners has decided where a triangle faces. It counts only if no other does. */
    private static final double FLAT = 0x1p-48;

    private FloatNormals() {}

    /** Weights by angle make the normal independent of how a face was cut (Thürmer and Wüthrich, 1998). */
    static Normal3fArray smooth(Point3fArray positions, Vec3iArray triangles, Arena arena) {
        int[] places = FloatPlaces.firstWithin(positions, 0);
        try (Arena scratch = Arena.ofConfined()) {
            Vec3dArray sums = Vec3dArray.allocate(scratch, places.length);
            for (long i = 0; i < triangles.size(); i++) {
                Vec3i t = triangles.get(i);
                for (int k = 0; k < 3; k++) {
                    Point3d p = positions.get(t.get(k)).toDouble();
                    Vec3d u =
                            positions.get(t.get((k + 1) % 3)).toDouble().sub(p).normalize();
                    Vec3d v =
                            positions.get(t.get((k + 2) % 3)).toDouble().sub(p).normalize();
                    Vec3d across = u.cross(v);
                    double sine = across.length();
                    double weight = sine > FLAT ? Math.atan2(sine, u.dot(v)) : FLAT * FLAT;
                    int place = places[t.get(k)];
                    if (sine * Precision3f.SPREAD > 1) {
                        sums.set(place, sums.get(place).add(across.mul(weight / sine)));
                    } else {
                        addSliver(positions, triangles.get(i), weight, sums, place);
                    }
                }
            }
            Normal3fArray normals = Normal3fArray.allocate(arena, places.length);
            for (int i = 0; i < places.length; i++) {
                normals.set(i, unit(sums.get(places[i])));
            }
            return normals;
        }
    }

    /** The cross product of a sliver's rounded edges has lost its digits. */
    private static void addSliver(Point3fArray positions, Vec3i t, double weight, Vec3dArray sums, int place) {
        Vec3d normal = Simplices3f.normal(positions.get(t.x()), positions.get(t.y()), positions.get(t.z()));
        if (normal.isFinite()) {
            sums.set(place, sums.get(place).add(normal.mul(weight)));
        }
    }

    static Normal3fArray transform(Normal3fArray normals, Point3fArray positions, Mat4f matrix, Arena arena) {
        Normal3fArray result = Normal3fArray.allocate(arena, normals.size());
        if (matrix.isAffine()) {
            return normals.transform(matrix, result).normalize(result);
        }
        // A projection turns a normal differently at each point: as it does the tangent plane there.
        Mat4d forward = matrix.toDouble();
        Mat4d forPlanes = forward.inverse().transpose();
        for (long i = 0; i < normals.size(); i++) {
            Vec3d n = normals.get(i).toDouble().toVector();
            Vec3d p = positions.get(i).toDouble().toVector();
            double w = forward.row(3).dot(new Vec4d(p.x(), p.y(), p.z(), 1));
            Vec4d plane = forPlanes.mul(new Vec4d(n.x(), n.y(), n.z(), -n.dot(p)));
            result.set(i, unit(plane.xyz().mul(Math.signum(w))));
        }
        return result;
    }

    private static Normal3f unit(Vec3d direction) {
        Vec3d n = direction.normalize();
        return new Normal3f((float) n.x(), (float) n.y(), (float) n.z());
    }
}
