package dev.vecbridge.kernel.quaternion;

import dev.vecbridge.bindings.Downcalls;
import java.lang.foreign.MemorySegment;

/** Calls {@code quaternion.c} and {@code slerp.c}. */
record NativeFloatQuaternionKernels(int isa) implements FloatQuaternionKernels {
    @Override
    public void mul(
            MemorySegment a,
            long aStride,
            MemorySegment b,
            long bStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Downcalls.quatMulF32(isa, a, aStride, b, bStride, dst, dstStride, count);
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
        Downcalls.quatRotateF32(isa, rotation, rotationStride, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void matrix(
            int side, MemorySegment rotation, long rotationStride, MemorySegment dst, long dstStride, long count) {
        Downcalls.quatMatrixF32(isa, side, rotation, rotationStride, dst, dstStride, count);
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
        Downcalls.slerpF32(isa, a, aStride, b, bStride, times, timesStride, dst, dstStride, count, t);
    }
}
