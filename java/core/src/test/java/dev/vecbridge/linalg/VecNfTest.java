package dev.vecbridge.linalg;

import static dev.vecbridge.linalg.FloatResiduals.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.ComplexVec3f;
import dev.vecbridge.math.Complexf;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Quatf;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VecNfTest {
    private static final float HUGE = Math.scalb(1f, Float.MAX_EXPONENT - 2);

    private final VecNf<D4> a = VecNf.of(Dim.D4, 1, -2, 3, 8);
    private final VecNf<D4> b = VecNf.of(Dim.D4, 4, 8, -2, 16);

    @Test
    void arithmeticGoesEntryByEntry() {
        assertEquals(VecNf.of(5, 6, 1, 24), a.add(b));
        assertEquals(VecNf.of(-3, -10, 5, -8), a.sub(b));
        assertEquals(VecNf.of(4, -16, -6, 128), a.mul(b));
        assertEquals(VecNf.of(0.25f, -0.25f, -1.5f, 0.5f), a.div(b));
        assertEquals(VecNf.of(2, -1, 4, 9), a.add(1));
        assertEquals(VecNf.of(0, -3, 2, 7), a.sub(1));
        assertEquals(VecNf.of(3, -6, 9, 24), a.mul(3));
        assertEquals(VecNf.of(0.5f, -1, 1.5f, 4), a.div(2));
        assertEquals(VecNf.of(3, 2, 2, 16), a.addScaled(b, 0.5f));
        assertEquals(VecNf.of(-1, 2, -3, -8), a.negate());
        assertEquals(VecNf.of(1, 2, 3, 8), a.abs(VecNf.zeros(Dim.D4)));
        assertEquals(VecNf.of(1.75f, 0.5f, 1.75f, 10), a.lerp(b, 0.25f, b.copy()));
        assertEquals(198, a.distanceSquared(b));
        assertEquals(VecNf.of(1, -2, -2, 8), a.min(b));
        assertEquals(VecNf.of(4, 8, 3, 16), a.max(b));
        assertEquals(VecNf.of(1, 4, 9, 64), a.map(x -> x * x));
        assertEquals(VecNf.of(14, -12, 28, 96), a.zipWith(b, (x, y) -> 10 * x + y));
        assertEquals(
                MatNf.ofRows(new float[][] {{3, 5}, {6, 10}, {12, 20}}),
                VecNf.of(1, 2, 4).outer(VecNf.of(3, 5)));
        assertEquals(VecNf.of(1, -2, 3, 8), a);
    }

    @Test
    void aDestinationMayBeOrOverlapAnInput() {
        assertSame(a, a.addInPlace(b));
        assertSame(b, a.sub(b, b));
        assertEquals(VecNf.of(5, 6, 1, 24), a);
        assertEquals(VecNf.of(1, -2, 3, 8), b);
        VecNf<Dyn> ramp = VecNf.generate(Dim.of(100), i -> (double) i);
        ramp.take(99).mul(2, ramp.drop(1));
        assertEquals(VecNf.generate(Dim.of(100), i -> 2.0 * Math.max(i - 1, 0)), ramp);
    }

    @Test
    void reductions() {
        assertEquals(110, a.dot(b));
        assertEquals(10, a.sum());
        assertEquals(2.5f, a.mean());
        assertEquals(-2, a.min());
        assertEquals(8, a.max());
        assertEquals(14, a.norm1());
        assertEquals(78, a.lengthSquared());
        assertEquals(8, a.negate().normInfinity());
        assertEquals(13, VecNf.of(1, 1, 1).distance(VecNf.of(4, 5, 13)));
        VecNf<Dyn> none = VecNf.of();
        assertEquals(
                VecNf.of(0, 0, Float.NaN, Float.POSITIVE_INFINITY),
                VecNf.of(none.sum(), none.norm2(), none.mean(), none.min()));
        VecNf<Dyn> spoiled = VecNf.of(1, Float.NaN, 3);
        for (float result : new float[] {spoiled.max(), spoiled.sum(), spoiled.length(), spoiled.normInfinity()}) {
            assertEquals(Float.NaN, result);
        }
        assertEquals(
                Float.POSITIVE_INFINITY, VecNf.of(1, Float.NEGATIVE_INFINITY).length());
    }

    @Test
    void nothingOverflowsOrUnderflowsOnTheWay() {
        for (float scale : new float[] {HUGE, Float.MIN_NORMAL, Float.MIN_VALUE}) {
            VecNf<Dyn> v = VecNf.zeros(Dim.of(70)).set(3, 3 * scale).set(40, 4 * scale);
            assertEquals(5 * scale, v.length());
            assertEquals(VecNf.zeros(Dim.of(70)).set(3, 0.6f).set(40, 0.8f), v.normalize());
        }
        assertEquals(
                VecNf.of(0.5f, 0.5f, 0.5f, 0.5f), VecNf.filled(Dim.D4, 4 * HUGE).normalize());
        assertEquals(VecNf.of(0, 0), VecNf.of(0, 0).normalize());
        assertEquals(HUGE, VecNf.filled(Dim.of(1000), HUGE).mean());
        assertEquals(HUGE, VecNf.of(4 * HUGE, 4 * HUGE, -4 * HUGE, -3 * HUGE).sum());
        assertEquals(HUGE, VecNf.of(HUGE, HUGE).dot(VecNf.of(1025, -1024)));
    }

    @Test
    void aLongSumKeepsItsDigits() {
        assertEquals(0.1f, VecNf.filled(Dim.of(3_000_000), 0.1f).mean(), 0.1 * 64 * EPSILON);
    }

    @Test
    void partsAreViewsAndAConcatenationIsNew() {
        VecNf.Parts<D1, D3> parts = a.split(Dim.D1, Dim.D3);
        VecNf<Sum<D3, D1>> turned = parts.second().concat(parts.first());
        a.take(Dim.D2).set(1, 20);
        a.split(3).second().fill(80);
        assertEquals(VecNf.of(-2, 3, 8, 1), turned);
        assertEquals(VecNf.of(20, 3, 80), parts.second());
        assertEquals(VecNf.of(20, 3), a.slice(1, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> a.take(5));
        assertThrows(IndexOutOfBoundsException.class, () -> a.drop(-1));
        assertThrows(IndexOutOfBoundsException.class, () -> a.take(2).get(2));
        assertFails(
                IllegalArgumentException.class, "4 entries can't be split into 2 and 3", () -> a.split(Dim.D2, Dim.D3));
        assertFails(IllegalArgumentException.class, "4 entries can't be seen as one of 5", () -> a.as(Dim.D5));
    }

    @Test
    void valuesConvertBothWays() {
        assertEquals(new Vec4f(1, -2, 3, 8), VecNf.toVec4(a));
        assertEquals(a, VecNf.of(new Vec4f(1, -2, 3, 8)));
        assertEquals(new Vec3f(1, 2, 3), VecNf.toVec3(VecNf.of(new Vec3f(1, 2, 3))));
        assertEquals(new Vec2f(1, 2), VecNf.toVec2(VecNf.of(new Vec2f(1, 2))));
        // twin: swap
        assertArrayEquals(new double[] {1, -2, 3, 8}, a.toDouble().toArray());
        // twin: end
    }

    @Test
    void wrapSharesAndOfCopies() {
        float[] entries = {1, 2};
        VecNf<Dyn> copy = VecNf.of(entries);
        VecNf.wrap(entries).mulInPlace(3);
        assertArrayEquals(new float[] {3, 6}, entries);
        assertEquals(VecNf.of(1, 2), copy);
    }

    @Test
    void randomEntriesFollowTheGenerator() {
        Random same = new Random(9);
        assertEquals(VecNf.of(same.nextFloat(0, 1), same.nextFloat(0, 1)), VecNf.random(Dim.D2, new Random(9)));
        VecNf<Dyn> many = VecNf.zeros(Dim.of(10_000)).fillUniform(same, -3, 5);
        assertTrue(many.min() >= -3 && many.max() < 5 && Math.abs(many.mean() - 1) < 0.1);
        assertEquals(1, many.fillGaussian(same).lengthSquared() / 10_000, 0.05);
    }

    @Test
    void textReadsBackExactlyInAnyLocale() {
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.GERMANY);
            VecNf<Dyn> v = VecNf.of(0.1f, -0f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN, Float.NEGATIVE_INFINITY);
            assertEquals(v, VecNf.parseCsv(v.toCsv()));
            assertEquals(v, VecNf.parseTsv(v.toTsv()));
            assertEquals("1.0,-2.0,3.0,8.0", a.toCsv());
            assertEquals("[1.0, -2.0, 3.0, 8.0]", a.toString());
            assertEquals("[ 1.50]\n[-2.00]", VecNf.of(1.5f, -2).asColumn().toPrettyString(2));
        } finally {
            Locale.setDefault(before);
        }
        assertEquals(VecNf.of(1, 0.5f, 300), VecNf.parseCsv(" 1, .5 ,+3e2\r\n"));
        assertEquals(VecNf.of(), VecNf.parseCsv(""));
        for (String bad : List.of("1,,2", "1,", "1,2d", "1,0x10", "1,2\n3", "1,1e999")) {
            assertFails(NumberFormatException.class, "field 2", () -> VecNf.parseCsv(bad));
        }
    }

    @Test
    void aCallThatThrowsHasWrittenNothing() {
        VecNf<Dyn> dest = VecNf.of(7, 7);
        VecNf<Dyn> two = VecNf.of(1, 2);
        assertFails(IllegalArgumentException.class, "2x1 and 3x1", () -> two.add(VecNf.of(1, 2, 3), dest));
        assertFails(IllegalArgumentException.class, "2x1 and 3x1", () -> two.dot(VecNf.of(1, 2, 3)));
        assertFails(
                IllegalArgumentException.class,
                "is 3x1, but the destination is 2x1",
                () -> VecNf.of(1, 2, 3).mul(2, dest));
        assertFails(IllegalArgumentException.class, "read-only", () -> two.add(two, dest.asReadOnly()));
        assertThrows(ArithmeticException.class, () -> two.map(x -> Math.floorDiv(1, (int) x - 2), dest));
        assertEquals(VecNf.of(7, 7), dest);
    }

    @Test
    void aBoxHoldsItsPoints() {
        BoundsNf<Dyn> box = BoundsNf.ofRows(MatNf.ofRows(new float[][] {{1, 5}, {3, 2}, {2, 8}}));
        assertEquals(BoundsNf.of(VecNf.of(1, 2), VecNf.of(3, 8)), box);
        assertEquals(VecNf.of(2, 5), box.center());
        assertEquals(12, box.volume());
        assertTrue(box.contains(VecNf.of(3, 2)) && box.contains(box.sample(new Random(1))));
        assertFalse(box.contains(VecNf.of(3, 9)) || box.contains(VecNf.of(2, Float.NaN)));
        assertEquals(VecNf.of(1, 4), box.closestPoint(VecNf.of(-1, 4)));
        BoundsNf<Dyn> grown = box.union(VecNf.of(0, 9));
        assertEquals(VecNf.of(3, 7), grown.diagonal());
        assertEquals(box, BoundsNf.of(VecNf.of(3, 2), VecNf.of(1, 8)));
        assertTrue(new BoundsNf<>(VecNf.of(3, 2), VecNf.of(1, 8)).isEmpty());
        assertEquals(5, box.distance(VecNf.of(6, 12)));
        assertTrue(grown.contains(box) && grown.overlaps(box) && !box.contains(grown));
    }

    @Test
    void anEmptyBoxHoldsNothing() {
        BoundsNf<Dyn> box = BoundsNf.of(VecNf.of(0, 0), VecNf.of(1, 1));
        BoundsNf<Dyn> none = box.intersection(BoundsNf.of(VecNf.of(2, 0), VecNf.of(3, 1)));
        assertEquals(BoundsNf.empty(Dim.of(2)), none);
        assertTrue(none.isEmpty() && box.contains(none) && !box.overlaps(none));
        assertEquals(0, none.volume());
        assertEquals(Float.POSITIVE_INFINITY, none.distance(VecNf.of(0, 0)));
        assertEquals(box, box.union(none));
        assertThrows(IllegalStateException.class, () -> none.sample(new Random(1)));
    }

    @Test
    void aBoxCopiesItsCorners() {
        VecNf<Dyn> corner = VecNf.of(1, 2);
        BoundsNf<Dyn> box = new BoundsNf<>(corner, corner);
        corner.fill(7);
        assertEquals(VecNf.of(1, 2), box.center());
        // twin: swap
        assertEquals(VecNd.of(1, 2), box.toDouble().max());
        // twin: end
    }

    @Test
    void itAnswersAsTheValuesDo() {
        for (float odd : new float[] {0, HUGE, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
            Point3f point = new Point3f(1, odd, -1);
            assertEquals(point.hasNaN(), VecNf.of(point).hasNaN());
            assertEquals(point.isFinite(), VecNf.of(point).isFinite());
            assertEquals(point.isFinite(), new Quatf(1, 0, odd, 0).isFinite());
            assertEquals(point.isFinite(), new Complexf(1, odd).isFinite());
            assertEquals(
                    point.isFinite(),
                    ComplexVec3f.of(Vec3f.ONE, point.toVector()).isFinite());
        }
        assertTrue(VecNf.zeros(Dim.of(0)).isFinite());
        assertTrue(a.asReadOnly().isReadOnly() && !a.isReadOnly());
        assertEquals("[1.0  -2.0  3.0  8.0]", a.toPrettyString(1));
    }
}
