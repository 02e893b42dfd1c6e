package dev.vecbridge.kernel.pack;

import dev.vecbridge.kernel.stage.FloatStage;
import dev.vecbridge.kernel.stage.ShortStage;
import dev.vecbridge.kernel.stage.Stage;
import java.lang.foreign.MemorySegment;

/** The Java form of the packing kernels. */
final class JavaPackKernels implements PackKernels {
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
        int fields = encoding == OCTAHEDRAL ? 2 : components;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] values = FloatStage.A.load(src, i * srcStride, srcStride, components, n);
            if (encoding == HALF) {
                Halves.encode(values, ShortStage.A.room(fields * n), fields * n);
                ShortStage.A.store(dst, i * dstStride, dstStride, fields, n);
                continue;
            }
            if (encoding == OCTAHEDRAL) {
                Octahedron.flatten(values, n);
            }
            int[] codes = FixedPoint.encode(values, encoding != UNORM, bits, fields, n);
            Codes.store(codes, bits, dst, i * dstStride, dstStride, fields, n);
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
        int fields = encoding == OCTAHEDRAL ? 2 : components;
        int n;
        for (long i = 0; i < count; i += n) {
            n = Stage.block(count - i, components);
            float[] values = FloatStage.A.room(components * n);
            if (encoding == HALF) {
                Halves.decode(ShortStage.A.load(src, i * srcStride, srcStride, fields, n), values, fields * n);
            } else {
                int[] codes = Codes.load(bits, src, i * srcStride, srcStride, fields, n);
                FixedPoint.decode(codes, values, encoding != UNORM, bits, fields, n);
            }
            if (encoding == OCTAHEDRAL) {
                Octahedron.raise(values, n);
            }
            FloatStage.A.store(dst, i * dstStride, dstStride, components, n);
        }
    }
}
