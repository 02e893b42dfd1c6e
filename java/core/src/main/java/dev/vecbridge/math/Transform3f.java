package dev.vecbridge.math;

import dev.vecbridge.math.internal.Parser;
import dev.vecbridge.math.internal.Printer;
import java.io.Serializable;

/**
 * A matrix together with its inverse, so that going back, and taking normals along, costs no inversion. The constructor
 * takes the two on trust; {@link #of} computes the second.
 *
 * @param matrix the way there
 * @param inverseMatrix the way back
 */
public record Transform3f(Mat4f matrix, Mat4f inverseMatrix) implements Serializable {
    /** The transform that changes nothing. */
    public static final Transform3f IDENTITY = new Transform3f(Mat4f.IDENTITY, Mat4f.IDENTITY);

    /**
     * Returns the transform of a matrix.
     *
     * @throws SingularMatrixException if it has no inverse
     */
    public static Transform3f of(Mat4f matrix) {
        return new Transform3f(matrix, matrix.inverse());
    }

    /** Returns the transform that moves points by {@code offset}. */
    public static Transform3f translation(Vec3f offset) {
        return new Transform3f(Mat4f.translation(offset), Mat4f.translation(offset.negate()));
    }

    /** Returns the rotation that a quaternion stands for. */
    public static Transform3f rotation(Quatf rotation) {
        Mat4f matrix = Mat4f.rotation(rotation);
        return new Transform3f(matrix, matrix.transpose());
    }

    /**
     * Returns the transform that scales each axis by its factor.
     *
     * @throws SingularMatrixException if one is zero
     */
    public static Transform3f scaling(Vec3f factors) {
        return of(Mat4f.scaling(factors));
    }

    /** Returns the product {@code this · b}: {@code b} applies first. */
    public Transform3f mul(Transform3f b) {
        return new Transform3f(matrix.mul(b.matrix), b.inverseMatrix.mul(inverseMatrix));
    }

    /** Returns the transform that undoes this one. */
    public Transform3f inverse() {
        return new Transform3f(inverseMatrix, matrix);
    }

    /** Tells whether this transform mirrors, and so reverses the winding of triangles. */
    public boolean swapsHandedness() {
        // The comparison also sees the sign of a determinant that has underflowed.
        return Float.compare(matrix.determinant(), 0) < 0;
    }

    /** Moves a point. If the matrix is projective, the result is divided by its w. */
    public Point3f transform(Point3f p) {
        return matrix.transform(p);
    }

    /** Turns and scales a vector. */
    public Vec3f transform(Vec3f v) {
        return matrix.transform(v);
    }

    /** Takes a normal through the transpose of the inverse's linear part. The result isn't normalized. */
    public Normal3f transform(Normal3f normal) {
        return Normal3f.of(normal.toVector().mul(inverseMatrix.linearPart()));
    }

    /** Returns the nearest value with {@code float} components. */
    public Transform3f toFloat() {
        return this;
    }

    // twin: swap
    /** Returns the nearest value with {@code double} components. */
    public Transform3d toDouble() {
        return new Transform3d(matrix.toDouble(), inverseMatrix.toDouble());
    }
    // twin: end

    /**
     * Reads what {@link #toString()} writes, exactly.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Transform3f parse(CharSequence text) {
        Parser in = new Parser(text, "Transform3f", 2);
        return new Transform3f(in.next(Mat4f::parse), in.next(Mat4f::parse));
    }

    /** Returns the type's name and, in round brackets, the constructor's arguments. */
    @Override
    public String toString() {
        return Printer.call("Transform3f", matrix, inverseMatrix);
    }
}
