package dev.vecbridge.geometry;

import dev.vecbridge.geometry.internal.Scaling;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec2f;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;

/**
 * An immutable ray with the rays of its two neighbours in the picture, which tell how much of a surface a pixel covers
 * (Igehy, 1999). Only the origins and directions of the neighbours count.
 *
 * @param ray the ray itself
 * @param nextX the ray one pixel further in x
 * @param nextY the ray one pixel further in y
 */
public record RayDifferential3f(Ray3f ray, Ray3f nextX, Ray3f nextY) implements Serializable {
    /** Creates the three. */
    public RayDifferential3f {
        Objects.requireNonNull(ray, "ray");
        Objects.requireNonNull(nextX, "nextX");
        Objects.requireNonNull(nextY, "nextY");
    }

    /**
     * How a hit moves from one pixel to the next, in the surface's tangent plane. What can't be known is zero: for a
     * neighbour that is parallel to the plane, or for the coordinates where they are degenerate, as at a pole.
     *
     * @param dpdx the step of the position for a pixel in x
     * @param dpdy the same in y
     * @param duvdx the step of {@code u} and {@code v} for a pixel in x, as a texture filter needs it
     * @param duvdy the same in y
     */
    public record Footprint(Vec3f dpdx, Vec3f dpdy, Vec2f duvdx, Vec2f duvdy) implements Serializable {}

    /** Moves the neighbours to a multiple of their distance: {@code 1 / √n} suits n samples in each pixel. */
    public RayDifferential3f scale(float factor) {
        return new RayDifferential3f(ray, toward(nextX, factor), toward(nextY, factor));
    }

    /**
     * Returns the image of all three rays.
     *
     * @throws IllegalArgumentException if the matrix isn't affine
     */
    public RayDifferential3f transform(Mat4f matrix) {
        return new RayDifferential3f(ray.transform(matrix), nextX.transform(matrix), nextY.transform(matrix));
    }

    /** Returns what a pixel covers at a hit of the ray. */
    public Footprint footprint(Hit3f hit) {
        Vec3f dpdx = step(nextX, hit);
        Vec3f dpdy = step(nextY, hit);
        return new Footprint(dpdx, dpdy, inCoordinates(dpdx, hit), inCoordinates(dpdy, hit));
    }

    /** Returns the three rays that a mirror in the tangent plane of a hit sends on. */
    public RayDifferential3f reflect(Hit3f hit) {
        Ray3f next = hit.spawnRay(ray.direction().reflect(hit.normal()));
        return new RayDifferential3f(next, reflect(nextX, hit, next), reflect(nextY, hit, next));
    }

    /** Returns this value, so that the same source serves both precisions. */
    public RayDifferential3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public RayDifferential3d toDouble() {
        return new RayDifferential3d(ray.toDouble(), nextX.toDouble(), nextY.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static RayDifferential3f parse(CharSequence text) {
        Parser in = new Parser(text, "RayDifferential3f", 3);
        return new RayDifferential3f(in.next(Ray3f::parse), in.next(Ray3f::parse), in.next(Ray3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("RayDifferential3f", ray, nextX, nextY);
    }

    private static Ray3f reflect(Ray3f neighbour, Hit3f hit, Ray3f next) {
        return beside(
                next,
                next.origin().add(step(neighbour, hit)),
                neighbour.direction().reflect(hit.normal()));
    }

    private Ray3f toward(Ray3f neighbour, float factor) {
        return beside(
                ray,
                ray.origin().lerp(neighbour.origin(), factor),
                ray.direction().lerp(neighbour.direction(), factor));
    }

    private static Ray3f beside(Ray3f main, Point3f origin, Vec3f direction) {
        return new Ray3f(origin, direction, main.tMin(), main.tMax(), main.time());
    }

    private static Vec3f step(Ray3f neighbour, Hit3f hit) {
        Normal3d normal = hit.normal().toDouble();
        Vec3d start = neighbour.origin().toDouble().sub(hit.point().toDouble());
        Vec3d direction = neighbour.direction().toDouble();
        Vec3f step = start.sub(direction.mul(normal.dot(start) / normal.dot(direction)))
                .toFloat();
        return step.isFinite() ? step : Vec3f.ZERO;
    }

    private static Vec2f inCoordinates(Vec3f step, Hit3f hit) {
        Vec3d alongU = Scaling.toUnit(hit.dpdu().toDouble());
        Vec3d alongV = Scaling.toUnit(hit.dpdv().toDouble());
        Vec3d normal = Scaling.toUnit(alongU.cross(alongV));
        Vec2f weights =
                new Vec2f(share(step, hit.dpdu(), alongV.cross(normal)), share(step, hit.dpdv(), normal.cross(alongU)));
        return weights.isFinite() ? weights : Vec2f.ZERO;
    }

    private static float share(Vec3f part, Vec3f whole, Vec3d along) {
        return (float) (part.toDouble().dot(along) / whole.toDouble().dot(along));
    }
}
