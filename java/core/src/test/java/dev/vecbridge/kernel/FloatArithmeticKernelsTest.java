package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.vecbridge.kernel.color.FloatColorKernels;
import dev.vecbridge.kernel.dispatch.Target;
import dev.vecbridge.kernel.element.FloatElementKernels;
import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(WorstErrors.class)
class FloatArithmeticKernelsTest {
    private static final float[] SPECIAL = {
        0, -0.0f, Float.NaN, Float.POSITIVE_INFINITY, Float.MIN_VALUE, -Float.MAX_VALUE
    };

    /** An array, or the constant {@code k} if it has no fields. */
    private record Operand(int fields, FloatData data, float[] k) {
        static Operand of(Trial trial, int fields, boolean special) {
            Supplier<float[]> values = () -> {
                float[] drawn = FloatData.values(trial.random(), fields == 0 ? 4 : fields);
                if (special && trial.random().nextBoolean()) {
                    drawn[trial.random().nextInt(drawn.length)] =
                            SPECIAL[trial.random().nextInt(SPECIAL.length)];
                }
                return drawn;
            };
            return new Operand(
                    fields, new FloatData(trial, fields == 0 ? 4 : fields, values), Arrays.copyOf(values.get(), 4));
        }

        float get(int index, int field) {
            return fields == 0 ? k[field] : data.initial(index)[fields == 1 ? 0 : field];
        }
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void componentwiseOperationsAreJavas(Target target) {
        Trial.forAll(target, 8, trial -> {
            int op = trial.random().nextInt(Operation.DOT);
            int n = trial.random().nextInt(1, 5);
            int[] kinds = {0, 1, n, n};
            Operand a = Operand.of(trial, n, op != Operation.FMA);
            Operand b = Operand.of(
                    trial, op < Operation.ADD ? 0 : kinds[trial.random().nextInt(4)], op != Operation.FMA);
            Operand c = Operand.of(
                    trial, op < Operation.FMA ? 0 : kinds[trial.random().nextInt(4)], op != Operation.FMA);
            FloatMap map = new FloatMap(trial, n, a.data, b.data, c.data);
            FloatElementKernels.FAMILY
                    .on(target)
                    .componentwise(
                            op,
                            n,
                            a.data.segment,
                            0,
                            a.data.stride,
                            b.data.segment,
                            0,
                            b.data.stride,
                            b.fields,
                            c.data.segment,
                            0,
                            c.data.stride,
                            c.fields,
                            map.dst.segment,
                            0,
                            map.dst.stride,
                            trial.count(),
                            b.k[0],
                            b.k[1],
                            b.k[2],
                            b.k[3],
                            c.k[0],
                            c.k[1],
                            c.k[2],
                            c.k[3]);
            if (op == Operation.FMA) {
                map.assertNear(
                        1,
                        i -> Terms.each(
                                n, f -> Terms.of(a.get(i, f)).mul(b.get(i, f)).add(Terms.of(c.get(i, f)))));
            } else {
                map.forEach(i -> {
                    for (int f = 0; f < n; f++) {
                        map.dst.assertExactly(i, f, apply(op, a.get(i, f), b.get(i, f), c.get(i, f), b.k[0], c.k[0]));
                    }
                });
            }
        });
    }

