package dev.vecbridge.memory;

import java.util.Objects;

/**
 * One attribute of a {@link VertexLayout}: the key to it in {@link Vertices}, and the arguments of
 * {@code glVertexAttribPointer}.
 *
 * @param <A> the handle that reads and writes it
 */
public final class VertexField<A extends ArrayHandle> {
    final VertexLayout.Builder owner;
    final FieldType.Many<A> view;
    final Format format;
    private final int offset;

    /** What a driver must know. */
    record Format(int columns, int components, int columnBytes, int glType, boolean normalized) {}

    VertexField(VertexLayout.Builder owner, int offset, Format format, FieldType.Many<A> view) {
        this.owner = owner;
        this.offset = offset;
        this.format = format;
        this.view = view;
    }

    /** Returns OpenGL's {@code size}: the number of components, or of a matrix's rows. */
    public int components() {
        return format.components;
    }

    /**
     * Returns OpenGL's {@code type}, such as {@code GL_FLOAT}. To stay what they are, a {@code GL_INT} needs
     * {@code glVertexAttribIPointer} and a {@code GL_DOUBLE} {@code glVertexAttribLPointer}.
     */
    public int glType() {
        return format.glType;
    }

    /** Tells whether integers stand for numbers up to 1. */
    public boolean isNormalized() {
        return format.normalized;
    }

    /** Returns the distance from the start of a vertex. */
    public int offsetBytes() {
        return offset;
    }

    /** Returns the number of columns, each of which needs a pointer of its own: 1 unless this is a matrix. */
    public int columns() {
        return format.columns;
    }

    /** Returns the distance of one column from the start of a vertex. */
    public int offsetBytes(int column) {
        return offset + Objects.checkIndex(column, format.columns) * format.columnBytes;
    }
}
