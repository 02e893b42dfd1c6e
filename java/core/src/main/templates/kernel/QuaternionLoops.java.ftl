<#include "loop.ftl">
<#include "square.ftl">
<#-- The entries of a quaternion's matrix, in column-major order. -->
<#assign ENTRIES = [
    "Scalars.rotationDiagonal(y * ky + z * kz, x * kx + ww)", "x * ky + w * kz", "x * kz - w * ky",
    "x * ky - w * kz", "Scalars.rotationDiagonal(x * kx + z * kz, y * ky + ww)", "y * kz + w * kx",
    "x * kz + w * ky", "y * kz - w * kx", "Scalars.rotationDiagonal(x * kx + y * ky, z * kz + ww)"]>

<#-- A loop whose body has those entries of a as c0r0 to c2r2. -->
<#macro eachRotation name fields>
<@loop name=name fields=fields direct=false>
            <@take "a" axes(4)/>
            <@square axes(4)>square = square == 0 ? 1 : square;</@square>
            ${T} k = 2 / square;
            ${each(axes(3), "${T} k# = # * k;", " ")}
            ${T} ww = w * (w * k);
<#list cells(3, 3) as cell>
            ${T} ${cell} = ${ENTRIES[cell?index]};
</#list>
            <#nested>
</@loop>
</#macro>

<#list REALS as s>
<#assign T = s.type, Kind = s.box>
<@loops "quaternion.${Kind}QuaternionLoops" "Products of quaternions, and what is made from the matrices of those in a, of any length." true>
<@loop "mul", [4, 4, 0, 4]>
            <@take "a" named("a", axes(4))/>
            <@take "b" named("b", axes(4))/>
            <@put ["aw * bx + ax * bw + ay * bz - az * by", "aw * by - ax * bz + ay * bw + az * bx",
                   "aw * bz + ax * by - ay * bx + az * bw", "aw * bw - ax * bx - ay * by - az * bz"]/>
</@loop>
<@eachRotation "matrix3", [4, 0, 0, 9]><@put cells(3, 3)/></@eachRotation>
<@eachRotation "matrix4", [4, 0, 0, 16]>
            <@put cells(4, 4)?map(c -> c?contains("3")?then((c == "c3r3")?then(1, 0), c))/>
</@eachRotation>
<@eachRotation "rotate", [4, 3, 0, 3]>
            <@take "b" named("v", 0..2)/>
            <@put (0..2)?map(r -> each(0..2, "c#r${r} * v#", " + "))/>
</@eachRotation>
<@eachRotation "compose", [4, 3, 3, 16]>
            <@take "b" named("move", 0..2)/>
            <@take "c" named("scale", 0..2)/>
<#list 0..2 as c>
            <@put (0..2)?map(r -> "c${c}r${r} * scale${c}")?sequence + [0] 4 * c/>
</#list>
            <@put named("move", 0..2) + [1] 12/>
</@eachRotation>
</@loops>
</#list>
