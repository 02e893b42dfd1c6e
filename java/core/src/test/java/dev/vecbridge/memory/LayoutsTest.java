package dev.vecbridge.memory;

import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.math.Mat3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What an OpenGL driver can't tell. The comparison with one is among the integration tests. */
class LayoutsTest {
    private final Arena arena = Arena.ofAuto();

    @Test
    void paddingStaysAsItWas() {
        BlockLayout.Builder builder = BlockLayout.std140();
        var one = builder.add(FieldType.MAT3F);
        var many = builder.add(FieldType.MAT3F, 2);
        var vectors = builder.add(FieldType.VEC3F, 2);
        float[] data = new float[44];
        Arrays.fill(data, -1);
        Block block = builder.build().wrap(MemorySegment.ofArray(data));
        Mat3f m = Mat3f.fromArray(FloatHandlesTest.counting(9));
        block.at(one).set(m);
        Mat3fArray.copyOf(arena, m, m).copy(block.at(many));
        Vec3fArray.copyOf(arena, m.column(0), m.column(1)).copy(block.at(vectors));
        for (int i = 0; i < data.length; i++) {
            assertEquals(i % 4 == 3 ? -1 : i / 4 % 3 * 3 + i % 4 + 1, data[i]);
        }
        assertEquals(m, block.at(many).slice(1, 2).copy(arena).at(0).get());
    }

    @Test
    void aKeyOpensOnlyItsOwnLayout() {
        var field = BlockLayout.std430().add(FieldType.FLOAT);
        BlockLayout.Builder other = BlockLayout.std430();
        other.add(FieldType.INT);
        assertRefused("another layout", () -> other.build().allocate(arena).at(field));
        assertThrows(IllegalStateException.class, () -> other.add(FieldType.INT));
        assertRefused("std140 or std430", () -> BlockLayout.std140().add(other.build()));
        var attribute = VertexLayout.builder().add(FieldType.FLOAT);
        VertexLayout.Builder vertex = VertexLayout.builder();
        vertex.add(FieldType.INT);
        assertRefused("another layout", () -> vertex.build().allocate(arena, 1).at(attribute));
    }

    @Test
    void impossibleLayoutsAreRefused() {
        assertRefused("at most", () -> BlockLayout.std140().add(FieldType.MAT4D, Integer.MAX_VALUE));
        assertRefused("not 0", () -> BlockLayout.std140().add(FieldType.INT, 0));
        assertRefused("3 components, not 2", () -> VertexLayout.builder().add(PackedFormat.OCTAHEDRAL8, 2));
        assertRefused(
                "3 and 2",
                () -> Vec2fArray.allocate(arena, 1).pack(PackedArray.allocate(arena, PackedFormat.HALF, 3, 1)));
        assertThrows(IllegalStateException.class, BlockLayout.std140()::build);
    }

    @Test
    void verticesAreAlignedAndKeepTheirAttributesTogether() {
        VertexLayout.Builder builder = VertexLayout.builder();
        var colour = builder.add(PackedFormat.UNORM8, 3);
        var position = builder.add(FieldType.POINT2D);
        var id = builder.add(FieldType.INT);
        VertexLayout layout = builder.build();
        assertEquals(
                List.of(0, 8, 24, 32),
                List.of(colour.offsetBytes(), position.offsetBytes(), id.offsetBytes(), layout.strideBytes()));
        Vertices vertices = layout.allocate(arena, 3);
        vertices.at(id).set(2, 7);
        assertEquals(
                7, vertices.gather(IntArray.wrap(new int[] {2}), arena).at(id).get(0));
        assertEquals(0, vertices.slice(3, 3).at(position).size());
    }
}
