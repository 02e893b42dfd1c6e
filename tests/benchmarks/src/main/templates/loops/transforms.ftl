<#-- Matrices and quaternions applied to vectors: one for all, or one for each. -->
<#assign V2 = "Vector2${f}", V3 = "Vector3${f}", V4 = "Vector4${f}", Q = "Quaternion${f}">
<#macro both name Matrix V call eachCall=call>
<@loop name "${V}[] a, Matrix${Matrix}${f} m, ${V}[] dest">${call?replace("#", "m")};</@>
<@loop name "Matrix${Matrix}${f}[] m, ${V}[] a, ${V}[] dest">${eachCall?replace("#", "m[i]")};</@>
</#macro>
<@both "transform" "2" V2 "#.transform(a[i], dest[i])"/>
<@both "transform" "3" V3 "#.transform(a[i], dest[i])"/>
<#list {"3x2": V2, "4x3": V3, "4": V3} as Matrix, V>
<#-- With a matrix for each point, ours divides by w. -->
<@both "transformPoint" Matrix V "#.transformPosition(a[i], dest[i])" "#.transform${(Matrix == '4')?then('Project', 'Position')}(a[i], dest[i])"/>
<#if Matrix != "4x3">
<@loop "transformVec" "${V}[] a, Matrix${Matrix}${f} m, ${V}[] dest">m.transformDirection(a[i], dest[i]);</@>
</#if>
<@loop "transformVec" "Matrix${Matrix}${f}[] m, ${V}[] a, ${V}[] dest">m[i].transformDirection(a[i], dest[i]);</@>
</#list>
<@loop "transform" "${V4}[] a, Matrix4${f} m, ${V4}[] dest">m.transform(a[i], dest[i]);</@>
<@loop "transformProjective" "${V3}[] a, Matrix4${f} m, ${V3}[] dest">m.transformProject(a[i], dest[i]);</@>
<@loop name="transformNormal" parameters="${V3}[] a, Matrix4${f} m, ${V3}[] dest" before="Matrix3${f} n = m.normal(new Matrix3${f}());">n.transform(a[i], dest[i]);</@>
<#list 2..4 as n>
<@loop "mul" "Matrix${n}${f}[] m, Vector${n}${f}[] a, Vector${n}${f}[] dest">m[i].transform(a[i], dest[i]);</@>
</#list>
<@loop "rotate" "${Q}[] q, ${V3}[] a, ${V3}[] dest">q[i].transform(a[i], dest[i]);</@>
<#list {"Point": "Position", "Vec": "Direction"} as family, kind>
<@loop "skin${family}" "${V3}[] a, Matrix4${f}[] bones, Vector4i[] joints, ${V4}[] weights, ${V3}[] dest">
${V3} sum = bones[joints[i].x].transform${kind}(a[i], new ${V3}()).mul(weights[i].x);
<#list ["y", "z", "w"] as c>
sum.fma(weights[i].${c}, bones[joints[i].${c}].transform${kind}(a[i], new ${V3}()));
</#list>
dest[i].set(sum);
</@>
</#list>
