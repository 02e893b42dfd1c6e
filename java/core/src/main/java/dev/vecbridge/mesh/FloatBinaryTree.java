package dev.vecbridge.mesh;

import static dev.vecbridge.geometry.internal.Triangles3f.SLACK;
import static dev.vecbridge.kernel.bvh.FloatBvhLayout.WIDTH;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.PriorityBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * The first step of building a {@link Bvh3f}: halves a mesh's triangles again and again, down to clusters. A cluster
 * becomes one node and the fewest leaves that hold it, so the tree's size is known before any of them is split.
 */
final class FloatBinaryTree {
    /**
     * Below this depth, ranges are cut in the middle whatever their shape. That takes 21 more levels at most, and the
     * sum must be within three times the depth that a traversal allows above the clusters.
     */
    private static final int MAX_HEURISTIC_DEPTH = 56;

    /** A range of {@link #order}: a cluster, a leaf of one, or a fork of two smaller ranges. */
    static final class Part {
        final int from;
        final int to;
        private final int depth;

        @Nullable
        Part left;

        @Nullable
        Part right;

        /** It is padded for the rounding of the triangle test. */
        Bounds3f box = Bounds3f.EMPTY;

        float area;
        int height;

        private Part(int from, int to, int depth) {
            this.from = from;
            this.to = to;
            this.depth = depth;
        }

        boolean isLeaf() {
            return to - from <= WIDTH;
        }

        boolean isCluster() {
            return to - from <= WIDTH * WIDTH;
        }

        /** Returns how many leaves a cluster is split into: the fewest that hold it. */
        int leafCount() {
            return Math.max(1, Math.ceilDiv(to - from, WIDTH));
        }

        Part left() {
            return Objects.requireNonNull(left);
        }

        Part right() {
            return Objects.requireNonNull(right);
        }

        private void join() {
            box = left().box.union(right().box);
            area = box.area();
            height = Math.max(left().height, right().height) + 1;
        }
    }

    /** The triangles' indices, leaf by leaf. */
    final int[] order;

    final Part root;
    final BuildTasks tasks;

    /** Each triangle's least x, y and z, then its greatest. */
    private final float[] boxes;

    private final int[] spare;
    private Bounds3f bounds = Bounds3f.EMPTY;

    FloatBinaryTree(Point3fArray positions, Vec3iArray triangles, BuildTasks tasks) {
        order = new int[(int) triangles.size()];
        spare = new int[order.length];
        boxes = new float[6 * order.length];
        this.tasks = tasks;
        tasks.runRanges(order.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                order[i] = i;
                measure(i, positions, triangles.get(i));
            }
            include(box(from, to));
        });
        root = new Part(0, order.length, 0);
        buildFromTheTop();
    }

    /** Returns the box around the triangles, with no padding. */
    synchronized Bounds3f bounds() {
        return bounds;
    }

    private synchronized void include(Bounds3f box) {
        bounds = bounds.union(box);
    }

    /** Takes the largest part first, so that the threads finish together. No split depends on the order. */
    private void buildFromTheTop() {
        int small = Math.max(1024, order.length / (32 * tasks.threads()));
        Queue<Part> open = new PriorityBlockingQueue<>(64, Comparator.comparingInt(part -> part.from - part.to));
        Deque<Part> forks = new ConcurrentLinkedDeque<>();
        open.add(root);
        tasks.drain(open, part -> {
            if (part.to - part.from <= small) {
                build(part, splitter());
            } else {
                split(part, splitter());
                forks.push(part);
                open.add(part.left());
                open.add(part.right());
            }
        });
        forks.forEach(Part::join);
    }

    /** Splits a cluster, and returns its leaves. Different clusters can be split at once, each by its own splitter. */
    List<Part> leavesOf(Part cluster, FloatSahSplitter splitter) {
        List<Part> leaves = new ArrayList<>(WIDTH);
        addLeaves(cluster.from, cluster.to, splitter, leaves);
        return leaves;
    }

    private void addLeaves(int from, int to, FloatSahSplitter splitter, List<Part> leaves) {
        if (to - from <= WIDTH) {
            Part leaf = new Part(from, to, 0);
            leaf.box = padded(box(from, to));
            leaves.add(leaf);
        } else {
            int middle = splitter.splitIntoFewestLeaves(from, to);
            addLeaves(from, middle, splitter, leaves);
            addLeaves(middle, to, splitter, leaves);
        }
    }

    FloatSahSplitter splitter() {
        return new FloatSahSplitter(boxes, order, spare);
    }

    private void measure(int triangle, Point3fArray positions, Vec3i corners) {
        Point3f a = positions.get(corners.x());
        Point3f b = positions.get(corners.y());
        Point3f c = positions.get(corners.z());
        Point3f min = a.min(b).min(c);
        Point3f max = a.max(b).max(c);
        if (!min.isFinite() || !max.isFinite()) {
            throw new IllegalArgumentException("triangle " + triangle + " has a corner that isn't finite");
        }
        int at = 6 * triangle;
        boxes[at] = min.x();
        boxes[at + 1] = min.y();
        boxes[at + 2] = min.z();
        boxes[at + 3] = max.x();
        boxes[at + 4] = max.y();
        boxes[at + 5] = max.z();
    }

    private void build(Part part, FloatSahSplitter splitter) {
        if (part.isCluster()) {
            part.box = padded(box(part.from, part.to));
        } else {
            split(part, splitter);
            build(part.left(), splitter);
            build(part.right(), splitter);
            part.join();
        }
    }

    private static void split(Part part, FloatSahSplitter splitter) {
        int middle = part.depth < MAX_HEURISTIC_DEPTH
                ? splitter.split(part.from, part.to)
                : FloatSahSplitter.middle(part.from, part.to);
        part.left = new Part(part.from, middle, part.depth + 1);
        part.right = new Part(middle, part.to, part.depth + 1);
    }

    private static Bounds3f padded(Bounds3f box) {
        Vec3f low = box.min().toVector();
        Vec3f high = box.max().toVector();
        float size = Math.max(high.mul(SLACK).sub(low.mul(SLACK)).maxComponent(), Float.MIN_NORMAL);
        // Far from the origin, the padding would be lost to rounding without a share of the coordinates.
        Vec3f pad = low.abs().max(high.abs()).mul(Math.ulp(1f)).add(size);
        return box.isEmpty() ? box : new Bounds3f(box.min().sub(pad), box.max().add(pad));
    }

    private Bounds3f box(int from, int to) {
        float minX = Float.POSITIVE_INFINITY;
        float minY = minX;
        float minZ = minX;
        float maxX = Float.NEGATIVE_INFINITY;
        float maxY = maxX;
        float maxZ = maxX;
        for (int i = from; i < to; i++) {
            int at = 6 * order[i];
            minX = Math.min(minX, boxes[at]);
            minY = Math.min(minY, boxes[at + 1]);
            minZ = Math.min(minZ, boxes[at + 2]);
            maxX = Math.max(maxX, boxes[at + 3]);
            maxY = Math.max(maxY, boxes[at + 4]);
            maxZ = Math.max(maxZ, boxes[at + 5]);
        }
        return new Bounds3f(new Point3f(minX, minY, minZ), new Point3f(maxX, maxY, maxZ));
    }
}
