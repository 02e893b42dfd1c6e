<#-- Copies, which compute nothing. -->
<#assign types = ["Vector2i", "Vector3i", "Vector4i"]>
<#list ["Vector2", "Vector3", "Vector4", "Quaternion", "Matrix2", "Matrix3", "Matrix3x2", "Matrix4", "Matrix4x3"] as type>
<#assign types += [type + "f", type + "d"]>
</#list>
<#list types + ["float", "double", "int", "long"] as type>
<#assign set = type?matches("[a-z]+")?then("dest[i] = #;", "dest[i].set(#);")>
<@loop "copy" "${type}[] a, ${type}[] dest">${set?replace("#", "a[i]")}</@>
<@loop "fill" "${type}[] dest, ${type} value">${set?replace("#", "value")}</@>
<@loop "gather" "${type}[] a, int[] indices, ${type}[] dest">${set?replace("#", "a[indices[i]]")}</@>
</#list>
