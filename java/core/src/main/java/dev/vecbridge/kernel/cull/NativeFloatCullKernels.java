package dev.vecbridge.kernel.cull;

import dev.vecbridge.bindings.Chunks;
import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import java.lang.foreign.MemorySegment;

/** Calls {@code cull.c}. */
record NativeFloatCullKernels(int isa) implements FloatCullKernels {
    @Override
    public long spheres(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        return cull(Downcalls::cullSpheresF32, src, srcStride, dst, dstStride, count, frustum);
    }

    @Override
    public long boxes(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        return cull(Downcalls::cullBoxesF32, src, srcStride, dst, dstStride, count, frustum);
    }

    private long cull(
            Downcall downcall,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count,
            Frustum3f frustum) {
        Plane3f left = frustum.left();
        Plane3f right = frustum.right();
        Plane3f bottom = frustum.bottom();
        Plane3f top = frustum.top();
        Plane3f near = frustum.near();
        Plane3f far = frustum.far();
        long found = 0;
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            found = downcall.run(
                    isa,
                    src,
                    srcStride,
                    dst,
                    dstStride,
                    found,
                    begin,
                    Chunks.end(begin, count),
                    left.normal().x(),
                    left.normal().y(),
                    left.normal().z(),
                    left.offset(),
                    right.normal().x(),
                    right.normal().y(),
                    right.normal().z(),
                    right.offset(),
                    bottom.normal().x(),
                    bottom.normal().y(),
                    bottom.normal().z(),
                    bottom.offset(),
                    top.normal().x(),
                    top.normal().y(),
                    top.normal().z(),
                    top.offset(),
                    near.normal().x(),
                    near.normal().y(),
                    near.normal().z(),
                    near.offset(),
                    far.normal().x(),
                    far.normal().y(),
                    far.normal().z(),
                    far.offset());
        }
        return found;
    }

    /** The signature that the culling functions share. */
    private interface Downcall {
        long run(
                int isa,
                MemorySegment src,
                long srcStride,
                MemorySegment dst,
                long dstStride,
                long found,
                long begin,
                long end,
                float x0,
                float y0,
                float z0,
                float d0,
                float x1,
                float y1,
                float z1,
                float d1,
                float x2,
                float y2,
                float z2,
                float d2,
                float x3,
                float y3,
                float z3,
                float d3,
                float x4,
                float y4,
                float z4,
                float d4,
                float x5,
                float y5,
                float z5,
                float d5);
    }
}
