<#assign normal = e.family == "Normal2", point = e.family == "Point2">
<#list [[2, 2], [3, 2], [3, 3]] as shape>
<#assign Matrix = matrixName(shape[0], shape[1], s)>
    /**
     * Transforms each element as {@link ${Matrix}#transform(${Value})} does, up to rounding, and returns {@code dest}.
<#if normal>
     * The results aren't normalized.
     *
     * @throws dev.vecbridge.math.SingularMatrixException if the matrix flattens the plane
</#if>
     */
    public ${Array} transform(${Matrix} matrix, ${Array} dest) {
<#if point && shape[0] == 3>
        ${Kind}Transforms.planePoints(${cells(3, 3)?map(cell -> cells(3, shape[1])?seq_contains(cell)?then("matrix.${cell}()", (cell == "c2r2")?then(1, 0)))?join(", ")}, this, dest);
<#else>
        ${Kind}Transforms.${normal?then("planeNormals", "planeVectors")}(${each(cells(2, 2), "matrix.#()")}, this, dest);
</#if>
        return dest;
    }

</#list>
