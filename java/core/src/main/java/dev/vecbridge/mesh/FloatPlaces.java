package dev.vecbridge.mesh;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.memory.Point3fArray;

/** Finds the vertices that share a place, in linear time, through a hashed grid. */
final class FloatPlaces {
    private final Point3fArray positions;
    private final double distance;
    private final HashChains leaders;

    private FloatPlaces(Point3fArray positions, double distance) {
        this.positions = positions;
        this.distance = distance;
        leaders = new HashChains(positions.size());
    }

    /** Returns for each vertex the first within the distance that is its own first. One that isn't finite is alone. */
    static int[] firstWithin(Point3fArray positions, double distance) {
        FloatPlaces places = new FloatPlaces(positions, distance);
        int[] first = new int[(int) positions.size()];
        for (int i = 0; i < first.length; i++) {
            Point3d p = positions.get(i).toDouble();
            first[i] = p.isFinite() ? places.findOrAdd(i, p) : i;
        }
        return first;
    }

    private int findOrAdd(int vertex, Point3d p) {
        long home = HashChains.mix(HashChains.mix(HashChains.mix(0, cell(p.x())), cell(p.y())), cell(p.z()));
        int first = distance == 0 ? firstIn(home, p, vertex) : firstAround(0, 0, p, vertex);
        if (first == vertex) {
            leaders.add(home, vertex);
        }
        return first;
    }

    /** Searches the cells within reach along this axis and the later ones. */
    private int firstAround(int axis, long hash, Point3d p, int best) {
        if (axis == 3) {
            return firstIn(hash, p, best);
        }
        long own = cell(p.get(axis));
        int first = firstAround(axis + 1, HashChains.mix(hash, own), p, best);
        for (int side = -1; side <= 1; side += 2) {
            long other = cell(p.get(axis) + side * distance);
            if (other != own) {
                first = firstAround(axis + 1, HashChains.mix(hash, other), p, first);
            }
        }
        return first;
    }

    private int firstIn(long hash, Point3d p, int best) {
        int first = best;
        for (int k = leaders.first(hash); k != HashChains.END; k = leaders.next(k)) {
            if (k < first && positions.get(k).toDouble().distance(p) <= distance) {
                first = k;
            }
        }
        return first;
    }

    /** Where the cells are too small to number, each value is its own. Adding zero makes one cell of 0 and -0. */
    private long cell(double coordinate) {
        double cell = Math.floor(coordinate / distance / 4);
        return Double.doubleToLongBits((Double.isFinite(cell) ? cell : coordinate) + 0.0);
    }
}
