package dev.vecbridge.kernel;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs a kernel that maps elements to elements in one trial, and holds its results to a reference. */
final class FloatMap {
    final FloatData dst;
    private final FloatData[] inputs;
    private final Trial trial;

    /** The destination is sometimes the first input, if their elements are alike. */
    FloatMap(Trial trial, int fields, FloatData... inputs) {
        this.trial = trial;
        this.inputs = inputs;
        boolean alike = trial.count() > 0 && inputs[0].initial(0).length == fields;
        dst = alike ? inputs[0].orNew(trial, fields) : FloatData.random(trial, fields);
    }

    /** Each field must have the bits of the reference's. */
    void assertExactly(IntFunction<float[]> reference) {
        forEach(i -> {
            float[] expected = reference.apply(i);
            for (int field = 0; field < expected.length; field++) {
                dst.assertExactly(i, field, expected[field]);
            }
        });
    }

    /** Each field must be within so many ULPs of the size of its terms. */
    void assertNear(double ulps, IntFunction<Terms[]> reference) {
        forEach(i -> {
            Terms[] expected = reference.apply(i);
            for (int field = 0; field < expected.length; field++) {
                dst.assertNear(i, field, expected[field].value(), ulps, expected[field].size());
            }
        });
    }

    void forEach(IntConsumer check) {
        IntStream.range(0, trial.count()).forEach(check);
        dst.assertOnlyOneWritten(inputs);
    }

    static Terms[] terms(float[] values) {
        return Terms.each(values.length, i -> Terms.of(values[i]));
    }
}
