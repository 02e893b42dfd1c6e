package dev.vecbridge.mesh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;

/** What a mesh has beside its arrays, which is the same in either precision. No partition is without a range. */
record Labels(Map<MeshPartition, List<TriangleRange>> partitions, Map<String, String> metadata) {
    static final Labels NONE = new Labels(Map.of(), Map.of());

    List<TriangleRange> ranges(MeshPartition key) {
        return partitions.getOrDefault(key, List.of());
    }

    Optional<TriangleRange> rangeAt(MeshPartition key, long triangle) {
        List<TriangleRange> ranges = ranges(key);
        int low = 0;
        int high = ranges.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            TriangleRange range = ranges.get(middle);
            if (triangle >= range.to()) {
                low = middle + 1;
            } else if (triangle < range.from()) {
                high = middle;
            } else {
                return Optional.of(range);
            }
        }
        return Optional.empty();
    }

    Labels withRanges(MeshPartition key, List<TriangleRange> ranges, long triangleCount) {
        List<TriangleRange> copy = List.copyOf(ranges);
        for (int i = 0; i < copy.size(); i++) {
            if (copy.get(i).to() > triangleCount) {
                throw new IndexOutOfBoundsException(copy.get(i) + " reaches past the " + triangleCount + " triangles");
            }
            if (i > 0 && copy.get(i).from() < copy.get(i - 1).to()) {
                throw new IllegalArgumentException(
                        "ranges must be in order and apart, but " + copy.get(i) + " follows " + copy.get(i - 1));
            }
        }
        Map<MeshPartition, List<TriangleRange>> more = new LinkedHashMap<>(partitions);
        more.put(Objects.requireNonNull(key, "key"), copy);
        return withPartitions(more);
    }

    Labels withMetadata(Map<String, String> entries) {
        Map<String, String> copy = new LinkedHashMap<>();
        entries.forEach((key, value) -> copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value, key)));
        return new Labels(partitions, Collections.unmodifiableMap(copy));
    }

    /**
     * Follows the removal of triangles. The function tells how many of those before an index are left, and a range that
     * loses all of its own goes too.
     */
    Labels renumber(LongUnaryOperator leftBefore) {
        UnaryOperator<TriangleRange> move = range -> new TriangleRange(
                range.name(), leftBefore.applyAsLong(range.from()), leftBefore.applyAsLong(range.to()));
        Map<MeshPartition, List<TriangleRange>> moved = new LinkedHashMap<>(partitions);
        moved.replaceAll((key, ranges) ->
                ranges.stream().map(move).filter(range -> range.size() > 0).toList());
        return withPartitions(moved);
    }

    private Labels withPartitions(Map<MeshPartition, List<TriangleRange>> others) {
        others.values().removeIf(List::isEmpty);
        return new Labels(Collections.unmodifiableMap(others), metadata);
    }
}
