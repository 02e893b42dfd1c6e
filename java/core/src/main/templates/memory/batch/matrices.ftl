<#-- What arrays of every matrix shape can do. -->
<#assign C = e.columns, R = e.rows, Transposed = matrixName(R, C, s)>
    /**
     * Writes the transpose of each matrix, and returns {@code dest}. Its bytes are these matrices in row-major order,
     * for an API that wants them so.
     */
    public ${Transposed}Array transpose(${Transposed}Array dest) {
        Access.checkMap(this, dest);
        ${Kind}LayoutKernels.FAMILY.active().transposeEach(${C}, ${R}, segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

    /** Writes the product {@code this[i] · vectors[i]} of each pair, and returns {@code dest}. */
    public Vec${R}${f}Array mul(Vec${C}${f}Array vectors, Vec${R}${f}Array dest) {
        return ${Kind}Transforms.each(this, ${R}, vectors, false, dest);
    }

<#if isPadded(C, R, s)>
    /** Copies the matrices into a block, and returns {@code dest}. Its padding stays as it is. */
    public PaddedMatArray<${Value}> copy(PaddedMatArray<${Value}> dest) {
        return dest.take(this);
    }

</#if>
<#-- The dimensions of the spaces that this shape transforms. -->
<#list {"2x2": [2], "3x2": [2], "3x3": [2, 3], "4x3": [3], "4x4": [3]}["${C}x${R}"]![] as n>
<#list ["Point", "Vec"] as family>
<#assign Moved = "${family}${n}${f}">
    /** Applies each matrix to its own element as {@link ${Value}#transform(${Moved})} does, and returns {@code dest}. */
    public ${Moved}Array transform(${Moved}Array elements, ${Moved}Array dest) {
        return ${Kind}Transforms.each(this, ${R}, elements, ${(family == "Point" && C != n)?c}, dest);
    }

</#list>
</#list>
<#if C == R>
    /**
     * Writes the inverse of each matrix, and returns {@code dest}. One that is singular or isn't finite comes out as
     * NaNs. There is no cut-off: a nearly singular matrix only takes longer.
     */
    public ${Array} inverse(${Array} dest) {
        Access.checkMap(this, dest);
        ${Kind}Inversion.MAT${C}.run(${Kind}InverseKernels.FAMILY.active(), segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

</#if>
<#if (R >= 3 && C >= R)>
    /** Writes the {@link ${Value}#normalMatrix()} of each, or NaNs if it has none, and returns {@code dest}. */
    public Mat3${f}Array normalMatrix(Mat3${f}Array dest) {
        Access.checkMap(this, dest);
        ${Kind}Inversion.NORMAL${R}.run(${Kind}InverseKernels.FAMILY.active(), segment, stride, dest.segment, dest.stride, size);
        return dest;
    }

</#if>
