package dev.vecbridge.kernel.cull;

import dev.vecbridge.bindings.Downcalls;
import dev.vecbridge.geometry.Frustum3f;
import dev.vecbridge.geometry.Plane3f;
import dev.vecbridge.kernel.dispatch.Chunks;
import java.lang.foreign.MemorySegment;

/** Calls {@code cull.c}. */
record NativeFloatCullKernels(int isa) implements FloatCullKernels {
    @Override
    public long spheres(
            MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count, Frustum3f frustum) {
        Plane3f left = frustum.left();
        Plane3f right = frustum.right();
        Plane3f bottom = frustum.bottom();
        Plane3f top = frustum.top();
        Plane3f near = frustum.near();
        Plane3f far = frustum.far();
        long found = 0;
        for (long begin = 0; begin < count; begin += Chunks.SIZE) {
            found = Downcalls.cullSpheresF32(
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
}
