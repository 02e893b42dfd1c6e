package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.kernel.dispatch.FloatFields;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import dev.vecbridge.math.Vec4f;
import dev.vecbridge.memory.Vec4fRef;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatVectorKernelsTest {
    /** Of each component: two for the squares and their sum once the root halves them, one for it, and a half. */
    private static final double ULPS = 3.5;

    private static final float[] SPECIALS = {
        Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, -Float.MAX_VALUE
    };

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void normalizeMatchesTheReferenceOverTheWholeExponentRange(Target target) {
        Trial.forAll(target, trial -> {
            for (int fields = 2; fields <= 4; fields++) {
                int n = fields;
                FloatData src = new FloatData(trial, n, () -> ofAnyLength(trial.random(), n));
                FloatData dst = src.orNew(trial, n);
                FloatVectorKernels.FAMILY
                        .on(target)
                        .normalize(n, src.segment, src.stride, dst.segment, dst.stride, trial.count());
                for (int i = 0; i < trial.count(); i++) {
                    Wide[] unit = unit(src.initial(i));
                    Vec4f value = Vec4fRef.wrap(Arrays.copyOf(src.initial(i), 4))
                            .get()
                            .normalize();
                    float[] components = {value.x(), value.y(), value.z(), value.w()};
                    for (int c = 0; c < n; c++) {
                        dst.assertNear(i, c, unit[c], ULPS, unit[c].high());
                        dst.assertExactly(i, c, components[c]);
                    }
                }
                dst.assertOnlyOneWritten(src);
            }
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void boundsAreExactAndTreatNanAndZerosAsMathDoes(Target target) {
        Trial.forAll(target, trial -> {
            SplittableRandom random = trial.random();
            FloatData src = new FloatData(trial, 3, () -> {
                float[] p = FloatData.values(random, 3);
                p[1] = random.nextInt(2 * trial.count()) == 0 ? SPECIALS[random.nextInt(SPECIALS.length)] : p[1];
                p[1] = Math.copySign(p[1], trial.count() % 3 == 0 ? -1 : trial.count() % 3 == 1 ? 1 : p[0]);
                p[2] = random.nextInt(trial.count() + 1) == 0 ? -0.0f : 0.0f;
                return p;
            });
            Guarded box = trial.array(6 * Float.BYTES, 1);
            for (int c = 0; c < 6; c++) {
                FloatFields.set(box.segment, 0, c, c < 3 ? Float.POSITIVE_INFINITY : Float.NEGATIVE_INFINITY);
            }
            FloatVectorKernels.FAMILY.on(target).bounds3(src.segment, src.stride, box.segment, trial.count());
            for (int c = 0; c < 3; c++) {
                float min = Float.POSITIVE_INFINITY;
                float max = Float.NEGATIVE_INFINITY;
                for (int i = 0; i < trial.count(); i++) {
                    min = Math.min(min, src.initial(i)[c]);
                    max = Math.max(max, src.initial(i)[c]);
                }
                assertEquals(min, FloatFields.get(box.segment, 0, c));
                assertEquals(max, FloatFields.get(box.segment, 0, 3 + c));
            }
            box.assertGuardsIntact();
            src.assertUnchanged();
        });
    }

    /** Mostly ordinary, so that whole blocks take the fast path; otherwise zero, subnormal, huge or in between. */
    static float[] ofAnyLength(SplittableRandom random, int fields) {
        float[] v = FloatData.values(random, fields);
        int exponent = random.nextInt(16) > 0
                ? 0
                : random.nextInt(Float.MIN_EXPONENT - 2 * Float.PRECISION, Float.MAX_EXPONENT - 3);
        for (int c = 0; c < fields; c++) {
            v[c] = Math.scalb(v[c], exponent);
        }
        return v;
    }

    static Wide[] unit(float[] v) {
        double largest = 0;
        for (float component : v) {
            largest = Math.max(largest, Math.abs(component));
        }
        Wide[] unit = new Wide[v.length];
        Wide sum = Wide.ZERO;
        for (int c = 0; c < v.length; c++) {
            unit[c] = Wide.of(v[c]).mul(Math.scalb(1.0, -Math.getExponent(largest)));
            sum = sum.add(unit[c].mul(unit[c]));
        }
        for (int c = 0; c < v.length && largest > 0; c++) {
            unit[c] = unit[c].div(sum.sqrt());
        }
        return unit;
    }
}
