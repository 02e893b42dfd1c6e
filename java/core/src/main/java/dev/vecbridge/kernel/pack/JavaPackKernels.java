package dev.vecbridge.kernel.pack;

import static dev.vecbridge.kernel.dispatch.FloatFields.FIELD;
import static dev.vecbridge.kernel.dispatch.FloatFields.SIZE;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import dev.vecbridge.math.internal.Packing;
import dev.vecbridge.math.internal.Scalars;
import java.lang.foreign.MemorySegment;

/** The Java form of {@code pack.c}. */
final class JavaPackKernels implements PackKernels {

    private static final int HALF_NAN = 0x7e00;

    @Override
    public void pack(
            int encoding,
            int bits,
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            long codes = encoding == OCTAHEDRAL ? toOctahedron(bits, src, from) : 0;
            for (int c = 0; encoding != OCTAHEDRAL && c < components; c++) {
                codes |= encode(encoding, width(bits, c), src.get(FIELD, from + c * SIZE)) << (c * bits);
            }
            if (bits == 10) {
                dst.set(JAVA_INT_UNALIGNED, i * dstStride, (int) codes);
            }
            for (int c = 0; bits != 10 && c < (encoding == OCTAHEDRAL ? 2 : components); c++) {
                if (bits == 8) {
                    dst.set(JAVA_BYTE, i * dstStride + c, (byte) (codes >> (8 * c)));
                } else {
                    dst.set(JAVA_SHORT_UNALIGNED, i * dstStride + 2L * c, (short) (codes >> (16 * c)));
                }
            }
        }
    }

    @Override
    public void unpack(
            int encoding,
            int bits,
            int components,
            MemorySegment src,
            long srcStride,
            MemorySegment dst,
            long dstStride,
            long count) {
        for (long i = 0; i < count; i++) {
            long from = i * srcStride;
            if (encoding == OCTAHEDRAL) {
                fromOctahedron(
                        decode(SNORM, bits, src, from, 0), decode(SNORM, bits, src, from, 1), dst, i * dstStride);
            } else {
                for (int c = 0; c < components; c++) {
                    dst.set(FIELD, i * dstStride + c * SIZE, decode(encoding, bits, src, from, c));
                }
            }
        }
    }

    private static int width(int bits, int component) {
        return bits == 10 && component == 3 ? 2 : bits;
    }

    private static long encode(int encoding, int width, float value) {
        return switch (encoding) {
            case HALF -> Float.isNaN(value) ? HALF_NAN : Short.toUnsignedInt(Float.floatToFloat16(value));
            case UNORM -> Packing.toUnorm(value, width);
            default -> Packing.toSnorm(value, width);
        };
    }

    private static float decode(int encoding, int bits, MemorySegment src, long from, int component) {
        int code = switch (bits) {
            case 8 -> src.get(JAVA_BYTE, from + component);
            case 10 -> src.get(JAVA_INT_UNALIGNED, from) >> (10 * component);
            default -> src.get(JAVA_SHORT_UNALIGNED, from + 2L * component);
        };

        return switch (encoding) {
            case HALF -> Float.float16ToFloat((short) code);
            case UNORM -> Packing.fromUnorm(code, width(bits, component));
            default -> Packing.fromSnorm(code, width(bits, component));
        };
    }

    private static long toOctahedron(int bits, MemorySegment src, long from) {
        float x = src.get(FIELD, from);
        float y = src.get(FIELD, from + SIZE);
        float z = src.get(FIELD, from + 2 * SIZE);
        float range = Scalars.rangeScale(x * x + y * y + z * z);
        float size = Math.abs(x * range) + Math.abs(y * range) + Math.abs(z * range);
        float u = x * range / size;
        float v = y * range / size;
        float height = z * range / size;
        return encode(SNORM, bits, fold(u, v, height)) | encode(SNORM, bits, fold(v, u, height)) << bits;
    }

    private static void fromOctahedron(float u, float v, MemorySegment dst, long to) {
        float z = 1 - Math.abs(u) - Math.abs(v);
        float x = fold(u, v, z);
        float y = fold(v, u, z);
        float length = Scalars.sqrt(x * x + y * y + z * z);
        dst.set(FIELD, to, x / length);
        dst.set(FIELD, to + SIZE, y / length);
        dst.set(FIELD, to + 2 * SIZE, z / length);
    }

    private static float fold(float own, float other, float height) {
        return height < 0 ? Math.copySign(1 - Math.abs(other), own) : own;
    }
}
