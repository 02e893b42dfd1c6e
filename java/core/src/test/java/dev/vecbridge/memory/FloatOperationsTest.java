package dev.vecbridge.memory;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Mat3x2f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point2f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.Vec4i;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The batch operations that no value has. */
class FloatOperationsTest {
    private final Arena arena = Arena.ofAuto();
    private final SplittableRandom random = new SplittableRandom(2);

    private Vec3fArray vectors(int count) {
        return (Vec3fArray) Handles.random(Vec3fArray.class, count, random);
    }

    @Test
    void aFusedExpressionMayOverwriteAnInputThatItReadsAgain() {
        Vec3fArray a = vectors(4500);
        Vec3fArray b = vectors(4500).copy(arena);
        List<Vec3f> before = a.stream().toList();
        Vec3fExpr shared = a.lazy().cross(b).add(b.lazy().mul(0.5f));
        shared.normalize().mul(shared.length()).add(a).evaluate(a);
        for (int i = 0; i < a.size(); i++) {
            Vec3f v = before.get(i).cross(b.get(i)).add(b.get(i).mul(0.5f));
            assertEquals(v.normalize().mul(v.length()).add(before.get(i)), a.get(i));
        }
    }

    @Test
    void aSumOfMultiplesRoundsAsItsSteps() {
        Vec3fArray a = vectors(70).copy(arena);
        Vec3fArray b = vectors(70).copy(arena);
        Vec3fArray c = vectors(70).copy(arena);
        for (Vec3f weight : List.of(Vec3f.splat(0.3f), new Vec3f(0.3f, 0.7f, 0.9f))) {
            Vec3fExpr sum = a.lazy()
                    .add(b.lazy().mul(0.1f))
                    .add(c.lazy().mul(1 / 3f))
                    .add(a.lazy().mul(weight));
            Vec3fArray found = b.lazy().mul(0.7f).add(sum).evaluate(vectors(70));
            for (int i = 0; i < 70; i++) {
                Vec3f steps = a.get(i)
                        .add(b.get(i).mul(0.1f))
                        .add(c.get(i).mul(1 / 3f))
                        .add(a.get(i).mul(weight));
                assertEquals(b.get(i).mul(0.7f).add(steps), found.get(i));
            }
        }
    }

    @Test
    void anExpressionIsCheckedBeforeItWrites() {
        Vec3fArray a = vectors(4500);
        List<Vec3f> before = a.stream().toList();
        assertRefused("4500 and 5", () -> a.lazy().add(vectors(5)));
        assertRefused("overlaps", () -> a.slice(0, 4499).lazy().abs().sqrt().evaluate(a.slice(1, 4500)));
        assertRefused(
                "256", () -> Stream.iterate(a.lazy(), Vec3fExpr::abs).limit(300).toList());
        assertEquals(before, a.stream().toList());
    }

    @Test
    void aTermThatIsUsedTwiceIsComputedOnce() {
        FloatArray one = FloatArray.copyOf(arena, 1f);
        assertEquals(
                0x1p100f,
                Stream.iterate(one.lazy(), x -> x.add(x))
                        .skip(100)
                        .findFirst()
                        .orElseThrow()
                        .evaluate(one)
                        .get(0));
    }

    @Test
    void sumsSurviveCancellationAndOverflow() {
        assertEquals(1, FloatArray.copyOf(arena, 0x1p40f, 1, -0x1p40f).sum());
        Point2f far = new Point2f(Float.MAX_VALUE, 3);
        assertEquals(far, Point2fArray.copyOf(arena, far, far, far, far).centroid());
        assertTrue(Vec4fArray.allocate(arena, 0).centroid().hasNaN());
    }

