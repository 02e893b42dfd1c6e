package dev.vecbridge.kernel.quaternion;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;

import java.lang.foreign.MemorySegment;

/** The Java form of {@code quaternion.c} and {@code slerp.c}. */
final class JavaFloatQuaternionKernels implements FloatQuaternionKernels {

    @Override
    public void quatMul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            float ax = a.get(FIELD, i * aStride);
            float ay = a.get(FIELD, i * aStride + SIZE);
            float az = a.get(FIELD, i * aStride + 2 * SIZE);
            float aw = a.get(FIELD, i * aStride + 3 * SIZE);
            float bx = b.get(FIELD, i * bStride);
            float by = b.get(FIELD, i * bStride + SIZE);
            float bz = b.get(FIELD, i * bStride + 2 * SIZE);
            float bw = b.get(FIELD, i * bStride + 3 * SIZE);

            dst.set(FIELD, i * dstStride, aw * bx + ax * bw + ay * bz - az * by);
            dst.set(FIELD, i * dstStride + SIZE, aw * by - ax * bz + ay * bw + az * bx);
            dst.set(FIELD, i * dstStride + 2 * SIZE, aw * bz + ax * by - ay * bx + az * bw);
            dst.set(FIELD, i * dstStride + 3 * SIZE, aw * bw - ax * bx - ay * by - az * bz);
        }
    }

    @Override
    public void quatRotate(
            MemorySegment rotation,
            long rotationStride,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        FloatRotations.scaledColumns(
                FloatRotations.SUMMED, null, 0, rotation, rotationStride, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void quatMatrix(
            int side, MemorySegment rotation, long rotationStride, MemorySegment dst, long dstStride, long count) {
        FloatRotations.scaledColumns(side, null, 0, rotation, rotationStride, null, 0, dst, dstStride, count);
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
            float time = timesStride == 0 ? t : times.get(FIELD, i * timesStride);
            FloatSlerp.between(a, i * aStride, b, i * bStride, time, dst, i * dstStride);
        }
    }
}
