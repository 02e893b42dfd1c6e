package dev.vecbridge.io.mesh;

/** A polygon of space, seen in the coordinate plane that it faces most, and counter-clockwise there. */
final class FlatPolygon {
    private final double[] us;
    private final double[] vs;

    /** Takes the vertices that {@code size} entries of {@code corners} name, from {@code from} on. */
    FlatPolygon(double[] coordinates, int[] corners, int from, int size) {
        double[][] axes = new double[3][size];
        double extent = 0;
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < size; i++) {
                // Halves can't overflow.
                axes[axis][i] =
                        coordinates[3 * corners[from + i] + axis] / 2 - coordinates[3 * corners[from] + axis] / 2;
                extent = Math.max(extent, Math.abs(axes[axis][i]));
            }
        }
        // A power of two keeps the products in range, and rounds nothing.
        double scale = Math.scalb(1.0, -Math.getExponent(extent));
        for (double[] axis : axes) {
            for (int i = 0; i < size; i++) {
                axis[i] *= scale;
            }
        }
        int normal = 0;
        double largest = 0;
        for (int axis = 0; axis < 3; axis++) {
            double[] u = axes[(axis + 1) % 3];
            double[] v = axes[(axis + 2) % 3];
            double area = 0;
            for (int i = 1; i + 1 < size; i++) {
                area += u[i] * v[i + 1] - v[i] * u[i + 1];
            }
            if (Math.abs(area) > Math.abs(largest)) {
                largest = area;
                normal = axis;
            }
        }
        us = axes[(normal + (largest < 0 ? 2 : 1)) % 3];
        vs = axes[(normal + (largest < 0 ? 1 : 2)) % 3];
    }

    int size() {
        return us.length;
    }

    double u(int corner) {
        return us[corner];
    }

    double v(int corner) {
        return vs[corner];
    }

    boolean isConvex() {
        for (int a = size() - 2, b = size() - 1, c = 0; c < size(); a = b, b = c++) {
            // A repeated corner hides the turn that is made there.
            if (turn(a, b, c) < 0 || coincide(b, c)) {
                return false;
            }
        }
        return true;
    }

    /** Returns twice the signed area of a triangle of corners: positive for a left turn. */
    double turn(int a, int b, int c) {
        return turnTo(a, b, us[c], vs[c]);
    }

    /** As {@link #turn}, with any point for the third corner. */
    double turnTo(int a, int b, double u, double v) {
        return (us[b] - us[a]) * (v - vs[a]) - (vs[b] - vs[a]) * (u - us[a]);
    }

    /** Returns the dot product of the ways from {@code a} to the two other corners. */
    double dot(int a, int b, int c) {
        return (us[b] - us[a]) * (us[c] - us[a]) + (vs[b] - vs[a]) * (vs[c] - vs[a]);
    }

    boolean coincide(int a, int b) {
        return us[a] == us[b] && vs[a] == vs[b];
    }
}
