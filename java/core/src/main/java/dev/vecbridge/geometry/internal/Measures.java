package dev.vecbridge.geometry.internal;

import static dev.vecbridge.geometry.internal.Determinants.areFinite;

/** Sizes and means whose steps neither leave the range of a {@code double} nor cancel. */
public final class Measures {
    private Measures() {}

    /** Returns the product of the lengths of two intervals: 0 if one has none, even if the other is infinite. */
    public static double rectangle(double x0, double x1, double y0, double y1) {
        return box(x0, x1, y0, y1, 0, 1);
    }

    /** The same for three. */
    public static double box(double x0, double x1, double y0, double y1, double z0, double z1) {
        double base = (x1 - x0) * (y1 - y0);
        double volume = base * (z1 - z0);
        return base >= Double.MIN_NORMAL && volume < Double.POSITIVE_INFINITY ? volume : anyBox(x0, x1, y0, y1, z0, z1);
    }

    private static double anyBox(double x0, double x1, double y0, double y1, double z0, double z1) {
        double sides = (x1 - x0) + (y1 - y0) + (z1 - z0);
        if (x0 == x1 || y0 == y1 || z0 == z1) {
            return Double.isNaN(sides) ? sides : 0;
        }
        return areFinite(x0, y0, z0) && areFinite(x1, y1, z1)
                ? Exact.difference(x1, x0)
                        .mul(Exact.difference(y1, y0))
                        .mul(Exact.difference(z1, z0))
                        .toDouble()
                : sides;
    }

    /** Returns the sum of the magnitudes, which is from 1 to √3 times the length. */
    static double norm(double x, double y, double z) {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    /** Returns the sum of four numbers, divided by a count. */
    public static double mean(double a, double b, double c, double d, int count) {
        double sum = a + b + c + d;
        return Math.abs(a) + Math.abs(b) + Math.abs(c) + Math.abs(d) <= 64 * Math.abs(sum) && Double.isFinite(sum)
                ? sum / count
                : carefulMean(a, b, c, d, count);
    }

    private static double carefulMean(double a, double b, double c, double d, int count) {
        double sum = new Sum().add(a).add(b).add(c).add(d).value(false);
        if (Double.isFinite(sum)) {
            return sum / count;
        }
        return areFinite(a, b, c) && Double.isFinite(d)
                ? Exact.difference(a, -b)
                        .add(Exact.difference(c, -d))
                        .div(Exact.of(count))
                        .toDouble()
                : a + b + c + d;
    }

    /** Returns {@code normal · p + offset} to within 2 ULPs, and always with the right sign. */
    public static double height(double nx, double ny, double nz, double offset, double px, double py, double pz) {
        double height =
                new Sum().add(nx, px).add(ny, py).add(nz, pz).add(offset).value(false);
        return Double.isNaN(height) ? exactHeight(nx, ny, nz, offset, px, py, pz) : height;
    }

    private static double exactHeight(double nx, double ny, double nz, double offset, double px, double py, double pz) {
        if (!(areFinite(nx, ny, nz) && areFinite(px, py, pz))) {
            return nx * px + ny * py + nz * pz + offset;
        }
        return Double.isFinite(offset)
                ? ExactVector.of(nx, ny, nz)
                        .dot(ExactVector.of(px, py, pz))
                        .add(Exact.of(offset))
                        .toSignedDouble()
                : offset;
    }
}
