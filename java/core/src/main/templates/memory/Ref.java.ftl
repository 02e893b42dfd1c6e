<#include "elements.ftl">
<#list ELEMENTS as element>
<@source name="dev.vecbridge.memory.${element.name}Ref">
<#include "handle/names.ftl">
<#assign Self = Ref, width = (T == "double" || T == "long")?then(8, 4)>
<#function plus base step><#return (step == 0)?then(base, "${base} + ${step}")></#function>
/** One ${Link} in memory<#if (count > 1)>, as ${count} {@code ${T}}s in the order of its components</#if>.<#if e.part??> True is written as the {@code int} 1, and all but 0 read as true.</#if><#if e.hued??> The hue is in radians.</#if> */
public final class ${Ref} extends Handle {
    /** The size in memory. */
    public static final int BYTES = ${count * width};

    static final MethodHandle FETCH = Calls.find(MethodHandles.lookup(), "fetch", ${Value}.class, ${Cells}.class, long.class);
    static final MethodHandle STORE = Calls.find(MethodHandles.lookup(), "store", void.class, ${Cells}.class, long.class, ${Value}.class);

    private final ${Cells} cells;

    ${Ref}(${Cells} cells, long offset) {
        super(cells.segment(), offset, BYTES);
        this.cells = cells;
    }

    /** Returns a new one whose bytes are all zero. It lives until the arena closes. */
    public static ${Ref} allocate(Arena arena) {
        return wrap(Views.allocate(arena, BYTES, 1, Views.REF_ALIGNMENT));
    }

    /**
     * Views the first {@link #BYTES} bytes of a segment.
     *
     * @throws IllegalArgumentException if there are fewer
     */
    public static ${Ref} wrap(MemorySegment segment) {
        return wrap(segment, 0);
    }

    /**
     * Views {@link #BYTES} bytes of a segment, from an offset on.
     *
     * @throws IllegalArgumentException if they don't lie inside it
     */
    public static ${Ref} wrap(MemorySegment segment, long offsetBytes) {
        return new ${Ref}(${Cells}.of(Views.elements(segment, BYTES, offsetBytes, BYTES, 1), BYTES), 0);
    }

<#include "handle/buffers.ftl">
    /** Returns what the memory holds now. */
    public ${Value} get() {
        <@readAt "offset"/>
    }

    /**
     * Writes a value, and returns this handle.
     *
     * @throws IllegalArgumentException if the memory is read-only
     */
    public ${Ref} set(${Value} value) {
        <@writeAt "offset"/>
    }

    <#if e.components??>
<#include "ref/components.ftl">
</#if>
<#if e.name?starts_with("Vec")>
<#include "ref/swizzles.ftl">
</#if>
<#include "ref/in-place.ftl">
<#if e.columns??>
<#include "ref/strided.ftl">
</#if>
    /** Returns a view of the same memory that refuses writes. */
    public ${Ref} asReadOnly() {
        return new ${Ref}(cells.asReadOnly(), offset);
    }

    /** Returns the type and the value, or only the type if the memory can't be read now. */
    @Override
    public String toString() {
        return "${Ref}[" + (Segments.isReadable(cells.segment()) ? get() : "inaccessible") + "]";
    }

<#include "ref/fields.ftl">
}
</@source>
</#list>
