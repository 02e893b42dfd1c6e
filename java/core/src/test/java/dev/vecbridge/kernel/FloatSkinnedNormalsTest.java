package dev.vecbridge.kernel;

import static dev.vecbridge.math.Values.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.skin.FloatSkinKernels;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Normal3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.math.Vec4i;
import dev.vecbridge.memory.Mat4fArray;
import dev.vecbridge.memory.Normal3fArray;
import dev.vecbridge.memory.Vec4fArray;
import dev.vecbridge.memory.Vec4iArray;
import java.lang.foreign.Arena;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A normal that follows one bone goes where that bone's matrix takes it, however near singular that is. */
class FloatSkinnedNormalsTest {
    private final SplittableRandom random = new SplittableRandom(9);

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aNearlySingularBoneKeepsItsDigitsAndASingularOneGivesNaN(Target target) {
        float more = 1 + 0x1p-14f;
        List<Mat3f> bones =
                List.of(new Mat3f(1, 1, 1, 1, more, 1, 1, 1, more), new Mat3f(1, 2, 3, 4, 5, 6, 7, 8, 9), Mat3f.ZERO);
        Normal3fArray found = skin(target, bones, new Normal3f(0, 1, 0));
        assertEquals(
                new Normal3f(-16384, 16384, 0),
                Normal3f.of(found.get(0).toVector().add(0)));
        assertEquals(Normal3f.of(Vec3f.splat(Float.NaN)), found.get(1));
        assertEquals(Normal3f.of(Vec3f.splat(Float.NaN)), found.get(2));
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void bonesOfAnyConditionAndScaleAgreeWithTransform(Target target) {
        List<Mat3f> bones = Stream.generate(this::bone).limit(1501).toList();
        Normal3f normal = new Normal3f(0.25f, -0.5f, 0.125f);
        Normal3fArray found = skin(target, bones, normal);
        int singular = 0;
        for (int i = 0; i < bones.size(); i++) {
            Mat3f bone = bones.get(i);
            if (bone.tryInverse().isEmpty()) {
                assertEquals(Normal3f.of(Vec3f.splat(Float.NaN)), found.get(i), bone.toString());
                singular++;
                continue;
            }
            for (int r = 0; r < 3; r++) {
                float largest = bone.normalMatrix().row(r).abs().maxComponent();
                float tolerance = Float.isFinite(largest) ? 16 * Math.ulp(largest) : 0;
                assertClose(bone.transform(normal).get(r), found.get(i).get(r), tolerance);
            }
        }
        assertTrue(singular > 100 && singular < 1000, singular + " singular bones");
    }

    /** Starts with a column that the others make, and may then disturb entries, and scale the whole or the columns. */
    private Mat3f bone() {
        float[] m = new float[9];
        int first = random.nextInt(-3, 4);
        for (int r = 0; r < 3; r++) {
            m[r] = random.nextInt(-999, 1000);
            m[3 + r] = random.nextInt(-999, 1000);
            m[6 + r] = first * m[r] - m[3 + r];
        }
        for (int changes = random.nextInt(4); changes > 0; changes--) {
            int e = random.nextInt(9);
            m[e] += Math.scalb(Math.ulp(m[e]), random.nextInt(Float.PRECISION + 2));
        }
        int reach = random.nextBoolean() ? 4 : Float.MAX_EXPONENT + 16;
        boolean alike = random.nextBoolean();
        int shift = 0;
        for (int e = 0; e < 9; e++) {
            shift = e == 0 || (e % 3 == 0 && !alike) ? random.nextInt(-reach, reach) : shift;
            m[e] = Math.scalb(m[e], shift - 10);
        }
        return Mat3f.fromArray(m);
    }

    /** Skins in place, with a bone for each normal. */
    private static Normal3fArray skin(Target target, List<Mat3f> matrices, Normal3f normal) {
        int count = matrices.size();
        Arena arena = Arena.ofAuto();
        Mat4fArray bones = Mat4fArray.allocate(arena, count + 1L);
        Vec4iArray joints = Vec4iArray.allocate(arena, count);
        for (int i = 0; i < count; i++) {
            bones.set(i, matrices.get(i).toMat4());
            joints.set(i, new Vec4i(i, count, count, count));
        }
        Vec4fArray weights = Vec4fArray.allocate(arena, count).fill(new Vec4f(1, 0, 0, 0));
        Normal3fArray normals = Normal3fArray.allocate(arena, count).fill(normal);
        FloatSkinKernels.FAMILY
                .on(target)
                .skin(
                        FloatSkinKernels.NORMALS,
                        bones.segment(),
                        bones.strideBytes(),
                        count,
                        joints.segment(),
                        joints.strideBytes(),
                        weights.segment(),
                        weights.strideBytes(),
                        normals.segment(),
                        normals.strideBytes(),
                        normals.segment(),
                        normals.strideBytes(),
                        count);
        return normals;
    }
}
