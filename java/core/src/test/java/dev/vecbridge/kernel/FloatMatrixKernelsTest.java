package dev.vecbridge.kernel;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.matrix.FloatMatrixKernels;
import dev.vecbridge.math.Mat4f;
import dev.vecbridge.memory.Mat4fRef;
import dev.vecbridge.memory.QuatfRef;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatMatrixKernelsTest {
    /** Of the sum of the terms' sizes: half a ULP for each of three additions, and one for the products together. */
    private static final double PRODUCT_ULPS = 2.5;

    /** Of the column's scale. */
    private static final double COMPOSE_ULPS = 8;

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void pairwiseProductsMatchTheReference(Target target) {
        Trial.forAll(target, trial -> {
            FloatData a = FloatData.random(trial, 16);
            FloatData b = a.orNew(trial, 16);
            FloatData dst = (trial.random().nextBoolean() ? a : b).orNew(trial, 16);
            FloatMatrixKernels kernels = FloatMatrixKernels.FAMILY.on(target);
            if (trial.count() == 1) {
                kernels.mat4MulSingle(a.segment, b.segment, dst.segment);
            } else {
                kernels.mat4Mul(a.segment, a.stride, b.segment, b.stride, dst.segment, dst.stride, trial.count());
            }
            for (int i = 0; i < trial.count(); i++) {
                assertProduct(a.initial(i), b.initial(i), dst, i);
            }
            dst.assertOnlyOneWritten(a, b);
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void productsWithOneMatrixMatchTheReference(Target target) {
        Trial.forAll(target, trial -> {
            float[] m = FloatData.values(trial.random(), 16);
            FloatData src = FloatData.random(trial, 16);
            FloatData pre = src.orNew(trial, 16);
            FloatMatrixKernels.FAMILY
                    .on(target)
                    .mat4Premul(src.segment, src.stride, pre.segment, pre.stride, trial.count(), matrix(m));
            FloatData other = FloatData.random(trial, 16);
            FloatData post = other.orNew(trial, 16);
            FloatMatrixKernels.FAMILY
                    .on(target)
                    .mat4Postmul(other.segment, other.stride, post.segment, post.stride, trial.count(), matrix(m));
            for (int i = 0; i < trial.count(); i++) {
                assertProduct(m, src.initial(i), pre, i);
                assertProduct(other.initial(i), m, post, i);
            }
            pre.assertOnlyOneWritten(src);
            post.assertOnlyOneWritten(other);
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void composeMatchesTheReferenceForQuaternionsOfAnyLength(Target target) {
        Trial.forAll(target, trial -> {
            FloatData t = FloatData.random(trial, 3);
            FloatData q = new FloatData(trial, 4, () -> FloatVectorKernelsTest.ofAnyLength(trial.random(), 4));
            FloatData s = FloatData.random(trial, 3);
            FloatData dst = FloatData.random(trial, 16);
            FloatMatrixKernels.FAMILY
                    .on(target)
                    .mat4Compose(
                            t.segment,
                            t.stride,
                            q.segment,
                            q.stride,
                            s.segment,
                            s.stride,
                            dst.segment,
                            dst.stride,
                            trial.count());
            for (int i = 0; i < trial.count(); i++) {
                Wide[] unit = FloatVectorKernelsTest.unit(q.initial(i));
                Mat4f rotation = Mat4f.rotation(QuatfRef.wrap(q.initial(i)).get());
                for (int column = 0; column < 3; column++) {
                    float scale = s.initial(i)[column];
                    for (int row = 0; row < 3; row++) {
                        dst.assertNear(
                                i, 4 * column + row, rotation(unit, row, column).mul(scale), COMPOSE_ULPS, scale);
                        dst.assertExactly(i, 4 * column + row, rotation.get(row, column) * scale);
                    }
                    dst.assertExactly(i, 4 * column + 3, 0);
                    dst.assertExactly(i, 12 + column, t.initial(i)[column]);
                }
                dst.assertExactly(i, 15, 1);
            }
            dst.assertOnlyOneWritten(t, q, s);
        });
    }

    private static Mat4f matrix(float[] entries) {
        return Mat4fRef.wrap(entries).get();
    }

    private static void assertProduct(float[] a, float[] b, FloatData dst, int index) {
        Mat4f value = matrix(a).mul(matrix(b));
        for (int entry = 0; entry < 16; entry++) {
            Wide sum = Wide.ZERO;
            double size = 0;
            for (int k = 0; k < 4; k++) {
                Wide term = Wide.product(a[4 * k + entry % 4], b[entry / 4 * 4 + k]);
                sum = sum.add(term);
                size += Math.abs(term.high());
            }
            dst.assertNear(index, entry, sum, PRODUCT_ULPS, size);
            dst.assertExactly(index, entry, value.get(entry % 4, entry / 4));
        }
    }

    /** Rodrigues' formula for a unit quaternion (v, w): (1 - 2 v·v) I + 2 v v' + 2 w [v]×. */
    private static Wide rotation(Wide[] q, int row, int column) {
        Wide outer = q[row].mul(q[column]);
        if (row == column) {
            return Wide.of(0.5)
                    .sub(q[0].mul(q[0]))
                    .sub(q[1].mul(q[1]))
                    .sub(q[2].mul(q[2]))
                    .add(outer)
                    .mul(2);
        }
        return outer.add(q[3].mul(q[3 - row - column]).mul((column + 1) % 3 == row ? 1 : -1))
                .mul(2);
    }
}
