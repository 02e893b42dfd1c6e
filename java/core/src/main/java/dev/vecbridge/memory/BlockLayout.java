package dev.vecbridge.memory;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;

/**
 * The layout of a uniform block, a storage block or a struct in one, by the rules of std140 or std430 (OpenGL 4.6,
 * section 7.6.2.2). Matrices are column-major. A block is at most 2,147,483,616 bytes.
 */
public final class BlockLayout {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 31;

    final Builder builder;
    private final int alignment;
    private final int bytes;

    private BlockLayout(Builder builder) {
        this.builder = builder;
        alignment = builder.alignment;
        bytes = (int) Padding.roundUp(builder.end, alignment);
    }

    /** Starts a layout in which arrays, structs and the columns of matrices are aligned to 16 bytes. */
    public static Builder std140() {
        return new Builder(16);
    }

    /** Starts a layout in which they are aligned only as their contents need. */
    public static Builder std430() {
        return new Builder(1);
    }

    /** Returns the size, with the padding at the end. */
    public int sizeBytes() {
        return bytes;
    }

    /** Returns a new block whose bytes are all zero. It lives until the arena closes. */
    public Block allocate(Arena arena) {
        return wrap(Views.allocate(arena, bytes, 1, Views.ARRAY_ALIGNMENT));
    }

    /**
     * Returns new structs, one after the other, as the open-ended array of a storage block has them.
     *
     * @throws IllegalArgumentException if the size is negative
     */
    public BlockArray allocate(Arena arena, long size) {
        return wrap(Views.allocate(arena, bytes, size, Views.ARRAY_ALIGNMENT), 0, bytes, size);
    }

    /**
     * Views the first {@link #sizeBytes()} bytes of a segment.
     *
     * @throws IllegalArgumentException if there are fewer
     */
    public Block wrap(MemorySegment segment) {
        return new Block(new BlockMemory(Views.elements(segment, bytes, 0, bytes, 1), bytes), 0, this);
    }

    /** As {@link #wrap(MemorySegment)}, from the position of a buffer in native order. */
    public Block wrap(ByteBuffer buffer) {
        return wrap(Views.of(buffer, buffer.order()));
    }

    /**
     * Views {@code count} blocks that start at an offset and lie a stride apart.
     *
     * @throws IllegalArgumentException if a number is negative, the stride is less than a block, or the blocks don't
     *     lie inside the segment
     */
    public BlockArray wrap(MemorySegment segment, long offsetBytes, long strideBytes, long count) {
        return new BlockArray(segment, this, offsetBytes, strideBytes, count);
    }

    /**
     * Takes the members in the shader's order. Its methods throw {@link IllegalArgumentException} for an array with no
     * elements, a struct of the other standard and a block that grows too large, and {@link IllegalStateException}
     * after {@link #build()}.
     */
    public static final class Builder {
        private final int leastAlignment;
        private int alignment;
        private long end;
        private boolean built;

        private Builder(int leastAlignment) {
            this.leastAlignment = leastAlignment;
            alignment = leastAlignment;
        }

        /** Adds a scalar, vector or matrix. */
        public <R extends Handle> BlockField<R> add(FieldType<R, ?> type) {
            int across = columnStride(type);
            BlockField.View<R> view = (memory, offset) -> type.one.at(memory, offset, across);
            return type.columns > 1
                    ? place(across, across * type.columns, 1, view)
                    : place(vectorAlignment(type), type.rows * type.scalar.bytes, 1, view);
        }

        /** Adds an array of scalars, vectors or matrices. */
        public <A extends ArrayHandle> BlockField<A> add(FieldType<?, A> type, int length) {
            int across = columnStride(type);
            int stride = across * type.columns;
            return place(
                    across,
                    stride,
                    length,
                    (memory, offset) -> type.many.wrap(memory.segment, offset, stride, length, across));
        }

        /** Adds a struct. */
        public BlockField<Block> add(BlockLayout struct) {
            return place(alignmentOf(struct), struct.bytes, 1, (memory, offset) -> new Block(memory, offset, struct));
        }

        /** Adds an array of structs. */
        public BlockField<BlockArray> add(BlockLayout struct, int length) {
            return place(
                    alignmentOf(struct),
                    struct.bytes,
                    length,
                    (memory, offset) -> struct.wrap(memory.segment, offset, struct.bytes, length));
        }

        /**
         * Returns the layout of the members so far.
         *
         * @throws IllegalStateException if there are none
         */
        public BlockLayout build() {
            if (end == 0) {
                throw new IllegalStateException("a block needs at least one member");
            }
            built = true;
            return new BlockLayout(this);
        }

        private static int vectorAlignment(FieldType<?, ?> type) {
            return (type.rows == 3 ? 4 : type.rows) * type.scalar.bytes;
        }

        /** A matrix is laid out as an array of its columns. */
        private int columnStride(FieldType<?, ?> type) {
            return Math.max(leastAlignment, vectorAlignment(type));
        }

        private int alignmentOf(BlockLayout struct) {
            if (struct.builder.leastAlignment != leastAlignment) {
                throw new IllegalArgumentException("a struct must follow its block's standard: std140 or std430");
            }
            return struct.alignment;
        }

        private <H extends Handle> BlockField<H> place(int aligned, int stride, int length, BlockField.View<H> view) {
            if (built) {
                throw new IllegalStateException("the layout has been built");
            }
            if (length < 1) {
                throw new IllegalArgumentException("an array needs at least one element, not " + length);
            }
            long offset = Padding.roundUp(end, aligned);
            long next = offset + (long) stride * length;
            if (next > MAX_BYTES) {
                throw new IllegalArgumentException("a block holds at most " + MAX_BYTES + " bytes, not " + next);
            }
            end = next;
            alignment = Math.max(alignment, aligned);
            return new BlockField<>(this, (int) offset, view);
        }
    }
}
