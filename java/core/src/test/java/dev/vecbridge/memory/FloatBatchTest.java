package dev.vecbridge.memory;

import static org.junit.jupiter.api.Assertions.*;

import dev.vecbridge.geometry.Bounds3f;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Sphere3f;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.Arena;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** Each batch method reaches the right kernel with the right arguments. The numbers are exact in any rounding. */
class FloatBatchTest {
    private static final Mat4f SHEAR = new Mat4f(2, 0, 0, 0, 1, 4, 0, 0, 3, 5, 8, 0, 10, 20, 30, 1);

    private final Arena arena = Arena.ofAuto();

    @Test
    void aMatrixMovesPointsTurnsVectorsAndKeepsNormalsPerpendicular() {
        float[] data = {1, 2, 3};
        assertEquals(
                new Point3f(23, 43, 54),
                Point3fArray.wrap(data)
                        .transform(SHEAR, Point3fArray.allocate(arena, 1))
                        .get(0));
        Vec3fArray vectors = Vec3fArray.allocate(arena, 1);
        assertEquals(
                new Vec3f(13, 23, 24),
                Vec3fArray.wrap(data).transform(SHEAR, vectors).get(0));
        assertEquals(
                new Vec3f(13, 23, 24),
                Vec3fArray.wrap(data).transform(SHEAR.toMat3(), vectors).get(0));
        // The transpose takes (1, 2, 3) to (2, 9, 37).
        Normal3fArray normals = Normal3fArray.wrap(new float[] {2, 9, 37});
        assertEquals(
                new Normal3f(1, 2, 3),
                normals.transform(SHEAR.toMat3(), Normal3fArray.allocate(arena, 1))
                        .get(0));
        assertEquals(new Normal3f(1, 2, 3), normals.transform(SHEAR, normals).get(0));
    }

    @Test
    void aProjectiveMatrixDividesByW() {
        Mat4f m = new Mat4f(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 2, 0, 0, 0, -2);
        Point3fArray points = Point3fArray.wrap(new float[] {1, 2, 3});
        assertEquals(
                new Point3f(0.25f, 0.5f, 0.75f), points.transform(m, points).get(0));
    }

    @Test
    void normalsSurviveAnExtremeScaleAndRefuseASingularOne() {
        float tiny = Math.scalb(1f, Float.MIN_EXPONENT + 9);
        Normal3fArray normals = Normal3fArray.wrap(new float[] {1, 2, 3});
        assertThrows(
                SingularMatrixException.class, () -> normals.transform(Mat4f.scaling(new Vec3f(1, 0, 1)), normals));
        assertEquals(
                new Normal3f(1 / tiny, 2 / tiny, 3 / tiny),
                normals.transform(Mat4f.scaling(Vec3f.ONE.mul(tiny)), normals).get(0));
    }

    @Test
    void normalizeTakesAllComponentsAndKeepsZero() {
        Vec2fArray flat = Vec2fArray.wrap(new float[] {3e30f, 4e30f, 0, 0});
        flat.normalize(flat);
        assertEquals(0, flat.get(0).sub(new Vec2f(0.6f, 0.8f)).length(), Math.ulp(1f));
        assertEquals(Vec2f.ZERO, flat.get(1));
        QuatfArray quaternions = QuatfArray.wrap(new float[] {2, 4, 5, 6});
        assertEquals(
                new Quatf(2f / 9, 4f / 9, 5f / 9, 6f / 9),
                quaternions.normalize(quaternions).get(0));
    }

    @Test
    void boundsIgnoreWhatTheDestinationHeld() {
        Point3fArray points = Point3fArray.wrap(new float[] {1, 8, 3, 4, 5, 6});
        Bounds3f expected = new Bounds3f(new Point3f(1, 5, 3), new Point3f(4, 8, 6));
        assertEquals(expected, points.bounds());
        assertEquals(expected, points.bounds(Bounds3fRef.allocate(arena)).get());
        assertEquals(Bounds3f.EMPTY, points.slice(0, 0).bounds());
    }

    @Test
    void productsTakeTheirOperandsInOrderAndMayOverwriteEither() {
        Mat4f other = Mat4fRef.wrap(FloatHandlesTest.counting(16)).get();
        assertEquals(SHEAR.mul(other), one(SHEAR).mul(other, one(other)).get(0));
        assertEquals(other.mul(SHEAR), one(SHEAR).premul(other, one(other)).get(0));
        Mat4fArray a = one(SHEAR);
        assertEquals(SHEAR.mul(other), a.mul(one(other), a).get(0));
        Mat4fArray b = one(other);
        assertEquals(SHEAR.mul(other), one(SHEAR).mul(b, b).get(0));
    }

