<#-- Section 8.6: the matrices' own methods. -->
<#list REALS as s>
<#list 2..4 as columns>
<#list 2..4 as rows>
<#assign Type = matrixName(columns, rows, s)>
    /** Returns the product of each pair of entries. */
    public static ${Type} matrixCompMult(${Type} x, ${Type} y) {
        return x.mulEntries(y);
    }

    /** Returns the product of a column and a row. */
    public static ${Type} outerProduct(${gen(rows, s)} column, ${gen(columns, s)} row) {
        return column.outer(row);
    }

    /** Returns the matrix with rows and columns exchanged. */
    public static ${matrixName(rows, columns, s)} transpose(${Type} m) {
        return m.transpose();
    }

<#if columns == rows>
    /** Returns the determinant. */
    public static ${s.type} determinant(${Type} m) {
        return m.determinant();
    }

    /**
     * Returns the inverse.
     *
     * @throws SingularMatrixException if there is none
     */
    public static ${Type} inverse(${Type} m) {
        return m.inverse();
    }

</#if>
</#list>
</#list>
</#list>
