<#list ["Mat4", "Mat4x3", "Mat3"] as Matrix>
    /** Moves each point as {@link ${Matrix}${f}#transform(${Value})} does, up to rounding, and returns {@code dest}. */
    public ${Array} transform(${Matrix}${f} matrix, ${Array} dest) {
        ${Kind}Transforms.points(matrix<#if Matrix != "Mat4">.toMat4()</#if>, this, dest);
        return dest;
    }

</#list>
