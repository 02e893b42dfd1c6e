package dev.vecbridge.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Triangle3fArray;
import dev.vecbridge.memory.Vec3iArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Intersections3fTest {
    @ParameterizedTest
    @CsvSource({"3, 9, 3", "3, 10, 3", "4, 9, 3", "3, 9, -1", "3, 10, -1", "4, 9, -1"})
    void anEditedIndexIsRefusedBeforeAnyTriangleIsWritten(int indexStride, int destStride, int bad) {
        int[] indices = {0, 1, 2, 0, 1, 2, 0};
        Mesh3f mesh = Mesh3f.of(
                Point3fArray.wrap(new float[] {1, 2, 3, 4, 5, 6, 7, 8, 9}),
                Vec3iArray.wrap(indices, 0, (long) indexStride * Integer.BYTES, 2));
        indices[indexStride + 2] = bad;
        float[] memory = new float[20];
        Triangle3fArray dest = Triangle3fArray.wrap(memory, 0, (long) destStride * Float.BYTES, 2);
        assertThrows(IndexOutOfBoundsException.class, () -> Intersections3f.triangles(mesh, dest));
        assertArrayEquals(new float[20], memory);
    }
}
