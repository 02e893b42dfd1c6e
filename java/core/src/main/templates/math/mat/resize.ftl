<#function resizedEntry c r><#return (c < C && r < R)?then("c${c}r${r}", identityEntry(c, r))></#function>
<#-- Any shape leads to any other through the 4x4 matrix; only the common steps have a method of their own. -->
<#list 2..4 as columns>
<#list 2..4 as rows>
<#if (columns != C || rows != R) && (C * R == 16 || columns * rows == 16 || (square && columns == rows) || (C == 3 && columns == 3 && R + rows == 5))>
<#assign Other = matrixName(columns, rows, s)>
<#if columns <= C && rows <= R>
    /** Returns the first ${columns} columns of the first ${rows} rows. */
<#else>
    /** Returns the {@link ${Other}#IDENTITY} with this matrix in its upper left corner. */
</#if>
    public ${Other} to${Other[0..<Other?length - 1]}() {
        return ${matrixOf(columns, rows, resizedEntry)};
    }

</#if>
</#list>
</#list>
