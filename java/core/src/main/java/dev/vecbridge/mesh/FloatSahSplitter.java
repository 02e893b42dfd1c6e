package dev.vecbridge.mesh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.WIDTH;

/**
 * Splits a range of triangles where the surface area heuristic, taken over bins, expects the fewest tests for a ray
 * (Wald, "On fast Construction of SAH-based Bounding Volume Hierarchies", 2007). A large range is judged by a sample.
 */
final class FloatSahSplitter {
    private static final int MAX_BINS = 16;

    private final float[] boxes;
    private final int[] order;
    private final int[] spare;
    private final float[] bins = new float[6 * MAX_BINS];
    private final int[] counts = new int[MAX_BINS];
    private final double[] costs = new double[MAX_BINS];

    private final int[] leavesFrom = new int[MAX_BINS];

    private int maxLeaves;
    private int widestAxis;
    private double bestCost;
    private int bestAxis;
    private float bestPlane;

    /**
     * Takes each triangle's box, as its least x, y and z and then its greatest, the indices to rearrange, and as much
     * spare room. Splitters that work on different ranges can share all three.
     */
    FloatSahSplitter(float[] boxes, int[] order, int[] spare) {
        this.boxes = boxes;
        this.order = order;
        this.spare = spare;
    }

    /** Returns the place near the middle of a range that has whole leaves before it. */
    static int middle(int from, int to) {
        return from + Math.ceilDiv(to - from, 2 * WIDTH) * WIDTH;
    }

    /** Rearranges a range of more than a leaf into two that aren't empty, and returns where the second starts. */
    int split(int from, int to) {
        int second = splitByPlane(from, to, Integer.MAX_VALUE);
        return second == from || second == to ? middle(from, to) : second;
    }

    /** As {@link #split}, for a short range. The two need no more leaves than the whole. */
    int splitIntoFewestLeaves(int from, int to) {
        int leaves = Math.ceilDiv(to - from, WIDTH);
        int second = splitByPlane(from, to, leaves);
        // Rounding may put a triangle on the other side of the plane than its bin, so the leaves are counted again.
        if (second > from
                && second < to
                && Math.ceilDiv(second - from, WIDTH) + Math.ceilDiv(to - second, WIDTH) <= leaves) {
            return second;
        }
        sort(from, to, widestAxis);
        return middle(from, to);
    }

    /** One of the two is empty if no plane will do. */
    private int splitByPlane(int from, int to, int leaves) {
        maxLeaves = leaves;
        int count = to - from;
        int step = Math.max(1, count / (32 + count / 32));
        bestCost = Double.POSITIVE_INFINITY;
        tryAxes(from, to, step);
        if (bestCost == Double.POSITIVE_INFINITY && step > 1) {
            tryAxes(from, to, 1);
        }
        return bestCost == Double.POSITIVE_INFINITY ? from : partition(from, to);
    }

    private void tryAxes(int from, int to, int step) {
        int binCount = Math.min(MAX_BINS, 4 + (to - from) / 8);
        float widest = -1;
        for (int axis = 0; axis < 3; axis++) {
            float low = Float.POSITIVE_INFINITY;
            float high = Float.NEGATIVE_INFINITY;
            for (int i = from; i < to; i += step) {
                float center = center(order[i], axis);
                low = Math.min(low, center);
                high = Math.max(high, center);
            }
            if (high - low > widest) {
                widest = high - low;
                widestAxis = axis;
            }
            if (low < high) {
                float width = (high - low) / binCount;
                fillBins(from, to, step, axis, low, 1 / width, binCount);
                sweep(binCount, step, -1);
                int bin = sweep(binCount, step, 1);
                if (bin > 0) {
                    bestAxis = axis;
                    bestPlane = Math.max(low + bin * width, Math.nextUp(low));
                }
            }
        }
    }

    /** Returns half of the center, so that differences of it can't overflow. */
    private float center(int triangle, int axis) {
        return boxes[6 * triangle + axis] * 0.25f + boxes[6 * triangle + axis + 3] * 0.25f;
    }

    private void fillBins(int from, int to, int step, int axis, float low, float scale, int binCount) {
        for (int bin = 0; bin < binCount; bin++) {
            counts[bin] = 0;
            for (int k = 0; k < 3; k++) {
                bins[6 * bin + k] = Float.POSITIVE_INFINITY;
                bins[6 * bin + k + 3] = Float.NEGATIVE_INFINITY;
            }
        }
        for (int i = from; i < to; i += step) {
            int box = 6 * order[i];
            int bin = Math.min((int) ((center(order[i], axis) - low) * scale), binCount - 1);
            counts[bin]++;
            for (int k = 0; k < 3; k++) {
                bins[6 * bin + k] = Math.min(bins[6 * bin + k], boxes[box + k]);
                bins[6 * bin + k + 3] = Math.max(bins[6 * bin + k + 3], boxes[box + k + 3]);
            }
        }
    }

    /**
     * Gathers bins from one end. Downward, it notes the cost of the bins from each one on. Upward, it adds that of the
     * bins before, and returns the first bin after a plane that is the best so far, or 0.
     */
    private int sweep(int binCount, int step, int direction) {
        float minX = Float.POSITIVE_INFINITY;
        float minY = minX;
        float minZ = minX;
        float maxX = Float.NEGATIVE_INFINITY;
        float maxY = maxX;
        float maxZ = maxX;
        int count = 0;
        int best = 0;
        for (int i = 1, bin = direction > 0 ? 0 : binCount - 1; i < binCount; i++, bin += direction) {
            minX = Math.min(minX, bins[6 * bin]);
            minY = Math.min(minY, bins[6 * bin + 1]);
            minZ = Math.min(minZ, bins[6 * bin + 2]);
            maxX = Math.max(maxX, bins[6 * bin + 3]);
            maxY = Math.max(maxY, bins[6 * bin + 4]);
            maxZ = Math.max(maxZ, bins[6 * bin + 5]);
            count += counts[bin] * step;
            double x = span(minX, maxX);
            double y = span(minY, maxY);
            double z = span(minZ, maxZ);
            // A leaf takes the same time however full it is.
            int leaves = (count + WIDTH - 1) / WIDTH;
            double cost = (x * y + y * z + z * x) * leaves;
            if (direction < 0) {
                costs[bin] = cost;
                leavesFrom[bin] = leaves;
            } else if (cost + costs[bin + 1] < bestCost && leaves + leavesFrom[bin + 1] <= maxLeaves) {
                bestCost = cost + costs[bin + 1];
                best = bin + 1;
            }
        }
        return best;
    }

    private static double span(double from, double to) {
        return to - from;
    }

    private void sort(int from, int to, int axis) {
        for (int i = from + 1; i < to; i++) {
            int triangle = order[i];
            float center = center(triangle, axis);
            int at = i;
            for (; at > from && center(order[at - 1], axis) > center; at--) {
                order[at] = order[at - 1];
            }
            order[at] = triangle;
        }
    }

    /** Has no branch that depends on the data. It keeps the order, so that the boxes are read from front to back. */
    private int partition(int from, int to) {
        int axis = bestAxis;
        float plane = bestPlane;
        int left = from;
        int right = from;
        for (int i = from; i < to; i++) {
            int triangle = order[i];
            int below = (int) (Double.doubleToRawLongBits(center(triangle, axis) - plane) >>> 63);
            order[left] = triangle;
            spare[right] = triangle;
            left += below;
            right += 1 - below;
        }
        System.arraycopy(spare, from, order, left, right - from);
        return left;
    }
}
