<#include "loop.ftl">
<#-- Each form is the rows, inputs, outputs and `point` of vb_mat_vec. -->
<#assign FORMS = []>
<#list 2..4 as rows><#list 2..4 as inputs><#assign FORMS += [[rows, inputs, rows, 0]]></#list></#list>
<#list 2..3 as n><#assign FORMS += [[n, n, n, 1], [n + 1, n, n, 0], [n + 1, n, n, 1]]></#list>

<#-- The entries of a form's matrix, with "" for those that it doesn't use. One with a row to spare is square. -->
<#function entries rows inputs outputs point>
  <#local columns = (rows > outputs)?then(rows, inputs + point), lastRow = (point == 1)?then(rows, outputs)>
  <#return cells(columns, rows)?map(cell -> (cell[1]?number < inputs + point && cell[3]?number < lastRow)?then(cell, ""))?sequence>
</#function>

<#function row r inputs point>
  <#return (0..<inputs)?map(c -> "c${c}r${r} * " + axes(4)[c])?join(" + ") + (point == 1)?then(" + c${inputs}r${r}", "")>
</#function>

<#-- With `mayBeAffine`, the zeros of such a last row don't count, even for an endless point. -->
<#macro putProduct rows inputs outputs point mayBeAffine=false>
<#local divides = point == 1 && (rows > outputs)>
<#if divides>
            ${T} divisor = ${row(outputs, inputs, point)};
<#if mayBeAffine>
<#local last = (0..<inputs)?map(c -> "c${c}r${outputs}")?sequence, corner = "c${inputs}r${outputs}">
<#if DIRECT>
<#local Bits = (T == "float")?then("int", "long"), bitsOf = "${Kind}.${T}ToRaw${Bits?cap_first}Bits">
            // Chooses by a mask, with no branch, and with no call that the JIT would have to inline.
            ${Bits} affine = (${bitsOf}(${each(last, "Math.abs(#)", " + ")} + Math.abs(${corner} - 1)) - 1) >> (${Kind}.SIZE - 1);
            divisor = ${Kind}.${Bits}BitsTo${Kind}((${bitsOf}(divisor) & ~affine) | (${bitsOf}(1) & affine));
<#else>
            if (${Kind}.isNaN(divisor) && ${each(last, "# == 0", " && ")} && ${corner} == 1) {
                divisor = 1;
            }
</#if>
</#if>
</#if>
            <@put (0..<outputs)?map(r -> divides?then("(${row(r, inputs, point)}) / divisor", row(r, inputs, point)))/>
</#macro>

<#list REALS as s>
<#assign T = s.type, Kind = s.box>
<@loops "transform.${Kind}TransformLoops" "Multiplies vectors by a matrix that is the constants, or by one for each in a.">
<#list {"affine2": [2, 2, 2, 1], "projective2": [3, 2, 2, 1], "affine3": [3, 3, 3, 1], "projective3": [4, 3, 3, 1], "linear4": [4, 4, 4, 0]} as name, f>
<@loop name, [f[1], 0, 0, f[2]] entries(f[0], f[1], f[2], f[3])>
            <@take "a" axes(f[1])/>
            <@putProduct f[0] f[1] f[2] f[3]/>
</@loop>
</#list>
<#assign cases = {}>
<#list FORMS as f>
<#assign matrix = entries(f[0], f[1], f[2], f[3]), cases += {f?join(""): "each" + f?join("")}>
<@loop name="each${f?join('')}" fields=[matrix?size, f[1], 0, f[2]]>
            <@take "b" axes(f[1])/>
            <@take "a" matrix/>
            <@putProduct f[0] f[1] f[2] f[3] true/>
</@loop>
</#list>
<@choice "each" "1000 * rows + 100 * inputs + 10 * outputs + point", ["rows", "inputs", "outputs", "point"] cases/>
</@loops>
</#list>
