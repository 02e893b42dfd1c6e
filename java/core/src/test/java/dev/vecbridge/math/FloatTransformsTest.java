package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.FloatSamples.joml;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class FloatTransformsTest {
    private static final double CLOSE = 32 * FLOAT_ULP;

    @Test
    void aTranslationCountsInADeterminantOnlyIfItIsNotFinite() {
        Mat4f m = new Mat4f(2, 1, 0, 0, 0, 3, 5, 0, 7, 0, -1, 0, 1e30f, 4, -9, 1);
        assertEquals(29, m.determinant());
        assertEquals(Float.NaN, m.with(1, 3, Float.POSITIVE_INFINITY).determinant());
    }

    @Test
    void elementaryTransformsAgreeWithJoml() {
        forFloats(any -> {
            Vec3f v = any.vec3();
            Point3f p = any.point();
            Angle angle = any.angle();
            // JOML takes the cosine from the sine, which loses digits near a quarter turn.
            double turn = CLOSE + 1e-15 / Math.abs(angle.cos());
            assertExact(new Matrix4d().translation(joml(v)), Mat4f.translation(v));
            assertExact(new Matrix4d().scaling(joml(v)), Mat4f.scaling(v));
            assertClose(new Matrix4d().rotation(angle.radians(), joml(v).normalize()), Mat4f.rotation(v, angle), turn);
            assertClose(new Matrix4d().rotationX(angle.radians()), Mat4f.rotationX(angle), turn);
            assertClose(new Matrix4d().rotationY(angle.radians()), Mat4f.rotationY(angle), turn);
            assertClose(new Matrix4d().rotationZ(angle.radians()), Mat4f.rotationZ(angle), turn);
            assertClose(new Matrix4d().reflection(joml(v), joml(p)), Mat4f.reflection(p, Normal3f.of(v)), CLOSE);
        });
        assertEquals(
                new Point3f(1 + 20 + 300, 10 + 5 + 700, 100 + 11 + 130),
                Mat4f.shear(2, 3, 5, 7, 11, 13).transform(new Point3f(1, 10, 100)));
        assertRefused("zero", () -> Mat4f.rotation(Vec3f.ZERO, Angle.ZERO));
        assertRefused("zero", () -> Mat3x2f.reflection(new Normal2f(0, 0)));
    }

    @Test
    void pointsVectorsAndNormalsEachGoTheirOwnWay() {
        forFloats(any -> {
            Mat4f m = any.placement().mul(Mat4f.shear(0.5f, 0, 0, 0.25f, 0, 0));
            Vec3f v = any.vec3();
            Vector3d point = joml(m).transformPosition(joml(v));
            Vector3d vector = joml(m).transformDirection(joml(v));
            Vector3d normal = joml(m).normal(new Matrix3d()).transform(joml(v));
            for (Object form : List.of(m, m.toMat4x3(), Transform3f.of(m))) {
                assertClose(point, Values.call(form, "transform", v.toPoint()), CLOSE);
                assertClose(vector, Values.call(form, "transform", v), CLOSE);
                assertClose(normal, Values.call(form, "transform", Normal3f.of(v)), CLOSE);
            }
            assertRelative(joml(m).invertAffine(), m.inverseAffine(), CLOSE);
            assertExact(m.inverseAffine(), m.toMat4x3().inverseAffine().toMat4());
            Mat4f other = any.placement();
            assertClose(m.mul(other), m.toMat4x3().mulAffine(other.toMat4x3()).toMat4(), CLOSE);
        });
    }

    @Test
    void thePlaneIsSpaceWithoutZ() {
        forFloats(any -> {
            Trs2f flat = new Trs2f(any.vec2(), any.angle(), any.factors().xy());
            Mat4f lifted = Mat4f.translation(new Vec3f(flat.translation(), 0))
                    .mul(Mat4f.rotationZ(flat.rotation()))
                    .mul(Mat4f.scaling(new Vec3f(flat.scale(), 1)));
            Vec2f v = any.vec2();
            Vec2f moved =
                    lifted.transform(new Point3f(v.x(), v.y(), 0)).toVector().xy();
            Mat3x2f m = flat.toMatrix();
            assertClose(moved, m.transform(v.toPoint()), CLOSE);
            assertClose(moved, m.toMat3().transform(v.toPoint()), CLOSE);
            assertClose(moved, flat.transform(v.toPoint()), CLOSE);
            assertClose(
                    lifted.transform(new Normal3f(v.x(), v.y(), 0)).toVector().xy(),
                    m.transform(Normal2f.of(v)),
                    CLOSE);
            assertClose(Mat3x2f.IDENTITY, m.inverseAffine().mulAffine(m), CLOSE);
            assertClose(m, Trs2f.of(m).toMatrix(), CLOSE);
        });
    }

    @Test
    void aPlacementComesApartAndTogetherAgain() {
        forFloats(any -> {
            Trs3f parts = new Trs3f(any.vec3(), any.rotation(), any.factors());
            Mat4f m = parts.toMatrix();
            Matrix4d expected = new Matrix4d()
                    .translationRotateScale(
                            joml(parts.translation()), joml(parts.rotation()).normalize(), joml(parts.scale()));
            assertClose(expected, m, CLOSE);
            assertClose(m.transform(new Point3f(1, 2, 3)), parts.transform(new Point3f(1, 2, 3)), CLOSE);
            assertClose(parts.scale().abs(), Trs3f.of(m).scale().abs(), CLOSE);
            for (int flattened = 0; flattened < 8; flattened++) {
                Mat4f flat = m.mul(Mat4f.scaling(new Vec3f(flattened & 1, (flattened >> 1) & 1, flattened >> 2)));
                assertClose(flat, Trs3f.of(flat).toMatrix(), CLOSE);
            }
        });
    }

    @Test
    void mirroredAndZeroScalesDecomposeWithoutARotation() {
        for (Vec3f scale : List.of(new Vec3f(1, 1, -1), new Vec3f(1, 0, 1))) {
            assertExact(new Trs3f(Vec3f.ZERO, Quatf.IDENTITY, scale), Trs3f.of(Mat4f.scaling(scale)));
        }
    }

    @Test
    void aSmallMatrixHasAnInverse() {
        assertRelative(
                Mat4f.scaling(Vec3f.splat(1e14f)),
                Mat4f.scaling(Vec3f.splat(1e-14f)).inverse(),
                FLOAT_ULP);
    }

    @Test
    void aNearlyCancellingCrossProductKeepsItsDigits() {
        Vec3d a = new Vec3d(33962.03515625, 41563.3984375, 7706.4150390625);
        Vec3d b = new Vec3d(-24871.96875, -30438.80078125, -5643.72705078125);
        assertClose(new Vec3d(1556.03, -1257.52, -75.166), a.toFloat().cross(b.toFloat()), 0.006);
    }

    @Test
    void aTransformCarriesItsInverseAndKnowsItsHandedness() {
        forFloats(any -> {
            Vec3f factors = any.factors();
            Transform3f t = Transform3f.translation(any.vec3())
                    .mul(Transform3f.rotation(any.rotation()))
                    .mul(Transform3f.scaling(factors));
            assertRelative(joml(t.matrix()).invert(), t.inverse().matrix(), CLOSE);
            assertEquals(factors.product() < 0, t.swapsHandedness());
        });
        assertTrue(Transform3f.scaling(Vec3f.splat(-Float.MIN_NORMAL * 16)).swapsHandedness());
        assertThrows(SingularMatrixException.class, () -> Transform3f.of(Mat4f.ZERO));
    }

    @Test
    void shadowsFallWhereJomlPutsThem() {
        forFloats(any -> {
            Point3f p = any.point();
            for (int w = 0; w <= 1; w++) {
                Vec4f light = new Vec4f(any.vec3().add(new Vec3f(0, 20, 0)), w);
                Vector3d expected = new Matrix4d()
                        .shadow(light.x(), light.y(), light.z(), w, 0, 1, 0, 3)
                        .determineProperties()
                        .transformProject(joml(p));
                assertClose(
                        expected,
                        Mat4f.shadow(light, new Point3f(5, -3, 1), new Normal3f(0, -2, 0))
                                .transform(p),
                        CLOSE);
            }
        });
        assertRefused("light", () -> Mat4f.shadow(Vec4f.UNIT_X, Point3f.ORIGIN, new Normal3f(0, 1, 0)));
    }

    @Test
    void billboardsFaceTheEyeAsJomlsDo() {
        forFloats(any -> {
            Point3f at = any.point();
            Point3f eye = any.point();
            Vec3f up = any.vec3();
            double tolerance = CLOSE / eye.sub(at).angleTo(up).sin();
            assertClose(
                    new Matrix4d().billboardSpherical(joml(at), joml(eye), joml(up)),
                    Mat4f.billboard(at, eye, up),
                    tolerance);
            assertClose(
                    new Matrix4d().billboardCylindrical(joml(at), joml(eye), joml(up).normalize()),
                    Mat4f.axialBillboard(at, eye, up),
                    tolerance);
        });
    }

    @Test
    void numbersMayStandForTheOffsetAndTheFactors() {
        assertEquals(
                new Point3f(3, 4, 5),
                Mat4f.translation(1, 2, 3).mul(Mat4f.scaling(2)).transform(new Point3f(1, 1, 1)));
        assertEquals(new Point2f(1, 2), Mat3x2f.translation(1, 2).transform(Point2f.ORIGIN));
    }
}
