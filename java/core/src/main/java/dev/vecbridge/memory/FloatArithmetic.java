package dev.vecbridge.memory;

import dev.vecbridge.kernel.element.FloatElementKernels;
import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.kernel.vector.FloatVectorKernels;
import java.lang.foreign.MemorySegment;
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
        compute(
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
        return dest;
    }

    /** Calls the kernel that has the operation, on arguments that have been checked. */
    static void compute(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment c,
            long cAt,
            long cStride,
            int cFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3,
            float c0,
            float c1,
            float c2,
            float c3) {
        if (op < Operation.DOT) {
            FloatElementKernels.FAMILY
                    .active()
                    .componentwise(
                            op,
                            components,
                            a,
                            aAt,
                            aStride,
                            b,
                            bAt,
                            bStride,
                            bFields,
                            c,
                            cAt,
                            cStride,
                            cFields,
                            dst,
                            dstAt,
                            dstStride,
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
                            components,
                            a,
                            aAt,
                            aStride,
                            b,
                            bAt,
                            bStride,
                            bFields,
                            dst,
                            dstAt,
                            dstStride,
                            count,
                            b0,
                            b1,
                            b2,
                            b3);
        }
    }

    static int fields(@Nullable ArrayHandle array) {
        return array == null ? 0 : array.elementBytes / Float.BYTES;
    }
}
