<#-- Matrices and quaternions among themselves. -->
<#assign M = "Matrix4${f}", Q = "Quaternion${f}", V3 = "Vector3${f}">
<#list 2..4 as n>
<#assign A = "Matrix${n}${f}[]">
<@loop "transpose" "${A} a, ${A} dest">a[i].transpose(dest[i]);</@>
<@loop "inverse" "${A} a, ${A} dest">a[i].invert(dest[i]);</@>
</#list>
<#list ["3", "4", "4x3"] as shape>
<@loop "normalMatrix" "Matrix${shape}${f}[] a, Matrix3${f}[] dest">a[i].normal(dest[i]);</@>
</#list>
<#list ["Matrix4", "Quaternion"] as type>
<@loop "mul" "${type}${f}[] a, ${type}${f}[] b, ${type}${f}[] dest">a[i].mul(b[i], dest[i]);</@>
<@loop convert "${type}${f}[] a, ${type}${g}[] dest">dest[i].set(a[i]);</@>
</#list>
<@loop "mul" "${M}[] a, ${M} b, ${M}[] dest">a[i].mul(b, dest[i]);</@>
<@loop "premul" "${M}[] a, ${M} b, ${M}[] dest">b.mul(a[i], dest[i]);</@>
<@loop "compose" "${V3}[] t, ${Q}[] q, ${V3}[] s, ${M}[] dest">
dest[i].translationRotateScale(${each(3, "t[i].#")}, ${each(4, "q[i].#")}, ${each(3, "s[i].#")});
</@>
<@loop "propagate" "${M}[] a, int[] parents, ${M}[] dest">
if (parents[i] < 0) { dest[i].set(a[i]); } else { dest[parents[i]].mul(a[i], dest[i]); }
</@>
<@loop "normalize" "${Q}[] a, ${Q}[] dest">a[i].normalize(dest[i]);</@>
<@loop "slerp" "${Q}[] a, ${Q}[] b, ${T} t, ${Q}[] dest">a[i].slerp(b[i], t, dest[i]);</@>
<@loop "slerp" "${Q}[] a, ${Q}[] b, ${T}[] t, ${Q}[] dest">a[i].slerp(b[i], t[i], dest[i]);</@>
<#list 3..4 as n>
<@loop "toMatrix" "${Q}[] a, Matrix${n}${f}[] dest">dest[i].rotation(a[i]);</@>
</#list>
