package dev.vecbridge.kernel.vector;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;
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
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + SIZE);
            float z = components > 2 ? src.get(FIELD, from + 2 * SIZE) : 0;
            float w = components > 3 ? src.get(FIELD, from + 3 * SIZE) : 0;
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
            dst.set(FIELD, to, x / length);
            dst.set(FIELD, to + SIZE, y / length);
            if (components > 2) {
                dst.set(FIELD, to + 2 * SIZE, z / length);
            }
            if (components > 3) {
                dst.set(FIELD, to + 3 * SIZE, w / length);
            }
        }
    }

    @Override
    public void bounds3(MemorySegment src, long srcStride, MemorySegment box, long count) {
        float minX = box.get(FIELD, 0);
        float minY = box.get(FIELD, SIZE);
        float minZ = box.get(FIELD, 2 * SIZE);
        float maxX = box.get(FIELD, 3 * SIZE);
        float maxY = box.get(FIELD, 4 * SIZE);
        float maxZ = box.get(FIELD, 5 * SIZE);
        // While all arrays have been packed, the JIT sees a constant here, and checks the bounds once for the whole
        // loop.
        long stride = srcStride == 3 * SIZE ? 3 * SIZE : srcStride;
        for (long i = 0; i < count; i++) {
            long from = i * stride;
            float x = src.get(FIELD, from);
            float y = src.get(FIELD, from + SIZE);
            float z = src.get(FIELD, from + 2 * SIZE);
            // Most points change nothing, and a comparison is far cheaper than Math.min.
            if (!(x > minX && y > minY && z > minZ && x < maxX && y < maxY && z < maxZ)) {
                minX = Math.min(minX, x);
                minY = Math.min(minY, y);
                minZ = Math.min(minZ, z);
                maxX = Math.max(maxX, x);
                maxY = Math.max(maxY, y);
                maxZ = Math.max(maxZ, z);
            }
        }
        box.set(FIELD, 0, minX);
        box.set(FIELD, SIZE, minY);
        box.set(FIELD, 2 * SIZE, minZ);
        box.set(FIELD, 3 * SIZE, maxX);
        box.set(FIELD, 4 * SIZE, maxY);
        box.set(FIELD, 5 * SIZE, maxZ);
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
        if (op == Operation.DOT
                && components == 3
                && bFields == 3
                && aStride == 3 * SIZE
                && bStride == aStride
                && dstStride == SIZE) {
            packedDots(a, aAt, b, bAt, dst, dstAt, count);
            return;
        }
        for (long i = 0; i < count; i++) {
            long left = aAt + i * aStride;
            long right = bAt + i * bStride;
            long to = dstAt + i * dstStride;
            // The components that aren't there make products of -0, which change no sum.
            float ax = a.get(FIELD, left);
            float ay = a.get(FIELD, left + SIZE);
            float az = components > 2 ? a.get(FIELD, left + 2 * SIZE) : -0.0f;
            float aw = components > 3 ? a.get(FIELD, left + 3 * SIZE) : -0.0f;
            float bx = bFields == 0 ? b0 : b.get(FIELD, right);
            float by = bFields == 0 ? b1 : b.get(FIELD, right + SIZE);
            float bz = components < 3 ? 0 : bFields == 0 ? b2 : b.get(FIELD, right + 2 * SIZE);
            float bw = components < 4 ? 0 : bFields == 0 ? b3 : b.get(FIELD, right + 3 * SIZE);
            if (op == Operation.DOT) {
                dst.set(FIELD, to, ax * bx + ay * by + az * bz + aw * bw);
            } else if (op == Operation.LENGTH) {
                dst.set(FIELD, to, length(ax, ay, az, aw));
            } else if (op == Operation.DISTANCE) {
                dst.set(FIELD, to, length(ax - bx, ay - by, az - bz, aw - bw));
            } else if (components == 2) {
                dst.set(FIELD, to, Products.difference(ax, by, ay, bx));
            } else {
                dst.set(FIELD, to, Products.difference(ay, bz, az, by));
                dst.set(FIELD, to + SIZE, Products.difference(az, bx, ax, bz));
                dst.set(FIELD, to + 2 * SIZE, Products.difference(ax, by, ay, bx));
            }
        }
    }

    /** With constant strides, the JIT checks the bounds once for the whole loop. */
    private static void packedDots(
            MemorySegment a, long aAt, MemorySegment b, long bAt, MemorySegment dst, long dstAt, long count) {
        for (long i = 0; i < count; i++) {
            long left = aAt + i * (3 * SIZE);
            long right = bAt + i * (3 * SIZE);
            dst.set(
                    FIELD,
                    dstAt + i * SIZE,
                    a.get(FIELD, left) * b.get(FIELD, right)
                            + a.get(FIELD, left + SIZE) * b.get(FIELD, right + SIZE)
                            + a.get(FIELD, left + 2 * SIZE) * b.get(FIELD, right + 2 * SIZE));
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
                double term = src.get(FIELD, i * srcStride + c * SIZE) * scale;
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
