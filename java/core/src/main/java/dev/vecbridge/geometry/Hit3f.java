package dev.vecbridge.geometry;

import dev.vecbridge.math.Mat3d;
import dev.vecbridge.math.Mat4d;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3d;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3d;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.SingularMatrixException;
import dev.vecbridge.math.Vec3d;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;
import java.util.Objects;

/**
 * An immutable place on a surface, usually where a ray meets it. In memory, {@code primitive} is the bits of an integer
 * as wide as the other fields. It doesn't convert to the other precision, where its {@code error} wouldn't hold.
 *
 * @param t the ray's parameter: the distance, if its direction has length 1
 * @param point the position, taken from the surface, and so more accurate than {@code ray.at(t)}
 * @param normal the unit normal of the surface's front, whichever side the ray came from
 * @param u the first surface coordinate, from 0 to 1; on a triangle, the weight of its second corner
 * @param v the second; on a triangle, the weight of its third corner
 * @param dpdu the derivative of the position by {@code u}
 * @param dpdv the derivative of the position by {@code v}
 * @param error how far along the normal a point must be moved to be clear of the surface, in spite of rounding
 * @param time the ray's time
 * @param primitive the triangle's index in its mesh; 0 for a single shape, and -1 for {@link #MISS}
 */
public record Hit3f(
        float t,
        Point3f point,
        Normal3f normal,
        float u,
        float v,
        Vec3f dpdu,
        Vec3f dpdv,
        float error,
        float time,
        int primitive)
        implements Serializable {
    /** What an array of hits holds for a ray that hit nothing. Its {@code t} is +∞. */
    public static final Hit3f MISS = new Hit3f(
            Float.POSITIVE_INFINITY, Point3f.ORIGIN, new Normal3f(0, 0, 0), 0, 0, Vec3f.ZERO, Vec3f.ZERO, 0, 0, -1);

    /** Creates the hit. */
    public Hit3f {
        Objects.requireNonNull(point, "point");
        Objects.requireNonNull(normal, "normal");
        Objects.requireNonNull(dpdu, "dpdu");
        Objects.requireNonNull(dpdv, "dpdv");
    }

    /** Tells whether this stands for no hit at all. */
    public boolean isMiss() {
        return primitive < 0;
    }

    /** Returns the weights of a triangle's three corners at this place, to blend the attributes of its vertices. */
    public Vec3f barycentric() {
        return new Vec3f(1 - u - v, u, v);
    }

    /**
     * Returns this place on the image of its surface: in the world, for a hit that was found in a model's own space.
     * {@code t} stays, as it does in {@link Ray3f#transform}. The error grows, so that a ray spawned from the result
     * and taken back by the inverse matrix still clears the surface. A miss stays as it is.
     *
     * @throws IllegalArgumentException if the matrix isn't affine
     * @throws SingularMatrixException if it has no inverse
     */
    public Hit3f transform(Mat4f matrix) {
        Shapes3f.requireAffine(matrix);
        Mat4d forward = matrix.toDouble();
        Mat3d back = forward.linearPart().inverse();
        if (isMiss()) {
            return this;
        }
        Vec3d local = normal.toVector().toDouble();
        Vec3d turned = local.mul(back);
        Point3d moved = forward.transform(point.toDouble());
        // The terms of a coordinate on the way there, and then those of the height over the surface on the way back.
        Vec3d terms = Shapes3f.magnitudes(forward.linearPart())
                .mul(point.toDouble().toVector().abs())
                .add(forward.translationPart().abs());
        double rounding =
                8 * Math.ulp(1f) * local.abs().dot(Shapes3f.magnitudes(back).mul(terms));
        return new Hit3f(
                t,
                moved.toFloat(),
                Normal3d.of(turned.normalize()).toFloat(),
                u,
                v,
                matrix.transform(dpdu),
                matrix.transform(dpdv),
                (float) ((error + rounding) / turned.length() + Float.MIN_NORMAL),
                time,
                primitive);
    }

    /**
     * Returns a ray that leaves this point, and can't hit the surface here again. It starts {@link #error()} off the
     * surface, on the side that it heads to, so it serves for refraction as well as for reflection.
     */
    public Ray3f spawnRay(Vec3f direction) {
        return new Ray3f(offset(direction, error), direction, 0, Float.POSITIVE_INFINITY, time);
    }

    /**
     * Returns a shadow ray from here to a point, which it would reach at {@code t} = 1. Its range ends 1,024 ULPs short
     * of that. For a point on a surface, {@link #spawnRayTo(Hit3f)} is safer.
     */
    public Ray3f spawnRayTo(Point3f target) {
        Point3f from = offset(target.sub(point), error);
        return new Ray3f(from, target.sub(from), 0, 1 - 1024 * Math.ulp(1f), time);
    }

    /** Returns a shadow ray from here to a place on another surface, which hits neither of them there. */
    public Ray3f spawnRayTo(Hit3f target) {
        Vec3f span = target.point.sub(point);
        Point3f from = offset(span, error);
        // At its far end, a ray's position is only known relative to its length.
        Point3f to = target.offset(span.negate(), target.error + 16 * Math.ulp(1f) * span.length());
        return new Ray3f(from, to.sub(from), 0, 1, time);
    }

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Hit3f parse(CharSequence text) {
        Parser in = new Parser(text, "Hit3f", 10);
        return new Hit3f(
                in.nextFloat(),
                in.next(Point3f::parse),
                in.next(Normal3f::parse),
                in.nextFloat(),
                in.nextFloat(),
                in.next(Vec3f::parse),
                in.next(Vec3f::parse),
                in.nextFloat(),
                in.nextFloat(),
                in.nextInt());
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Hit3f", t, point, normal, u, v, dpdu, dpdv, error, time, primitive);
    }

    private Point3f offset(Vec3f toward, float distance) {
        return point.add(normal.toVector().mul(normal.dot(toward) < 0 ? -distance : distance));
    }
}
