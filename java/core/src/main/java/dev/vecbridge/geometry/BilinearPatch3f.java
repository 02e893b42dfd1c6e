package dev.vecbridge.geometry;

import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;

/**
 * The immutable surface of straight lines between four corners, which needn't lie in one plane. Its front is where
 * {@code dpdu × dpdv} points. Unlike triangles, patches that share an edge can let a ray slip through it.
 *
 * @param p00 the corner where {@code u} and {@code v} are 0
 * @param p10 the corner where {@code u} is 1 and {@code v} is 0
 * @param p01 the corner where {@code u} is 0 and {@code v} is 1
 * @param p11 the corner where both are 1
 */
public record BilinearPatch3f(Point3f p00, Point3f p10, Point3f p01, Point3f p11) implements Shape3f, Serializable {
    /** Creates the patch. */
    public BilinearPatch3f {
        Objects.requireNonNull(p00, "p00");
        Objects.requireNonNull(p10, "p10");
        Objects.requireNonNull(p01, "p01");
        Objects.requireNonNull(p11, "p11");
    }

    @Override
    public BilinearPatch3f transform(Mat4f matrix) {
        Shapes3f.requireAffine(matrix);
        return new BilinearPatch3f(
                matrix.transform(p00), matrix.transform(p10), matrix.transform(p01), matrix.transform(p11));
    }

    @Override
    public Bounds3f bounds() {
        return Bounds3f.of(p00, p10).union(p01).union(p11);
    }

    @Override
    public float area() {
        return (float) surface().area();
    }

    @Override
    public Hit3f at(float u, float v) {
        return Shapes3f.at(surface(), u, v);
    }

    @Override
    public float nearestT(Ray3f ray) {
        return Shapes3f.nearestT(surface(), ray);
    }

    @Override
    public Optional<Hit3f> intersect(Ray3f ray) {
        return Shapes3f.intersect(surface(), ray);
    }

    /** Returns this value, so that the same source serves both precisions. */
    public BilinearPatch3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public BilinearPatch3d toDouble() {
        return new BilinearPatch3d(p00.toDouble(), p10.toDouble(), p01.toDouble(), p11.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static BilinearPatch3f parse(CharSequence text) {
        Parser in = new Parser(text, "BilinearPatch3f", 4);
        return new BilinearPatch3f(
                in.next(Point3f::parse), in.next(Point3f::parse), in.next(Point3f::parse), in.next(Point3f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("BilinearPatch3f", p00, p10, p01, p11);
    }

    private BilinearSurface surface() {
        return BilinearSurface.of(p00.toDouble(), p10.toDouble(), p01.toDouble(), p11.toDouble());
    }
}
