<#include "elements.ftl">
<#include "operations.ftl">
<#list ELEMENTS as element>
<@source name="dev.vecbridge.memory.${element.name}Array">
<#include "handle/names.ftl">
<#assign Self = Array>
/**
 * Many of ${Link} in memory, each laid out as a {@link ${Ref}} is. The {@linkplain dev.vecbridge.memory package} has the
 * rules that all batch operations follow.
 */
public final class ${Array} extends ArrayHandle implements Iterable<${Boxed}> {
    private final ${Cells} cells;

    ${Array}(MemorySegment segment, long offsetBytes, long strideBytes, long size) {
        this(${Cells}.of(Views.elements(segment, ${Ref}.BYTES, offsetBytes, strideBytes, size), strideBytes), 0, strideBytes, size);
    }

    private ${Array}(${Cells} cells, long offsetBytes, long strideBytes, long size) {
        super(cells.segment(), ${Ref}.BYTES, offsetBytes, strideBytes, size);
        this.cells = cells;
    }

<#include "handle/array-creation.ftl">
<#include "handle/buffers.ftl">
<#include "handle/array-access.ftl">
<#if s.real>
<#include "batch/convert.ftl">
<#include "batch/arithmetic.ftl">
</#if>
<#list e.batch as part>
<#include "batch/${part}.ftl">
</#list>
}
</@source>
</#list>
