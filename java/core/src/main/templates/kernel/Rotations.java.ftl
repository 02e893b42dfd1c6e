<#include "indexing.ftl">
<#-- The entries of a quaternion's matrix, in column-major order. -->
<#assign ENTRIES = [
    "Scalars.rotationDiagonal(y * ky + z * kz, x * kx + ww)", "x * ky + w * kz", "x * kz - w * ky",
    "x * ky - w * kz", "Scalars.rotationDiagonal(x * kx + z * kz, y * ky + ww)", "y * kz + w * kx",
    "x * kz + w * ky", "y * kz - w * kx", "Scalars.rotationDiagonal(x * kx + y * ky, z * kz + ww)"]>
<#-- A loop whose body has those entries as c0r0 to c2r2. -->
<#macro eachRotation>
        for (int i = 0; i < count; i++) {
            <@read axes(4) "q"/>
            ${T} square = x * x + y * y + z * z + w * w;
            ${T} range = Scalars.rangeScale(square);
            if (range != 1) {
                ${each(axes(4), "# *= range;", " ")}
                square = x * x + y * y + z * z + w * w;
                square = square == 0 ? 1 : square;
            }
            ${T} k = 2 / square;
            ${each(axes(3), "${T} k# = # * k;", " ")}
            ${T} ww = w * (w * k);
<#list cells(3, 3) as cell>
            ${T} ${cell} = ${ENTRIES[cell?index]};
</#list>
<#nested>
        }
</#macro>
<#list REALS as s>
<#assign T = s.type>
<@source name="dev.vecbridge.kernel.quaternion.${s.box}Rotations">
import dev.vecbridge.math.internal.Scalars;

/** What is made from the matrices of staged quaternions, which may have any length. */
public final class ${s.box}Rotations {
    private ${s.box}Rotations() {}

    static void matrices3(${T}[] q, ${T}[] out, int count) {
        <@eachRotation><@write cells(3, 3) "out"/></@eachRotation>
    }

    static void matrices4(${T}[] q, ${T}[] out, int count) {
        <@eachRotation><@write cells(4, 4)?map(c -> c?contains("3")?then((c == "c3r3")?then(1, 0), c)) "out"/></@eachRotation>
    }

    /** Writes the 4×4 matrices that scale, rotate and then translate. */
    public static void compose(${T}[] moves, ${T}[] q, ${T}[] scales, ${T}[] out, int count) {
<#assign entries = []>
<#list 0..2 as c><#assign entries += (0..2)?map(r -> "c${c}r${r} * s${c}") + [0]></#list>
        <@eachRotation>
            <@read ["s0", "s1", "s2"] "scales"/>
            <@write entries + (0..2)?map(r -> at("moves", 3, r)) + [1] "out"/>
        </@eachRotation>
    }

    static void rotate(${T}[] q, ${T}[] v, int count) {
        <@eachRotation>
            <@read ["v0", "v1", "v2"] "v"/>
            <@write (0..2)?map(r -> each(0..2, "c#r${r} * v#", " + ")) "v"/>
        </@eachRotation>
    }
}
</@source>
</#list>
