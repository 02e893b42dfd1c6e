package dev.vecbridge.geometry;

import dev.vecbridge.math.Mat4f;
import java.util.Optional;

/**
 * An immutable surface that rays can hit from either side. Two coordinates, {@code u} and {@code v}, each from 0 to 1,
 * name its points. A ray that isn't {@linkplain Ray3f#isValid() valid} hits nothing.
 */
public interface Shape3f {
    /** Returns the area of one side, as the shape is placed: under any scaling or shear. */
    float area();

    /** Returns the box around the shape. */
    Bounds3f bounds();

    /** Returns the place with these coordinates. Its {@code t} and {@code time} are 0. */
    Hit3f at(float u, float v);

    /**
     * Returns the image of this shape.
     *
     * @throws IllegalArgumentException if the matrix isn't affine
     */
    Shape3f transform(Mat4f matrix);

    /** Tells whether a ray hits this shape within its range. */
    default boolean intersects(Ray3f ray) {
        return nearestT(ray) < Float.POSITIVE_INFINITY;
    }

    /** Returns the {@code t} of a ray's nearest hit, or +∞ if there is none. */
    float nearestT(Ray3f ray);

    /** Returns a ray's nearest hit. */
    Optional<Hit3f> intersect(Ray3f ray);
}
