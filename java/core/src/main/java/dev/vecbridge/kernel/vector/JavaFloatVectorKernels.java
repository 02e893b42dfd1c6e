package dev.vecbridge.kernel.vector;

import static dev.vecbridge.kernel.dispatch.FloatFields.get;
import static dev.vecbridge.kernel.dispatch.FloatFields.set;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;

import dev.vecbridge.kernel.element.Operation;
import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code normalize.c}, {@code bounds.c}, {@code geometric.c} and {@code sum.c}. */
final class JavaFloatVectorKernels implements FloatVectorKernels {
    @Override
    public void normalize(
            int components, MemorySegment src, long srcStride, MemorySegment dst, long dstStride, long count) {
        normalize(components, src, 0, srcStride, dst, 0, dstStride, count);
    }

    private static void normalize(
            int components,
            MemorySegment src,
            long srcAt,
            long srcStride,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long from = srcAt + i * srcStride;
            long to = dstAt + i * dstStride;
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

    @Override
    public void geometric(
            int op,
            int components,
            MemorySegment a,
            long aAt,
            long aStride,
            MemorySegment b,
            long bAt,
            long bStride,
            int bFields,
            MemorySegment dst,
            long dstAt,
            long dstStride,
            long count,
            float b0,
            float b1,
            float b2,
            float b3) {
        if (op == Operation.NORMALIZE) {
            normalize(components, a, aAt, aStride, dst, dstAt, dstStride, count);
            return;
        }
        for (long i = 0; i < count; i++) {
            long left = aAt + i * aStride;
            long right = bAt + i * bStride;
            long to = dstAt + i * dstStride;
            // The components that aren't there make products of -0, which change no sum.
            float ax = get(a, left, 0);
            float ay = get(a, left, 1);
            float az = components > 2 ? get(a, left, 2) : -0.0f;
            float aw = components > 3 ? get(a, left, 3) : -0.0f;
            float bx = bFields == 0 ? b0 : get(b, right, 0);
            float by = bFields == 0 ? b1 : get(b, right, 1);
            float bz = components < 3 ? 0 : bFields == 0 ? b2 : get(b, right, 2);
            float bw = components < 4 ? 0 : bFields == 0 ? b3 : get(b, right, 3);
            if (op == Operation.DOT) {
                set(dst, to, 0, ax * bx + ay * by + az * bz + aw * bw);
            } else if (op == Operation.LENGTH) {
                set(dst, to, 0, length(ax, ay, az, aw));
            } else if (op == Operation.DISTANCE) {
                set(dst, to, 0, length(ax - bx, ay - by, az - bz, aw - bw));
            } else if (components == 2) {
                set(dst, to, 0, Products.difference(ax, by, ay, bx));
            } else {
                set(dst, to, 0, Products.difference(ay, bz, az, by));
                set(dst, to, 1, Products.difference(az, bx, ax, bz));
                set(dst, to, 2, Products.difference(ax, by, ay, bx));
            }
        }
    }

    private static float length(float x, float y, float z, float w) {
        float sum = squares(x, y, z, w);
        float k = Scalars.rangeScale(sum);
        return k == 1 ? Scalars.sqrt(sum) : Scalars.sqrt(squares(x * k, y * k, z * k, w * k)) / k;
    }

    private static float squares(float x, float y, float z, float w) {
        return x * x + y * y + z * z + w * w;
    }

    @Override
    public void sum(int components, MemorySegment src, long srcStride, MemorySegment totals, long count, double scale) {
        for (int c = 0; c < components; c++) {
            double high = totals.getAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * c);
            double low = totals.getAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * c + 1);
            for (long i = 0; i < count; i++) {
                double term = get(src, i * srcStride, c) * scale;
                double sum = high + term;
                double part = sum - high;
                low += (high - (sum - part)) + (term - part);
                high = sum;
            }
            totals.setAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * c, high);
            totals.setAtIndex(JAVA_DOUBLE_UNALIGNED, 2L * c + 1, low);
        }
    }
}
