package dev.vecbridge.kernel.index;

import static dev.vecbridge.kernel.index.Moves.LARGE_BYTES;

import dev.vecbridge.kernel.stage.ByteStage;
import dev.vecbridge.kernel.stage.IntRuns;
import dev.vecbridge.kernel.stage.IntStage;
import dev.vecbridge.kernel.stage.LongStage;
import dev.vecbridge.kernel.stage.Loop;
import dev.vecbridge.kernel.stage.ShortStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the kernels on indices. */
final class JavaIndexKernels implements IndexKernels {
    @Override
    public long findBadIndex(MemorySegment indices, long indicesStride, int last, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 1);
            int[] block = IntStage.A.load(indices, i * indicesStride, indicesStride, 1, n);
            int bad = IntRuns.findOutside(block, last, n);
            if (bad >= 0) {
                return i + bad;
            }
        }
        return -1;
    }

    @Override
    public long findBadJoints(MemorySegment joints, long jointsStride, int last, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 4);
            int[] block = IntStage.A.load(joints, i * jointsStride, jointsStride, 4, n);
            int bad = IntRuns.findOutside(block, last, 4 * n);
            if (bad >= 0) {
                return i + bad / 4;
            }
        }
        return -1;
    }

    @Override
    public long findBadParent(MemorySegment parents, long parentsStride, long count) {
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, 1);
            int[] block = IntStage.A.load(parents, i * parentsStride, parentsStride, 1, n);
            for (int k = 0; k < n; k++) {
                if (block[k] < -1 || block[k] >= i + k) {
                    return i + k;
                }
            }
        }
        return -1;
    }

    @Override
    public void gather(
            int elementBytes,
            MemorySegment src,
            long srcStride,
            int last,
            MemorySegment indices,
            long indicesStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        Loop loop = Loop.reaches(indices, src, src, dst) ? MoveLoops.gather(elementBytes) : null;
        if (loop != null) {
            long[] constants = LongStage.A.room(2);
            constants[0] = srcStride;
            constants[1] = last;
            loop.runAll(indices, 0, indicesStride, src, 0, 0, src, 0, 0, dst, 0, dstStride, count, constants);
            return;
        }
        Stage<?> stage = widest(elementBytes);
        int fields = elementBytes < LARGE_BYTES ? elementBytes / stage.fieldBytes() : 1;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(Math.min(count - i, perStep(elementBytes)), fields);
            int[] block = IntStage.B.load(indices, i * indicesStride, indicesStride, 1, n);
            IntRuns.limit(block, last, n);
            if (elementBytes < LARGE_BYTES) {
                stage.gather(src, srcStride, block, fields, n);
                stage.store(dst, i * dstStride, dstStride, fields, n);
                continue;
            }
            for (int k = 0; k < n; k++) {
                Moves.bytes(src, block[k] * srcStride, dst, (i + k) * dstStride, elementBytes);
            }
        }
    }

    @Override
    public void copyElements(
            int elementBytes, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        boolean bulk = dstStride == elementBytes && (srcStride == 0 || srcStride == elementBytes);
        Loop loop = !bulk && Loop.reaches(src, dst) ? MoveLoops.copy(elementBytes) : null;
        if (loop != null) {
            loop.runAll(src, 0, srcStride, dst, 0, dstStride, count);
            return;
        }
        if (elementBytes < LARGE_BYTES) {
            copy(widest(elementBytes), elementBytes, src, srcStride, dst, dstStride, count);
            return;
        }
        long n;
        for (long i = 0; i < count; i += n) {
            n = Math.min(count - i, perStep(elementBytes));
            for (long k = i; k < i + n; k++) {
                Moves.bytes(src, k * srcStride, dst, k * dstStride, elementBytes);
            }
        }
    }

    /** Under some collectors the JIT leaves a counted loop no place to pause, so such a loop must be short. */
    private static int perStep(int elementBytes) {
        return Math.ceilDiv(Moves.STEP_BYTES, elementBytes);
    }

    private static void copy(
            Stage<?> stage,
            int elementBytes,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        int fields = elementBytes / stage.fieldBytes();
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, fields);
            // With a stride of 0, all blocks are like the first.
            if (i == 0 || srcStride != 0) {
                stage.load(src, i * srcStride, srcStride, fields, n);
            }
            stage.store(dst, i * dstStride, dstStride, fields, n);
        }
    }

    /** Returns the stage that moves an element in the fewest fields. */
    private static Stage<?> widest(int elementBytes) {
        return switch (Integer.lowestOneBit(elementBytes)) {
            case 1 -> ByteStage.A;
            case 2 -> ShortStage.A;
            case 4 -> IntStage.A;
            default -> LongStage.A;
        };
    }
}
