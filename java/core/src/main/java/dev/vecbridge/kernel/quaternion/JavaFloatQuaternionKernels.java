package dev.vecbridge.kernel.quaternion;

import dev.vecbridge.kernel.stage.FloatLoop;
import dev.vecbridge.kernel.stage.FloatRuns;
import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels on quaternions. */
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
        FloatQuaternionLoops.MUL.run(a, aStride, b, bStride, dst, dstStride, count);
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
        FloatQuaternionLoops.ROTATE.run(rotation, rotationStride, src, srcStride, dst, dstStride, count);
    }

    @Override
    public void quatMatrix(
            int side, MemorySegment rotation, long rotationStride, MemorySegment dst, long dstStride, long count) {
        FloatLoop loop = side == 3 ? FloatQuaternionLoops.MATRIX3 : FloatQuaternionLoops.MATRIX4;
        loop.run(rotation, rotationStride, dst, dstStride, count, FloatLoop.NONE);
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
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            float[] from = FloatStage.A.load(a, i * aStride, aStride, 4, n);
            float[] to = FloatStage.B.load(b, i * bStride, bStride, 4, n);
            FloatSlerp.toUnit(from, n);
            FloatSlerp.toUnit(to, n);
            float[] when = timesStride == 0
                    ? FloatRuns.repeat(FloatStage.C, t, t, t, t, 1, n)
                    : FloatStage.C.load(times, i * timesStride, timesStride, 1, n);
            FloatSlerp.between(from, to, when, n);
            FloatStage.A.store(dst, i * dstStride, dstStride, 4, n);
        }
    }
}
