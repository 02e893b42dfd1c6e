package dev.vecbridge.mesh;

import static dev.vecbridge.kernel.bvh.FloatBvhLayout.*;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.kernel.dispatch.Workers;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.FloatBinaryTree.Part;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The second step of building a {@link Bvh3f}: gathers a binary tree into wide nodes, and lays them out in memory. */
final class FloatBvhWriter {
    private static final int NODES_OF_A_TASK = 32;
    private final Point3fArray positions;
    private final Vec3iArray triangles;
    private final FloatBinaryTree binary;

    /** A node comes before all those under it. */
    private final List<Node> nodes = new ArrayList<>();

    private int leafCount;
    /** It has no bytes until it is allocated. */
    private volatile MemorySegment memory = MemorySegment.NULL;

    /**
     * Each child has a link: its index among the nodes, or the complement of that among the leaves. A cluster's node
     * gets its children last.
     */
    private static final class Node {
        final Part[] children = new Part[WIDTH];
        final int[] links = new int[WIDTH];
        final Part top;
        final int firstLeaf;
        int count;

        Node(Part top, int firstLeaf) {
            this.top = top;
            this.firstLeaf = firstLeaf;
        }
    }

    FloatBvhWriter(Point3fArray positions, Vec3iArray triangles, FloatBinaryTree binary) {
        this.positions = positions;
        this.triangles = triangles;
        this.binary = binary;
        gather(binary.root, MAX_DEPTH - 1);
    }

    /** Returns the tree, read-only. */
    MemorySegment write(Arena arena) {
        Queue<Integer> unwritten = new ConcurrentLinkedQueue<>();
        // An arena zeroes on one thread, and fresh pages make that up to a fifth of the build, so the others go ahead.
        binary.tasks.runBeside(() -> allocate(arena), Math.ceilDiv(nodes.size(), NODES_OF_A_TASK), task -> {
            splitClusters(task);
            if (memory.byteSize() > 0 && memory.isAccessibleBy(Thread.currentThread())) {
                writeNodes(task);
            } else {
                unwritten.add(task);
            }
        });
        List<Integer> rest = List.copyOf(unwritten);
        (Workers.canShare(memory) ? binary.tasks : new BuildTasks(1)).run(rest.size(), i -> writeNodes(rest.get(i)));
        return memory.asReadOnly();
    }

    private void allocate(Arena arena) {
        memory = FloatArray.allocate(arena, (long) leafRow(leafCount) * WIDTH).segment();
    }

    private List<Node> nodesOf(int task) {
        return nodes.subList(task * NODES_OF_A_TASK, Math.min(nodes.size(), (task + 1) * NODES_OF_A_TASK));
    }

    private void splitClusters(int task) {
        FloatSahSplitter splitter = binary.splitter();
        for (Node node : nodesOf(task)) {
            if (node.top.isCluster()) {
                for (Part leaf : binary.leavesOf(node.top, splitter)) {
                    node.links[node.count] = ~(node.firstLeaf + node.count);
                    node.children[node.count++] = leaf;
                }
            }
        }
    }

    private void writeNodes(int task) {
        int row = task * NODES_OF_A_TASK * NODE_ROWS;
        for (Node node : nodesOf(task)) {
            writeNode(memory, row, node);
            row += NODE_ROWS;
        }
    }

    private int gather(Part top, int levelsLeft) {
        int index = nodes.size();
        Node node = new Node(top, leafCount);
        nodes.add(node);
        if (top.isCluster()) {
            leafCount += top.leafCount();
            return index;
        }
        node.children[node.count++] = top;
        while (node.count < WIDTH) {
            int next = nextToOpen(node, 3 * (levelsLeft - 1));
            Part fork = node.children[next];
            if (fork.isCluster()) {
                break;
            }
            node.children[next] = fork.left();
            node.children[node.count++] = fork.right();
        }
        for (int i = 0; i < node.count; i++) {
            node.links[i] = node.children[i].isLeaf() ? ~leafCount++ : gather(node.children[i], levelsLeft - 1);
        }
        return index;
    }

    /**
     * Picks the fork that most rays meet. But one that is too high for the levels below goes first: a node has room for
     * three levels of forks, so that always suffices.
     */
    private static int nextToOpen(Node node, int maxHeight) {
        int next = 0;
        float largest = -1;
        for (int i = 0; i < node.count; i++) {
            Part child = node.children[i];
            if (child.height > maxHeight) {
                return i;
            }
            if (!child.isCluster() && !(child.area <= largest)) {
                largest = child.area;
                next = i;
            }
        }
        return next;
    }

    private void writeNode(MemorySegment tree, int row, Node node) {
        for (int lane = 0; lane < WIDTH; lane++) {
            Bounds3f box = lane < node.count ? node.children[lane].box : Bounds3f.EMPTY;
            int link = lane < node.count ? node.links[lane] : ~0;
            writePoint(tree, row, 2, lane, box.min());
            writePoint(tree, row + 1, 2, lane, box.max());
            setInteger(tree, row + CHILDREN_ROW, lane, link < 0 ? ~leafRow(~link) : link * NODE_ROWS);
            if (lane < node.count && link < 0) {
                writeLeaf(tree, leafRow(~link), node.children[lane]);
            }
        }
    }

    /** An empty mesh's one leaf stays zero, and its box is empty. */
    private void writeLeaf(MemorySegment tree, int row, Part leaf) {
        for (int lane = 0; lane < WIDTH && leaf.from < leaf.to; lane++) {
            int triangle = binary.order[Math.min(leaf.from + lane, leaf.to - 1)];
            Vec3i corners = triangles.get(triangle);
            writePoint(tree, row, 1, lane, positions.get(corners.x()));
            writePoint(tree, row + 3, 1, lane, positions.get(corners.y()));
            writePoint(tree, row + 6, 1, lane, positions.get(corners.z()));
            setInteger(tree, row + IDS_ROW, lane, triangle);
        }
    }

    private int leafRow(int leaf) {
        return nodes.size() * NODE_ROWS + leaf * LEAF_ROWS;
    }

    private static void writePoint(MemorySegment tree, int row, int step, int lane, Point3f p) {
        setReal(tree, row, lane, p.x());
        setReal(tree, row + step, lane, p.y());
        setReal(tree, row + 2 * step, lane, p.z());
    }
}
