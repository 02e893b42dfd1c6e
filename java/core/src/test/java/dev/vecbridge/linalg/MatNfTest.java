package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Mat3x2f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatNfTest {
    private final MatNf<D2, D3> a = rows(3, 1, -2, 3, 4, 5, -6).as(Dim.D2, Dim.D3);
    private final Random random = new Random(4);

    private static MatNf<Dyn, Dyn> rows(int width, float... entries) {
        return MatNf.generate(Dim.of(entries.length / width), Dim.of(width), (i, j) -> entries[(int) (i * width + j)]);
    }

    /** Small integers keep every product exact. */
    private MatNf<Dyn, Dyn> integers(long m, long n) {
        return MatNf.generate(Dim.of(m), Dim.of(n), (i, j) -> random.nextInt(-8, 9));
    }

    private static void assertExactly(Plain expected, MatNf<?, ?> actual) {
        assertEquals(0, expected.minus(plain(actual)).norm());
    }

    @Test
    void productsOfEveryShapeAndViewMatchTheDefinition() {
        int[] sizes = {0, 1, 2, 7, 33, 80};
        for (int m : sizes) {
            for (int n : sizes) {
                for (int k : sizes) {
                    MatNf<Dyn, Dyn> left = integers(m + 3L, k + 1L).subMatrix(2, 1, m, k);
                    MatNf<Dyn, Dyn> right = integers(k, n);
                    Plain expected = plain(left).times(plain(right));
                    assertExactly(expected, left.mul(right));
                    assertExactly(expected, left.transpose().transposeMul(right));
                    assertExactly(expected, left.mulTranspose(right.transpose()));
                    MatNf<Dyn, Dyn> dest = integers(m + 2L, n).fill(Float.NaN).subMatrix(1, 0, m, n);
                    assertExactly(expected, left.mul(right, dest));
                    assertExactly(expected.scaled(4), dest.addProductInPlace(left, right, 3));
                }
            }
        }
    }

    @Test
    void stridedVectorsMultiply() {
        MatNf<Dyn, Dyn> m = integers(40, 40);
        MatNf<Dyn, Dyn> other = integers(40, 40);
        VecNf<Dyn> x = other.diagonal().as(Dim.of(40));
        Plain column = plain(x.asColumn());
        assertExactly(plain(m).transpose().times(column), m.transposeMul(x).asColumn());
        assertExactly(column.transpose().times(plain(m)), x.asRow().mul(m));
        assertExactly(column.times(plain(m.row(3).asRow())), x.outer(m.row(3)));
        assertExactly(plain(m).times(column), m.mul(x, other.row(7)).asColumn());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 150})
    void theDestinationMayBeAnOperand(int n) {
        MatNf<Dyn, Dyn> left = integers(n, n);
        MatNf<Dyn, Dyn> right = integers(n, n);
        Plain expected = plain(left).times(plain(right));
        MatNf<Dyn, Dyn> copy = left.copy();
        assertExactly(expected, copy.mul(right, copy));
        assertExactly(expected, left.mul(right, right));
        assertExactly(expected.transpose(), right.transpose(right));
        assertExactly(plain(left).times(plain(left)), left.mul(left, left));
        VecNf<Dyn> column = left.column(0).copy();
        assertEquals(column, left.row(1).set(left.column(0)));
    }

    @Test
    void viewsShareTheEntries() {
        a.row(0).mulInPlace(10);
        a.column(2).addInPlace(1);
        a.diagonal().fill(7);
        a.subMatrix(1, 0, Dim.D1, Dim.D2).subInPlace(2);
        assertEquals(rows(3, 7, -20, 31, 2, 5, -5), a);
        assertEquals(2, a.row(0).stride());
        assertEquals(2, a.subMatrix(1, 1, 1, 2).columnStride());
        assertEquals(3L * Float.BYTES, a.subMatrix(1, 1, 1, 2).segment().byteSize());
        assertThrows(IndexOutOfBoundsException.class, () -> a.get(2, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> a.row(2));
        assertThrows(IndexOutOfBoundsException.class, () -> a.subMatrix(1, 1, Long.MAX_VALUE, 1));
        assertThrows(IndexOutOfBoundsException.class, () -> a.subMatrix(0, -1, 1, 1));
    }

    @Test
    void stackingAndKronecker() {
        MatNf<Sum<D2, D1>, D3> taller = a.stackRows(a.row(0).asRow());
        assertEquals(rows(3, 1, -2, 3, 4, 5, -6, 1, -2, 3), taller);
        assertEquals(
                rows(4, 1, -2, 3, -2, 4, 5, -6, 5), a.stackColumns(a.column(1).asColumn()));
        assertEquals(
                rows(4, 1, 10, 2, 20, 5, 7, 10, 14, 3, 30, 4, 40, 15, 21, 20, 28),
                rows(2, 1, 2, 3, 4).kronecker(rows(2, 1, 10, 5, 7)));
        assertEquals(rows(3, 1, 4, 9, 16, 25, 36), a.mulEntries(a));
    }

    @Test
    void norms() {
        assertEquals(9, a.norm1());
        assertEquals(15, a.normInfinity());
        assertEquals((float) Math.sqrt(91), a.normFrobenius());
        assertEquals(5, rows(2, 1, 2, 2, 4).norm2(), 16 * EPSILON);
        assertEquals(
                Float.MAX_VALUE,
                MatNf.filled(Dim.D2, Dim.D2, Float.MAX_VALUE / 2).normFrobenius(),
                Math.ulp(Float.MAX_VALUE));
        assertEquals(0, MatNf.zeros(Dim.of(0), Dim.D2).norm2());
        assertEquals(Float.NaN, a.set(1, 1, Float.NaN).norm2());
    }

    @Test
    void printingAlignsTheDecimalPoints() {
        assertEquals(
                "[  1.5   -2.0  ]\n[100.25   0.125]",
                rows(2, 1.5f, -2, 100.25f, 0.125f).toString());
        assertEquals("[1  -2   3]\n[4   5  -6]", a.toPrettyString(0));
        assertEquals("[0x2]", MatNf.zeros(Dim.of(0), Dim.D2).toString());
        assertEquals(
                21, MatNf.zeros(Dim.of(500), Dim.of(500)).toString().lines().count());
    }

    @Test
    void memoryIsColumnMajorAndShared() {
        float[] entries = {1, 2, 9, 3, 4, 9};
        MatNf<D2, D2> padded = MatNf.wrap(MemorySegment.ofArray(entries), Dim.D2, Dim.D2, 3);
        assertEquals(rows(2, 1, 3, 2, 4), padded);
        padded.mul(padded, padded).addInPlace(1);
        assertArrayEquals(new float[] {8, 11, 9, 16, 23, 9}, entries);
        assertEquals(16, MatNf.wrap(entries, Dim.D3, Dim.D2).get(0, 1));
        assertArrayEquals(new float[][] {{1, -2, 3}, {4, 5, -6}}, a.toRows());
        assertEquals(a.transpose(), MatNf.ofColumns(a.toRows()));
        Mat4f value = Mat4f.translation(new Vec3f(1, 2, 3));
        assertEquals(2, MatNf.of(value).get(1, 3));
        assertEquals(value, MatNf.toMat4(MatNf.of(value)));
        Mat3x2f wide = new Mat3x2f(1, 4, 2, 5, 3, 6);
        assertEquals(MatNf.ofRows(new float[][] {{1, 2, 3}, {4, 5, 6}}), MatNf.of(wide));
        assertEquals(wide, MatNf.toMat3x2(MatNf.ofRows(Dim.D2, Dim.D3, 1, 2, 3, 4, 5, 6)));
        assertFails(
                IllegalArgumentException.class,
                "1x2 matrix can't be made of 3",
                () -> MatNf.ofRows(Dim.D1, Dim.D2, 1, 2, 3));
    }

    @Test
    void whatDoesNotFitIsRefusedWithTheNumbers() {
        MatNf<Dyn, Dyn> wide = integers(2, 3);
        Class<IllegalArgumentException> refused = IllegalArgumentException.class;
        assertFails(refused, "2x3 and 2x3", () -> wide.mul(wide));
        assertFails(refused, "2x3 and 3x2", () -> wide.add(wide.transpose()));
        assertFails(refused, "2x3 and 3x2", () -> wide.stackRows(wide.transpose()));
        assertFails(refused, "is 2x2, but the destination is 2x3", () -> wide.mulTranspose(wide, wide));
        assertFails(refused, "2x3 matrix can't be seen as 3x2", () -> wide.as(Dim.D3, Dim.D2));
        assertFails(refused, "row 1 has 1 entries", () -> MatNf.ofRows(new float[][] {{1, 2}, {3}}));
        assertFails(refused, "room for 5 entries", () -> MatNf.wrap(new float[5], Dim.D2, Dim.D3));
        assertFails(refused, "can't start 1 apart", () -> MatNf.wrap(wide.segment(), Dim.D2, Dim.D2, 1));
        for (long size : new long[] {1L << 16, 1L << 32, 1L << 62, Long.MAX_VALUE}) {
            Dim<Dyn> huge = Dim.of(size);
            assertFails(refused, "too few", () -> MatNf.wrap(new float[5], huge, huge));
            assertFails(refused, "too few", () -> MatNf.wrap(new float[5], Dim.D4, huge));
            assertFails(refused, "allocate a destination", () -> MatNf.zeros(huge, huge));
        }
        assertFails(refused, "no memory", () -> MatNf.allocate(Arena.global(), Dim.of(1L << 32), Dim.of(1L << 32)));
    }

    @Test
    void closedAndForeignMemoryIsRefusedBeforeAnythingIsWritten() throws InterruptedException {
        Arena arena = Arena.ofConfined();
        MatNf<D2, D3> confined = MatNf.copyOf(arena, a);
        assertEquals(0, confined.segment().address() % 64);
        VecNf<D2> dest = VecNf.of(Dim.D2, 7, 7);
        Executable call = () -> confined.mul(a.row(0), dest);
        List<Throwable> thrown = new ArrayList<>();
        Thread.ofPlatform()
                .start(() -> thrown.add(assertThrows(WrongThreadException.class, call)))
                .join();
        assertEquals(1, thrown.size());
        arena.close();
        assertThrows(IllegalStateException.class, call);
        assertThrows(IllegalStateException.class, () -> Linalg.svd(confined));
        assertFails(IllegalArgumentException.class, "read-only", () -> a.mul(a.row(0), dest.asReadOnly()));
        assertEquals(VecNf.of(7, 7), dest);
        assertTrue(confined.toString().contains("closed"));
    }

    @Test
    void anIdentityMayHaveAnyShape() {
        assertEquals(rows(3, 1, 0, 0, 0, 1, 0), MatNf.identity(Dim.D2, Dim.D3));
        assertEquals(rows(2, 1, 0, 0, 1, 0, 0), MatNf.identity(Dim.D3, Dim.D2));
    }
}
