package dev.vecbridge.geometry.internal;

import static java.lang.Math.abs;

/**
 * Finds the corner, the edge or the face of a triangle that is nearest to a point, as a set of bits for its corners. A
 * corner or the face is certain. An edge is right for a point within rounding of the given one, at any thinness, since
 * the region that is nearest to an edge has only right angles. All coordinates must be {@linkplain Sum#isTame tame}.
 */
final class Features {
    /** Only exact arithmetic can tell. */
    static final int UNKNOWN = 0;

    static final int A = 1;
    static final int B = 2;
    static final int C = 4;
    static final int FACE = A | B | C;

    /** Joins the bits of an edge if the point is within rounding of another region. */
    static final int BORDERLINE = 8;

    /** Bounds the error of a triple product with a normal, as a share of the product of the three {@link #norm}s. */
    private static final double SIDE_ERROR = 0x1p-47;

    private Features() {}

    static boolean isCorner(int feature) {
        return Integer.bitCount(feature) == 1;
    }

    static int ofSegment(
            double ax, double ay, double az, double bx, double by, double bz, double px, double py, double pz) {
        if (isBehind(px - ax, py - ay, pz - az, bx - ax, by - ay, bz - az)) {
            return A;
        }
        if (isBehind(px - bx, py - by, pz - bz, ax - bx, ay - by, az - bz)) {
            return B;
        }
        return isBeside(ax, ay, az, bx, by, bz, px, py, pz) ? A | B : A | B | BORDERLINE;
    }

    static int ofTriangle(
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz,
            double px,
            double py,
            double pz) {
        if (isAtCorner(px - ax, py - ay, pz - az, bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az)) {
            return A;
        }
        if (isAtCorner(px - bx, py - by, pz - bz, cx - bx, cy - by, cz - bz, ax - bx, ay - by, az - bz)) {
            return B;
        }
        if (isAtCorner(px - cx, py - cy, pz - cz, ax - cx, ay - cy, az - cz, bx - cx, by - cy, bz - cz)) {
            return C;
        }
        return edgeOrFace(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    }

    private static int edgeOrFace(
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz,
            double px,
            double py,
            double pz) {
        double nx = plainArea(ay, az, by, bz, cy, cz);
        double ny = plainArea(az, ax, bz, bx, cz, cx);
        double nz = plainArea(ax, ay, bx, by, cx, cy);
        if (isThin(nx, ny, nz, ax, ay, az, bx, by, bz, cx, cy, cz)) {
            nx = Determinants.area(ay, az, by, bz, cy, cz);
            ny = Determinants.area(az, ax, bz, bx, cz, cx);
            nz = Determinants.area(ax, ay, bx, by, cx, cy);
        }
        int first = byEdge(A | B, ax, ay, az, bx, by, bz, px, py, pz, nx, ny, nz);
        if (first != UNKNOWN && first != FACE) {
            return first;
        }
        int second = byEdge(B | C, bx, by, bz, cx, cy, cz, px, py, pz, nx, ny, nz);
        if (second != UNKNOWN && second != FACE) {
            return second;
        }
        int third = byEdge(C | A, cx, cy, cz, ax, ay, az, px, py, pz, nx, ny, nz);
        return third == FACE ? first & second : third;
    }

    /** Returns the edge ab if that is nearest, or else {@link #FACE} if {@code p} is surely on its inner side. */
    private static int byEdge(
            int edge,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double px,
            double py,
            double pz,
            double nx,
            double ny,
            double nz) {
        double ex = bx - ax;
        double ey = by - ay;
        double ez = bz - az;
        double ux = px - ax;
        double uy = py - ay;
        double uz = pz - az;
        double inward = (ey * uz - ez * uy) * nx + (ez * ux - ex * uz) * ny + (ex * uy - ey * ux) * nz;
        double error = SIDE_ERROR * norm(ex, ey, ez) * norm(ux, uy, uz) * norm(nx, ny, nz);
        if (inward > 0) {
            return inward > error ? FACE : UNKNOWN;
        }
        double pastStart = ux * ex + uy * ey + uz * ez;
        double pastEnd = (px - bx) * ex + (py - by) * ey + (pz - bz) * ez;
        if (!(pastStart >= 0 && pastEnd <= 0 && pastStart > pastEnd && inward <= 0)) {
            return UNKNOWN;
        }
        return inward <= -error && isBeside(ax, ay, az, bx, by, bz, px, py, pz) ? edge : edge | BORDERLINE;
    }

    /** Returns one component of a normal in plain arithmetic, which will do unless the triangle {@link #isThin}. */
    static double plainArea(double ax, double ay, double bx, double by, double cx, double cy) {
        return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    }

    /** Tells whether more than three bits of a plain normal have cancelled. */
    static boolean isThin(
            double nx,
            double ny,
            double nz,
            double ax,
            double ay,
            double az,
            double bx,
            double by,
            double bz,
            double cx,
            double cy,
            double cz) {
        return 12 * norm(nx, ny, nz) < norm(bx - ax, by - ay, bz - az) * norm(cx - ax, cy - ay, cz - az);
    }

    /** Returns the sum of the magnitudes, which is from 1 to √3 times the length. */
    static double norm(double x, double y, double z) {
        return abs(x) + abs(y) + abs(z);
    }

    private static boolean isAtCorner(
            double ux, double uy, double uz, double ex, double ey, double ez, double fx, double fy, double fz) {
        return isBehind(ux, uy, uz, ex, ey, ez) && isBehind(ux, uy, uz, fx, fy, fz);
    }

    /** Tells whether {@code p} is surely between the ends of an edge, as seen from the side. */
    private static boolean isBeside(
            double ax, double ay, double az, double bx, double by, double bz, double px, double py, double pz) {
        return isBehind(ax - px, ay - py, az - pz, bx - ax, by - ay, bz - az)
                && isBehind(px - bx, py - by, pz - bz, bx - ax, by - ay, bz - az);
    }

    /** Tells whether the dot product of two rounded vectors is surely not positive. */
    private static boolean isBehind(double ux, double uy, double uz, double ex, double ey, double ez) {
        return ux * ex + uy * ey + uz * ez <= -0x1p-50 * norm(ux * ex, uy * ey, uz * ez);
    }
}
