package dev.vecbridge.io.mesh;

import dev.vecbridge.mesh.TriangleRange;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ranges of one partition, as a file gives them: each lasts until the next begins. Empty ones are left out. */
final class RangeList {
    private final List<TriangleRange> ranges = new ArrayList<>();
    private @Nullable String name;
    private long from;

    /** Begins a range at a triangle, or a gap if there is no name. */
    void begin(@Nullable String next, long triangle) {
        if (name != null && from < triangle) {
            ranges.add(new TriangleRange(name, from, triangle));
        }
        name = next;
        from = triangle;
    }

    boolean isIn(String other) {
        return other.equals(name);
    }

    List<TriangleRange> finish(long triangleCount) {
        begin(null, triangleCount);
        return ranges;
    }
}