    @Test
    void composeScalesThenRotatesThenTranslates() {
        // A third of a turn about (1, 1, 1) takes x to y, y to z and z to x.
        Mat4fArray dest = Mat4fArray.compose(
                Vec3fArray.wrap(new float[] {7, 8, 9}),
                QuatfArray.wrap(new float[] {1, 1, 1, 1}),
                Vec3fArray.wrap(new float[] {2, 3, 4}),
                one(SHEAR));
        assertEquals(new Mat4f(0, 2, 0, 0, 0, 0, 3, 0, 4, 0, 0, 0, 7, 8, 9, 1), dest.get(0));
    }

    @Test
    void cullingAndGatheringPickTheVisibleElements() {
        Sphere3fArray spheres = Sphere3fArray.wrap(new float[] {5, 0, 0, 1, 0, 0, 0, 1, 0, -9, 0, 1, 0, 0, 3, 2.5f});
        IntArray indices = IntArray.allocate(arena, 4);
        assertEquals(2, spheres.cull(Frustum3f.of(Mat4f.IDENTITY, ClipSpace.OPENGL), indices));
        Sphere3fArray visible = spheres.gather(indices.slice(0, 2), Sphere3fArray.allocate(arena, 2));
        assertEquals(new Sphere3f(Point3f.ORIGIN, 1), visible.get(0));
        assertEquals(new Sphere3f(new Point3f(0, 0, 3), 2.5f), visible.get(1));
    }

    @Test
    void gatherPermutesInPlace() {
        float[] data = FloatHandlesTest.counting(9);
        Vec2fArray array = Vec2fArray.wrap(data, 0, 3 * Float.BYTES, 3);
        array.gather(IntArray.wrap(new int[] {2, 0, 1}), array);
        assertArrayEquals(new float[] {7, 8, 3, 1, 2, 6, 4, 5, 9}, data);
    }

    @Test
    void aLongerDestinationKeepsItsTail() {
        float[] dest = FloatHandlesTest.counting(4);
        Vec2fArray.wrap(new float[] {0, 5}).normalize(Vec2fArray.wrap(dest));
        assertArrayEquals(new float[] {0, 1, 3, 4}, dest);
    }

    @Test
    void compiledBatchCallsAllocateNothing() {
        Mat4fArray matrices = Mat4fArray.allocate(arena, 3);
        Point3fArray points = Point3fArray.allocate(arena, 3);
        Normal3fArray normals = Normal3fArray.allocate(arena, 3);
        Vec3fArray vectors = Vec3fArray.allocate(arena, 3);
        QuatfArray rotations = QuatfArray.allocate(arena, 3);
        Sphere3fArray spheres = Sphere3fArray.allocate(arena, 3);
        Sphere3fArray picked = Sphere3fArray.allocate(arena, 3);
        IntArray indices = IntArray.allocate(arena, 3);
        Bounds3fRef box = Bounds3fRef.allocate(arena);
        Frustum3f frustum = Frustum3f.of(SHEAR, ClipSpace.OPENGL);
        Vec3fExpr expression = vectors.lazy().abs().add(vectors).normalize();
        Normal2fArray flat = Normal2fArray.allocate(arena, 3);
        Mat3f plane = SHEAR.toMat3();
        FloatArray x = FloatArray.allocate(arena, 3);
        FloatArray y = FloatArray.allocate(arena, 3);
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        float total = 0;
        long bytes = -1;
        for (int round = 0; round < 2000 && bytes != 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 1000; i++) {
                points.transform(SHEAR, points).bounds(box);
                normals.transform(SHEAR, normals).normalize(normals);
                vectors.transform(SHEAR, vectors);
                Mat4fArray.compose(vectors, rotations, vectors, matrices)
                        .mul(matrices, matrices)
                        .mul(SHEAR, matrices)
                        .premul(SHEAR, matrices);
                expression.evaluate(vectors);
                flat.transform(plane, flat).split(x, y);
                total += x.sum();
                points.transform(plane, points);
                spheres.cull(frustum, indices);
                spheres.gather(indices, picked);
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertEquals(0, bytes);
        assertEquals(0, total);
    }

    private Mat4fArray one(Mat4f matrix) {
        return Mat4fArray.copyOf(arena, matrix);
    }
}
