package dev.vecbridge.mesh;

import static java.lang.Math.abs;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.geometry.internal.Exact;
import dev.vecbridge.geometry.internal.Precision3f;
import dev.vecbridge.geometry.internal.Simplices3f;
import dev.vecbridge.geometry.internal.Sum;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;

/** The area and the volume of many triangles, with the digits that those of one simplex have. */
final class FloatTotals {
    private FloatTotals() {}

    /** Returns the sum of the areas. */
    static double area(Point3fArray positions, Vec3iArray triangles) {
        Sum sum = new Sum();
        double plain = 0;
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i t = triangles.get(i);
            double area = Simplices3f.area(positions.get(t.x()), positions.get(t.y()), positions.get(t.z()));
            sum.add(area);
            plain += area;
        }
        return Double.isFinite(plain) ? sum.value(false) : plain;
    }

    /**
     * Returns the signed volume of the tetrahedra from the first corner to each triangle: NaN unless all are finite.
     */
    static double volume(Point3fArray positions, Vec3iArray triangles) {
        if (triangles.size() == 0) {
            return 0;
        }
        // Tetrahedra from a distant origin would cancel.
        Point3f apex = positions.get(triangles.get(0).x());
        double sixfold = plainVolume(positions, triangles, apex);
        if (Double.isNaN(sixfold)) {
            sixfold = carefulVolume(positions, triangles, apex);
        }
        return Double.isNaN(sixfold) ? exactVolume(positions, triangles, apex) : sixfold / 6;
    }

    /** Returns six times the volume, or NaN if it may have lost digits. */
    private static double plainVolume(Point3fArray positions, Vec3iArray triangles, Point3f apex) {
        Sum sum = new Sum();
        double terms = 0;
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i t = triangles.get(i);
            Vec3d a = positions.get(t.x()).toDouble().toVector();
            Vec3d u = positions.get(t.y()).toDouble().toVector().sub(a);
            Vec3d v = positions.get(t.z()).toDouble().toVector().sub(a);
            Vec3d w = a.sub(apex.toDouble().toVector());
            Vec3d left = new Vec3d(u.y() * v.z(), u.z() * v.x(), u.x() * v.y());
            Vec3d right = new Vec3d(u.z() * v.y(), u.x() * v.z(), u.y() * v.x());
            sum.add(w.dot(left.sub(right)));
            // The last summand stands for what underflow may have taken from the products.
            terms += w.abs().dot(left.abs().add(right.abs()).add(0x1p-900));
        }
        double total = sum.valueOfMany(triangles.size());
        return abs(total) > (terms / (2 * Precision3f.SPREAD)) + 0x1p-900 ? total : Double.NaN;
    }

    /** The same with twice the digits, which is enough for thin shells and for parts that lie far apart. */
    private static double carefulVolume(Point3fArray positions, Vec3iArray triangles, Point3f apex) {
        Sum sum = new Sum();
        for (long i = 0; i < triangles.size(); i++) {
            Triangle3f t = triangle(positions, triangles.get(i));
            Point3f a = t.a();
            Point3f b = t.b();
            Point3f c = t.c();
            sum.add(a.x(), apex.x(), cross(a.y(), a.z(), b.y(), b.z(), c.y(), c.z()))
                    .add(a.y(), apex.y(), cross(a.z(), a.x(), b.z(), b.x(), c.z(), c.x()))
                    .add(a.z(), apex.z(), cross(a.x(), a.y(), b.x(), b.y(), c.x(), c.y()));
        }
        return sum.valueOfMany(triangles.size());
    }

    private static Sum cross(double ax, double ay, double bx, double by, double cx, double cy) {
        return new Sum().add(bx, ax, cy, ay).add(ay, by, cx, ax);
    }

    private static double exactVolume(Point3fArray positions, Vec3iArray triangles, Point3f apex) {
        Exact sum = Exact.ZERO;
        for (long i = 0; i < triangles.size(); i++) {
            Triangle3f t = triangle(positions, triangles.get(i));
            if (!(t.a().isFinite() && t.b().isFinite() && t.c().isFinite())) {
                return Double.NaN;
            }
            sum = sum.sub(Simplices3f.exactDeterminant(t.a(), t.b(), t.c(), apex));
        }
        return sum.div(Exact.of(6)).toDouble();
    }

    private static Triangle3f triangle(Point3fArray positions, Vec3i corners) {
        return new Triangle3f(positions.get(corners.x()), positions.get(corners.y()), positions.get(corners.z()));
    }
}
