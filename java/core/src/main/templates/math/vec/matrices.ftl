<#if T != "long">
<#list 2..4 as k>
<#assign Other = "Vec${k}${f}">
    /** Returns the product of this vector, as a row, and a matrix. */
    public ${Other} mul(${matrixName(k, n, s)} m) {
        return new ${Other}(<#list 0..<k as c><#list cs as a>${a} * m.c${c}r${a?index}()<#sep> + </#list><#sep>, </#list>);
    }

    /** Returns the outer product: this vector as a column, times {@code row}. */
    public ${matrixName(k, n, s)} outer(${Other} row) {
        return ${matrixName(k, n, s)}.ofColumns(${each(axes(k), "mul(row.#())")});
    }

</#list>
</#if>
