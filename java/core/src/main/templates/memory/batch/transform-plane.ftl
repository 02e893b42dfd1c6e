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
<#if shape[0] == 2>
        return ${Kind}Transforms.inPlane(matrix<#if normal>.normalMatrix()</#if>.toMat3(), this, dest);
<#elseif point>
        return ${Kind}Transforms.inPlane(matrix<#if shape[1] == 2>.toMat3()</#if>, this, dest);
<#else>
        return transform(matrix.linearPart(), dest);
</#if>
    }

</#list>
