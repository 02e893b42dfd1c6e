<#assign d = affineIn, Linear = "Mat${d}${f}", Offset = "Vec${d}${f}">
<#function affineEntry c r>
    <#return (r == d)?then(identityEntry(c, r), (c == d)?then("offset.${axes(d)[r]}()", "linear.c${c}r${r}()"))>
</#function>
    /** Returns the transform that applies {@code linear} and then moves points by {@code offset}. */
    public static ${Self} affine(${Linear} linear, ${Offset} offset) {
        return ${matrix(affineEntry)};
    }

<#function movedEntry c r><#return (c == d && r < d)?then("offset.${axes(d)[r]}()", identityEntry(c, r))></#function>
<#function scaledEntry c r><#return (c == r && r < d)?then("factors.${axes(d)[r]}()", identityEntry(c, r))></#function>
    /** Returns the transform that moves points by {@code offset}. */
    public static ${Self} translation(${Offset} offset) {
        return ${matrix(movedEntry)};
    }

/** Returns the transform that moves points by so much along each axis. */
    public static ${Self} translation(${each(axes(d), "${T} #")}) {
        return translation(new ${Offset}(${each(axes(d), "#")}));
    }

<#-- A 3×3 matrix scales either the plane or space, so there one factor would be ambiguous. -->
<#if d == 3>
    /** Returns the transform that scales all three axes by one factor. */
    public static ${Self} scaling(${T} factor) {
        return scaling(${Offset}.splat(factor));
    }

</#if>
<#assign lifted = [["scaling", ["${Offset} factors"]], ["shear", shearFactors(d)?map(name -> "${T} ${name}")], ["reflection", ["Normal${d}${f} normal"]]]>
<#if d == 2>
<#assign lifted += [["rotation", ["Angle angle"]]]>
<#else>
<#assign lifted += [["rotation", ["Quat${f} rotation"]], ["rotation", ["${Offset} axis", "Angle angle"]]]
        + axes(3)?map(axis -> ["rotation${axis?upper_case}", ["Angle angle"]])>
</#if>
<#list lifted as map>
    /** Returns the transform of {@link ${Linear}#${map[0]}(${map[1]?map(p -> p?keep_before(" "))?join(", ")})}. */
    public static ${Self} ${map[0]}(${map[1]?join(", ")}) {
<#if map[0] == "scaling">
        return ${matrix(scaledEntry)};
<#else>
        return affine(${Linear}.${map[0]}(${map[1]?map(p -> p?keep_after(" "))?join(", ")}), ${Offset}.ZERO);
</#if>
    }

</#list>
    /**
     * Returns the reflection in the ${(d == 2)?then("line", "plane")} through {@code point} that has this normal, of any length.
     *
     * @throws IllegalArgumentException if the normal is zero
     */
    public static ${Self} reflection(Point${d}${f} point, Normal${d}${f} normal) {
        return affine(${Linear}.reflection(normal), point.toVector().project(normal.toVector()).mul(2));
    }