    @Test
    void aSceneGraphPropagatesAndSkinsItsVertices() {
        Mat4f up = Mat4f.translation(Vec3f.UNIT_Y);
        Mat4fArray bones = Mat4fArray.copyOf(arena, Mat4f.scaling(new Vec3f(2, 2, 2)), up, up);
        bones.propagate(IntArray.wrap(new int[] {-1, 0, 1}), bones);
        Vec4iArray joints = Vec4iArray.copyOf(arena, new Vec4i(1, 2, 0, 0));
        Vec4fArray weights = Vec4fArray.copyOf(arena, new Vec4f(0.5f, 0.5f, 0, 0));
        Point3fArray points = Point3fArray.copyOf(arena, new Point3f(1, 0, 0));
        Normal3fArray normals = Normal3fArray.copyOf(arena, new Normal3f(1, 0, 0));
        Vec3fArray tangents = Vec3fArray.copyOf(arena, Vec3f.UNIT_Z);
        assertExact(
                new Point3f(2, 3, 0),
                points.skin(bones, joints, weights, points).get(0));
        assertExact(
                new Vec3f(0, 0, 2),
                tangents.skin(bones, joints, weights, tangents).get(0));
        assertClose(
                new Normal3f(0.5f, 0, 0),
                normals.skin(bones, joints, weights, normals).get(0),
                2 * FLOAT_ULP);
        assertThrows(IndexOutOfBoundsException.class, () -> points.skin(bones.slice(0, 2), joints, weights, points));
        assertThrows(
                IndexOutOfBoundsException.class, () -> bones.propagate(IntArray.wrap(new int[] {-1, 2, 0}), bones));
    }

    @Test
    void componentsSplitAndInterleave() {
        Vec3fArray v = vectors(40);
        FloatArray all = FloatArray.allocate(arena, 120);
        v.split(all.slice(0, 40), all.slice(40, 80), all.slice(80, 120));
        Vec3fArray turned = Vec3fArray.interleave(all.slice(80, 120), all.slice(40, 80), all.slice(0, 40), vectors(40));
        assertEquals(v.stream().map(Vec3f::zyx).toList(), turned.stream().toList());
        assertRefused("overlaps", () -> v.split(all, all.slice(39, 80), all.slice(80, 120)));
    }

    @Test
    void refsReadEverythingBeforeTheyWrite() {
        float[] data = FloatHandlesTest.counting(20);
        data[0] = data[5] = data[10] = 0;
        Mat4fRef a = Mat4fRef.wrap(data);
        Mat4fRef shifted = Mat4fRef.wrap(MemorySegment.ofArray(data), 4L * Float.BYTES);
        Mat4f product = a.get().mul(shifted.get());
        assertEquals(product, a.mul(shifted, shifted).get());
        assertEquals(product.mul(product), shifted.mul(shifted).get());
        Vec4fRef v = Vec4fRef.allocate(arena).set(1, 2, 3, 4);
        assertEquals(new Vec4f(2, 9, 4, 1), v.setWxz(v.get().xyw()).setY(9).get());
    }

    @Test
    void aSingularMatrixStaysInARefAndIsNaNsInAnArray() {
        Mat4f flat = Mat4f.scaling(new Vec3f(1, 0, 1));
        Mat4fArray matrices = Mat4fArray.copyOf(arena, flat, Mat4f.scaling(Vec3f.splat(0x1p-47f)));
        assertThrows(SingularMatrixException.class, matrices.at(0)::invert);
        assertEquals(flat, matrices.get(0));
        matrices.inverse(matrices);
        assertExact(
                List.of(flat.mul(Float.NaN), Mat4f.scaling(Vec3f.splat(0x1p47f))),
                matrices.stream().toList());
    }

    @Test
    void rowMajorOutputHasTheRowsInOrder() {
        float[] data = new float[6];
        Mat3x2f m = Mat3x2f.ofRows(new Vec3f(1, 2, 3), new Vec3f(4, 5, 6));
        assertEquals(m, Mat3x2fRef.wrap(data).setRowMajor(m).getRowMajor());
        assertArrayEquals(FloatHandlesTest.counting(6), data);
    }
}
