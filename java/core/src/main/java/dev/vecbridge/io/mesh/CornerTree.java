package dev.vecbridge.io.mesh;

/**
 * Finds out whether a triangle holds any corner that a polygon has left. Corners that follow each other lie close
 * together, so a tree of boxes over the outline needs no sorting.
 */
final class CornerTree {
    private static final int LEAF = 8;

    private final FlatPolygon polygon;
    private final boolean[] removed;

    /** Node 1 is the root, and the children of node n are 2n and 2n + 1. The leaves begin here. */
    private final int firstLeaf;

    /** For each node, the least u and v and then the greatest. In the place of node 0 is the triangle's box. */
    private final double[] boxes;

    private final int[] counts;

    CornerTree(FlatPolygon polygon) {
        this.polygon = polygon;
        removed = new boolean[polygon.size()];
        firstLeaf = Integer.highestOneBit(2 * Math.ceilDiv(polygon.size(), LEAF) - 1);
        boxes = new double[8 * firstLeaf];
        counts = new int[2 * firstLeaf];
        for (int corner = 0; corner < polygon.size(); corner++) {
            for (int node = firstLeaf + corner / LEAF; node > 0; node /= 2) {
                include(node, polygon.u(corner), polygon.v(corner));
            }
        }
    }

    void remove(int corner) {
        removed[corner] = true;
        for (int node = firstLeaf + corner / LEAF; node > 0; node /= 2) {
            counts[node]--;
        }
    }

    /** Tells whether a corner is in or on a counter-clockwise triangle, and not where one of its own is. */
    boolean anyIn(int a, int b, int c) {
        span(0, polygon.u(a), polygon.u(b), polygon.u(c));
        span(1, polygon.v(a), polygon.v(b), polygon.v(c));
        return anyIn(1, a, b, c);
    }

    private boolean anyIn(int node, int a, int b, int c) {
        if (counts[node] == 0
                || isApart(node)
                || isRightOf(node, c, a)
                || isRightOf(node, a, b)
                || isRightOf(node, b, c)) {
            return false;
        }
        if (node < firstLeaf) {
            return anyIn(2 * node, a, b, c) || anyIn(2 * node + 1, a, b, c);
        }
        int first = (node - firstLeaf) * LEAF;
        for (int p = first; p < Math.min(first + LEAF, polygon.size()); p++) {
            if (!removed[p]
                    && polygon.turn(c, a, p) >= 0
                    && polygon.turn(a, b, p) >= 0
                    && polygon.turn(b, c, p) >= 0
                    && !(polygon.coincide(p, a) || polygon.coincide(p, b) || polygon.coincide(p, c))) {
                return true;
            }
        }
        return false;
    }

    private void span(int axis, double a, double b, double c) {
        boxes[axis] = Math.min(a, Math.min(b, c));
        boxes[axis + 2] = Math.max(a, Math.max(b, c));
    }

    private boolean isApart(int node) {
        int at = 4 * node;
        return boxes[at] > boxes[2] || boxes[at + 1] > boxes[3] || boxes[at + 2] < boxes[0] || boxes[at + 3] < boxes[1];
    }

    /** Tests the box's corner that lies furthest to the left. Rounding is monotonic, so it decides for all inside. */
    private boolean isRightOf(int node, int a, int b) {
        double u = boxes[4 * node + (polygon.v(b) > polygon.v(a) ? 0 : 2)];
        double v = boxes[4 * node + (polygon.u(b) > polygon.u(a) ? 3 : 1)];
        return polygon.turnTo(a, b, u, v) < 0;
    }

    private void include(int node, double u, double v) {
        boolean first = counts[node]++ == 0;
        int at = 4 * node;
        boxes[at] = first ? u : Math.min(boxes[at], u);
        boxes[at + 1] = first ? v : Math.min(boxes[at + 1], v);
        boxes[at + 2] = first ? u : Math.max(boxes[at + 2], u);
        boxes[at + 3] = first ? v : Math.max(boxes[at + 3], v);
    }
}
