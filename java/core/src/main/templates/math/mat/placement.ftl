<#if n == 4>
<#function translationEntry c r><#return (c == 3 && r < 3)?then("offset.${axes(3)[r]}()", identityEntry(c, r))></#function>
    /** Returns the matrix that moves points by {@code offset}. */
    public static ${Self} translation(Vec3${f} offset) {
        return ${matrix(translationEntry)};
    }

</#if>
<#function scalingEntry c r><#return (c == r && r < 3)?then("factors.${axes(3)[r]}()", identityEntry(c, r))></#function>
    /** Returns the matrix that scales each axis by its factor. */
    public static ${Self} scaling(Vec3${f} factors) {
        return ${matrix(scalingEntry)};
    }

<#function rotationEntry c r><#return (c < 3 && r < 3)?then("m.c${c}r${r}()", identityEntry(c, r))></#function>
    /** Returns the rotation that a quaternion of any length stands for. The zero quaternion gives the identity. */
    public static ${Self} rotation(Quat${f} rotation) {
<#if n == 3>
        return rotation.matrix();
<#else>
        Mat3${f} m = rotation.matrix();
        return ${matrix(rotationEntry)};
</#if>
    }

