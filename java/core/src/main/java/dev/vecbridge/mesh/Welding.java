package dev.vecbridge.mesh;

import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/** Numbers the vertices that remain when those with the same place and attributes become one. */
final class Welding {
    private final int[] places;
    private final ArrayHandle[] attributes;
    private final int[] newNumbers;
    private final int[] kept;

    Welding(int[] places, Collection<ArrayHandle> attributes) {
        this.places = places;
        this.attributes = attributes.toArray(ArrayHandle[]::new);
        newNumbers = new int[places.length];
        HashChains seen = new HashChains(places.length);
        IntStream.Builder firsts = IntStream.builder();
        int count = 0;
        for (int vertex = 0; vertex < places.length; vertex++) {
            long hash = hash(vertex);
            int twin = seen.first(hash);
            while (twin != HashChains.END && !same(twin, vertex)) {
                twin = seen.next(twin);
            }
            if (twin == HashChains.END) {
                seen.add(hash, vertex);
                firsts.add(vertex);
                newNumbers[vertex] = count++;
            } else {
                newNumbers[vertex] = newNumbers[twin];
            }
        }
        kept = firsts.build().toArray();
    }

    /** The old vertex that gives each new one its attributes. */
    IntArray keptVertices() {
        return IntArray.wrap(kept);
    }

    /** The old vertex that gives each new one its position. */
    IntArray keptPlaces() {
        return IntArray.wrap(Arrays.stream(kept).map(vertex -> places[vertex]).toArray());
    }

    Vec3iArray renumber(Vec3iArray triangles, Arena arena) {
        Vec3iArray result = Vec3iArray.allocate(arena, triangles.size());
        long count = 0;
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i t = triangles.get(i);
            if (!Topology.isCollapsed(t, places)) {
                result.set(count++, new Vec3i(newNumbers[t.x()], newNumbers[t.y()], newNumbers[t.z()]));
            }
        }
        return result.slice(0, count);
    }

    private long hash(int vertex) {
        long hash = HashChains.mix(0, places[vertex]);
        for (ArrayHandle values : attributes) {
            for (int at = 0; at < values.elementBytes(); at++) {
                hash = HashChains.mix(
                        hash, values.segment().get(ValueLayout.JAVA_BYTE, vertex * values.strideBytes() + at));
            }
        }
        return hash;
    }

    private boolean same(int a, int b) {
        boolean same = places[a] == places[b];
        for (ArrayHandle values : attributes) {
            long from = a * values.strideBytes();
            long to = b * values.strideBytes();
            int bytes = values.elementBytes();
            same = same
                    && MemorySegment.mismatch(values.segment(), from, from + bytes, values.segment(), to, to + bytes)
                            < 0;
        }
        return same;
    }
}
