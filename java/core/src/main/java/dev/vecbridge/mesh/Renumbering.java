package dev.vecbridge.mesh;

import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** How a mesh with fewer vertices comes from another. */
final class Renumbering {
    /** The triangles that stay, and the labels that fit them. */
    record Surface(Vec3iArray triangles, Labels labels) {}

    /** The old vertex that gives each new one its position. */
    final IntArray places;

    /** The old vertex that gives each new one its attributes. */
    final IntArray vertices;

    private final int[] newNumbers;
    private final Predicate<Vec3i> isDropped;

    Renumbering(int[] places, int[] vertices, int[] newNumbers, Predicate<Vec3i> isDropped) {
        this.places = IntArray.wrap(places);
        this.vertices = IntArray.wrap(vertices);
        this.newNumbers = newNumbers;
        this.isDropped = isDropped;
    }

    /** Keeps some vertices, and the triangles that use no other. */
    static Renumbering keeping(long vertexCount, IntPredicate isKept) {
        if (vertexCount > HashChains.LIMIT) {
            throw new IllegalArgumentException(
                    "at most " + HashChains.LIMIT + " vertices can be renumbered, not " + vertexCount);
        }
        int[] kept = IntStream.range(0, (int) vertexCount).filter(isKept).toArray();
        int[] numbers = new int[(int) vertexCount];
        Arrays.fill(numbers, -1);
        for (int i = 0; i < kept.length; i++) {
            numbers[kept[i]] = i;
        }
        return new Renumbering(kept, kept, numbers, t -> (numbers[t.x()] | numbers[t.y()] | numbers[t.z()]) < 0);
    }

    Surface apply(Vec3iArray triangles, Labels labels, Arena arena) {
        Vec3iArray result = Vec3iArray.allocate(arena, triangles.size());
        LongStream.Builder dropped = LongStream.builder();
        boolean hasRanges = !labels.partitions().isEmpty();
        long count = 0;
        for (long i = 0; i < triangles.size(); i++) {
            Vec3i t = triangles.get(i);
            if (!isDropped.test(t)) {
                result.set(count++, new Vec3i(newNumbers[t.x()], newNumbers[t.y()], newNumbers[t.z()]));
            } else if (hasRanges) {
                dropped.add(i);
            }
        }
        long[] gone = dropped.build().toArray();
        return new Surface(result.slice(0, count), labels.renumber(index -> {
            int found = Arrays.binarySearch(gone, index);
            return index - (found < 0 ? ~found : found);
        }));
    }
}
