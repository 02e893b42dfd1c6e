package dev.vecbridge.kernel;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.quaternion.FloatQuaternionKernels;
import dev.vecbridge.math.Mat3f;
import dev.vecbridge.math.Vec3f;
import dev.vecbridge.math.Vec4f;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatQuaternionKernelsTest {
    private static final Terms[] ONE = FloatMap.terms(new float[] {0, 0, 0, 1});

    /** Hamilton's rule: each unit squares to -1, and ij = k. */
    private static Terms[] product(Terms[] a, Terms[] b) {
        return Terms.each(
                4,
                f -> f == 3
                        ? a[3].mul(b[3]).sub(Terms.sum(3, c -> a[c].mul(b[c])))
                        : a[3].mul(b[f])
                                .add(a[f].mul(b[3]))
                                .add(a[(f + 1) % 3].mul(b[(f + 2) % 3]))
                                .sub(a[(f + 2) % 3].mul(b[(f + 1) % 3])));
    }

    private static Terms[] unit(float[] q) {
        float largest = Vec4f.fromArray(q).abs().maxComponent();
        Terms[] scaled = Terms.each(4, c -> Terms.of(Math.scalb(q[c], -Math.getExponent(largest))));
        Wide length = Terms.sum(4, c -> scaled[c].mul(scaled[c])).value().sqrt();
        return largest == 0
                ? ONE
                : Terms.each(4, c -> Terms.exactly(scaled[c].value().div(length)));
    }

    private static Terms[] rotate(Terms[] q, float[] v) {
        Terms[] turned =
                product(product(q, FloatMap.terms(Arrays.copyOf(v, 4))), Terms.each(4, c -> q[c].mul(c == 3 ? 1 : -1)));
        return Terms.each(
                3, c -> new Terms(turned[c].value(), Vec3f.fromArray(v, 0).length()));
    }

    private static FloatData ofAnyLength(Trial trial) {
        float[] scales = {0, Float.MAX_VALUE / 64, Float.MIN_NORMAL * 64};
        return new FloatData(trial, 4, () -> {
            int pick = trial.random().nextInt(40);
            return Vec4f.fromArray(FloatData.values(trial.random(), 4))
                    .mul(pick < 3 ? scales[pick] : 1)
                    .toArray();
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void multiplies(Target target) {
        Trial.forAll(target, trial -> {
            FloatData a = FloatData.random(trial, 4);
            FloatData b = FloatData.random(trial, 4);
            FloatMap map =
                    new FloatMap(trial, 4, trial.count() % 2 == 0 ? new FloatData[] {a, b} : new FloatData[] {b, a});
            FloatQuaternionKernels.FAMILY
                    .on(target)
                    .quatMul(a.segment, a.stride, b.segment, b.stride, map.dst.segment, map.dst.stride, trial.count());
            map.assertNear(2.5, i -> product(FloatMap.terms(a.initial(i)), FloatMap.terms(b.initial(i))));
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void rotatesVectorsAndBuildsMatrices(Target target) {
        FloatQuaternionKernels kernels = FloatQuaternionKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            FloatData q = ofAnyLength(trial);
            int side = trial.random().nextInt(2, 5);
            if (side == 2) {
                FloatData v = FloatData.random(trial, 3);
                FloatMap map = new FloatMap(trial, 3, v, q);
                kernels.quatRotate(
                        q.segment, q.stride, v.segment, v.stride, map.dst.segment, map.dst.stride, trial.count());
                map.assertNear(8, i -> rotate(unit(q.initial(i)), v.initial(i)));
                return;
            }
            FloatMap map = new FloatMap(trial, side * side, q);
            kernels.quatMatrix(side, q.segment, q.stride, map.dst.segment, map.dst.stride, trial.count());
            map.assertNear(4, i -> {
                Terms[] unit = unit(q.initial(i));
                List<Terms[]> columns = IntStream.range(0, 3)
                        .mapToObj(c -> rotate(unit, Mat3f.IDENTITY.column(c).toArray()))
                        .toList();
                return Terms.each(
                        side * side,
                        e -> e % side < 3 && e / side < 3 ? columns.get(e / side)[e % side] : Terms.of(e / 15));
            });
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void slerpFollowsTheShortArc(Target target) {
        Trial.forAll(target, trial -> {
            FloatData a = ofAnyLength(trial);
            int[] next = {0};
            FloatData b = trial.count() % 3 != 0
                    ? ofAnyLength(trial)
                    : new FloatData(
                            trial,
                            4,
                            () -> Vec4f.fromArray(a.initial(next[0]++))
                                    .map(x -> -x
                                            * (1
                                                    + Math.scalb(
                                                            trial.random().nextDouble(),
                                                            -trial.random().nextInt(60))))
                                    .toArray());
            FloatData times =
                    new FloatData(trial, 1, () -> new float[] {trial.random().nextFloat()});
            long timesStride = trial.random().nextBoolean() ? 0 : times.stride;
            float shared = trial.count() % 7 == 0
                    ? trial.random().nextFloat(-9, 9)
                    : trial.random().nextFloat();
            FloatMap map = new FloatMap(trial, 4, a, b, times);
            FloatQuaternionKernels.FAMILY
                    .on(target)
                    .slerp(
                            a.segment,
                            a.stride,
                            b.segment,
                            b.stride,
                            times.segment,
                            timesStride,
                            map.dst.segment,
                            map.dst.stride,
                            trial.count(),
                            shared);
            map.assertNear(
                    6,
                    i -> slerp(
                            unit(a.initial(i)), unit(b.initial(i)), timesStride == 0 ? shared : times.initial(i)[0]));
        });
    }

    /** The start times a power of the step from there to the end. */
    private static Terms[] slerp(Terms[] a, Terms[] b, double t) {
        Terms[] step = product(Terms.each(4, c -> a[c].mul(c == 3 ? 1 : -1)), b);
        double sine = Terms.sum(3, c -> step[c].mul(step[c])).value().sqrt().high();
        double cosine = step[3].value().high();
        double angle = t * Math.atan2(sine, Math.abs(cosine));
        double factor = sine == 0 ? 0 : Math.sin(angle) / sine * (cosine < 0 ? -1 : 1);
        Terms[] end = product(a, Terms.each(4, c -> c == 3 ? Terms.of(Math.cos(angle)) : step[c].mul(factor)));
        return Terms.each(4, c -> new Terms(end[c].value(), Math.max(1, 2 * Math.abs(t - 0.5))));
    }
}
