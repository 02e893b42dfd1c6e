<#-- A matrix whose entries aren't packed column by column. -->
<#assign Transposed = matrixName(e.rows, e.columns, s), Column = "Vec${e.rows}${f}">
<#function columnAt c><#return ["offset", "offset + across"][c]!"offset + ${c} * across"></#function>
    /** Returns the matrix whose rows the memory holds one after the other. */
    public ${Value} getRowMajor() {
        return ${Transposed}Ref.read(cells, offset).transpose();
    }

    /** Writes a matrix row by row, for an API that wants it so, and returns this handle. {@link #get()} reads columns. */
    public ${Ref} setRowMajor(${Value} value) {
        ${Transposed}Ref.write(cells, offset, value.transpose());
        return this;
    }

<#if s.real && isPadded(e.columns, e.rows, s)>
    /** The next column is {@code across} bytes on. */
    static ${Value} readColumns(Cells cells, long offset, long across) {
        return ${Value}.ofColumns(${(0..<e.columns)?map(c -> "${Column}Ref.read((${Cells}) cells, ${columnAt(c)})")?join(", ")});
    }

    static void writeColumns(Cells cells, long offset, long across, ${Value} value) {
<#list 0..<e.columns as c>
        ${Column}Ref.write((${Cells}) cells, ${columnAt(c)}, new ${Column}(${each(0..<e.rows, "value.c${c}r#()")}));
</#list>
    }

</#if>