    private static float apply(int op, float a, float b, float c, float bWeight, float cWeight) {
        float[] results = {
            Math.abs(a),
            (float) Math.sqrt(a),
            a + b,
            a - b,
            a * b,
            a / b,
            Math.min(a, b),
            Math.max(a, b),
            Float.NaN,
            a * b + c,
            Math.min(Math.max(a, b), c),
            a + b * bWeight + c * cWeight,
            a * (1 - c) + b * c
        };
        return results[op];
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void productsAndLengthsKeepTheirDigits(Target target) {
        Trial.forAll(target, 3, trial -> {
            int op = trial.random().nextInt(Operation.DOT, Operation.NORMALIZE);
            int n = trial.random().nextInt(2, op == Operation.CROSS ? 4 : 5);
            Operand a = Operand.of(trial, n, false);
            Operand b =
                    Operand.of(trial, op == Operation.LENGTH || trial.random().nextBoolean() ? 0 : n, false);
            int outputs = op == Operation.CROSS && n == 3 ? 3 : 1;
            FloatMap map = new FloatMap(trial, outputs, a.data, b.data);
            FloatVectorKernels.FAMILY
                    .on(target)
                    .geometric(
                            op,
                            n,
                            a.data.segment,
                            0,
                            a.data.stride,
                            b.data.segment,
                            0,
                            b.data.stride,
                            b.fields,
                            map.dst.segment,
                            0,
                            map.dst.stride,
                            trial.count(),
                            b.k[0],
                            b.k[1],
                            b.k[2],
                            b.k[3]);
            map.assertNear(
                    op == Operation.CROSS ? 1.5 : 2.5,
                    i -> Terms.each(outputs, f -> switch (op) {
                        case Operation.DOT ->
                            Terms.sum(n, c -> Terms.of(a.get(i, c)).mul(b.get(i, c)));
                        case Operation.CROSS -> {
                            int u = n == 2 ? 0 : (f + 1) % 3;
                            int v = (u + 1) % 3;
                            yield Terms.exactly(
                                    Wide.product(a.get(i, u), b.get(i, v)).sub(Wide.product(a.get(i, v), b.get(i, u))));
                        }
                        default ->
                            Terms.exactly(Terms.sum(n, c -> {
                                        Terms side = Terms.of(a.get(i, c))
                                                .sub(Terms.of(op == Operation.LENGTH ? 0 : b.get(i, c)));
                                        return side.mul(side);
                                    })
                                    .value()
                                    .sqrt());
                    }));
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void lengthsDoNotOverflowOrUnderflow(Target target) {
        Trial.forAll(target, trial -> {
            FloatData a = new FloatData(trial, 2, () -> {
                int exponent = trial.random().nextInt(Float.MIN_EXPONENT - 9, Float.MAX_EXPONENT - 2);
                return new float[] {Math.scalb(3f, exponent), Math.scalb(4f, exponent)};
            });
            FloatMap map = new FloatMap(trial, 1, a);
            FloatVectorKernels.FAMILY
                    .on(target)
                    .geometric(
                            Operation.LENGTH,
                            2,
                            a.segment,
                            0,
                            a.stride,
                            a.segment,
                            0,
                            a.stride,
                            0,
                            map.dst.segment,
                            0,
                            map.dst.stride,
                            trial.count(),
                            0,
                            0,
                            0,
                            0);
            map.assertExactly(i -> new float[] {a.initial(i)[1] * 1.25f});
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void sumsHaveMoreThanADoublesDigits(Target target) {
        Trial.forAll(target, trial -> {
            int n = trial.random().nextInt(1, 5);
            // Now and then a tiny term, so that some runs add up exactly as doubles and others don't.
            FloatData src = new FloatData(trial, n, () -> {
                float[] values = FloatData.values(trial.random(), n);
                values[0] *= trial.random().nextInt(100) == 0
                        ? Math.scalb(1f, -trial.random().nextInt(50))
                        : 1;
                return values;
            });
            double[] totals = new double[2 * n];
            FloatVectorKernels.FAMILY
                    .on(target)
                    .sum(n, src.segment, src.stride, MemorySegment.ofArray(totals), trial.count(), 0.5);
            for (int c = 0; c < n; c++) {
                int field = c;
                Terms sum = Terms.sum(trial.count() + 1, i -> Terms.of(i == 0 ? 0 : src.initial(i - 1)[field] / 2.0));
                assertEquals(
                        0,
                        sum.value()
                                .sub(Wide.of(totals[2 * c]))
                                .sub(Wide.of(totals[2 * c + 1]))
                                .high(),
                        0x1p-85 * sum.size());
            }
            src.assertUnchanged();
        });
    }

    @ParameterizedTest
    @MethodSource(Targets.ALL)
    void srgbFollowsTheStandardsCurve(Target target) {
        Trial.forAll(target, trial -> {
            int toLinear = trial.random().nextInt(2);
            FloatData src = FloatData.random(trial, 4);
            FloatMap map = new FloatMap(trial, 4, src);
            FloatColorKernels.FAMILY
                    .on(target)
                    .srgb(toLinear, src.segment, src.stride, map.dst.segment, map.dst.stride, trial.count());
            map.assertNear(
                    16,
                    i -> Terms.each(4, f -> {
                        double x = Math.abs(src.initial(i)[f]);
                        double linear = x <= 0.04045 ? x / 12.92 : Math.pow((x + 0.055) / 1.055, 2.4);
                        double encoded = x <= 0.04045 / 12.92 ? x * 12.92 : 1.055 * Math.pow(x, 1 / 2.4) - 0.055;
                        return Terms.of(
                                Math.copySign(f == 3 ? x : toLinear == 1 ? linear : encoded, src.initial(i)[f]));
                    }));
        });
    }
}
