package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.transform.FloatTransformKernels;
import dev.vecbridge.memory.Mat4fRef;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatTransformKernelsTest {
    /** Of the sum of the terms' sizes: half a ULP for each of three additions, and one for the products together. */
    private static final double ULPS = 2.5;

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void affineMatchesTheReference(Target target) {
        Trial.forAll(target, trial -> {
            float[] m = FloatData.values(trial.random(), 16);
            FloatData src = FloatData.random(trial, 3);
            FloatData dst = src.orNew(trial, 3);
            affine(trial, src, dst, m);
            for (int i = 0; i < trial.count(); i++) {
                for (int row = 0; row < 3; row++) {
                    dst.assertNear(i, row, row(m, row, src.initial(i)), ULPS, size(m, row, src.initial(i)));
                }
            }
            dst.assertOnlyOneWritten(src);
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void projectiveMatchesTheReference(Target target) {
        Trial.forAll(target, trial -> {
            float[] m = FloatData.values(trial.random(), 16);
            FloatData src = FloatData.random(trial, 3);
            FloatData dst = src.orNew(trial, 3);
            FloatTransformKernels.FAMILY
                    .on(target)
                    .transformProjective(
                            src.segment,
                            src.stride,
                            dst.segment,
                            dst.stride,
                            trial.count(),
                            Mat4fRef.wrap(m).get());
            for (int i = 0; i < trial.count(); i++) {
                float[] p = src.initial(i);
                Wide w = row(m, 3, p);
                for (int row = 0; row < 3; row++) {
                    Wide expected = row(m, row, p).div(w);
                    // What the errors of the numerator and of w come to after the division.
                    double scale = (size(m, row, p) + Math.abs(expected.high()) * size(m, 3, p)) / Math.abs(w.high());
                    dst.assertNear(i, row, expected, 2 * ULPS + 0.5, scale);
                }
            }
            dst.assertOnlyOneWritten(src);
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void aNanStaysInItsOwnElement(Target target) {
        Trial.forAll(target, trial -> {
            FloatData src =
                    new FloatData(trial, 3, () -> new float[] {1, trial.random().nextBoolean() ? Float.NaN : 2, 3});
            FloatData dst = FloatData.random(trial, 3);
            affine(trial, src, dst, FloatData.values(trial.random(), 16));
            for (int i = 0; i < trial.count(); i++) {
                for (int row = 0; row < 3; row++) {
                    assertEquals(Float.isNaN(src.initial(i)[1]), Float.isNaN(dst.get(i, row)));
                }
            }
        });
    }

    private static void affine(Trial trial, FloatData src, FloatData dst, float[] m) {
        FloatTransformKernels.FAMILY
                .on(trial.target())
                .transformAffine(
                        src.segment,
                        src.stride,
                        dst.segment,
                        dst.stride,
                        trial.count(),
                        m[0],
                        m[1],
                        m[2],
                        m[4],
                        m[5],
                        m[6],
                        m[8],
                        m[9],
                        m[10],
                        m[12],
                        m[13],
                        m[14]);
    }

    private static Wide row(float[] m, int row, float[] p) {
        Wide sum = Wide.of(m[12 + row]);
        for (int k = 0; k < 3; k++) {
            sum = sum.add(Wide.product(m[4 * k + row], p[k]));
        }
        return sum;
    }

    private static double size(float[] m, int row, float[] p) {
        return Math.abs(m[row] * p[0])
                + Math.abs(m[4 + row] * p[1])
                + Math.abs(m[8 + row] * p[2])
                + Math.abs(m[12 + row]);
    }
}
