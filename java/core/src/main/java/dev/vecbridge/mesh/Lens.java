package dev.vecbridge.mesh;

import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Vec3d;

/**
 * How one eye's rays spread, in the camera's own axes: x to the right, y up, and -z ahead. A place in the eye's picture
 * is given from -1 at its left and bottom edges to 1 at the others.
 */
sealed interface Lens {
    Point3d origin(double x, double y);

    Vec3d direction(double x, double y);

    /**
     * An eye that is moved sideways keeps its axis, and shears its view so that all eyes agree at one distance. Turning
     * it inward instead would shift the corners of the two pictures against each other vertically.
     */
    record Pinhole(double halfWidth, double halfHeight, double side, double convergence) implements Lens {
        @Override
        public Point3d origin(double x, double y) {
            return new Point3d(side, 0, 0);
        }

        @Override
        public Vec3d direction(double x, double y) {
            return new Vec3d(x * halfWidth - side / convergence, y * halfHeight, -1);
        }
    }

    record Parallel(double halfWidth, double halfHeight) implements Lens {
        @Override
        public Point3d origin(double x, double y) {
            return new Point3d(x * halfWidth, y * halfHeight, 0);
        }

        @Override
        public Vec3d direction(double x, double y) {
            return new Vec3d(0, 0, -1);
        }
    }

    /** Longitude across and latitude up, seen by an eye that goes around with the head (Peleg and Ben-Ezra, 1999). */
    record Panorama(double side) implements Lens {
        @Override
        public Point3d origin(double x, double y) {
            return new Point3d(side * Math.cos(Math.PI * x), 0, side * Math.sin(Math.PI * x));
        }

        @Override
        public Vec3d direction(double x, double y) {
            double level = Math.cos(Math.PI / 2 * y);
            return new Vec3d(level * Math.sin(Math.PI * x), Math.sin(Math.PI / 2 * y), -level * Math.cos(Math.PI * x));
        }
    }
}
