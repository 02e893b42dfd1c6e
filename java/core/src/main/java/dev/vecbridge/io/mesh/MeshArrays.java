package dev.vecbridge.io.mesh;

import dev.vecbridge.io.text.Output;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.ArrayHandle;
import dev.vecbridge.memory.Vec3iArray;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A mesh of either precision, as the writers see it. */
public record MeshArrays(
        Precision precision,
        ArrayHandle positions,
        Vec3iArray triangles,
        @Nullable ArrayHandle normals,
        @Nullable ArrayHandle textureCoordinates,
        @Nullable ArrayHandle colors) {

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
