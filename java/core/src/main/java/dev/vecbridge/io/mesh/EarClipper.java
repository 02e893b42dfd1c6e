package dev.vecbridge.io.mesh;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.SequencedSet;

/**
 * Cuts a polygon into triangles that keep its winding, one ear after another (Meisters, 1975). A corner may appear
 * twice, as it does where an exporter joins a hole to the outline.
 */
final class EarClipper {
    /** Clipping a concave polygon can take time quadratic in its corners. */
    static final int CONCAVE_LIMIT = 10_000;

    /** How often all corners are tried. Once is enough, unless the outline touches or crosses itself. */
    private static final int MOST_ROUNDS = 16;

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
        CornerTree tree = new CornerTree(polygon);
        // Clipping an ear makes or spoils no other but its neighbours, so only those are tried again. They go to the
        // back of the queue, which keeps the triangles small, and so the ears plentiful.
        SequencedSet<Integer> untried = new LinkedHashSet<>();
        int corner = 0;
        int left = polygon.size();
        for (int round = 0, leftBefore = left + 1; round < MOST_ROUNDS && left > 3 && left < leftBefore; round++) {
            leftBefore = left;
            for (int next = corner; untried.add(next); ) {
                next = after[next];
            }
            while (left > 3 && !untried.isEmpty()) {
                int b = untried.removeFirst();
                double turn = polygon.turn(before[b], b, after[b]);
                if (turn == 0 || (turn > 0 && !tree.anyIn(before[b], b, after[b]))) {
                    clip(b);
                    tree.remove(b);
                    left--;
                    untried.addLast(before[b]);
                    untried.addLast(after[b]);
                    corner = after[after[b]];
                }
            }
        }
        return corner;
    }

    private void clip(int b) {
        int a = before[b];
        int c = after[b];
        across[a] = triangulation.add(a, b, c, across[a], across[b], after[c] == a ? across[c] : -1);
        after[a] = c;
        before[c] = a;
    }
}
