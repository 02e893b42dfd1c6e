<#-- For each type: the bytes of a field, and how many stages there are. -->
<#list {"float": [4, 5], "double": [8, 5], "int": [4, 2], "long": [8, 1], "short": [2, 1], "byte": [1, 1]} as type, numbers>
<#assign T = type, BYTES = numbers[0], Self = "${T?cap_first}Stage">
<#assign LAYOUT = "JAVA_${T?upper_case}" + (T == "byte")?then("", "_UNALIGNED")>
<@source name="dev.vecbridge.kernel.stage.${Self}">
import static java.lang.foreign.ValueLayout.${LAYOUT};
<#if T != "long">import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;</#if>

import java.lang.foreign.MemorySegment;
import java.util.Map;

/** The stages for {@code ${T}} fields. */
public final class ${Self} extends Stage<${T}[]> {
<#list ["A", "B", "C", "D", "E"][0..<numbers[1]] as name>
    public static final ${Self} ${name} = new ${Self}();
</#list>

    /** As {@link #OFF_HEAP}, for the views of these arrays. */
    private static final Class<? extends MemorySegment> VIEW = MemorySegment.ofArray(new ${T}[0]).getClass();

    private ${Self}() {
        super(${BYTES});
    }

    @Override
    Map.Entry<${T}[], MemorySegment> newRoom(int length) {
        ${T}[] array = new ${T}[length];
        return Map.entry(array, MemorySegment.ofArray(array));
    }

    @Override
    int length(${T}[] array) {
        return array.length;
    }

    @Override
    void copyIn(MemorySegment src, long at, ${T}[] array, int length) {
        MemorySegment.copy(src, ${LAYOUT}, at, array, 0, length);
    }

    @Override
    void copyOut(${T}[] array, MemorySegment dst, long at, int length) {
        MemorySegment.copy(array, 0, dst, ${LAYOUT}, at, length);
    }
<#include "stage/moves.ftl">
}
</@source>
</#list>
