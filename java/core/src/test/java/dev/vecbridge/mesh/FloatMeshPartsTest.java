package dev.vecbridge.mesh;

import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.mesh.MeshPartition.GROUPS;
import static dev.vecbridge.mesh.MeshPartition.MATERIALS;
import static dev.vecbridge.mesh.MeshPartition.OBJECTS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec3i;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.LongArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.Vec3iArray;
import dev.vecbridge.memory.Vec4fArray;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Ranges, metadata and further attributes, through each operation of a mesh. */
class FloatMeshPartsTest {
    private static final MeshAttribute<LongArray> IDS = new MeshAttribute<>("ids", LongArray.class);
    private static final Mat4f MIRROR = Mat4f.scaling(new Vec3f(-1, 1, 1));
    private static final List<TriangleRange> PAINTS = List.of(range("a", 0, 1), range("b", 1, 2), range("a", 3, 5));

    private static TriangleRange range(String name, long from, long to) {
        return new TriangleRange(name, from, to);
    }

    /** Vertices 0 and 1 are in one place, so triangles 1 and 3 are collapsed. Only triangle 2 has vertex 3. */
    private static Mesh3f mesh() {
        return Mesh3f.of(
                        Point3fArray.wrap(new float[] {0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0}),
                        Vec3iArray.wrap(new int[] {0, 2, 4, 0, 1, 2, 2, 3, 4, 1, 0, 4, 4, 2, 1}))
                .withRanges(MATERIALS, PAINTS)
                .withMetadata(Map.of("by", "me"))
                .with(IDS, LongArray.wrap(new long[] {7, 7, 8, 9, Long.MAX_VALUE}));
    }

    private static List<Long> ids(Mesh3f mesh) {
        return mesh.attribute(IDS).orElseThrow().stream().boxed().toList();
    }

    @Test
    void whatKeepsTheTrianglesKeepsTheirRanges() {
        Mesh3f mesh = mesh();
        for (Mesh3f other : List.of(
                mesh.transform(MIRROR),
                mesh.withSmoothNormals().without(Mesh3f.NORMALS),
                mesh.withPositions(mesh.positions()),
                mesh.withoutNonFinite(),
                mesh.copy(Arena.ofAuto()),
                mesh.slice(0, 5))) {
            assertEquals(PAINTS, other.ranges(MATERIALS));
            assertEquals(Map.of("by", "me"), other.metadata());
            assertEquals(ids(mesh), ids(other));
        }
    }

    @Test
    void whatDropsTrianglesMovesTheRanges() {
        Mesh3f welded = mesh().withRanges(GROUPS, List.of(range("flat", 3, 4))).weld();
        assertEquals(List.of(range("a", 0, 1), range("a", 2, 3)), welded.ranges(MATERIALS));
        assertEquals(Set.of(MATERIALS), welded.partitions());
        assertEquals(List.of(7L, 8L, 9L, Long.MAX_VALUE), ids(welded));
        assertEquals(Map.of("by", "me"), welded.metadata());

        Mesh3f part = mesh().slice(1, 4);
        assertEquals(List.of(range("b", 0, 1), range("a", 2, 3)), part.ranges(MATERIALS));
        assertEquals(mesh().triangle(3), part.triangle(2));
    }

    @Test
    void aVertexThatIsNotFiniteGoesWithItsTriangles() {
        for (float bad : new float[] {Float.NaN, Float.NEGATIVE_INFINITY}) {
            Mesh3f mesh = mesh();
            mesh.positions().set(3, new Point3f(1, bad, 0));
            Mesh3f finite = mesh.withoutNonFinite();
            assertEquals(List.of(7L, 7L, 8L, Long.MAX_VALUE), ids(finite));
            assertEquals(
                    List.of(new Vec3i(0, 2, 3), new Vec3i(0, 1, 2), new Vec3i(1, 0, 3), new Vec3i(3, 2, 1)),
                    finite.triangles().stream().toList());
            assertEquals(List.of(range("a", 0, 1), range("b", 1, 2), range("a", 2, 4)), finite.ranges(MATERIALS));
        }
    }

    @Test
    void findsTheRangeOfATriangle() {
        assertEquals(
                List.of("a", "b", "none", "a", "a"),
                LongStream.range(0, 5)
                        .mapToObj(i -> mesh().rangeAt(MATERIALS, i)
                                .map(TriangleRange::name)
                                .orElse("none"))
                        .toList());
        assertEquals(List.of(), mesh().ranges(OBJECTS));
        assertThrows(IndexOutOfBoundsException.class, () -> mesh().rangeAt(MATERIALS, -1));
    }

    @Test
    void rangesMustFitAndLieApart() {
        assertRefused("in order", () -> mesh().withRanges(GROUPS, List.of(range("a", 0, 2), range("b", 1, 3))));
        assertRefused("3 and 2", () -> range("a", 3, 2));
        assertThrows(IndexOutOfBoundsException.class, () -> mesh().withRanges(GROUPS, List.of(range("a", 0, 6))));
        assertEquals(Set.of(), mesh().withRanges(MATERIALS, List.of()).partitions());
    }

    @Test
    void manyAttributesAtOnceAreCheckedToo() {
        assertThrows(ClassCastException.class, () -> mesh().with(Map.of(IDS, FloatArray.wrap(new float[5]))));
        assertRefused("4 values", () -> mesh().with(Map.of(IDS, LongArray.wrap(new long[4]))));
    }

    @Test
    void theOtherPrecisionConvertsVectorsAndLeavesPlainNumbers() {
        MeshAttribute<FloatArray> heat = new MeshAttribute<>("heat", FloatArray.class);
        MeshAttribute<Vec4fArray> weights = new MeshAttribute<>("weights", Vec4fArray.class);
        Mesh3f mesh = mesh().withSmoothNormals()
                .with(heat, FloatArray.wrap(new float[5]))
                .with(weights, Vec4fArray.wrap(new float[20]));
        // twin: swap
        Mesh3d other = mesh.toDouble();
        assertEquals(mesh.positions().get(3).toDouble(), other.positions().get(3));
        assertEquals(1, other.attribute(Mesh3d.NORMALS).orElseThrow().get(3).z());
        Mesh3f back = other.toFloat();
        // twin: end
        assertSame(mesh.attribute(heat).orElseThrow(), other.attribute(heat).orElseThrow());
        assertFalse(other.attributes().contains(weights));
        assertEquals(List.copyOf(mesh.attributes()), List.copyOf(back.attributes()));
        assertEquals(PAINTS, back.ranges(MATERIALS));
    }

    @Test
    void resultsLiveInTheirArenaAndACopyOutlivesIt() {
        Mesh3f copy;
        List<Mesh3f> results;
        SurfaceSampler3f sampler;
        try (Arena arena = Arena.ofConfined()) {
            results = List.of(mesh().transform(MIRROR, arena), mesh().weld(arena), mesh().withoutNonFinite(arena));
            sampler = SurfaceSampler3f.of(arena, mesh());
            copy = results.getFirst().withSmoothNormals(arena).copy(Arena.ofAuto());
        }
        results.forEach(result -> assertThrows(IllegalStateException.class, result::area));
        assertThrows(IllegalStateException.class, () -> sampler.sample(Vec3f.ZERO));
        assertEquals(1.5, copy.area());
        assertEquals(1, copy.attribute(Mesh3f.NORMALS).orElseThrow().get(3).z());
    }
}
