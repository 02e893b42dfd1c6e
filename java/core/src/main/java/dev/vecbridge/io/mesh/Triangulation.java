package dev.vecbridge.io.mesh;

/** The triangles of one polygon. Edge {@code e} belongs to triangle {@code e / 3} and starts at {@code corners[e]}. */
final class Triangulation {
    /** Far more than real polygons need, and keeps a huge one from taking quadratic time. */
    private static final int MOST_SWEEPS = 64;

    private final FlatPolygon polygon;
    private final int[] corners;

    /** The same edge in the neighbouring triangle, or -1 on the outline. */
    private final int[] twins;

    private int edges;

    Triangulation(FlatPolygon polygon) {
        this.polygon = polygon;
        corners = new int[3 * (polygon.size() - 2)];
        twins = new int[corners.length];
    }

    /** Adds a triangle and the twins of its edges, and returns its edge from {@code c} to {@code a}. */
    int add(int a, int b, int c, int twinOfAb, int twinOfBc, int twinOfCa) {
        set(edges++, a, twinOfAb);
        set(edges++, b, twinOfBc);
        set(edges++, c, twinOfCa);
        return edges - 1;
    }

    /**
     * Flips diagonals toward the Delaunay triangulation (Lawson, 1977), and returns the corners. A sliver between
     * nearly collinear corners can stand across the polygon's plane, with a wrong normal and extra area.
     */
    int[] withoutSlivers() {
        boolean flipped = true;
        for (int sweep = 0; flipped && sweep < MOST_SWEEPS; sweep++) {
            flipped = false;
            for (int edge = 0; edge < edges; edge++) {
                flipped |= twins[edge] > edge && flipIfBetter(edge, twins[edge]);
            }
        }
        return corners;
    }

    private boolean flipIfBetter(int ab, int ba) {
        int ca = next(next(ab));
        int db = next(next(ba));
        int a = corners[ab];
        int b = corners[ba];
        int c = corners[ca];
        int d = corners[db];
        // Their sum is negative when the angles at c and d add up to more than a half turn. A tie is left alone.
        double first = polygon.dot(c, a, b) * polygon.turn(d, b, a);
        double second = polygon.dot(d, b, a) * polygon.turn(c, a, b);
        if (first + second >= -1e-6 * (Math.abs(first) + Math.abs(second))
                || polygon.turn(c, a, d) <= 0
                || polygon.turn(d, b, c) <= 0) {
            return false;
        }
        int twinOfCa = twins[ca];
        set(ab, d, twins[db]);
        set(ba, c, twinOfCa);
        set(ca, c, db);
        return true;
    }

    private void set(int edge, int corner, int twin) {
        corners[edge] = corner;
        twins[edge] = twin;
        if (twin >= 0) {
            twins[twin] = edge;
        }
    }

    private static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }
}
