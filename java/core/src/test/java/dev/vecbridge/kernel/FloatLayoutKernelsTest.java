package dev.vecbridge.kernel;

import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.layout.FloatLayoutKernels;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatLayoutKernelsTest {
    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void splitAndInterleaveMoveEachComponent(Target target) {
        FloatLayoutKernels kernels = FloatLayoutKernels.FAMILY.on(target);
        Trial.forAll(target, trial -> {
            int n = trial.random().nextInt(2, 5);
            FloatData src = FloatData.random(trial, n);
            FloatData[] p =
                    Stream.generate(() -> FloatData.random(trial, 1)).limit(4).toArray(FloatData[]::new);
            kernels.split(
                    n,
                    src.segment,
                    src.stride,
                    p[0].segment,
                    p[0].stride,
                    p[1].segment,
                    p[1].stride,
                    p[2].segment,
                    p[2].stride,
                    p[3].segment,
                    p[3].stride,
                    trial.count());
            for (int c = 0; c < 4; c++) {
                for (int i = 0; i < trial.count(); i++) {
                    p[c].assertExactly(i, 0, c < n ? src.initial(i)[c] : p[c].initial(i)[0]);
                }
                p[c].assertOnlyOneWritten();
            }
            FloatMap map = new FloatMap(trial, n, FloatData.random(trial, n), src);
            kernels.interleave(
                    n,
                    p[0].segment,
                    p[0].stride,
                    p[1].segment,
                    p[1].stride,
                    p[2].segment,
                    p[2].stride,
                    p[3].segment,
                    p[3].stride,
                    map.dst.segment,
                    map.dst.stride,
                    trial.count());
            map.assertExactly(src::initial);
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void transposesEveryShape(Target target) {
        Trial.forAll(target, trial -> {
            int columns = trial.random().nextInt(2, 5);
            int rows = trial.random().nextInt(2, 5);
            FloatData src = FloatData.random(trial, columns * rows);
            FloatMap map = new FloatMap(trial, columns * rows, src);
            FloatLayoutKernels.FAMILY
                    .on(target)
                    .transposeEach(
                            columns, rows, src.segment, src.stride, map.dst.segment, map.dst.stride, trial.count());
            map.assertNear(
                    0,
                    i -> Terms.each(columns * rows, e -> Terms.of(src.initial(i)[e % columns * rows + e / columns])));
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void convertsToTheOtherPrecision(Target target) {
        Trial.forAll(target, trial -> {
            int n = trial.random().nextInt(1, 10);
            FloatData src = FloatData.random(trial, n);
            // twin: swap
            DoubleData dst = DoubleData.random(trial, n);
            // twin: end
            FloatLayoutKernels.FAMILY
                    .on(target)
                    .convert(n, src.segment, src.stride, dst.segment, dst.stride, trial.count());
            for (int i = 0; i < n * trial.count(); i++) {
                // twin: swap
                dst.assertExactly(i / n, i % n, (double) src.initial(i / n)[i % n]);
                // twin: end
            }
            dst.assertOnlyOneWritten();
        });
    }
}
