<#list {"Mat4": "points(matrix", "Mat4x3": "affine(" + each(cells(4, 3), "matrix.#()"), "Mat3": "vectors(" + each(cells(3, 3), "matrix.#()")} as Matrix, call>
    /** Moves each point as {@link ${Matrix}${f}#transform(${Value})} does, up to rounding, and returns {@code dest}. */
    public ${Array} transform(${Matrix}${f} matrix, ${Array} dest) {
        ${Kind}Transforms.${call}, this, dest);
        return dest;
    }

</#list>
