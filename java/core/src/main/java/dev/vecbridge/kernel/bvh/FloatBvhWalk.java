package dev.vecbridge.kernel.bvh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.*;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Finds the triangle that is nearest by some measure, visiting near children first. Of equally near triangles the one
 * with the lowest index wins, so the order of the visits doesn't matter.
 */
public abstract class FloatBvhWalk {
    protected final MemorySegment tree;

    /** The measure of the best triangle so far, or the limit while there is none. */
    protected float best;

    /** The best triangle's leaf, lane and index. */
    protected int leaf;

    protected int lane;
    protected int id;

    // Children that wait for their turn, the nearest on top.
    private float[] measures = new float[4 * WIDTH];
    private int[] children = new int[4 * WIDTH];
    private int waiting;

    /** Prepares to walk a tree, any number of times. */
    protected FloatBvhWalk(MemorySegment tree) {
        this.tree = tree;
    }

    /** Returns no more than the measure of any triangle in one child of a node, or +∞ if none counts. */
    protected abstract float measureBox(int node, int child);

    /** Returns the measure of one triangle of a leaf, or +∞ if it doesn't count. */
    protected abstract float measureTriangle(int row, int triangle);

    /** Tells whether a triangle with this measure and index takes the place of the best so far. */
    protected boolean isBetter(float measure, int row, int triangle, int index) {
        return measure < best || (measure == best && index < id);
    }

    /** Finds the nearest triangle up to a limit, or the first that turns up, and tells whether there is one. */
    protected final boolean find(float limit, boolean any) {
        best = Math.min(limit, Float.MAX_VALUE);
        id = Integer.MAX_VALUE;
        waiting = 0;
        open(0);
        while (waiting > 0 && !(any && id != Integer.MAX_VALUE)) {
            int child = children[--waiting];
            if (measures[waiting] <= best) {
                if (child >= 0) {
                    open(child);
                } else {
                    search(~child);
                }
            }
        }
        return id != Integer.MAX_VALUE;
    }

    private void open(int node) {
        int base = waiting;
        if (base + WIDTH > children.length) {
            measures = Arrays.copyOf(measures, 2 * children.length);
            children = Arrays.copyOf(children, 2 * children.length);
        }
        for (int i = 0; i < WIDTH; i++) {
            float measure = measureBox(node, i);
            if (measure <= best) {
                int at = waiting++;
                for (; at > base && measures[at - 1] < measure; at--) {
                    measures[at] = measures[at - 1];
                    children[at] = children[at - 1];
                }
                measures[at] = measure;
                children[at] = integer(tree, node + CHILDREN_ROW, i);
            }
        }
    }

    private void search(int row) {
        int previous = -1;
        for (int i = 0; i < WIDTH; i++) {
            int index = integer(tree, row + IDS_ROW, i);
            if (index == previous) {
                return;
            }
            previous = index;
            float measure = measureTriangle(row, i);
            if (isBetter(measure, row, i, index)) {
                best = measure;
                leaf = row;
                lane = i;
                id = index;
            }
        }
    }
}
