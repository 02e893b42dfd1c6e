package dev.vecbridge.geometry;

import org.jspecify.annotations.Nullable;

/** The arithmetic of a curved shape, which is done in {@code double} for both precisions. */
interface Surface {
    /** Where a ray meets a surface. */
    record Crossing(double t, double u, double v) {}

    /** Returns the nearest crossing of a valid ray within its range. */
    @Nullable
    Crossing cross(Ray3d ray);

    /** Describes a place. Its {@code error} leaves out the rounding of the point's coordinates. */
    Hit3d at(double u, double v);
}
