<#-- Arrays of plain numbers, whose loops the JIT may vectorize. -->
<#assign A = "${T}[]">
<#list [["${A} b", "b[i]"], ["${T} b", "b"]] as b>
<#list {"add": "+", "sub": "-", "mul": "*", "div": "/"} as name, operator>
<@loop name "${A} a, ${b[0]}, ${A} dest">dest[i] = a[i] ${operator} ${b[1]};</@>
</#list>
<#list ["min", "max"] as name>
<@loop name "${A} a, ${b[0]}, ${A} dest">dest[i] = Math.${name}(a[i], ${b[1]});</@>
</#list>
<@loop "fma" "${A} a, ${b[0]}, ${A} c, ${A} dest">dest[i] = a[i] * ${b[1]} + c[i];</@>
<@loop "lerp" "${A} a, ${A} c, ${b[0]}, ${A} dest">dest[i] = a[i] + (c[i] - a[i]) * ${b[1]};</@>
<@loop "clamp" "${A} a, ${b[0]}, ${b[0]?replace(' b', ' c')}, ${A} dest">dest[i] = Math.min(Math.max(a[i], ${b[1]}), ${b[1]?replace("b", "c")});</@>
</#list>
<@loop "abs" "${A} a, ${A} dest">dest[i] = Math.abs(a[i]);</@>
<@loop "sqrt" "${A} a, ${A} dest">dest[i] = ${narrow}Math.sqrt(a[i]);</@>
<@loop convert "${A} a, ${U}[] dest">dest[i] = <#if g == "f">(float) </#if>a[i];</@>
<@loop name="sum" parameters="${A} a" over="a" before="${T} sum = 0;" result="sum">sum += a[i];</@>
<@loop "evaluate" "${A} a, ${A} b, ${A} c, ${A} dest">
${T} first = a[i] + (b[i] - a[i]) * 0.25f;
dest[i] = first + (c[i] - first) * 0.25f;
</@>
<#if f == "f">
<@loop "packHALF" "float[] a, short[] dest">dest[i] = Float.floatToFloat16(a[i]);</@>
<@loop "unpackHALF" "short[] a, float[] dest">dest[i] = Float.float16ToFloat(a[i]);</@>
<@loop "packSNORM16" "float[] a, short[] dest">dest[i] = (short) Math.round(Math.clamp(a[i], -1f, 1f) * 32767);</@>
<@loop "unpackSNORM16" "short[] a, float[] dest">dest[i] = Math.max(a[i] / 32767f, -1);</@>
</#if>
