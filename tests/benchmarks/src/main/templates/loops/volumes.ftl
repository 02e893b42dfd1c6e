<#-- Boxes and spheres. JOML keeps a frustum's planes only as floats, and tests doubles against the matrix. -->
<#assign M = "Matrix4${f}", V3 = "Vector3${f}">
<#list [["${M} m", "m"], ["${M}[] m", "m[i]"]] as m>
<@loop "transform" "${V3}[][] a, ${m[0]}, ${V3}[][] dest">${m[1]}.transformAab(a[i][0], a[i][1], dest[i][0], dest[i][1]);</@>
</#list>
<@loop "transformProjective" "${V3}[][] a, ${M} m, ${V3}[][] dest">
${V3} low = dest[i][0].set(Float.POSITIVE_INFINITY);
${V3} high = dest[i][1].set(Float.NEGATIVE_INFINITY);
for (int c = 0; c < 8; c++) {
${V3} image = m.transformProject(a[i][c & 1].x, a[i][(c >> 1) & 1].y, a[i][c >> 2].z, new ${V3}());
low.min(image);
high.max(image);
}
</@>
<#assign corners = "${V3} low = new ${V3}(Float.POSITIVE_INFINITY); ${V3} high = new ${V3}(Float.NEGATIVE_INFINITY);">
<@loop name="bounds" parameters="${V3}[] a" over="a" before=corners result="new ${V3}[] {low, high}">low.min(a[i]); high.max(a[i]);</@>
<@loop name="bounds" parameters="${V3}[] a, ${V3}[] dest" over="a" before=corners result="dest[0].set(low).equals(dest[1].set(high))">low.min(a[i]); high.max(a[i]);</@>
<#assign frustum = (f == "f")?then("FrustumIntersection frustum = new FrustumIntersection(m);", "${M} frustum = m;")>
<#list {"Vector4${f}[]": "Sphere(${each(4, 'a[i].#')})", "${V3}[][]": "Aab(${each(3, 'a[i][0].#')}, ${each(3, 'a[i][1].#')})"} as A, test>
<@loop name="cull" parameters="${A} a, ${M} m, int[] dest" before="${frustum} int found = 0;" result="found">
if (frustum.test${test}) { dest[found++] = i; }
</@>
</#list>
