package dev.vecbridge.memory;

import dev.vecbridge.kernel.dispatch.Segments;
import dev.vecbridge.kernel.pack.PackKernels;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/**
 * Elements of one to four components in a {@link PackedFormat}. Arrays of floats fill it and read it, for example by
 * {@link Vec3fArray#pack} and {@link Vec3fArray#unpack}.
 */
public final class PackedArray extends ArrayHandle {
    private final PackedFormat format;
    private final int components;

    private PackedArray(
            MemorySegment memory, PackedFormat format, int components, long offset, long stride, long size) {
        super(memory, format.elementBytes(components), offset, stride, size);
        this.format = format;
        this.components = components;
    }

    /**
     * Returns a new array without gaps, whose bytes are all zero. It lives until the arena closes.
     *
     * @throws IllegalArgumentException if the size is negative, or the format can't hold so many components
     */
    public static PackedArray allocate(Arena arena, PackedFormat format, int components, long size) {
        return wrap(
                Views.allocate(arena, format.elementBytes(components), size, Views.ARRAY_ALIGNMENT),
                format,
                components);
    }

    /**
     * Views a whole segment as elements without gaps.
     *
     * @throws IllegalArgumentException unless it holds a whole number of them
     */
    public static PackedArray wrap(MemorySegment segment, PackedFormat format, int components) {
        int bytes = format.elementBytes(components);
        return wrap(segment, format, components, 0, bytes, Views.packedSize(segment, bytes));
    }

    /**
     * As {@link #wrap(MemorySegment, PackedFormat, int)}, from the position to the limit of a buffer in native order.
     */
    public static PackedArray wrap(ByteBuffer buffer, PackedFormat format, int components) {
        return wrap(Views.of(buffer, buffer.order()), format, components);
    }

    /**
     * Views {@code count} elements that start at an offset and lie a stride apart.
     *
     * @throws IllegalArgumentException if a number is negative, the stride is less than an element, or the elements
     *     don't lie inside the segment
     */
    public static PackedArray wrap(
            MemorySegment segment,
            PackedFormat format,
            int components,
            long offsetBytes,
            long strideBytes,
            long count) {
        return new PackedArray(segment, format, components, offsetBytes, strideBytes, count);
    }

    /** Returns how the elements are stored. */
    public PackedFormat format() {
        return format;
    }

    /** Returns the number of floats that one element stands for. */
    public int components() {
        return components;
    }

    @Override
    public PackedArray slice(long from, long to) {
        return wrap(segment, format, components, offsetOfSlice(from, to), stride, to - from);
    }

    @Override
    public PackedArray asReadOnly() {
        return wrap(segment.asReadOnly(), format, components, 0, stride, size);
    }

    /**
     * Copies the elements, whatever the two strides are, and returns {@code dest}.
     *
     * @throws IllegalArgumentException also if the formats or the numbers of components differ
     */
    public PackedArray copy(PackedArray dest) {
        if (dest.format != format) {
            throw new IllegalArgumentException("the destination is " + dest.format + ", not " + format);
        }
        checkComponents(dest.components);
        return copyElements(dest);
    }

    @Override
    public PackedArray copy(Arena arena) {
        Segments.checkReadable(segment);
        return copyElements(allocate(arena, format, components, size));
    }

    @Override
    public PackedArray gather(IntArray indices, Arena arena) {
        return Gather.run(this, indices, allocate(arena, format, components, indices.size));
    }

    PackedArray encode(ArrayHandle floats) {
        checkComponents(floats.elementBytes / Float.BYTES);
        Access.checkMap(floats, this);
        PackKernels.FAMILY
                .active()
                .pack(
                        format.encoding,
                        format.bits,
                        components,
                        floats.segment,
                        floats.stride,
                        segment,
                        stride,
                        floats.size);
        return this;
    }

    <A extends ArrayHandle> A decode(A floats) {
        checkComponents(floats.elementBytes / Float.BYTES);
        Access.checkMap(this, floats);
        PackKernels.FAMILY
                .active()
                .unpack(format.encoding, format.bits, components, segment, stride, floats.segment, floats.stride, size);
        return floats;
    }

    private void checkComponents(int others) {
        if (others != components) {
            throw new IllegalArgumentException(
                    "the elements differ in their components: " + components + " and " + others);
        }
    }
}
