<#--
  The types that have handles. Each entry gives:
    name        the handles are nameRef and nameArray
    value       the type of an element, and `from`, the package it is in
    family      its name without the suffix
    scalar      the type of its fields
    fields      how to get each field from a `value`, in memory order
    make        how to build an element: $0 is the first field
    components  their names, if the record has one for each field; `columns` and `rows` for a matrix
    parts       otherwise, the types and names of those of the record
    part        "boolean" if a field is an int that stands for one
    batch       the templates in batch/ that add operations to its array
-->
<#include "/lib/common.ftl">

<#function placeholders from count>
    <#return each(from..<(from + count), "$#")>
</#function>

<#function scalar s batch=[]>
    <#return {"name": s.type?cap_first, "value": s.type, "family": "Scalar", "scalar": s, "batch": batch, "fields": ["value"], "make": "$0"}>
</#function>

<#-- An element whose record has one component for each field. -->
<#function flat family s components batch=[]>
    <#local name = family + s.suffix>
    <#return {"name": name, "value": name, "from": "math", "family": family, "scalar": s, "batch": batch, "components": components,
        "fields": components?map(c -> "value.${c}()"), "make": "new ${name}(${placeholders(0, components?size)})"}>
</#function>

<#-- An element whose record is made of others. A part is its entry here, and its name. -->
<#function compound family s parts batch=[]>
    <#local name = family + s.suffix, fields = [], arguments = []>
    <#list parts as part>
        <#local made = part[0].make>
        <#list (part[0].fields?size - 1)..0 as i><#local made = made?replace("$" + i, "@${fields?size + i}")></#list>
        <#local arguments += [made?replace("@", "$")]>
        <#local fields += part[0].fields?map(field -> "value.${part[1]}()" + field?remove_beginning("value"))>
    </#list>
    <#return {"name": name, "value": name, "from": "geometry", "family": family, "scalar": s, "batch": batch, "fields": fields,
        "make": "new ${name}(${arguments?join(', ')})", "parts": parts?map(part -> [part[0].value, part[1]])}>
</#function>

<#-- Tells whether std140 leaves a gap after each column of a matrix. -->
<#function isPadded columns rows s>
    <#return rows == 3 || (rows == 2 && s.type == "float")>
</#function>

<#assign INDEX_BITS = "dev.vecbridge.kernel.ray.IndexBits">
<#-- The last field of this element holds the bits of an index. -->
<#function indexed element>
    <#return element + {"indexed": true, "fields": element.fields[0..<(element.fields?size - 1)] + ["${INDEX_BITS}.as${element.scalar.box}(${element.fields?last})"]}>
</#function>

<#-- A colour whose first component is a hue. That lies in memory as radians, as wide as the other fields. -->
<#function hued family s third>
    <#local rest = ["saturation", third, "alpha"]?map(name -> [scalar(s), name])>
    <#local element = compound(family, s, [[ANGLE, "hue"]] + rest)>
    <#return element + {"from": "color", "hued": true, "fields": [narrow(s, element.fields[0])] + element.fields[1..]}>
</#function>

<#-- A GPU has 32 bits for a boolean. -->
<#function booleans element>
    <#return element + {"scalar": INT, "part": "boolean", "fields": element.fields?map(field -> field + " ? 1 : 0"),
        "make": element.make?replace(r"(\$\d)", "$1 != 0", "r")}>
</#function>

<#assign ANGLE = {"name": "Angle", "value": "Angle", "from": "math", "scalar": DOUBLE, "batch": [], "fields": ["value.radians()"],
    "make": "Angle.ofRadians($0)"}>
<#assign ELEMENTS = [scalar(INT), scalar(LONG), booleans(scalar(BOOLEAN)), ANGLE]>
<#list 2..4 as n>
<#assign ELEMENTS += [flat("Vec${n}", INT, axes(n)), flat("Vec${n}", LONG, axes(n)), booleans(flat("Vec${n}", BOOLEAN, axes(n)))]>
<#if n != 4>
<#assign point = flat("Point${n}", INT, axes(n))>
<#assign ELEMENTS += [point, compound("Bounds${n}", INT, [[point, "min"], [point, "max"]])]>
</#if>
</#list>
<#list REALS as s>
<#assign real = scalar(s), tuple = ["sum", "split", "pack"], plane = tuple + ["transform-plane"], space = tuple + ["skin"]>
<#assign point2 = flat("Point2", s, axes(2), plane), point3 = flat("Point3", s, axes(3), space + ["transform-points", "bounds"])>
<#assign vec2 = flat("Vec2", s, axes(2), plane + ["normalize"]), vec3 = flat("Vec3", s, axes(3), space + ["transform-directions", "normalize"])>
<#assign normal3 = flat("Normal3", s, axes(3), vec3.batch), quat = flat("Quat", s, axes(4), ["split", "pack", "normalize", "quaternions"])>
<#assign plane3 = compound("Plane3", s, [[normal3, "normal"], [real, "offset"]])>
<#assign ELEMENTS += [
    scalar(s, ["sum", "pack"]), point2, point3, vec2, vec3, normal3, quat, plane3,
    flat("Vec4", s, axes(4), tuple + ["transform-homogeneous", "normalize"]),
    flat("Normal2", s, axes(2), vec2.batch),
    flat("Complex", s, ["re", "im"], ["split"]),
    flat("Rgba", s, ["red", "green", "blue", "alpha"], ["split", "pack", "srgb"]) + {"from": "color"},
    hued("Hsla", s, "lightness"),
    hued("Hsva", s, "value"),
    compound("DualQuat", s, [[quat, "real"], [quat, "dual"]]) + {"from": "math"},
    compound("Bounds2", s, [[point2, "min"], [point2, "max"]]),
    compound("Ray2", s, [[point2, "origin"], [vec2, "direction"], [real, "tMin"], [real, "tMax"], [real, "time"]]),
    compound("Ray3", s, [[point3, "origin"], [vec3, "direction"], [real, "tMin"], [real, "tMax"], [real, "time"]]),
    compound("Triangle3", s, [[point3, "a"], [point3, "b"], [point3, "c"]]),
    indexed(compound("Hit3", s, [[real, "t"], [point3, "point"], [normal3, "normal"], [real, "u"], [real, "v"], [vec3, "dpdu"], [vec3, "dpdv"],
        [real, "error"], [real, "time"], [scalar(INT) + {"make": INDEX_BITS + ".of($0)"}, "primitive"]])),
    compound("Bounds3", s, [[point3, "min"], [point3, "max"]], ["transform-boxes", "cull"]),
    compound("Sphere3", s, [[point3, "center"], [real, "radius"]], ["cull"]),
    compound("Frustum3", s, ["left", "right", "bottom", "top", "near", "far"]?map(side -> [plane3, side]))
]>
</#list>
<#list REALS + [INT] as s>
<#list 2..4 as columns><#list 2..4 as rows>
<#assign batch = s.real?then(["matrices"] + (columns * rows == 16)?then(["products", "compose", "hierarchy"], []), [])>
<#assign ELEMENTS += [flat(matrixName(columns, rows, s)?remove_ending(s.suffix), s, cells(columns, rows), batch) + {"columns": columns, "rows": rows}]>
</#list></#list>
</#list>
<#assign BY_NAME = {}>
<#list ELEMENTS as element><#assign BY_NAME += {element.name: element}></#list>
