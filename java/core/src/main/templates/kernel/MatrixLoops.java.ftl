<#include "loop.ftl">
<#-- The entries of the two factors, by column and row. -->
<#assign PLACES = cells(4, 4)?map(cell -> cell[1] + cell[3])?sequence, LEFT = named("a", PLACES), RIGHT = named("b", PLACES)>

<#list REALS as s>
<#assign T = s.type, Kind = s.box>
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
            <@put (0..3)?map(r -> each(0..3, "a#${r} * b${c}#", " + ")) 4 * c/>
</#list>
</@loop>
</#list>
</@loops>
</#list>
