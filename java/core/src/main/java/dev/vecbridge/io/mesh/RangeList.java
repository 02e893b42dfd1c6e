package dev.vecbridge.io.mesh;

import dev.vecbridge.mesh.MeshPartition;
import dev.vecbridge.mesh.TriangleRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ranges of one partition, as a file gives them: each lasts until the next begins. Empty ones are left out. */
final class RangeList {
    private final List<TriangleRange> ranges = new ArrayList<>();
    private final boolean joinsNamesakes;
    private @Nullable String name;
    private long from;

    /** Some exporters repeat the group and the material before every face. Two objects of one name are still two. */
    RangeList(MeshPartition key) {
        joinsNamesakes = !key.equals(MeshPartition.OBJECTS);
    }

    /** Begins a range at a triangle, or a gap if there is no name. */
    void begin(@Nullable String next, long triangle) {
        if (name != null && from < triangle) {
            boolean joins = joinsNamesakes
                    && !ranges.isEmpty()
                    && ranges.getLast().to() == from
                    && ranges.getLast().name().equals(name);
            ranges.add(new TriangleRange(name, joins ? ranges.removeLast().from() : from, triangle));
        }
        name = next;
        from = triangle;
    }

    List<TriangleRange> finish(long triangleCount) {
        begin(null, triangleCount);
        return ranges;
    }
}
