package dev.vecbridge.kernel.bvh;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.kernel.dispatch.Workers;
import java.lang.foreign.MemorySegment;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Calls {@code bvh.c}. */
record NativeFloatBvhKernels(int isa) implements FloatBvhKernels {
    /** A ray's cost has no bound but the tree's size, so downcalls are cut by visits, and not by rays. */
    private static final int VISITS = 8192;

    @Override
    public void trace(
            boolean any,
            MemorySegment tree,
            MemorySegment rays,
            long raysStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        if (!RayRanges.isWorthSharing(count)) {
            for (long i = traceSome(any, tree, rays, raysStride, dst, dstStride, rows(tree), 0, count);
                    i < count;
                    i = traceSome(any, tree, rays, raysStride, dst, dstStride, rows(tree), i + 1, count)) {
                traceInJava(any, tree, rays.asSlice(i * raysStride), dst.asSlice(i * dstStride));
            }
            return;
        }
        MemorySegment bareTree = Workers.forDowncall(tree);
        MemorySegment bareRays = Workers.forDowncall(rays);
        MemorySegment bareDst = Workers.forDowncall(dst);
        // Java can't read confined memory on another thread, so the rest of a task that stops is left to this one.
        Queue<long[]> stopped = new ConcurrentLinkedQueue<>();
        RayRanges.share(count, (begin, end) -> {
            long reached = traceSome(any, bareTree, bareRays, raysStride, bareDst, dstStride, rows(tree), begin, end);
            if (reached < end) {
                stopped.add(new long[] {reached, end});
            }
        });
        for (long[] range : stopped) {
            FAMILY.java()
                    .trace(
                            any,
                            tree,
                            rays.asSlice(range[0] * raysStride),
                            raysStride,
                            dst.asSlice(range[0] * dstStride),
                            dstStride,
                            range[1] - range[0]);
        }
    }

    /** Returns the first ray that would hold up the garbage collector on its own, or {@code end}. */
    private long traceSome(
            boolean any,
            MemorySegment tree,
            MemorySegment rays,
            long raysStride,
            MemorySegment dst,
            long dstStride,
            int rows,
            long begin,
            long end) {
        long at = begin;
        while (at < end) {
            long reached = Downcalls.bvhTraceF32(
                    isa, any ? 1 : 0, tree, rows, VISITS, rays, raysStride, dst, dstStride, at, end);
            if (reached == at) {
                break;
            }
            at = reached;
        }
        return at;
    }

    /** Java gives the same bits, and can be paused. */
    private static void traceInJava(boolean any, MemorySegment tree, MemorySegment ray, MemorySegment dst) {
        FAMILY.java().trace(any, tree, ray, 0, dst, 0, 1);
    }

    private static int rows(MemorySegment tree) {
        return (int) (tree.byteSize() / FloatBvhLayout.ROW_BYTES);
    }
}
