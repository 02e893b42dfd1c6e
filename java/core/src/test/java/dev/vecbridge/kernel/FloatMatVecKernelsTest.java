package dev.vecbridge.kernel;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.matrix.FloatMatrixKernels;
import dev.vecbridge.kernel.skin.FloatSkinKernels;
import dev.vecbridge.kernel.transform.FloatTransformKernels;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.math.Vec3f;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Matrices times vectors: one matrix for each, one for all, or a blend of four. */
@ExtendWith(WorstErrors.class)
class FloatMatVecKernelsTest {
    private static Terms[] product(Terms[] m, int rows, float[] v, int outputs, boolean point) {
        Terms[] all = Terms.each(
                rows, r -> Terms.sum(v.length + (point ? 1 : 0), c -> m[c * rows + r].mul(c < v.length ? v[c] : 1)));
        return Terms.each(outputs, r -> point && rows > outputs ? all[r].div(all[outputs]) : all[r]);
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void multipliesEachVectorByItsMatrix(Target target) {
        Trial.forAll(target, 3, trial -> {
            boolean affine = trial.random().nextBoolean();
            int inputs = trial.random().nextInt(2, affine ? 4 : 5);
            int rows =
                    affine ? inputs + trial.random().nextInt(2) : trial.random().nextInt(2, 5);
            int outputs = affine ? inputs : rows;
            boolean point = affine && trial.random().nextBoolean();
            FloatData m = FloatData.random(trial, rows * (affine ? inputs + 1 : inputs));
            FloatData v = FloatData.random(trial, inputs);
            FloatMap map = new FloatMap(trial, outputs, v, m);
            FloatTransformKernels.FAMILY
                    .on(target)
                    .matVec(
                            rows,
                            inputs,
                            outputs,
                            point ? 1 : 0,
                            m.segment,
                            m.stride,
                            v.segment,
                            v.stride,
                            map.dst.segment,
                            map.dst.stride,
                            trial.count());
            map.assertNear(
                    point && rows > outputs ? 5.5 : 2.5,
                    i -> product(FloatMap.terms(m.initial(i)), rows, v.initial(i), outputs, point));
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void transformsTwoAndFourComponents(Target target) {
        FloatTransformKernels kernels = FloatTransformKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            int n = trial.random().nextBoolean() ? 2 : 4;
            float[] m = FloatData.values(trial.random(), 16);
            FloatData v = FloatData.random(trial, n);
            FloatMap map = new FloatMap(trial, n, v);
            if (n == 4) {
                kernels.transform4(
                        v.segment, v.stride, map.dst.segment, map.dst.stride, trial.count(), Mat4f.fromArray(m));
            } else {
                if (trial.random().nextBoolean()) {
                    Mat3f.fromArray(m, 0).withRow(2, Vec3f.UNIT_Z).toArray(m, 0);
                }
                kernels.transform2(
                        v.segment,
                        v.stride,
                        map.dst.segment,
                        map.dst.stride,
                        trial.count(),
                        m[0],
                        m[1],
                        m[2],
                        m[3],
                        m[4],
                        m[5],
                        m[6],
                        m[7],
                        m[8]);
            }
            Terms[] matrix = FloatMap.terms(m);
            map.assertNear(n == 2 ? 5.5 : 2.5, i -> product(matrix, n == 2 ? 3 : 4, v.initial(i), n, n == 2));
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void skinsPointsVectorsAndNormals(Target target) {
        Trial.forAll(target, trial -> {
            int kind = trial.random().nextInt(3);
            FloatData bones = FloatData.random(new Trial(target, 5, trial.layout(), trial.random()), 16);
            Guarded joints = trial.array(16);
            int[] picks = trial.random().ints(4L * trial.count(), -1, 6).toArray();
            for (int i = 0; i < trial.count(); i++) {
                MemorySegment.copy(picks, 4 * i, joints.element(i), ValueLayout.JAVA_INT_UNALIGNED, 0, 4);
            }
            FloatData weights = FloatData.random(trial, 4);
            FloatData v = FloatData.random(trial, 3);
            FloatMap map = new FloatMap(trial, 3, v, weights, bones);
            FloatSkinKernels.FAMILY
                    .on(target)
                    .skin(
                            kind,
                            bones.segment,
                            bones.stride,
                            4,
                            joints.segment,
                            joints.stride,
                            weights.segment,
                            weights.stride,
                            v.segment,
                            v.stride,
                            map.dst.segment,
                            map.dst.stride,
                            trial.count());
            map.assertNear(5.5, i -> {
                // An index that went bad after its check reads as the last.
                Terms[] m = Terms.each(
                        12,
                        e -> Terms.sum(
                                4,
                                k -> Terms.of(weights.initial(i)[k])
                                        .mul(bones.initial(picks[4 * i + k] < 0 ? 4 : Math.min(picks[4 * i + k], 4))[
                                                e + e / 3])));
                if (kind != FloatSkinKernels.NORMALS) {
                    return product(m, 3, v.initial(i), 3, kind == FloatSkinKernels.POINTS);
                }
                Terms determinant = Terms.determinant(m, 3, 3);
                return product(
                        Terms.each(9, e -> Terms.cofactor(m, 3, 3, e % 3, e / 3).div(determinant)),
                        3,
                        v.initial(i),
                        3,
                        false);
            });
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void propagatesFromParentToChild(Target target) {
        Trial.forAll(target, trial -> {
            FloatData local = FloatData.random(trial, 16);
            Guarded parents = trial.array(Integer.BYTES);
            for (int i = 0; i < trial.count(); i++) {
                parents.setInt(
                        i,
                        i % 4 == 0
                                ? new int[] {-1, i, -2}[i % 3]
                                : trial.random().nextInt(i));
            }
            FloatMap map = new FloatMap(trial, 16, local);
            FloatMatrixKernels.FAMILY
                    .on(target)
                    .mat4Propagate(
                            local.segment,
                            local.stride,
                            parents.segment,
                            parents.stride,
                            map.dst.segment,
                            map.dst.stride,
                            trial.count());
            map.assertNear(
                    2.5,
                    i -> i % 4 == 0
                            ? FloatMap.terms(local.initial(i))
                            : Terms.each(
                                    16,
                                    e -> Terms.sum(
                                            4,
                                            k -> Terms.of(map.dst.get(parents.getInt(i), 4 * k + e % 4))
                                                    .mul(local.initial(i)[e / 4 * 4 + k]))));
        });
    }
}
