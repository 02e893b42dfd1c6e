<#include "elements.ftl">
<#list ELEMENTS as element>
<@source name="dev.vecbridge.memory.${element.name}Ref">
<#include "handle/names.ftl">
<#assign Self = Ref, layout = "JAVA_${T?upper_case}_UNALIGNED", width = (T == "double" || T == "long")?then(8, 4)>
<#function fieldOffset i><#return (i == 0)?then("offset", "offset + ${i * width}")></#function>
/** One ${Link} in memory<#if (count > 1)>, as ${count} {@code ${T}}s in the order of its components</#if>.<#if e.part??> True is written as the {@code int} 1, and all but 0 read as true.</#if><#if e.hued??> The hue is in radians.</#if> */
public final class ${Ref} extends Handle {
    /** The size in memory. */
    public static final int BYTES = ${count * width};

    ${Ref}(MemorySegment segment) {
        super(segment);
    }

    /** Returns a new one whose bytes are all zero. It lives until the arena closes. */
    public static ${Ref} allocate(Arena arena) {
        return new ${Ref}(Views.allocate(arena, BYTES, 1, Views.REF_ALIGNMENT));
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
        return new ${Ref}(Views.elements(segment, BYTES, offsetBytes, BYTES, 1));
    }

<#include "handle/buffers.ftl">
    /** Returns what the memory holds now. */
    public ${Value} get() {
        return read(segment, 0);
    }

    /**
     * Writes a value, and returns this handle.
     *
     * @throws IllegalArgumentException if the memory is read-only
     */
    public ${Ref} set(${Value} value) {
        write(segment, 0, value);
        return this;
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
        return new ${Ref}(segment.asReadOnly());
    }

    /** Returns the type and the value, or only the type if the memory can't be read now. */
    @Override
    public String toString() {
        return "${Ref}[" + (Segments.isReadable(segment) ? get() : "inaccessible") + "]";
    }

    static ${Value} read(MemorySegment segment, long offset) {
<#assign made = e.make>
<#list (count - 1)..0 as i>
<#assign made = made?replace("$" + i, "segment.get(${layout}, ${fieldOffset(i)})")>
</#list>
        return ${made};
    }

    static void write(MemorySegment segment, long offset, ${Value} value) {
<#list e.fields as field>
        segment.set(${layout}, ${fieldOffset(field?index)}, ${field});
</#list>
    }
}
</@source>
</#list>
