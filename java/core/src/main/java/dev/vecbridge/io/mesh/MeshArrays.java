package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.mesh.MeshAttribute;
import dev.vecbridge.mesh.MeshPartition;
import dev.vecbridge.mesh.TriangleRange;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A mesh of either precision, as the writers see it. */
public record MeshArrays(
        Precision precision,
        ArrayHandle positions,
        Vec3iArray triangles,
        @Nullable ArrayHandle normals,
        @Nullable ArrayHandle textureCoordinates,
        @Nullable ArrayHandle colors,
        Map<MeshAttribute<?>, ArrayHandle> attributes,
        Function<MeshPartition, List<TriangleRange>> ranges,
        Map<String, String> metadata) {

    /** Returns a partition's ranges that have triangles, and a range of the given name for each gap. */
    List<TriangleRange> runs(MeshPartition key, String gapName) {
        List<TriangleRange> runs = new ArrayList<>();
        long end = 0;
        for (TriangleRange range : ranges.apply(key)) {
            if (range.size() > 0) {
                runs.add(new TriangleRange(gapName, end, range.from()));
                runs.add(range);
                end = range.to();
            }
        }
        runs.add(new TriangleRange(gapName, end, triangles.size()));
        runs.removeIf(run -> run.size() == 0);
        return runs;
    }

    /** Returns a number that may be written: no reader takes one that isn't finite. */
    double get(ArrayHandle array, long vertex, int field) {
        double value = precision.get(array, vertex, field);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("vertex " + vertex + " has " + value + " in its "
                    + array.getClass().getSimpleName() + ", but a mesh file holds only finite numbers");
        }
        return value;
    }

    /** Returns a triangle that may be written. The array may have changed since the mesh checked it. */
    Vec3i triangle(long index) {
        Vec3i corners = triangles.get(index);
        for (int k = 0; k < 3; k++) {
            Objects.checkIndex(corners.get(k), positions.size());
        }
        return corners;
    }

    /** Writes the first fields of an element, with a space before each. */
    void writeText(Output out, ArrayHandle array, long vertex, int fields) throws IOException {
        for (int field = 0; field < fields; field++) {
            out.text(" ").text(precision.text(get(array, vertex, field)));
        }
    }
}
