package dev.vecbridge.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.math.Point2i;
import dev.vecbridge.math.Point3i;
import dev.vecbridge.math.Vec2i;
import dev.vecbridge.math.Vec3d;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

class GridTest {
    private static <P> List<P> list(Iterable<P> points) {
        return StreamSupport.stream(points.spliterator(), false).toList();
    }

    @Test
    void integerBoundsLeaveOutTheirUpperEdge() {
        Bounds2i tile = new Bounds2i(new Point2i(1, 5), new Point2i(3, 7));
        assertEquals(List.of(new Point2i(1, 5), new Point2i(2, 5), new Point2i(1, 6), new Point2i(2, 6)), list(tile));
        assertTrue(!tile.contains(tile.max()) && tile.containsInclusive(tile.max()));
        assertFalse(tile.overlaps(tile.translate(new Vec2i(2, 0))));
        assertTrue(tile.union(new Point2i(9, 9)).contains(new Point2i(9, 9)));
        assertEquals(List.of(), list(new Bounds2i(new Point2i(1, 1), new Point2i(1, 5))));
        Bounds3i block = new Bounds3i(new Point3i(-1, 0, 1), new Point3i(1, 3, 5));
        assertEquals(24, Set.copyOf(list(block)).size());
        assertEquals(24, block.volume());
    }

    @Test
    void integerBoundsNeverWrapAround() {
        int most = Integer.MAX_VALUE;
        Bounds3i all = new Bounds3i(new Point3i(-most, -most, -most), new Point3i(most, most, most));
        assertEquals(2L * most, all.diagonal().x());
        assertThrows(ArithmeticException.class, all::volume);
        assertThrows(ArithmeticException.class, () -> all.expand(1));
        assertEquals(
                1,
                list(new Bounds2i(new Point2i(most - 1, most - 1), new Point2i(most, most)))
                        .size());
    }

    @Test
    void aLineTakesTheNearestPointsInBothDirections() {
        Point3i from = new Point3i(1, -2, 0);
        for (Point3i to : new Bounds3i(new Point3i(-6, -6, -6), new Point3i(7, 7, 7))) {
            List<Point3i> line = list(Bresenham.line(from, to));
            int steps = to.sub(from).abs().maxComponent();
            assertEquals(steps + 1, line.size());
            for (int i = 0; i <= steps; i++) {
                Vec3d exact = to.sub(from).mul(i).toDouble().div(Math.max(steps, 1));
                assertEquals(from.add(exact.add(0.5).floor().toInt()), line.get(i));
            }
            assertEquals(line.reversed(), list(Bresenham.line(to, from)));
        }
    }

    @Test
    void aLineMaySpanAllIntegers() {
        Iterator<Point2i> line = Bresenham.line(
                        new Point2i(Integer.MIN_VALUE, 0), new Point2i(Integer.MAX_VALUE, Integer.MIN_VALUE))
                .iterator();
        assertEquals(new Point2i(Integer.MIN_VALUE, 0), line.next());
        assertEquals(new Point2i(Integer.MIN_VALUE + 1, -1), line.next());
    }
}
