package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.element.FloatElementKernels;
import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Checks and runs an {@link Operation} on the arrays a, b and c. An operand that is null is unused or constant.
 * Constants come as scalars, so that a call allocates nothing.
 */
final class FloatArithmetic {
    private FloatArithmetic() {}

    static <A extends ArrayHandle> A run(
            int op, ArrayHandle a, @Nullable ArrayHandle b, @Nullable ArrayHandle c, A dest) {
        return run(op, a, b, c, dest, 0, 0, 0, 0);
    }

    /** For one constant, which stands in for b or c. */
    static <A extends ArrayHandle> A run(
            int op,
            ArrayHandle a,
            @Nullable ArrayHandle b,
            @Nullable ArrayHandle c,
            A dest,
            float x,
            float y,
            float z,
            float w) {
        return run(op, a, b, c, dest, x, y, z, w, x, y, z, w);
    }

    static <A extends ArrayHandle> A run(
            int op,
            ArrayHandle a,
            @Nullable ArrayHandle b,
            @Nullable ArrayHandle c,
            A dest,
            float b0,
            float b1,
            float b2,
            float b3,
            float c0,
            float c1,
            float c2,
            float c3) {
        long count = Access.checkMap(a, dest);
        ArrayHandle second = b == null ? a : b;
        ArrayHandle third = c == null ? a : c;
        if (b != null) {
            Access.checkInput(b, dest, count);
        }
        if (c != null) {
            Access.checkInput(c, dest, count);
        }
        if (op < Operation.DOT) {
            FloatElementKernels.FAMILY
                    .active()
                    .componentwise(
                            op,
                            fields(a),
                            a.segment,
                            0,
                            a.stride,
                            second.segment,
                            0,
                            second.stride,
                            fields(b),
                            third.segment,
                            0,
                            third.stride,
                            fields(c),
                            dest.segment,
                            0,
                            dest.stride,
                            count,
                            b0,
                            b1,
                            b2,
                            b3,
                            c0,
                            c1,
                            c2,
                            c3);
        } else {
            FloatVectorKernels.FAMILY
                    .active()
                    .geometric(
                            op,
                            fields(a),
                            a.segment,
                            0,
                            a.stride,
                            second.segment,
                            0,
                            second.stride,
                            fields(b),
                            dest.segment,
                            0,
                            dest.stride,
                            count,
                            b0,
                            b1,
                            b2,
                            b3);
        }
        return dest;
    }

    static int fields(@Nullable ArrayHandle array) {
        return array == null ? 0 : array.elementBytes / Float.BYTES;
    }

    /** Returns the sum of each component over a divisor, even if the sum itself is too large for a double. */
    static double[] sums(ArrayHandle src, double divisor) {
        Segments.checkReadable(src.segment);
        double[] sums = scaledSums(src, 1);
        double[] smaller = null;
        for (int c = 0; c < sums.length; c++) {
            if (Double.isFinite(sums[c])) {
                sums[c] /= divisor;
            } else {
                smaller = smaller == null ? scaledSums(src, 0x1p-64) : smaller;
                sums[c] = smaller[c] / divisor * 0x1p64;
            }
        }
        return sums;
    }

    private static double[] scaledSums(ArrayHandle src, double scale) {
        double[] sums = new double[fields(src)];
        double[] pairs = new double[2 * sums.length];
        FloatVectorKernels.FAMILY
                .active()
                .sum(sums.length, src.segment, src.stride, MemorySegment.ofArray(pairs), src.size, scale);
        // What rounding took from an infinite sum is NaN.
        Arrays.setAll(sums, c -> pairs[2 * c] + (Double.isFinite(pairs[2 * c]) ? pairs[2 * c + 1] : 0));
        return sums;
    }
}
