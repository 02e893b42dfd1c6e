<#-- Arithmetic on vectors, which also stand for points, normals and colours. -->
<#list 2..4 as n>
<#assign V = "Vector${n}${f}", A = "${V}[]", N = "${T}[]">
<#list [["${A} b", "b[i]"], ["${V} b", "b"]] as b>
<#list ["add", "sub", "mul", "div", "min", "max"] as name>
<@loop name "${A} a, ${b[0]}, ${A} dest">a[i].${name}(${b[1]}, dest[i]);</@>
</#list>
<#list ["dot", "distance"] as name>
<@loop name "${A} a, ${b[0]}, ${N} dest">dest[i] = a[i].${name}(${b[1]});</@>
</#list>
<#if n == 3>
<@loop "cross" "${A} a, ${b[0]}, ${A} dest">a[i].cross(${b[1]}, dest[i]);</@>
<#elseif n == 2>
<@loop "cross" "${A} a, ${b[0]}, ${N} dest">dest[i] = a[i].x * ${b[1]}.y - a[i].y * ${b[1]}.x;</@>
</#if>
<@loop "clamp" "${A} a, ${b[0]}, ${b[0]?replace(' b', ' c')}, ${A} dest">a[i].max(${b[1]}, dest[i]).min(${b[1]?replace("b", "c")});</@>
</#list>
<#list ["add", "sub"] as name>
<@loop name "${A} a, ${T} b, ${A} dest">a[i].${name}(${each(n, "b")}, dest[i]);</@>
</#list>
<#list [["${N} b", "b[i]"], ["${T} b", "b"]] as b>
<#list ["mul", "div"] as name>
<@loop name "${A} a, ${b[0]}, ${A} dest">a[i].${name}(${b[1]}, dest[i]);</@>
</#list>
<@loop "lerp" "${A} a, ${A} c, ${b[0]}, ${A} dest">a[i].lerp(c[i], ${b[1]}, dest[i]);</@>
</#list>
<@loop name="clamp" parameters="${A} a, ${T} b, ${T} c, ${A} dest" before="${V} low = new ${V}(b); ${V} high = new ${V}(c);">a[i].max(low, dest[i]).min(high);</@>
<@loop "fma" "${A} a, ${A} b, ${A} c, ${A} dest">c[i].fma(a[i], b[i], dest[i]);</@>
<@loop "fma" "${A} a, ${T} b, ${A} c, ${A} dest">c[i].fma(b, a[i], dest[i]);</@>
<@loop "abs" "${A} a, ${A} dest">a[i].absolute(dest[i]);</@>
<@loop "sqrt" "${A} a, ${A} dest">dest[i].set(${each(n, "${narrow}Math.sqrt(a[i].#)")});</@>
<@loop "normalize" "${A} a, ${A} dest">a[i].normalize(dest[i]);</@>
<@loop "length" "${A} a, ${N} dest">dest[i] = a[i].length();</@>
<@loop "evaluate" "${A} a, ${A} b, ${A} c, ${A} dest">a[i].lerp(b[i], 0.25f, dest[i]).lerp(c[i], 0.25f);</@>
<#list {"sum": "sum", "centroid": "sum.div(a.length)"} as name, result>
<@loop name=name parameters="${A} a" over="a" before="${V} sum = new ${V}().zero();" result=result>sum.add(a[i]);</@>
</#list>
<@loop name="split" parameters="${A} a, ${each(n, N + ' #')}" over="a" result="x">${each(n, "#[i] = a[i].#;", " ")}</@>
<@loop "interleave" "${each(n, N + ' #')}, ${A} dest">dest[i].set(${each(n, "#[i]")});</@>
<@loop convert "${A} a, Vector${n}${g}[] dest">dest[i].set(${each(n, (g == "f")?then("(float) ", "") + "a[i].#")});</@>
</#list>
