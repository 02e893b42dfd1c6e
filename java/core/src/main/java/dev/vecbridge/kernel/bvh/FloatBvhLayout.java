package dev.vecbridge.kernel.bvh;

import static java.lang.foreign.ValueLayout.JAVA_FLOAT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Point3f;
import java.lang.foreign.MemorySegment;

/**
 * How a tree lies in memory: as rows of eight {@code float}s, with one lane for each child or triangle. The nodes come
 * first, from the root on, and at least one leaf follows them.
 *
 * <p>A node's rows are the least and the greatest x, y and z of its children's boxes, then the children as
 * {@code int}s: a node's first row, or the complement of a leaf's. A spare lane has an empty box, and names any leaf.
 *
 * <p>A leaf's rows are the x, y and z of the three corners, then the triangles' indices as {@code int}s. Spare lanes
 * repeat the last triangle.
 */
public final class FloatBvhLayout {
    /** The most children of a node, and triangles of a leaf. */
    public static final int WIDTH = 8;

    /** The most nodes on the way from the root to a leaf. It bounds the stack of a traversal. */
    public static final int MAX_DEPTH = 28;

    public static final int ROW_BYTES = WIDTH * Float.BYTES;

    /** One row more than is used, so that all nodes and leaves start on a cache line. */
    public static final int NODE_ROWS = 8;

    public static final int LEAF_ROWS = 10;
    public static final int CHILDREN_ROW = 6;
    public static final int IDS_ROW = 9;

    private FloatBvhLayout() {}

    /** Returns one lane of a row of coordinates. */
    public static float real(MemorySegment tree, int row, int lane) {
        return tree.get(JAVA_FLOAT_UNALIGNED, (long) row * ROW_BYTES + (long) lane * Float.BYTES);
    }

    /** Returns one lane of a row of children or indices. */
    public static int integer(MemorySegment tree, int row, int lane) {
        return tree.get(JAVA_INT_UNALIGNED, (long) row * ROW_BYTES + (long) lane * Integer.BYTES);
    }

    /** Writes one lane of a row of coordinates. */
    public static void setReal(MemorySegment tree, int row, int lane, float value) {
        tree.set(JAVA_FLOAT_UNALIGNED, (long) row * ROW_BYTES + (long) lane * Float.BYTES, value);
    }

    /** Writes one lane of a row of children or indices. */
    public static void setInteger(MemorySegment tree, int row, int lane, int value) {
        tree.set(JAVA_INT_UNALIGNED, (long) row * ROW_BYTES + (long) lane * Integer.BYTES, value);
    }

    /** Returns the point whose coordinates are in three rows, so many apart. */
    public static Point3f point(MemorySegment tree, int row, int step, int lane) {
        return new Point3f(real(tree, row, lane), real(tree, row + step, lane), real(tree, row + 2 * step, lane));
    }

    /** Returns one triangle of a leaf. */
    public static Triangle3f triangle(MemorySegment tree, int leaf, int lane) {
        return new Triangle3f(
                point(tree, leaf, 1, lane), point(tree, leaf + 3, 1, lane), point(tree, leaf + 6, 1, lane));
    }
}
