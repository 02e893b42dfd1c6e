package dev.vecbridge.kernel.vector;

import dev.vecbridge.kernel.stage.DoubleStage;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Reduces a batch to one element. Each field of a block has a running result of its own, so that the loops are flat,
 * and those are joined at the end. It leaves the stage E to its caller.
 */
final class FloatFolds {
    /** The fields in a block: a multiple of every number of components, and few enough to join at the end. */
    private static final int LANES = 384;

    private FloatFolds() {}

    static void bounds(MemorySegment src, long srcStride, MemorySegment box, long count) {
        int most = (int) Math.min(count, LANES / 3);
        float[] low = FloatStage.B.load(src, 0, srcStride, 3, most);
        float[] high = count == most ? low : FloatStage.C.load(src, 0, srcStride, 3, most);
        for (long i = most; i < count; i += most) {
            int n = (int) Math.min(count - i, most);
            float[] points = FloatStage.A.load(src, i * srcStride, srcStride, 3, n);
            FloatRuns.min(low, points, 3 * n);
            FloatRuns.max(high, points, 3 * n);
        }
        float[] corners = FloatStage.D.load(box, 0, 0, 6, 1);
        for (int j = 0; j < 3 * most; j += 3) {
            for (int c = 0; c < 3; c++) {
                corners[c] = Math.min(corners[c], low[j + c]);
                corners[3 + c] = Math.max(corners[3 + c], high[j + c]);
            }
        }
        FloatStage.D.store(box, 0, 0, 6, 1);
    }

    static void sum(int components, MemorySegment src, long srcStride, MemorySegment totals, long count, double scale) {
        int most = (int) Math.min(count, LANES / components);
        int lanes = components * most;
        double[] high = DoubleStage.B.room(lanes);
        double[] low = DoubleStage.C.room(lanes);
        Arrays.fill(high, 0, lanes, 0);
        Arrays.fill(low, 0, lanes, 0);
        for (long i = 0; i < count; i += most) {
            int n = (int) Math.min(count - i, most);
            add(FloatStage.A.load(src, i * srcStride, srcStride, components, n), scale, high, low, components * n);
        }
        double[] pairs = DoubleStage.D.load(totals, 0, 0, 2 * components, 1);
        for (int c = 0; c < components; c++) {
            double sum = pairs[2 * c];
            double rest = pairs[2 * c + 1];
            for (int j = c; j < lanes; j += components) {
                rest += low[j] + Scalars.sumError(sum, high[j]);
                sum += high[j];
            }
            pairs[2 * c] = sum;
            pairs[2 * c + 1] = rest;
        }
        DoubleStage.D.store(totals, 0, 0, 2 * components, 1);
    }

    private static void add(float[] terms, double scale, double[] high, double[] low, int length) {
        for (int i = 0; i < length; i++) {
            double term = terms[i] * scale;
            double before = high[i];
            low[i] += Scalars.sumError(before, term);
            high[i] = before + term;
        }
    }
}
