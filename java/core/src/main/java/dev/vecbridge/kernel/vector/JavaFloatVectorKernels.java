package dev.vecbridge.kernel.vector;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;

import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code normalize.c} and {@code bounds.c}. */
final class JavaFloatVectorKernels implements FloatVectorKernels {
    @Override
    public void normalize(
            int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long to = i * dstStride;
            float x = get(src, from, 0);
            float y = get(src, from, 1);
            float z = components > 2 ? get(src, from, 2) : 0;
            float w = components > 3 ? get(src, from, 3) : 0;
            float sum = x * x + y * y + z * z + w * w;
            float scale = Scalars.rangeScale(sum);
            if (scale != 1) {
                x *= scale;
                y *= scale;
                z *= scale;
                w *= scale;
                sum = x * x + y * y + z * z + w * w;
                sum = sum == 0 ? 1 : sum;
            }
            float length = Scalars.sqrt(sum);
            set(dst, to, 0, x / length);
            set(dst, to, 1, y / length);
            if (components > 2) {
                set(dst, to, 2, z / length);
            }
            if (components > 3) {
                set(dst, to, 3, w / length);
            }
        }
    }

    @Override
    public void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count) {
        float minX = get(box, 0, 0);
        float minY = get(box, 0, 1);
        float minZ = get(box, 0, 2);
        float maxX = get(box, 0, 3);
        float maxY = get(box, 0, 4);
        float maxZ = get(box, 0, 5);
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            float x = get(src, from, 0);
            float y = get(src, from, 1);
            float z = get(src, from, 2);
            minX = Math.min(minX, x);
            minY = Math.min(minY, y);
            minZ = Math.min(minZ, z);
            maxX = Math.max(maxX, x);
            maxY = Math.max(maxY, y);
            maxZ = Math.max(maxZ, z);
        }
        set(box, 0, 0, minX);
        set(box, 0, 1, minY);
        set(box, 0, 2, minZ);
        set(box, 0, 3, maxX);
        set(box, 0, 4, maxY);
        set(box, 0, 5, maxZ);
    }
}
