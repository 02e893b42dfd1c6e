package dev.vecbridge.io.mesh;

import java.util.Arrays;

/**
 * Cuts a polygon into triangles that keep its winding, one ear after another (Meisters, 1975). A corner may appear
 * twice, as it does where an exporter joins a hole to the outline.
 */
final class EarClipper {
    /** Clipping a concave polygon takes time quadratic in its corners. */
    static final int CONCAVE_LIMIT = 10_000;

    private final FlatPolygon polygon;
    private final Triangulation triangulation;

    /** The ring of the corners that are left. */
    private final int[] before;

    private final int[] after;

    /** For the edge from each corner to the next, its other side: an edge of a triangle, or -1 on the outline. */
    private final int[] across;

    private EarClipper(FlatPolygon polygon) {
        this.polygon = polygon;
        int size = polygon.size();
        triangulation = new Triangulation(polygon);
        before = new int[size];
        after = new int[size];
        across = new int[size];
        Arrays.setAll(before, i -> (i + size - 1) % size);
        Arrays.setAll(after, i -> (i + 1) % size);
        Arrays.fill(across, -1);
    }

    /** Returns the corners of {@code size - 2} triangles. */
    static int[] cut(FlatPolygon polygon) {
        EarClipper clipper = new EarClipper(polygon);
        int apex = polygon.isConvex() ? 0 : clipper.clipEars();
        while (clipper.after[apex] != clipper.before[apex]) {
            clipper.clip(clipper.after[apex]);
        }
        return clipper.triangulation.withoutSlivers();
    }

    /** Returns a corner of what is left: a triangle, unless the polygon crosses itself and has run out of ears. */
    private int clipEars() {
        int corner = 0;
        int left = polygon.size();
        // Bounds the time, whatever the shape. Turning down a reflex corner costs next to nothing, and isn't counted.
        long searches = 16L * left + 1024;
        for (int failures = 0; left > 3 && failures < left && searches > 0; ) {
            double turn = polygon.turn(before[corner], corner, after[corner]);
            searches -= turn > 0 ? 1 : 0;
            if (turn == 0 || (turn > 0 && isEmpty(before[corner], corner, after[corner]))) {
                clip(corner);
                left--;
                failures = 0;
                // Skipping a corner keeps the triangles small, and so the ears plentiful.
                corner = after[after[corner]];
            } else {
                failures++;
                corner = after[corner];
            }
        }
        return corner;
    }

    private boolean isEmpty(int a, int b, int c) {
        for (int p = after[c]; p != a; p = after[p]) {
            if (polygon.turn(c, a, p) >= 0
                    && polygon.turn(a, b, p) >= 0
                    && polygon.turn(b, c, p) >= 0
                    && !(polygon.coincide(p, a) || polygon.coincide(p, b) || polygon.coincide(p, c))) {
                return false;
            }
        }
        return true;
    }

    private void clip(int b) {
        int a = before[b];
        int c = after[b];
        across[a] = triangulation.add(a, b, c, across[a], across[b], after[c] == a ? across[c] : -1);
        after[a] = c;
        before[c] = a;
    }
}
