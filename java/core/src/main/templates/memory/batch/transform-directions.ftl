<#assign normal = Value?starts_with("Normal")>
<#list ["Mat3${f}", "Mat4${f}"] as Matrix>
    /**
     * Transforms each element as {@link ${Matrix}#transform(${Value})} does, up to rounding, and returns {@code dest}.
<#if normal>
     * The results aren't normalized.
     *
     * @throws dev.vecbridge.math.SingularMatrixException if the matrix flattens space
</#if>
     */
    public ${Array} transform(${Matrix} matrix, ${Array} dest) {
        ${Kind}Transforms.${normal?then("normals", "vectors")}(${each(cells(3, 3), "matrix.#()")}, this, dest);
        return dest;
    }

</#list>
