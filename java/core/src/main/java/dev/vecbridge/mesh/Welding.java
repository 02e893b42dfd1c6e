package dev.vecbridge.mesh;

import dev.vecbridge.memory.ArrayHandle;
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

    /** It drops the triangles that are left with two corners at one place. */
    Renumbering renumbering() {
        int[] keptPlaces = Arrays.stream(kept).map(vertex -> places[vertex]).toArray();
        return new Renumbering(keptPlaces, kept, newNumbers, t -> Topology.isCollapsed(t, places));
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
