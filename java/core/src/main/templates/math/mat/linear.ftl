<#-- The linear maps of a square matrix. placement.ftl lifts them into the affine shapes. -->
<#assign d = linearIn>
    /** Returns the matrix that scales each axis by its factor. */
    public static ${Self} scaling(${Column} factors) {
        return ofDiagonal(factors);
    }

<#assign cosine = narrow(s, "${s.box}Sines.cos(angle.radians())"), sine = narrow(s, "${s.box}Sines.sin(angle.radians())")>
<#if d == 2>
    /** Returns the counter-clockwise rotation about the origin. */
    public static ${Self} rotation(Angle angle) {
        ${T} cos = ${cosine};
        ${T} sin = ${sine};
        return new ${Self}(cos, sin, -sin, cos);
    }

<#else>
    /** Returns the rotation that a quaternion of any length stands for. The zero quaternion gives the identity. */
    public static ${Self} rotation(Quat${f} rotation) {
        return rotation.toMatrix();
    }

    /**
     * Returns the rotation about an axis of any length, counter-clockwise as seen from the axis's tip.
     *
     * @throws IllegalArgumentException if the axis is zero
     */
    public static ${Self} rotation(${Column} axis, Angle angle) {
        return Quatd.fromAxisAngle(axis.toDouble(), angle).toMatrix().to${T?cap_first}();
    }

<#function turnEntry c r>
    <#return (c == pivot || r == pivot)?then(identityEntry(c, r), (c == r)?then("cos", (r == (c + 1) % 3)?then("sin", "-sin")))>
</#function>
<#list axes(3) as axis>
<#assign pivot = axis?index>
    /** Returns the rotation about the ${axis} axis, counter-clockwise as seen from its tip. */
    public static ${Self} rotation${axis?upper_case}(Angle angle) {
        ${T} cos = ${cosine};
        ${T} sin = ${sine};
        return ${matrix(turnEntry)};
    }

</#list>
</#if>
<#function shearEntry c r><#return (c == r)?then("1", "${axes(d)[r]}Per${axes(d)[c]?upper_case}")></#function>
    /** Returns the shear that adds {@code xPerY · y} to x, and so on. */
    public static ${Self} shear(${each(shearFactors(d), "${T} #")}) {
        return ${matrix(shearEntry)};
    }

    /**
     * Returns the reflection in the ${(d == 2)?then("line", "plane")} through the origin that has this normal, of any length.
     *
     * @throws IllegalArgumentException if the normal is zero
     */
    public static ${Self} reflection(Normal${d}${f} normal) {
        Require.nonZero(normal.isZero(), "the normal of a mirror");
        ${Column} v = normal.toVector().rescaled();
        return IDENTITY.sub(v.outer(v).mul(2 / v.lengthSquared()));
    }

