package dev.vecbridge.math;

import static dev.vecbridge.math.FloatSamples.FLOAT_ULP;
import static dev.vecbridge.math.FloatSamples.forFloats;
import static dev.vecbridge.math.FloatSamples.joml;
import static dev.vecbridge.math.Values.assertClose;
import static dev.vecbridge.math.Values.assertExact;
import static dev.vecbridge.math.Values.assertRefused;
import static dev.vecbridge.math.Values.assertRelative;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuatfTest {
    private static final double CLOSE = 16 * FLOAT_ULP;

    private static void assertSameRotation(Quaterniond expected, Quatf actual, double tolerance) {
        assertClose(expected, expected.dot(joml(actual)) < 0 ? actual.negate() : actual, tolerance);
    }

    @Test
    void theAlgebraAgreesWithJoml() {
        forFloats(any -> {
            Quatf a = any.quaternion();
            Quatf b = any.quaternion();
            assertClose(joml(a).mul(joml(b)), a.mul(b), CLOSE);
            assertClose(joml(a).add(joml(b)), a.add(b), CLOSE);
            assertClose(a, a.add(b).sub(b), CLOSE);
            assertExact(joml(a).conjugate(), a.conjugate());
            assertRelative(joml(a).invert(), a.inverse(), CLOSE);
            assertClose(joml(a).normalize(), a.normalize(), CLOSE);
            assertClose(joml(a).dot(joml(b)), a.dot(b), CLOSE);
        });
    }

    @Test
    void lengthDoesNotMatterToARotation() {
        forFloats(any -> {
            Quatf q = any.rotation();
            Quatf scaled = q.mul(any.extreme());
            Vec3f v = any.vec3();
            Vector3d expected = joml(q).normalize().transform(joml(v));
            assertClose(expected, q.rotate(v), CLOSE);
            assertClose(expected, scaled.rotate(v), CLOSE);
            assertClose(expected, scaled.rotate(v.toPoint()), CLOSE);
            assertClose(expected, scaled.rotate(Normal3f.of(v)), CLOSE);
            assertClose(new Matrix3d().rotation(joml(q).normalize()), scaled.toMatrix(), CLOSE);
            assertClose(Quatf.IDENTITY, scaled.mul(scaled.inverse()), CLOSE);
        });
        assertExact(new Vec3f(1, 2, 3), new Quatf(0, 0, 0, 0).rotate(new Vec3f(1, 2, 3)));
    }

    @Test
    void aVectorNearTheLimitRotatesWithoutOverflow() {
        Vec3f huge = new Vec3f(0.9f * Float.MAX_VALUE, 0, 0);
        assertRelative(huge.negate(), new Quatf(0, 0, 1, 0).rotate(huge), CLOSE);
        assertRelative(huge.negate(), new Quatf(0, 8, 0, 0).rotate(huge), CLOSE);
    }

    @Test
    void expLogAndPowAreConsistent() {
        forFloats(any -> {
            Quatf q = any.quaternion();
            assertRelative(q, q.log().exp(), CLOSE);
            assertRelative(q.mul(q).mul(q), q.pow(3), CLOSE);
            assertRelative(q.inverse(), q.pow(-1), CLOSE);
        });
        assertClose(new Quatf((float) Math.PI, 0, 0, 0), Quatf.IDENTITY.negate().log(), CLOSE);
    }

    @Test
    void axisAngleAndMatricesGoBothWays() {
        forFloats(any -> {
            Vec3f axis = any.vec3();
            Angle angle = any.angle();
            Quatf q = Quatf.fromAxisAngle(axis, angle);
            assertClose(
                    new Quaterniond().rotationAxis(angle.radians(), axis.x(), axis.y(), axis.z()), q, CLOSE + 1e-13);
            assertClose(angle.wrapped().abs(), q.angle(), CLOSE);
            assertSameRotation(joml(q), Quatf.fromAxisAngle(q.axis(), q.angle()), CLOSE);
            assertSameRotation(joml(q), Quatf.fromRotationVector(q.toRotationVector()), CLOSE);
            assertSameRotation(joml(q), Quatf.fromMatrix(q.toMatrix()), CLOSE);
            assertSameRotation(
                    joml(q),
                    Quatf.fromMatrix(
                            Mat4f.rotation(q).mul(Mat4f.scaling(any.factors().abs()))),
                    CLOSE);
            Quatf start = any.rotation();
            assertClose(q.angle(), start.angleTo(start.mul(q)), CLOSE);
        });
        assertRefused("axis", () -> Quatf.fromAxisAngle(Vec3f.ZERO, Angle.HALF_TURN));
    }

    @Test
    void axisAndAngleNearTheIdentityKeepTheirDigits() {
        Quatf q = new Quatf(-6.254e-5f, 2.497e-4f, 1.859e-4f, -1);
        assertClose(6.351e-4, q.angle(), 1e-7);
        assertClose(new Vec3d(0.197, -0.786, -0.585), q.axis(), 1e-3);
    }

    @Test
    void fromToTakesTheShortestWayEvenToTheOpposite() {
        forFloats(any -> {
            Vec3f from = any.vec3();
            Vec3f almostOpposite = from.negate().add(any.vec3().mul((float) (100 * FLOAT_ULP)));
            for (Vec3f to : List.of(any.vec3(), from, from.negate(), almostOpposite)) {
                Quatf q = Quatf.fromTo(from.mul(any.extreme()), to);
                assertClose(to.normalize(), q.rotate(from.normalize()), CLOSE);
                assertClose(from.angleTo(to), q.angle(), CLOSE);
            }
        });
        Quatf halfTurn = Quatf.fromTo(Vec3f.UNIT_X, Vec3f.UNIT_X.negate());
        assertExact(
                List.of(Math.PI, 0), List.of(halfTurn.angle(), halfTurn.axis().x()));
        assertRefused("zero", () -> Quatf.fromTo(Vec3f.ZERO, Vec3f.ONE));
    }

    @Test
    void aLookRotationUndoesTheViewMatrix() {
        forFloats(any -> {
            Vec3f forward = any.vec3();
            Vec3f up = any.vec3();
            Matrix3d view = new Matrix3d().setLookAlong(joml(forward), joml(up));
            double tolerance = CLOSE / forward.angleTo(up).sin();
            assertClose(view.transpose(), Quatf.lookRotation(forward, up).toMatrix(), tolerance);
        });
    }

    @ParameterizedTest
    @EnumSource
    void eulerAnglesAreIntrinsicAndGoBothWays(EulerOrder order) {
        boolean proper = order.name().charAt(0) == order.name().charAt(2);
        forFloats(any -> {
            double lock = proper ? 0 : 90;
            for (double middle : new double[] {any.angle().degrees(), lock, lock - 0.2, lock - 180, lock + 1e-5}) {
                List<Angle> angles = List.of(any.angle(), Angle.ofDegrees(middle), any.angle());
                Quaterniond expected = new Quaterniond();
                for (int i = 0; i < 3; i++) {
                    Vector3d axis = new Vector3d().setComponent(order.name().charAt(i) - 'X', 1);
                    double half = angles.get(i).radians() / 2;
                    axis.mul(Math.sin(half));
                    expected.mul(axis.x, axis.y, axis.z, Math.cos(half));
                }
                Quatf q = Quatf.fromEuler(order, angles.get(0), angles.get(1), angles.get(2));
                assertSameRotation(expected, q, CLOSE);
                EulerAngles found = q.toEuler(order);
                assertSameRotation(expected, Quatf.fromEuler(found), CLOSE);
                assertClose(proper ? 90 : 0, found.second().degrees(), 90);
                assertEquals(
                        List.of(found.first(), found.third()),
                        List.of(found.first().wrapped(), found.third().wrapped()));
            }
        });
    }

    @Test
    void gimbalLockPutsTheWholeTurnInTheFirstAngle() {
        Quatf q = Quatf.fromEuler(EulerOrder.XYZ, Angle.ofRadians(0.3), Angle.QUARTER_TURN, Angle.ofRadians(0.5));
        EulerAngles found = q.toEuler(EulerOrder.XYZ);
        assertClose(List.of(0.8, Math.PI / 2, 0), List.of(found.first(), found.second(), found.third()), CLOSE);
    }

    @Test
    void slerpTurnsSteadilyTheShortWay() {
        forFloats(any -> {
            Quatf start = any.rotation();
            Vec3f axis = any.vec3();
            float t = any.number(-0.5, 1.5);
            for (double radians : new double[] {any.number(-3.1, 3.1), 1e-3, 1e-9, 0}) {
                Quatf end = start.mul(Quatf.fromAxisAngle(axis, Angle.ofRadians(radians)));
                Quaterniond expected = joml(start).mul(joml(Quatf.fromAxisAngle(axis, Angle.ofRadians(radians * t))));
                assertClose(expected, start.slerp(end, t), CLOSE);
                assertClose(expected, start.mul(any.extreme()).slerp(end.mul(-any.extreme()), t), CLOSE);
                assertClose(start.slerp(end, 0.5f), start.nlerp(end.negate(), 0.5f), CLOSE);
            }
            Quatf other = any.rotation();
            assertClose(joml(start).nlerp(joml(other), t), start.nlerp(other, t), CLOSE);
            // Lengths on both sides of those that count as nearly 1.
            for (float drift = 0x1p-4f; drift > Math.ulp(1f); drift /= 4) {
                assertClose(
                        joml(start).nlerp(joml(other), t), start.mul(1 + drift).nlerp(other.mul(1 - drift), t), CLOSE);
            }
            assertClose(Quatf.IDENTITY, Quatf.IDENTITY.slerp(new Quatf(0, 0, 0, -1), t), FLOAT_ULP);
        });
    }

    @Test
    void integrationHasNoErrorFromTheStepSize() {
        forFloats(any -> {
            Quatf start = any.rotation();
            Vec3f spin = any.vec3();
            Quatf expected =
                    Quatf.fromAxisAngle(spin, Angle.ofRadians(spin.length())).mul(start);
            assertClose(expected, start.integrate(spin, 1), CLOSE);
            assertClose(expected, start.integrate(spin, 0.25f).integrate(spin, 0.75f), CLOSE);
        });
    }

    @Test
    void dualQuaternionsMoveAsTheirMatricesDo() {
        forFloats(any -> {
            Quatf rotation = any.rotation();
            Vec3f offset = any.vec3();
            DualQuatf a = DualQuatf.of(rotation, offset);
            DualQuatf b = DualQuatf.of(any.rotation(), any.vec3());
            Matrix4d matrix = new Matrix4d()
                    .translation(joml(offset))
                    .rotate(joml(rotation).normalize());
            Point3f p = any.point();
            assertClose(matrix, a.toMatrix(), CLOSE);
            assertClose(matrix, DualQuatf.fromMatrix(a.toMatrix()).mul(-3).toMatrix(), CLOSE);
            assertClose(matrix.transformPosition(joml(p)), a.transform(p), 2 * CLOSE);
            assertClose(matrix.transformDirection(joml(p)), a.transform(p.toVector()), CLOSE);
            assertClose(matrix.mul(joml(b.toMatrix())), a.mul(b).toMatrix(), 2 * CLOSE);
            assertClose(DualQuatf.IDENTITY, a.mul(3).mul(a.mul(3).inverse()), CLOSE);
            assertClose(b.toMatrix(), a.sclerp(b, 1).toMatrix(), 4 * CLOSE);
            assertClose(a.sclerp(b, 0.5f).toMatrix(), a.nlerp(b, 0.5f).toMatrix(), 4 * CLOSE);
            DualQuatf third = DualQuatf.IDENTITY.sclerp(a, 1 / 3f);
            assertClose(a.toMatrix(), third.mul(third).mul(third).toMatrix(), 4 * CLOSE);
        });
    }
}
