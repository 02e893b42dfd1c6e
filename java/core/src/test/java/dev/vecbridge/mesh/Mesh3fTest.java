package dev.vecbridge.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.color.Rgbaf;
import dev.vecbridge.geometry.Hit3f;
import dev.vecbridge.geometry.Ray3f;
import dev.vecbridge.geometry.Triangle3f;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.memory.FloatArray;
import dev.vecbridge.memory.IntArray;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Point3fArray;
import dev.vecbridge.memory.RgbafArray;
import dev.vecbridge.memory.Triangle3fArray;
import dev.vecbridge.memory.Vec2fArray;
import dev.vecbridge.memory.Vec3fArray;
import dev.vecbridge.memory.Vec3iArray;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Mesh3fTest {
    private static final MeshAttribute<IntArray> BONES = new MeshAttribute<>("bones", IntArray.class);
    private static final int[] BOX = {
        0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4, 2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5
    };

    private static Mesh3f box() {
        Point3fArray corners = Point3fArray.allocate(Arena.ofAuto(), 8);
        for (int i = 0; i < 8; i++) {
            corners.set(i, new Point3f(2 * (i & 1), 3 * (i >> 1 & 1), 4 * (i >> 2)));
        }
        return Mesh3f.of(corners, Vec3iArray.wrap(BOX));
    }

    /** The box, with three vertices of its own for each triangle. */
    private static Mesh3f soup() {
        return Mesh3f.of(
                box().positions().gather(IntArray.wrap(BOX), Arena.ofAuto()),
                Vec3iArray.wrap(IntStream.range(0, 36).toArray()));
    }

    private static Normal3f normal(Mesh3f mesh, long vertex) {
        return mesh.attribute(Mesh3f.NORMALS).orElseThrow().get(vertex);
    }

    @Test
    void theCornersOfItsTrianglesGoIntoPackedAndStridedArrays() {
        Point3fArray points = Point3fArray.wrap(new float[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11});
        Mesh3f mesh = Mesh3f.of(points, Vec3iArray.wrap(new int[] {3, 0, 2, 1, 3, 0}));
        for (int stride : new int[] {9 * Float.BYTES, 10 * Float.BYTES}) {
            Triangle3fArray dest = Intersections3f.triangles(mesh, Triangle3fArray.wrap(new float[30], 0, stride, 3));
            assertEquals(
                    List.of(
                            new Triangle3f(points.get(3), points.get(0), points.get(2)),
                            new Triangle3f(points.get(1), points.get(3), points.get(0)),
                            new Triangle3f(Point3f.ORIGIN, Point3f.ORIGIN, Point3f.ORIGIN)),
                    dest.stream().toList());
        }
    }

    @Test
    void findsAttributesByNameAndType() {
        IntArray bones = IntArray.wrap(new int[8]);
        Mesh3f plain = box();
        Mesh3f mesh = plain.with(BONES, bones).withSmoothNormals();
        assertSame(
                bones,
                mesh.attribute(new MeshAttribute<>("bones", IntArray.class)).orElseThrow());
        assertEquals(Optional.empty(), mesh.attribute(new MeshAttribute<>("bones", FloatArray.class)));
        assertEquals(List.of(BONES, Mesh3f.NORMALS), List.copyOf(mesh.attributes()));
        assertEquals(Set.of(Mesh3f.NORMALS), mesh.without(BONES).attributes());
        assertEquals(Set.of(), plain.attributes());
        assertThrows(IllegalArgumentException.class, () -> plain.with(BONES, bones.slice(0, 7)));
    }

    @Test
    void measuresVolumeFarFromTheOriginAndInAMirror() {
        assertEquals(24, box().volume());
        assertEquals(
                24,
                box().transform(Mat4f.translation(new Vec3f(1e7f, -1e7f, 1e7f))).volume());
        assertEquals(48, box().transform(Mat4f.scaling(new Vec3f(1, -2, 1))).volume());
        assertEquals(
                24e-90,
                box().transform(Mat4f.scaling(new Vec3f(1e-30f, 1e-30f, -1e-30f)))
                        .volume(),
                1e-94);
        assertEquals(
                -24,
                Mesh3f.of(box().positions(), Topology.reversed(box().triangles(), Arena.ofAuto()))
                        .volume());
    }

    @Test
    void isClosedOnlyWithTwoTrianglesAtEachEdge() {
        assertTrue(box().isClosed());
        assertTrue(soup().isClosed());
        int[] twice = IntStream.concat(IntStream.of(BOX), IntStream.of(BOX)).toArray();
        assertFalse(Mesh3f.of(box().positions(), Vec3iArray.wrap(twice)).isClosed());
        for (int count : new int[] {0, 1, 10, 11}) {
            assertFalse(Mesh3f.of(box().positions(), box().triangles().slice(0, count))
                    .isClosed());
        }
    }

    @Test
    void smoothNormalsIgnoreDiagonalsAndSeams() {
        Mesh3f mesh = soup().withSmoothNormals();
        for (int i = 0; i < 36; i++) {
            Vec3f outward = mesh.positions().get(i).sub(new Point3f(1, 1.5f, 2)).div(new Vec3f(1, 1.5f, 2));
            assertTrue(normal(mesh, i).isClose(Normal3f.of(outward).normalize(), 1e-6));
        }
        Point3fArray line = Point3fArray.wrap(new float[] {0, 0, 0, 1, 2, 3, 7, 14, 21});
        assertTrue(normal(Mesh3f.of(line, Vec3iArray.wrap(new int[] {0, 1, 2})).withSmoothNormals(), 1)
                .isZero());
    }

    @Test
    void transformedNormalsAreThoseOfTheTransformedSurface() {
        Mesh3f triangle = Mesh3f.of(
                        Point3fArray.wrap(new float[] {1, 0, -3, 0, 2, -4, -1, -1, -6}),
                        Vec3iArray.wrap(new int[] {0, 1, 2}))
                .withSmoothNormals();
        Mat4f lens = Mat4f.perspective(Angle.ofDegrees(60), 2, 1, 10, ClipSpace.OPENGL);
        for (Mat4f matrix :
                List.of(Mat4f.shear(1, 2, 0, 3, 0, 0), Mat4f.scaling(new Vec3f(-1, 2, 5)), lens, lens.negate())) {
            Mesh3f moved = triangle.transform(matrix);
            assertTrue(moved.positions().get(1).isClose(matrix.transform(new Point3f(0, 2, -4)), 1e-6));
            assertTrue(normal(moved, 1).isClose(normal(moved.withSmoothNormals(), 1), 1e-5), matrix::toString);
        }
    }

    @Test
    void weldingKeepsSeams() {
        Mesh3f welded = soup().weld();
        assertEquals(8, welded.vertexCount());
        assertEquals(24, welded.volume());
        Mesh3f sides = soup().with(
                        BONES,
                        IntArray.wrap(IntStream.range(0, 36).map(i -> i / 6).toArray()))
                .weld();
        assertEquals(24, sides.vertexCount());
        for (int i = 0; i < 12; i++) {
            assertEquals(
                    i / 2,
                    sides.attribute(BONES)
                            .orElseThrow()
                            .get(sides.triangles().get(i).z()));
        }
    }

    @Test
    void weldingClosesCracksAndDropsCollapsedTriangles() {
        Mesh3f cracked = soup();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 36; i++) {
            Vec3f noise = new Vec3f(random.nextFloat(-1, 1), random.nextFloat(-1, 1), random.nextFloat(-1, 1));
            cracked.positions().set(i, cracked.positions().get(i).add(noise.mul(1e-4f)));
        }
        assertFalse(cracked.isClosed());
        assertTrue(cracked.weld(1e-3).isClosed());
        assertEquals(4, box().weld(2).vertexCount());
        assertEquals(4, box().weld(2).triangleCount());
        assertThrows(IllegalArgumentException.class, () -> box().weld(Double.NaN));
    }

    @Test
    void theGridFindsWhatComparingAllPairsDoes() {
        SplittableRandom random = new SplittableRandom(2);
        float[] special = {0, -0.0f, Float.NaN, Float.MAX_VALUE, Float.POSITIVE_INFINITY};
        float[] xyz = new float[1500];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = random.nextInt(4) == 0 ? special[random.nextInt(5)] : random.nextInt(-4, 4) / 3f;
        }
        Point3fArray points = Point3fArray.wrap(xyz);
        for (double distance : new double[] {0, Double.MIN_VALUE, 1e-17, 0.34, 0.7, 1e30}) {
            int[] expected = new int[500];
            for (int i = 0; i < 500; i++) {
                int k = 0;
                while (k < i
                        && !(expected[k] == k
                                && points.get(k)
                                                .toDouble()
                                                .distance(points.get(i).toDouble())
                                        <= distance)) {
                    k++;
                }
                expected[i] = k;
            }
            assertArrayEquals(expected, FloatPlaces.firstWithin(points, distance));
        }
    }

    @Test
    void attributesAreBlendedAtAHit() {
        Mesh3f box = box();
        Arena arena = Arena.ofAuto();
        LongFunction<Vec3f> place = i -> box.positions().get(i).toVector();
        Hit3f hit = Bvh3f.of(box)
                .intersect(new Ray3f(new Point3f(0.5f, 1.5f, 9), new Vec3f(0, 0, -1)))
                .orElseThrow();
        Vec3f wanted = new Vec3f(0.5f, 1.5f, 4);

        assertEquals(
                wanted.toPoint(),
                box.triangle(hit.primitive()).at(hit.u(), hit.v()).point());
        assertEquals(
                1.5f,
                box.interpolate(
                        FloatArray.generate(arena, 8, i -> place.apply(i).y()), hit));
        assertEquals(
                wanted.xy(),
                box.interpolate(
                        Vec2fArray.generate(arena, 8, i -> place.apply(i).xy()), hit));
        assertEquals(wanted, box.interpolate(Vec3fArray.generate(arena, 8, place), hit));
        assertEquals(
                Normal3f.of(wanted).normalize(),
                box.interpolate(Normal3fArray.generate(arena, 8, i -> Normal3f.of(place.apply(i))), hit));
        assertEquals(
                Rgbaf.of(wanted, 0.5f),
                box.interpolate(RgbafArray.generate(arena, 8, i -> Rgbaf.of(place.apply(i), 0.5f)), hit));
        assertThrows(IllegalArgumentException.class, () -> box.interpolate(FloatArray.allocate(arena, 9), hit));
        assertThrows(IndexOutOfBoundsException.class, () -> box.interpolate(FloatArray.allocate(arena, 8), Hit3f.MISS));
    }

    @Test
    void otherPositionsKeepTheTrianglesAndTheAttributes() {
        Arena arena = Arena.ofAuto();
        Mesh3f box = box().with(BONES, IntArray.generate(arena, 8, i -> (int) (7 - i)));
        Mesh3f moved = box.withPositions(box.positions().transform(Mat4f.scaling(2), Point3fArray.allocate(arena, 8)));
        assertEquals(List.of(24.0, 192.0), List.of(box.volume(), moved.volume()));
        assertEquals(5, moved.attribute(BONES).orElseThrow().get(2));
        assertThrows(
                IllegalArgumentException.class,
                () -> box.withPositions(box.positions().slice(0, 7)));
    }
}
