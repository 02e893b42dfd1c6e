<#--
  The types that have handles. Each entry gives:
    name     the handles are nameRef and nameArray
    value    the type of an element, and `from`, the package it is in
    scalar   the type of its fields
    fields   how to get each field from a `value`, in memory order
    make     how to build an element: $0 is the first field
    batch    the templates in batch/ that add operations to its array
-->
<#include "/lib/common.ftl">

<#function placeholders from count>
    <#return each(from..<(from + count), "$#")>
</#function>

<#function scalar s batch=[]>
    <#return {"name": s.type?cap_first, "value": s.type, "scalar": s, "batch": batch, "fields": ["value"], "make": "$0"}>
</#function>

<#-- An element whose record has one component for each field. -->
<#function flat family s components batch=[]>
    <#local name = family + s.suffix>
    <#return {"name": name, "value": name, "from": "math", "scalar": s, "batch": batch,
        "fields": components?map(c -> "value.${c}()"), "make": "new ${name}(${placeholders(0, components?size)})"}>
</#function>

<#function shape family s fields arguments batch=[]>
    <#local name = family + s.suffix>
    <#return {"name": name, "value": name, "from": "geometry", "scalar": s, "batch": batch,
        "fields": fields?map(f -> "value." + f), "make": "new ${name}(${arguments})"}>
</#function>

<#function xyz path>
    <#return axes(3)?map(c -> "${path}.${c}()")>
</#function>

<#function frustum s>
    <#local fields = [], planes = []>
    <#list ["left", "right", "bottom", "top", "near", "far"] as side>
        <#local planes += ["new Plane3${s.suffix}(new Normal3${s.suffix}(${placeholders(fields?size, 3)}), ${placeholders(fields?size + 3, 1)})"]>
        <#local fields += xyz("${side}().normal()") + ["${side}().offset()"]>
    </#list>
    <#return shape("Frustum3", s, fields, planes?join(", "))>
</#function>

<#assign ELEMENTS = [
    scalar(INT),
    {"name": "Angle", "value": "Angle", "from": "math", "scalar": DOUBLE, "batch": [], "fields": ["value.radians()"],
        "make": "Angle.ofRadians($0)"},
    flat("Vec3", INT, axes(3))
]>
<#list REALS as s>
<#assign point = "new Point3${s.suffix}">
<#assign ELEMENTS += [
    scalar(s),
    flat("Vec2", s, axes(2), ["normalize"]),
    flat("Vec3", s, axes(3), ["transform-directions", "normalize"]),
    flat("Vec4", s, axes(4), ["normalize"]),
    flat("Point3", s, axes(3), ["transform-points", "bounds"]),
    flat("Normal3", s, axes(3), ["transform-directions", "normalize"]),
    flat("Quat", s, axes(4), ["normalize"]),
    flat("Rgba", s, ["red", "green", "blue", "alpha"]) + {"from": "color"},
    flat("Mat3", s, cells(3, 3)),
    flat("Mat4", s, cells(4, 4), ["products", "compose"]),
    shape("Bounds3", s, xyz("min()") + xyz("max()"), "${point}($0, $1, $2), ${point}($3, $4, $5)"),
    shape("Sphere3", s, xyz("center()") + ["radius()"], "${point}($0, $1, $2), $3", ["cull"]),
    frustum(s)
]>
</#list>
