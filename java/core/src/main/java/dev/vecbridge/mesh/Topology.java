package dev.vecbridge.mesh;

import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.util.Arrays;

/** What depends only on how triangles are joined. A vertex's place is the first vertex at its position. */
final class Topology {
    /** Three edges for each must fit in a Java array. */
    private static final int TRIANGLE_LIMIT = 700_000_000;

    private Topology() {}

    static boolean isCollapsed(Vec3i t, int[] places) {
        return places[t.x()] == places[t.y()] || places[t.y()] == places[t.z()] || places[t.z()] == places[t.x()];
    }

    static boolean isClosed(Vec3iArray triangles, int[] places) {
        if (triangles.size() > TRIANGLE_LIMIT) {
            throw new IllegalArgumentException(
                    "the edges of at most " + TRIANGLE_LIMIT + " triangles can be compared, not " + triangles.size());
        }
        long[] edges = new long[3 * (int) triangles.size()];
        int count = 0;
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i t = triangles.get(i);
            if (!isCollapsed(t, places)) {
                edges[count++] = edge(places[t.x()], places[t.y()]);
                edges[count++] = edge(places[t.y()], places[t.z()]);
                edges[count++] = edge(places[t.z()], places[t.x()]);
            }
        }
        Arrays.sort(edges, 0, count);
        boolean closed = count > 0 && count % 2 == 0;
        for (int i = 0; closed && i < count; i += 2) {
            closed = edges[i] == edges[i + 1] && (i == 0 || edges[i] != edges[i - 1]);
        }
        return closed;
    }

    static Vec3iArray reversed(Vec3iArray triangles, Arena arena) {
        Vec3iArray result = Vec3iArray.allocate(arena, triangles.size());
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i t = triangles.get(i);
            result.set(i, new Vec3i(t.x(), t.z(), t.y()));
        }
        return result;
    }

    private static long edge(int a, int b) {
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }
}
