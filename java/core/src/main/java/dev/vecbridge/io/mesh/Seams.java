package dev.vecbridge.io.mesh;

import dev.vecbridge.io.FileFormatException;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.mesh.MeshAttribute;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives a mesh one index for each vertex where the file has one for each attribute. The file's vertices keep their
 * numbers. Where corners disagree about a vertex's attributes, copies of it follow them.
 */
final class Seams {
    private final Polygons polygons;
    private final Channel[] perCorner;

    /** The vertex of each corner, and the corner that gives each vertex its attributes. Empty if none does. */
    private final int[] vertexOfCorner;

    private final IntList cornerOfVertex;

    /** The copies, hashed with open addressing. No copy has the number 0. */
    private int[] copies = new int[0];

    Seams(Polygons polygons) throws FileFormatException {
        this.polygons = polygons;
        perCorner = Stream.of(polygons.normals, polygons.textureCoordinates, polygons.colors)
                .filter(channel -> channel.isPerCorner(polygons.vertexCount()))
                .toArray(Channel[]::new);
        vertexOfCorner = new int[perCorner.length == 0 ? 0 : polygons.cornerCount()];
        cornerOfVertex = new IntList(polygons.file());
        cornerOfVertex.reserve(perCorner.length == 0 ? 0 : polygons.vertexCount());
        while (perCorner.length > 0 && cornerOfVertex.size() < polygons.vertexCount()) {
            cornerOfVertex.add(Channel.NONE);
        }
        for (int corner = 0; corner < vertexOfCorner.length; corner++) {
            int vertex = polygons.vertexOf(corner);
            int first = cornerOfVertex.get(vertex);
            if (first == Channel.NONE) {
                cornerOfVertex.array()[vertex] = corner;
            }
            vertexOfCorner[corner] = first == Channel.NONE || agree(first, corner) ? vertex : copyFor(corner);
        }
    }

    int vertexCount() {
        return Math.max(polygons.vertexCount(), cornerOfVertex.size());
    }

    int vertexOf(int corner) {
        return perCorner.length == 0 ? polygons.vertexOf(corner) : vertexOfCorner[corner];
    }

    /** Returns the file's vertex that one of the mesh's comes from. */
    int original(int vertex) {
        return vertex < polygons.vertexCount() ? vertex : polygons.vertexOf(cornerOfVertex.get(vertex));
    }

    boolean has(Channel channel) {
        return channel.isPerVertex(polygons.vertexCount()) || channel.isPerCorner(polygons.vertexCount());
    }

    /** Writes a channel's value for each vertex, with a stand-in for each number that is missing or not finite. */
    <A extends ArrayHandle> A fill(A dest, Channel channel, Precision precision, double standIn) {
        boolean perVertex = channel.isPerVertex(polygons.vertexCount());
        for (int vertex = 0; vertex < dest.size(); vertex++) {
            int entry = perVertex ? original(vertex) : channel.entryOf(cornerOfVertex.get(vertex));
            for (int field = 0; field < channel.width(); field++) {
                double value = channel.value(entry, field);
                precision.set(dest, vertex, field, precision.holds(value) ? value : standIn);
            }
        }
        return dest;
    }

    /** Returns the further attributes, with a value for each of the mesh's vertices. */
    Map<MeshAttribute<?>, ArrayHandle> attributes(Arena arena) {
        Map<MeshAttribute<?>, ArrayHandle> all = new LinkedHashMap<>(polygons.attributes);
        int[] originals = new int[all.isEmpty() ? 0 : vertexCount()];
        Arrays.setAll(originals, this::original);
        all.replaceAll((key, values) -> values.gather(IntArray.wrap(originals), arena));
        return all;
    }

    private int copyFor(int corner) throws FileFormatException {
        if (copies.length == 0) {
            copies = new int[2 * polygons.cornerCount()];
        }
        int slot = (int) (((hash(corner) >>> 32) * copies.length) >>> 32);
        while (copies[slot] != 0 && !agree(cornerOfVertex.get(copies[slot]), corner)) {
            slot = slot + 1 == copies.length ? 0 : slot + 1;
        }
        if (copies[slot] == 0) {
            copies[slot] = cornerOfVertex.size();
            cornerOfVertex.add(corner);
        }
        return copies[slot];
    }

    private long hash(int corner) {
        long hash = polygons.vertexOf(corner);
        for (Channel channel : perCorner) {
            for (int field = 0; field < channel.width(); field++) {
                long bits = Double.doubleToLongBits(channel.value(channel.entryOf(corner), field) + 0.0);
                hash = (Long.rotateLeft(hash, 31) + bits + (bits >>> 32)) * 0x9e3779b97f4a7c15L;
            }
        }
        return hash;
    }

    private boolean agree(int a, int b) {
        boolean same = polygons.vertexOf(a) == polygons.vertexOf(b);
        for (Channel channel : perCorner) {
            int first = channel.entryOf(a);
            int second = channel.entryOf(b);
            for (int field = 0; same && first != second && field < channel.width(); field++) {
                same = Double.compare(channel.value(first, field) + 0.0, channel.value(second, field) + 0.0) == 0;
            }
        }
        return same;
    }
}
