package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.kernel.cull.FloatCullKernels;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.math.Angle;
import dev.vecbridge.math.ClipSpace;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Point3f;
import dev.vecbridge.math.Vec3f;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FloatCullKernelsTest {
    /** Of the sum of the terms' sizes. A volume closer than this to touching a plane may go either way. */
    private static final double ULPS = 2.5;

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void findsTheSpheresThatTheReferenceFinds(Target target) {
        Trial.forAll(target, trial -> {
            float[] eye = FloatData.values(trial.random(), 3);
            float far = trial.count() % 5 == 0 ? Float.POSITIVE_INFINITY : 9;
            Frustum3f f = Frustum3f.of(
                    Mat4f.perspective(Angle.ofDegrees(70), 1.5f, 0.5f, far, ClipSpace.OPENGL)
                            .mul(Mat4f.lookAt(new Point3f(eye[0], eye[1], eye[2]), Point3f.ORIGIN, Vec3f.UNIT_Y)),
                    ClipSpace.OPENGL);
            FloatData spheres = FloatData.random(trial, 4);
            BitSet found = cull(trial, spheres, f);
            for (int i = 0; i < trial.count(); i++) {
                boolean surelyOut = false;
                boolean surelyIn = true;
                for (Plane3f plane : List.of(f.left(), f.right(), f.bottom(), f.top(), f.near(), f.far())) {
                    double margin = marginInUlps(plane, spheres.initial(i));
                    surelyOut |= margin < -ULPS;
                    surelyIn &= margin > ULPS;
                }
                assertFalse(found.get(i) ? surelyOut : surelyIn, "sphere " + i);
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void keepsSpheresThatTouchOrHaveANan(Target target) {
        float[][] cases = {
            {2, 0, 0, 1},
            {9, 0, Float.NaN, 1},
            {9, 0, 0, Float.NaN},
            {9, 9, 9, Float.POSITIVE_INFINITY},
            {Math.nextUp(2f), 0, 0, 1},
            {0, 0, Float.NEGATIVE_INFINITY, 1},
            {0, 0, 0, -2}
        };
        List<float[]> visible = List.of(cases).subList(0, 4);
        Frustum3f cube = Frustum3f.of(Mat4f.IDENTITY, ClipSpace.OPENGL);
        Trial.forAll(target, trial -> {
            FloatData spheres =
                    new FloatData(trial, 4, () -> cases[trial.random().nextInt(cases.length)]);
            BitSet found = cull(trial, spheres, cube);
            for (int i = 0; i < trial.count(); i++) {
                assertEquals(visible.contains(spheres.initial(i)), found.get(i), "sphere " + i);
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aBoxThatNearlyTouchesAPlaneIsCulledAsTheReferenceSays(Target target) {
        Trial.forAll(target, trial -> {
            Plane3f plane = new Plane3f(Normal3f.of(Vec3f.fromArray(FloatData.values(trial.random(), 3))), 1);
            Normal3f n = plane.normal();
            // Boxes of no size, on the plane up to rounding and then a few ULPs off it.
            FloatData boxes = new FloatData(trial, 6, () -> {
                float[] p = FloatData.values(trial.random(), 2);
                float z = -(n.x() * p[0] + n.y() * p[1] + plane.offset()) / n.z();
                z += trial.random().nextInt(-20, 21) * Math.ulp(z);
                return new float[] {p[0], p[1], z, p[0], p[1], z};
            });
            Guarded dst = trial.array(Integer.BYTES);
            Frustum3f frustum = new Frustum3f(plane, plane, plane, plane, plane, plane);
            BitSet found = indices(
                    trial,
                    dst,
                    FloatCullKernels.FAMILY
                            .on(target)
                            .cullBoxes(boxes.segment, boxes.stride, dst.segment, dst.stride, trial.count(), frustum));
            for (int i = 0; i < trial.count(); i++) {
                float[] box = boxes.initial(i);
                double margin = marginInUlps(plane, new float[] {box[0], box[1], box[2], 0});
                assertFalse(found.get(i) ? margin < -ULPS : margin > ULPS, "box " + i);
            }
        });
    }

    private static BitSet cull(Trial trial, FloatData spheres, Frustum3f frustum) {
        Guarded dst = trial.array(Integer.BYTES);
        long count = FloatCullKernels.FAMILY
                .on(trial.target())
                .cullSpheres(spheres.segment, spheres.stride, dst.segment, dst.stride, trial.count(), frustum);
        spheres.assertUnchanged();
        return indices(trial, dst, count);
    }

    private static BitSet indices(Trial trial, Guarded dst, long count) {
        BitSet found = new BitSet();
        for (int i = 0; i < count; i++) {
            assertTrue(dst.getInt(i) >= found.length() && dst.getInt(i) < trial.count(), "ascending and in range");
            found.set(dst.getInt(i));
        }
        dst.assertGuardsIntact();
        return found;
    }

    private static double marginInUlps(Plane3f plane, float[] s) {
        if (plane.offset() == Float.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        Normal3f n = plane.normal();
        Wide margin = Wide.product(n.x(), s[0])
                .add(Wide.product(n.y(), s[1]))
                .add(Wide.product(n.z(), s[2]))
                .add(Wide.of(plane.offset()))
                .add(Wide.of(s[3]));
        return margin.high()
                / Math.ulp(Math.abs(n.x() * s[0])
                        + Math.abs(n.y() * s[1])
                        + Math.abs(n.z() * s[2])
                        + Math.abs(plane.offset()));
    }
}
