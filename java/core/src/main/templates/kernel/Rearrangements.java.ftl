<#include "indexing.ftl">
<#list REALS as s>
<#assign T = s.type, Kind = s.box>
<@source name="dev.vecbridge.kernel.layout.${Kind}Rearrangements">
/** Rearranges staged fields, with a loop for each shape. */
final class ${Kind}Rearrangements {
    private ${Kind}Rearrangements() {}

    /** Transposes each matrix in place. */
    static void transpose(int columns, int rows, ${T}[] m, int count) {
        switch (10 * columns + rows) {
<#list 2..4 as C><#list 2..4 as R>
            case ${C}${R} -> transpose${C}x${R}(m, count);
</#list></#list>
            default -> throw new IllegalArgumentException("no matrix is " + columns + "x" + rows);
        }
    }
<#list 2..4 as C><#list 2..4 as R>
<#assign names = cells(C, R), moved = (0..<C * R)?filter(k -> k != k % R * C + (k / R)?int)>

    private static void transpose${C}x${R}(${T}[] m, int count) {
        for (int i = 0; i < count; i++) {
<#list moved as k>
            ${T} ${names[k]} = ${at("m", C * R, k)};
</#list>
<#list moved as k>
            ${at("m", C * R, k % R * C + (k / R)?int)} = ${names[k]};
</#list>
        }
    }
</#list></#list>
<#list ["split", "interleave"] as way>

    /** Moves between elements and the arrays of their first 2 to 4 components. */
    static void ${way}(int components, ${T}[] elements, ${each(axes(4), "${T}[] #")}, int count) {
        switch (components) {
<#list 2..4 as n>
            ${(n == 4)?then("default", "case ${n}")} -> ${way}${n}(elements, ${each(axes(n), "#")}, count);
</#list>
        }
    }
<#list 2..4 as n>

    private static void ${way}${n}(${T}[] elements, ${each(axes(n), "${T}[] #")}, int count) {
        for (int i = 0; i < count; i++) {
<#list axes(n) as c>
            <#if way == "split">${c}[i] = ${at("elements", n, c?index)};<#else>${at("elements", n, c?index)} = ${c}[i];</#if>
</#list>
        }
    }
</#list>
</#list>
}
</@source>
</#list>
