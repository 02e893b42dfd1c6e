<#include "loop.ftl">

<#list REALS as s>
<#assign T = s.type, Kind = s.box, LEFT = named("left", cells(4, 4)?map(cell -> cell?upper_case)), RIGHT = named("right", cells(4, 4)?map(cell -> cell?upper_case))>
<@loops "matrix.${Kind}MatrixLoops" "Products of 4×4 matrices. One that all elements share is the constants.">
<#list {"mul": [], "premul": LEFT, "postmul": RIGHT} as name, constants>
<@loop name, [16, (name == "mul")?then(16, 0), 0, 16] constants>
<#if name != "premul">
            <@take "a" LEFT/>
</#if>
<#list 0..3 as c>
<#if name != "postmul">
            <@take (name == "mul")?then("b", "a") RIGHT[4 * c..*4] 4 * c/>
</#if>
            <@put (0..3)?map(r -> each(0..3, "leftC#R${r} * rightC${c}R#", " + ")) 4 * c/>
</#list>
</@loop>
</#list>
</@loops>
</#list>
