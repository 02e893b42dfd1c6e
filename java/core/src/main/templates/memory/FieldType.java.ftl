<#include "elements.ftl">
<@source name="dev.vecbridge.memory.FieldType">
<#list ELEMENTS?filter(e -> e.columns??) as e>
import dev.vecbridge.math.${e.value};
</#list>
import java.lang.foreign.MemorySegment;

/**
 * The type of a member of a {@link BlockLayout} or an attribute of a {@link VertexLayout}. Points, normals, colours and
 * quaternions are vectors to a shader, and an {@code int} also holds the bits of a {@code uint}.
 *
 * @param <R> the handle of one
 * @param <A> the handle of many
 */
public final class FieldType<R extends Handle, A extends ArrayHandle> {
<#list ELEMENTS?filter(e -> (e.family!"")?matches(r"Scalar|(Vec|Point|Normal|Mat).*|Quat|Rgba") && e.scalar.type != "long" && (e.scalar.real || !e.columns??)) as e>
<#assign T = e.scalar.type, columns = e.columns!1, rows = e.rows!e.fields?size, prefix = (e.part!T)[0]?replace("f", "")>
<#assign glsl = (rows == 1)?then((e.part!T)?replace("ean", ""), prefix + e.columns???then(e.family?lower_case, "vec${rows}"))>
<#assign constant = e.name?upper_case, shape = '"${constant}", Scalar.${T?upper_case}, ${columns}, ${rows}'>
    /** GLSL's {@code ${glsl}}. */
<#if e.columns?? && isPadded(columns, rows, e.scalar)>
    public static final FieldType<PaddedMatRef<${e.value}>, PaddedMatArray<${e.value}>> ${constant} = padded(${shape}, ${e.name}Ref::readColumns, ${e.name}Ref::writeColumns);
<#else>
    public static final FieldType<${e.name}Ref, ${e.name}Array> ${constant} = new FieldType<>(${shape},
            (memory, offset, across) -> new ${e.name}Ref(memory.${T}s(), offset), (memory, offset, stride, size, across) -> new ${e.name}Array(memory, offset, stride, size));
</#if>

</#list>
    final Scalar scalar;
    final int columns;
    final int rows;

    final One<R> one;
    final Many<A> many;
    private final String name;

    private FieldType(String name, Scalar scalar, int columns, int rows, One<R> one, Many<A> many) {
        this.name = name;
        this.scalar = scalar;
        this.columns = columns;
        this.rows = rows;
        this.one = one;
        this.many = many;
    }

    private static <M> FieldType<PaddedMatRef<M>, PaddedMatArray<M>> padded(
            String name, Scalar scalar, int columns, int rows, Padding.Reader<M> reader, Padding.Writer<M> writer) {
        return new FieldType<>(name, scalar, columns, rows,
                (memory, offset, across) -> new PaddedMatRef<>(scalar == Scalar.FLOAT ? memory.floats() : memory.doubles(), offset, new Padding<>(columns, rows, scalar.bytes, across, reader, writer)),
                (memory, offset, stride, size, across) ->
                        new PaddedMatArray<>(memory, new Padding<>(columns, rows, scalar.bytes, across, reader, writer), offset, stride, size));
    }

    /** Returns the name of the constant. */
    @Override
    public String toString() {
        return name;
    }

    /** Makes the handle of one, given the distance between a matrix's columns. */
    interface One<R> {
        R at(BlockMemory memory, long offset, int across);
    }

    /** Makes the handle of an array. */
    interface Many<A> {
        A wrap(MemorySegment memory, long offset, long stride, long size, int across);
    }

    /** The type of a component, with OpenGL's number for it. */
    enum Scalar {
        INT(4, 0x1404),
        FLOAT(4, 0x1406),
        DOUBLE(8, 0x140A);

        final int bytes;
        final int glType;

        Scalar(int bytes, int glType) {
            this.bytes = bytes;
            this.glType = glType;
        }
    }
}
</@source>
