package dev.vecbridge.linalg.factor;

/** A plane rotation that takes (f, g) to (r, 0). The iterations make millions, so one object serves again and again. */
final class Givens {
    double c = 1;
    double s;
    double r;

    void set(double f, double g) {
        double squared = f * f + g * g;
        if (g == 0) {
            c = 1;
            s = 0;
            r = f;
        } else if (squared > 0x1p-900 && squared < 0x1p1000) {
            r = Math.sqrt(squared);
            c = f / r;
            s = g / r;
        } else {
            double scale = Math.max(Math.abs(f), Math.abs(g));
            double x = f / scale;
            double y = g / scale;
            double length = Math.sqrt(x * x + y * y);
            c = x / length;
            s = y / length;
            r = length * scale;
        }
    }
}
