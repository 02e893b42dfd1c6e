package dev.vecbridge.kernel.quaternion;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code quaternion.c} and {@code slerp.c}. */
final class JavaFloatQuaternionKernels implements FloatQuaternionKernels {

    @Override
    public void mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            float ax = get(a, i * aStride, 0);
            float ay = get(a, i * aStride, 1);
            float az = get(a, i * aStride, 2);
            float aw = get(a, i * aStride, 3);
            float bx = get(b, i * bStride, 0);
            float by = get(b, i * bStride, 1);
            float bz = get(b, i * bStride, 2);
            float bw = get(b, i * bStride, 3);

            set(dst, i * dstStride, 0, aw * bx + ax * bw + ay * bz - az * by);
            set(dst, i * dstStride, 1, aw * by - ax * bz + ay * bw + az * bx);
            set(dst, i * dstStride, 2, aw * bz + ax * by - ay * bx + az * bw);
            set(dst, i * dstStride, 3, aw * bw - ax * bx - ay * by - az * bz);
        }
    }

    @Override
    public void rotate(
            MemorySegment rotation,
            long rotationStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            FloatRotations.scaledColumns(
                    rotation,
                    i * rotationStride,
                    get(src, from, 0),
                    get(src, from, 1),
                    get(src, from, 2),
                    dst,
                    i * dstStride,
                    FloatRotations.SUMMED);
        }
    }

    @Override
    public void matrix(
            int side, MemorySegment rotation, long rotationStride, MemorySegment dst, long dstStride, long count) {
        for (long i = 0; i < count; i++) {
            long to = i * dstStride;
            FloatRotations.scaledColumns(rotation, i * rotationStride, 1, 1, 1, dst, to, side);
            for (int k = 0; side == 4 && k < 4; k++) {
                set(dst, to, 4 * k + 3, 0);
                set(dst, to, 12 + k, k == 3 ? 1 : 0);
            }
        }
    }

    @Override
    public void slerp(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment times,
            long timesStride,
            MemorySegment dst,
            long dstStride,
            long count,
            float t) {
        for (long i = 0; i < count; i++) {
            float time = timesStride == 0 ? t : get(times, i * timesStride, 0);
            FloatSlerp.between(a, i * aStride, b, i * bStride, time, dst, i * dstStride);
        }
    }
}
