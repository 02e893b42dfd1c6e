package dev.vecbridge.geometry;

import dev.vecbridge.math.Point2i;
import dev.vecbridge.math.Point3i;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.Function;

/**
 * Lines on a grid (Bresenham, 1965). A line has one point for each step along its longest axis, both ends included, and
 * each is the nearest to the true line. A tie goes to the greater coordinate, so both directions give the same points.
 */
public final class Bresenham {
    private Bresenham() {}

    /** Returns the pixels from one to another, each made when it is reached. */
    public static Iterable<Point2i> line(Point2i from, Point2i to) {
        return line(from.toArray(), to.toArray(), Point2i::fromArray);
    }

    /** Returns the voxels from one to another, each made when it is reached. */
    public static Iterable<Point3i> line(Point3i from, Point3i to) {
        return line(from.toArray(), to.toArray(), Point3i::fromArray);
    }

    private static <P> Iterable<P> line(int[] from, int[] to, Function<int[], P> toPoint) {
        long[] spans = new long[from.length];
        Arrays.setAll(spans, axis -> (long) to[axis] - from[axis]);
        long steps = Arrays.stream(spans).map(Math::abs).max().orElseThrow();
        return () -> new Iterator<>() {
            private final int[] at = from.clone();

            // How far the true line is ahead of each coordinate, in units of 1 / (2 · steps).
            private final long[] errors = new long[from.length];

            private long left = steps + 1;

            @Override
            public boolean hasNext() {
                return left > 0;
            }

            @Override
            public P next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                left--;
                P point = toPoint.apply(at);
                for (int axis = 0; axis < at.length; axis++) {
                    errors[axis] += 2 * spans[axis];
                    int move = errors[axis] >= steps ? 1 : errors[axis] < -steps ? -1 : 0;
                    at[axis] += move;
                    errors[axis] -= 2 * steps * move;
                }
                return point;
            }
        };
    }
}
