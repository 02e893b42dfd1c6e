<#include "loop.ftl">
<#list REALS as s>
<#assign T = s.type, Kind = s.box, Other = (T == "float")?then("double", "float")>
<@loops "layout.${Kind}LayoutLoops" "Rearranges and converts fields, with a loop for each shape.">
<#assign cases = {}>
<#list 2..4 as C><#list 2..4 as R>
<#assign cases += {"${C}${R}": "transpose${C}x${R}"}>
<@loop "transpose${C}x${R}", [C * R, 0, 0, C * R]>
            <@take "a" cells(C, R)/>
            <@put cells(R, C)?map(cell -> "c${cell[3]}r${cell[1]}")/>
</@loop>
</#list></#list>
<@choice "transpose" "10 * columns + rows", ["columns", "rows"] cases/>
<#assign cases = {}>
<#list [1, 2, 3, 4, 6, 8, 9, 12, 16] as n>
<#assign cases += {"${n}": "convert${n}"}>
<@loop name="convert${n}" fields=[n, 0, 0, n] bytes=[n * sizeOf(T), 0, 0, n * sizeOf(Other)] staged=false>
<#list 0..<n as k>
            <@take "a", ["f${k}"] k/>
            <@put [narrow({"type": Other}, "f${k}")] k Other/>
</#list>
</@loop>
</#list>
<@choice name="convert" key="fields" parameters=["fields"] cases=cases type="Loop" optional=true/>
<#list 2..3 as n>
<#assign third = (n == 3)?then(1, 0)>
<@loop name="interleave${n}" fields=[1, 1, third, n] staged=false>
<#list ["a", "b", "c"][0..<n] as part>
            <@take part, [axes(3)[part?index]]/>
</#list>
            <@put axes(n)/>
</@loop>
<#-- Here b and c are destinations too. -->
<@loop name="split${n}" fields=[n, 1, third, 1] staged=false>
            <@take "a" axes(n)/>
<#list ["dst", "b", "c"][0..<n] as part>
            <@put values=[axes(3)[part?index]] to=part/>
</#list>
</@loop>
</#list>
</@loops>
</#list>
