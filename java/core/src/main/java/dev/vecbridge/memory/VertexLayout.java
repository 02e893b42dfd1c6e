package dev.vecbridge.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/**
 * The attributes of interleaved vertices or instances. Each starts at a multiple of 4 bytes, or of 8 if it has doubles.
 * A vertex is at most 65,536 bytes.
 */
public final class VertexLayout {
    private static final int MAX_BYTES = 65_536;

    final Builder builder;
    private final int stride;

    private VertexLayout(Builder builder) {
        this.builder = builder;
        stride = (int) Padding.roundUp(builder.end, builder.alignment);
    }

    /** Starts a layout with no attributes. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the size of one vertex: OpenGL's {@code stride}. */
    public int strideBytes() {
        return stride;
    }

    /**
     * Returns new vertices whose bytes are all zero. They live until the arena closes.
     *
     * @throws IllegalArgumentException if the size is negative
     */
    public Vertices allocate(Arena arena, long size) {
        return wrap(Views.allocate(arena, stride, size, Views.ARRAY_ALIGNMENT));
    }

    /**
     * Views a whole segment as vertices.
     *
     * @throws IllegalArgumentException unless it holds a whole number of them
     */
    public Vertices wrap(MemorySegment segment) {
        return new Vertices(segment, this, 0, Views.packedSize(segment, stride));
    }

    /** As {@link #wrap(MemorySegment)}, from the position to the limit of a buffer in native order. */
    public Vertices wrap(ByteBuffer buffer) {
        return wrap(Views.of(buffer, buffer.order()));
    }

    /**
     * Takes the attributes in their order in memory. Its methods throw {@link IllegalArgumentException} if a vertex
     * grows too large, and {@link IllegalStateException} after {@link #build()}.
     */
    public static final class Builder {
        private int alignment = Integer.BYTES;
        private int end;
        private boolean built;

        private Builder() {}

        /** Adds an attribute of full precision. */
        public <A extends ArrayHandle> VertexField<A> add(FieldType<?, A> type) {
            var format = new VertexField.Format(
                    type.columns, type.rows, type.rows * type.scalar.bytes, type.scalar.glType, false);
            return place(type.scalar.bytes, format, type.many);
        }

        /**
         * Adds a packed attribute.
         *
         * @throws IllegalArgumentException also if the format can't hold so many components
         */
        public VertexField<PackedArray> add(PackedFormat packed, int components) {
            var format = new VertexField.Format(
                    1,
                    packed.codes(components),
                    packed.elementBytes(components),
                    packed.glType,
                    packed != PackedFormat.HALF);
            return place(
                    Integer.BYTES,
                    format,
                    (memory, offset, stride, size, across) ->
                            PackedArray.wrap(memory, packed, components, offset, stride, size));
        }

        /**
         * Returns the layout of the attributes so far.
         *
         * @throws IllegalStateException if there are none
         */
        public VertexLayout build() {
            if (end == 0) {
                throw new IllegalStateException("a vertex needs at least one attribute");
            }
            built = true;
            return new VertexLayout(this);
        }

        private <A extends ArrayHandle> VertexField<A> place(
                int aligned, VertexField.Format format, FieldType.Many<A> view) {
            if (built) {
                throw new IllegalStateException("the layout has been built");
            }
            int offset = (int) Padding.roundUp(end, aligned);
            int next = offset + format.columns() * format.columnBytes();
            if (next > MAX_BYTES) {
                throw new IllegalArgumentException("a vertex holds at most " + MAX_BYTES + " bytes, not " + next);
            }
            end = next;
            alignment = Math.max(alignment, aligned);
            return new VertexField<>(this, offset, format, view);
        }
    }
}
