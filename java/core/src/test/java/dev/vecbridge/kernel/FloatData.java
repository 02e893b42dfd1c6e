package dev.vecbridge.kernel;

import static org.junit.jupiter.api.Assertions.fail;

import dev.vecbridge.kernel.dispatch.FloatFields;
import java.lang.foreign.MemorySegment;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** A guarded array of {@code float} elements, which remembers what it held at first. */
public final class FloatData {
    public final MemorySegment segment;
    public final long stride;
    private final Guarded memory;
    private final float[][] initial;

    /** Fills an array for a trial with what the supplier gives. */
    public FloatData(Trial trial, int fields, Supplier<float[]> elements) {
        memory = trial.array(fields * Float.BYTES);
        segment = memory.segment;
        stride = memory.stride;
        initial = new float[trial.count()][];
        for (int i = 0; i < initial.length; i++) {
            initial[i] = elements.get();
            for (int field = 0; field < fields; field++) {
                FloatFields.set(segment, i * stride, field, initial[i][field]);
            }
        }
    }

    public static FloatData random(Trial trial, int fields) {
        return new FloatData(trial, fields, () -> values(trial.random(), fields));
    }

    /** Returns numbers of both signs, whose sizes spread from below 1/16 to 16. */
    public static float[] values(SplittableRandom random, int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = Math.scalb(random.nextFloat(-1, 1), random.nextInt(-4, 5));
        }
        return values;
    }

    /** Returns this array for a third of the trials, to run them in place, and otherwise a new one. */
    public FloatData orNew(Trial trial, int fields) {
        return trial.random().nextInt(3) == 0 ? this : random(trial, fields);
    }

    /** Returns an element as it was before the kernel ran. */
    public float[] initial(int index) {
        return initial[index];
    }

    public float get(int index, int field) {
        return FloatFields.get(segment, index * stride, field);
    }

    /** Asserts that a field is within so many ULPs of {@code scale} of the reference. */
    public void assertNear(int index, int field, Wide expected, double ulps, double scale) {
        float actual = get(index, field);
        double error = Math.abs(expected.sub(Wide.of(actual)).high()) / Math.ulp((float) scale);
        WorstErrors.record(ulps, error);
        if (!(error <= ulps)) {
            fail("element " + index + ", field " + field + " is " + actual + ", " + error + " ULPs from "
                    + expected.high());
        }
    }

    /** Asserts that a field has these very bits, or that both are NaN. */
    public void assertExactly(int index, int field, float expected) {
        if (Float.compare(expected, get(index, field)) != 0) {
            fail("element " + index + ", field " + field + " is " + get(index, field) + ", not " + expected);
        }
    }

    /** Asserts that a kernel wrote nothing but the elements of this array. */
    public void assertOnlyOneWritten(FloatData... inputs) {
        memory.assertGuardsIntact();
        for (FloatData input : inputs) {
            if (input != this) {
                input.assertUnchanged();
            }
        }
    }

    public void assertUnchanged() {
        memory.assertGuardsIntact();
        for (int i = 0; i < initial.length; i++) {
            for (int field = 0; field < initial[i].length; field++) {
                assertExactly(i, field, initial[i][field]);
            }
        }
    }
}
